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
        return self.borrowCollectionAt(account, path: FindViews.getCollectionData(type).publicPath, type: type)
    }

    /// For a caller that knows the path, and must not run the NFT contract's views.
    access(all) view fun borrowCollectionAt(
        _ account: Address,
        path: PublicPath,
        type: Type
    ): &{NonFungibleToken.Collection}? {
        if let collection = getAccount(account).capabilities.borrow<&{NonFungibleToken.Collection}>(path) {
            return FindViews.areKin(collection.getType(), type) ? collection : nil
        }
        return nil
    }

    /// `collection` is an alias in the catalog, or the identifier of an NFT's type.
    access(all) fun countNFTs(_ account: Address, collection: String): Int {
        return self.borrowCollection(account, type: FindCatalog.getNFTType(collection))?.getLength() ?? 0
    }
}
