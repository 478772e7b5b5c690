import "FungibleToken"
import "NonFungibleToken"
import "FindCatalog"
import "FindViews"
import "FTRegistry"

/// What an account shows that it holds. Only vaults and collections from the asset's own contract count.
access(all) contract FindHoldings {

    /// Of a registered token, at its standard path.
    access(all) view fun getBalance(_ account: Address, token: String): UFix64 {
        let currency = FTRegistry.borrowToken(token)
        if let vault = getAccount(account).capabilities.borrow<&{FungibleToken.Balance}>(currency.balancePath) {
            return vault.getType() == currency.type ? vault.balance : 0.0
        }
        return 0.0
    }

    access(all) fun borrowCollection(_ account: Address, type: Type): &{NonFungibleToken.Collection}? {
        return FindViews.borrowPublicCollection(account, type: type)
    }

    /// For a caller that knows the path, and must not run the NFT contract's views.
    access(all) view fun borrowCollectionAt(
        _ account: Address,
        path: PublicPath,
        type: Type
    ): &{NonFungibleToken.Collection}? {
        if let collection = FindViews.borrowPublished(account, path: path) {
            return FindViews.areKin(collection.getType(), type) ? collection : nil
        }
        return nil
    }

    /// `collection` is an alias in the catalog, or the identifier of an NFT's type.
    access(all) fun countNFTs(_ account: Address, collection: String): Int {
        let type = FindCatalog.getNFTType(collection)
        let first = self.borrowCollection(account, type: type)
        let count = first?.getLength() ?? 0
        if let spare = FindViews.borrowSpare(account, type: type) {
            if spare.uuid != first?.uuid && FindViews.isCollectionOf(spare, type: type) {
                return count + spare.getLength()
            }
        }
        return count
    }

    /// All that `countHeld` needs, read once, so that checking a gate never asks the NFT's contract for a view.
    access(all) fun describeGate(collection: String): {String: String} {
        let type = FindCatalog.getNFTType(collection)
        return {
            "collection": type.identifier,
            "collectionType": FindViews.getCollectionType(type).identifier,
            "path": FindViews.getCollectionData(type).publicPath.toString().split(separator: "/")[2]
        }
    }

    /// It loads nothing of the NFT's contract for an account that publishes no collection there.
    access(all) view fun countHeld(_ account: Address, gate: {String: String}): Int {
        let identifier = gate["collection"] ?? ""
        var count = 0
        // Both links can lead to one collection.
        var counted: UInt64? = nil
        for name in [gate["path"] ?? "", FindViews.getSpareName(identifier)] {
            if let collection = FindViews.borrowPublished(account, path: PublicPath(identifier: name) ?? /public/none) {
                let type = CompositeType(identifier) ?? Type<Void>()
                let held = collection.getType()
                let isOwn = FindViews.areKin(held, type)
                    || (held.identifier == gate["collectionType"] && collection.isSupportedNFTType(type: type))
                if isOwn && collection.uuid != counted {
                    count = count + collection.getLength()
                    counted = collection.uuid
                }
            }
        }
        return count
    }
}
