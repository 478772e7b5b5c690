import "FIND"
import "FindLeaseMarket"
#include("publicPlace")
#include("publicNameOrder")

/// The listings of a name in its last holder's account, and the offers for it.
access(all) fun main(name: String): [Place] {
    let places: [Place] = []
    if let holder = FIND.validateFindName(name) ? FIND.status(name).owner : nil {
        for type in FindLeaseMarket.getSaleItemCollectionTypes() {
            if let item = nameOrderIn(nameOrdersOf(holder, type.contractName ?? ""), name) {
                places.append(Place(type, holder: holder, subject: name, rank: item.uuid))
            }
        }
    }
    return places
}
