import "FungibleToken"
import "NonFungibleToken"
import "DapperStorageRent"
import "FindForwarding"
import "FindInbox"
import "FindOrders"
import "FindPlaces"
import "FindViews"

#include("forwardedPayment")

/// Who cannot be paid for an order. A cautious buyer looks at no account but the seller's and the merchant's.
access(all) fun getPassedOver(_ order: &FindOrders.Order, buyer: Address, home: &{FungibleToken.Vault}): [Address] {
    let cautious = FindInbox.isCautious(buyer)
    let seller = order.getSeller()
    let looked = [seller]
    let unseen: [Address] = []
    for share in order.getPayable(cautious: cautious) {
        if let payee = share.receiver {
            if cautious && payee != seller && payee != FindForwarding.getMerchant() {
                unseen.append(payee)
            } else {
                looked.append(payee)
            }
        }
    }
    return getAstray(looked, home: home).concat(unseen)
}

/// Puts a bought NFT in the signer's collection, which it sets up if need be, and asks Dapper for the room.
access(all) fun keep(
    _ bought: @{NonFungibleToken.NFT}?,
    by signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account
) {
    if let nft <- bought {
        let peek = fun (path: StoragePath): &{NonFungibleToken.Collection}? {
            return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
        }
        let place = FindPlaces.getCollectionData(nft.getType(), holder: signer.address, peek: peek)
        let path = place.storagePath
        if signer.storage.type(at: path) == nil {
            signer.storage.save(<-nft.createEmptyCollection(), to: path)
            if !signer.capabilities.exists(place.publicPath) {
                let link = signer.capabilities.storage.issueWithType(path, type: FindViews.getPublicType(place))
                signer.capabilities.publish(link, at: place.publicPath)
            }
        }
        FindViews.deposit(<-nft, into: peek(path))
        DapperStorageRent.tryRefill(signer.address)
    }
}
