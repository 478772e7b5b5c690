import "FindLeaseMarketDirectOfferSoft"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"

#include("publicTradeSetUp")

/// An offer lies in its holder's account, so nobody can make one until the holder has these collections.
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
    let forNames = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection),
        setUpMarket(signer, forNames, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
}
