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
    for type in FindMarket.getMarketBidCollectionTypes().concat(FindLeaseMarket.getMarketBidCollectionTypes()) {
        let path = FindMarket.getPublicPath(type, name: "find")
        let found = isAmong(type, markets) ? getAccount(user).capabilities.borrow<&AnyResource>(path) : nil
        // Anyone can publish a look-alike there.
        let shelf = found?.getType() == type ? found : nil
        if let bids = shelf as? &{FindMarket.MarketBidCollectionPublic} {
            for id in bids.getIds() {
                let bid = bids.borrowBidItem(id)
                places.append(Place(type, holder: bid.getSellerAddress(), subject: "\(id)", rank: bid.uuid))
            }
        } else if let bids = shelf as? &{FindLeaseMarket.MarketBidCollectionPublic} {
            for name in bids.getNameBids() {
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
