import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAssets"
import "FindCatalog"
import "FindMarket"
import "FindMarketOffer"
import "FTRegistry"

/// Makes an escrowed offer for an NFT that a user holds.
transaction(
    tenant: String,
    user: String,
    nftAliasOrIdentifier: String,
    id: UInt64,
    ftAliasOrIdentifier: String,
    amount: UFix64,
    validUntil: UFix64?
) {
    prepare(signer: auth(BorrowValue, FindMarket.Buy) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let currency = FTRegistry.borrowToken(ftAliasOrIdentifier)
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(currency.alias)")
        let _ = FindMarketOffer.offer(
            signer,
            tenant: tenant,
            asset: FindAssets.publicNFT(
                type: FindCatalog.getNFTType(nftAliasOrIdentifier),
                id: id,
                holder: FIND.resolveOrPanic(user)
            ),
            collection: nil,
            token: ftAliasOrIdentifier,
            amount: amount,
            validUntil: validUntil,
            from: from,
            rent: rent
        )
    }
}
