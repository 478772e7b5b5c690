import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FindOrders"
import "FTRegistry"

/// Makes an offer for a name, for an NFT that `holder` has, or with no `nftId` for any NFT of the type.
transaction(
    tenant: String,
    name: String?,
    nftType: String,
    nftId: UInt64?,
    holder: String,
    token: String,
    amount: UFix64,
    escrowed: Bool,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        var asset: {FindAssets.Asset}? = nil
        if let wanted = name {
            asset = FindAssets.Name(wanted)
        } else if let id = nftId {
            asset = FindAssets.publicNFT(
                type: FindCatalog.getNFTType(nftType),
                id: id,
                holder: FIND.resolveOrPanic(holder)
            )
        }
        var from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}? = nil
        if escrowed {
            from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(
                from: FTRegistry.borrowPlainToken(token).vaultPath
            )
                ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(token)")
        }
        let _ = FindMarketOffer.offer(
            signer,
            tenant: tenant,
            asset: asset,
            collection: nftType,
            token: token,
            amount: amount,
            validUntil: validUntil ?? FindOrders.after(seconds: validFor),
            from: from,
            rent: signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        )
    }
}
