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
    let makers: {Type: fun (Capability<&FindMarket.Tenant>): @AnyResource} = {
        Type<@FindMarketDirectOfferEscrow.SaleItemCollection>():
            FindMarketDirectOfferEscrow.createEmptySaleItemCollection,
        Type<@FindMarketDirectOfferSoft.SaleItemCollection>(): FindMarketDirectOfferSoft.createEmptySaleItemCollection,
        Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>():
            FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection
    }
    for type in makers.keys {
        if let make = makers[type] {
            let _ = setUpMarket(signer, type, make)
        }
    }
}
