import "FIND"
import "FindLeaseMarketSale"

#include("publicNamePointer")
#include("publicOffersWelcome")
#include("publicTradeOpening")
#include("publicTradeWallet")

/// Lists a name for direct sale, in place of any earlier sale of it.
transaction(name: String, token: String, price: UFix64, validUntil: UFix64?, validFor: UInt32?) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = "FindLeaseMarketSale"
        let lease = Type<@FIND.Lease>()
        let currency = tradedToken(token).type
        let pointer = ownName(signer, name)
        checkOpening(market, asset: lease, token: currency, price: price, seller: signer.address, buyer: nil)
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let path = setUpMarket(
            signer,
            Type<@FindLeaseMarketSale.SaleItemCollection>(),
            FindLeaseMarketSale.createEmptySaleItemCollection
        )
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.listForSale(
            pointer: pointer,
            vaultType: currency,
            directSellPrice: price,
            validUntil: expiryOf(validUntil, validFor),
            extraField: {}
        )
    }
}
