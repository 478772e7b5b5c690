import "FindLeaseMarket"
import "FindMarket"

#include("publicNameOrder")
#include("publicNftOrder")

access(all) struct IndexedListing {
    access(all) let market: String
    access(all) let uuid: UInt64
    access(all) let name: String?
    access(all) let nftType: String?
    access(all) let nftId: UInt64?
    access(all) let token: String
    access(all) let price: UFix64
    access(all) let buyer: Address?
    access(all) let validUntil: UFix64?
    access(all) let reservePrice: UFix64?
    access(all) let endsAt: UFix64?

    /// Just one of `nft` and `lease` is given. The two kinds share no interface.
    init(_ market: String, nft: &{FindMarket.SaleItem}?, lease: &{FindLeaseMarket.SaleItem}?) {
        let ofNft = nft?.getAuction() ?? nil
        let ofLease = lease?.getAuction() ?? nil
        self.market = market
        self.uuid = nft?.getId() ?? 0
        self.name = lease?.getLeaseName()
        self.nftType = nft?.getItemType()?.identifier
        self.nftId = nft?.getItemID()
        self.token = nft?.getFtType()?.identifier ?? lease?.getFtType()?.identifier ?? ""
        self.price = nft?.getBalance() ?? lease?.getBalance() ?? 0.0
        self.buyer = nft != nil ? nft?.getBuyer() ?? nil : lease?.getBuyer() ?? nil
        self.validUntil = nft != nil ? nft?.getValidUntil() ?? nil : lease?.getValidUntil() ?? nil
        self.reservePrice = ofNft?.reservePrice ?? ofLease?.reservePrice
        self.endsAt = nft != nil ? ofNft?.auctionEndsAt ?? nil : ofLease?.auctionEndsAt ?? nil
    }
}

/// Each account's sales and auctions, dead ones too. It runs no NFT's code.
access(all) fun main(addresses: [Address]): [[IndexedListing]] {
    return addresses.map(fun (address: Address): [IndexedListing] {
        let found: [IndexedListing] = []
        for market in ["FindMarketSale", "FindMarketAuctionEscrow", "FindMarketAuctionSoft"] {
            let orders = nftOrdersOf(address, market)
            for uuid in orders?.getIds() ?? [] {
                found.append(IndexedListing(market, nft: nftOrderIn(orders, uuid), lease: nil))
            }
        }
        for market in ["FindLeaseMarketSale", "FindLeaseMarketAuctionSoft"] {
            let orders = nameOrdersOf(address, market)
            for name in orders?.getNameSales() ?? [] {
                found.append(IndexedListing(market, nft: nil, lease: nameOrderIn(orders, name)))
            }
        }
        return found
    })
}
