import "FungibleToken"
import "Profile"

#include("publicTradeSetUp")
#include("publicTradeToken")

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}
