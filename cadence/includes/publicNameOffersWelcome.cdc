import "FindLeaseMarketDirectOfferSoft"

#include("publicTradeSetUp")

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}
