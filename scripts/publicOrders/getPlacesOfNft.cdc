import "FindMarket"
#include("publicNftType")
#include("publicPlace")
#include("publicResolve")
#include("publicNftOrder")

/// The listings of an NFT in its holder's account, and the offers for it. Runs no NFT's code.
access(all) fun main(holder: String, nftType: String, nftId: UInt64): [Place] {
    let address = resolveUser(holder)
    let wanted = nftTypeOf(nftType)
    let places: [Place] = []
    for type in FindMarket.getSaleItemCollectionTypes() {
        if let sales = nftOrdersOf(address, type.contractName ?? "") {
            for uuid in sales.getIds() {
                let item = sales.borrowSaleItem(uuid)
                if item?.getItemID() == nftId && item?.getItemType() == wanted {
                    places.append(Place(type, holder: address, subject: "\(uuid)", rank: item?.uuid ?? 0))
                }
            }
        }
    }
    return places
}
