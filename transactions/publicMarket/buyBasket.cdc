#include("publicBasket")
#include("publicOffersWelcome")
#include("publicTradeVault")

/// Buys the sales that are open and alive, for at most `maxAmount` together. An empty name stands for an NFT.
transaction(holders: [Address], uuids: [UInt64], names: [String], marks: [String], token: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let from = vaultOf(signer, tradedToken(token).type)
        buySales(signer, holders: holders, uuids: uuids, names: names, marks: marks, from: from, maxAmount: maxAmount)
        welcomeOffers(signer)
    }
}
