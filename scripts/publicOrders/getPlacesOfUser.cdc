import "FindLeaseMarket"
import "FindMarket"
#include("publicPlace")
#include("publicResolve")
#include("publicNameOrder")
#include("publicNftOrder")

access(all) struct UserPlaces {
    access(all) let address: Address
    access(all) let places: [Place]

    init(address: Address, places: [Place]) {
        self.address = address
        self.places = places
    }
}

access(all) fun isAmong(_ type: Type, _ markets: [String]): Bool {
    return markets.contains(type.contractName ?? "")
}

access(all) fun listed(_ user: Address, _ markets: [String]): [Place] {
    let places: [Place] = []
    for type in FindMarket.getSaleItemCollectionTypes() {
        if let sales = isAmong(type, markets) ? nftOrdersOf(user, type.contractName ?? "") : nil {
            for id in sales.getIds() {
                places.append(Place(type, holder: user, subject: "\(id)", rank: sales.borrowSaleItem(id)?.uuid ?? 0))
            }
        }
    }
    for type in FindLeaseMarket.getSaleItemCollectionTypes() {
        if let sales = isAmong(type, markets) ? nameOrdersOf(user, type.contractName ?? "") : nil {
            for name in sales.getNameSales() {
                places.append(Place(type, holder: user, subject: name, rank: sales.borrowSaleItem(name).uuid))
            }
        }
    }
    return places
}

access(all) fun bidOn(_ user: Address, _ markets: [String]): [Place] {
    let places: [Place] = []
    let published = getAccount(user).capabilities
    for type in FindMarket.getMarketBidCollectionTypes() {
        let path = FindMarket.getPublicPath(type, name: "find")
        if let bids = published.borrow<&{FindMarket.MarketBidCollectionPublic}>(path) {
            // Anyone can publish a look-alike there.
            let ids: [UInt64] = isAmong(type, markets) && bids.getType() == type ? bids.getIds() : []
            for id in ids {
                let bid = bids.borrowBidItem(id)
                places.append(Place(type, holder: bid.getSellerAddress(), subject: "\(id)", rank: bid.uuid))
            }
        }
    }
    for type in FindLeaseMarket.getMarketBidCollectionTypes() {
        let path = FindMarket.getPublicPath(type, name: "find")
        if let bids = published.borrow<&{FindLeaseMarket.MarketBidCollectionPublic}>(path) {
            let names: [String] = isAmong(type, markets) && bids.getType() == type ? bids.getNameBids() : []
            for name in names {
                let bid = bids.borrowBidItem(name)
                places.append(Place(type, holder: bid.getSellerAddress(), subject: name, rank: bid.uuid))
            }
        }
    }
    return places
}

/// The listings in a user's account in some markets, and those that they have bid on in others. Runs no NFT's code.
access(all) fun main(user: String, listedIn: [String], bidIn: [String]): UserPlaces {
    let address = resolveUser(user)
    return UserPlaces(address: address, places: listed(address, listedIn).concat(bidOn(address, bidIn)))
}
