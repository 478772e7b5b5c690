#include("publicNamePurchase")
#include("publicOffersWelcome")
#include("publicTradeVault")

/// Buys a name in a sale, or pays for a soft auction won or a soft offer accepted.
transaction(market: String, holder: Address, name: String, offerer: Address?, mark: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        let _ = buyName(signer, order, from: vaultOf(signer, order.getFtType()), maxAmount: maxAmount)
        welcomeOffers(signer)
    }
}
