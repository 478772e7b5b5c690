import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"

#include("publicNameOffersWelcome")
#include("publicTradeSetUp")

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}
