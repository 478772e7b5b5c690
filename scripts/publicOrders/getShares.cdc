import "FungibleToken"
import "MetadataViews"
import "FindMarket"
import "FindMarketAuctionEscrow"
import "FindMarketAuctionSoft"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"
import "FTRegistry"
import "Profile"
#include("publicAlias")
#include("publicNameOrder")
#include("publicNftOrder")

access(all) struct Share {
    access(all) let kind: String
    access(all) let receiver: Address
    access(all) let amount: UFix64

    init(_ kind: String, _ receiver: Address, _ amount: UFix64) {
        self.kind = kind
        self.receiver = receiver
        self.amount = amount
    }
}

access(all) struct Shares {
    access(all) let price: UFix64
    access(all) let token: String
    access(all) let payments: [Share]

    /// Adds the cuts to the royalties, and leaves the rest to the seller.
    init(_ price: UFix64, token: Type, listing: Type, asset: Type, royalties: [Share], seller: Address) {
        let payments = royalties
        let cuts = findTenant().getCuts(name: "", listingType: listing, nftType: asset, ftType: token)
        for category in cuts {
            for cut in cuts[category]?.cuts ?? [] {
                if let amount = cut.getAmountPayable(price) {
                    payments.append(Share(category == "tenant" ? "tenant" : "platform", cut.getAddress(), amount))
                }
            }
        }
        var rest = price
        for payment in payments {
            assert(payment.amount <= rest, message: "CUTS_TOO_HIGH: royalties and cuts come to more than \(price)")
            rest = rest - payment.amount
        }
        self.price = price
        self.token = aliasOf(token.identifier)
        self.payments = payments.concat([Share("seller", seller, rest)])
    }
}

/// The markets' common interface lacks this function.
access(all) fun royaltiesOf(_ item: &{FindMarket.SaleItem}): [MetadataViews.Royalty] {
    let stated = (item as? &FindMarketSale.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketAuctionEscrow.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketAuctionSoft.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketDirectOfferEscrow.SaleItem)?.getRoyalty()
        ?? (item as? &FindMarketDirectOfferSoft.SaleItem)?.getRoyalty()
    return stated?.getRoyalties() ?? []
}

/// A royalty that its receiver cannot take in this token goes to an account of .find's.
access(all) fun payeeOf(_ royalty: MetadataViews.Royalty, _ token: Type): Address {
    let published = getAccount(royalty.receiver.address).capabilities
    let usual = FTRegistry.getFTInfoByTypeIdentifier(token.identifier)?.receiverPath ?? /public/none
    let named = royalty.receiver.borrow()
    let takesIt = published.borrow<&{FungibleToken.Receiver}>(usual) != nil
        || (named?.getType() == Type<@Profile.User>()
            ? published.borrow<&{Profile.Public}>(Profile.publicPath)?.hasWallet(token.identifier) == true
            : named?.isSupportedVaultType(type: token) == true)
    return takesIt ? royalty.receiver.address : FindMarket.residualAddress
}

/// Who would get what if a listing completed now. Nil if there is none.
access(all) fun main(market: String, holder: Address, subject: String): Shares? {
    if market.contains("Lease") {
        if let lease = nameOrderIn(nameOrdersOf(holder, market), subject) {
            return Shares(
                lease.getBalance(), token: lease.getFtType(), listing: lease.getListingType(),
                asset: lease.getItemType(), royalties: [], seller: holder
            )
        }
    } else if let item = nftOrderIn(nftOrdersOf(holder, market), UInt64.fromString(subject) ?? 0) {
        assert(item.checkPointer(), message: "ORDER_DEAD: the NFT has left \(holder), so its royalties are unknown")
        let price = item.getBalance()
        let token = item.getFtType()
        let royalties = royaltiesOf(item).map(fun (royalty: MetadataViews.Royalty): Share {
            return Share("royalty", payeeOf(royalty, token), price * royalty.cut)
        })
        return Shares(
            price, token: token, listing: item.getListingType(), asset: item.getItemType(), royalties: royalties,
            seller: holder
        )
    }
    return nil
}
