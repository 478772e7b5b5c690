import "FindMarketDirectOfferSoft"

#include("publicNftOffering")
#include("publicNftReceiver")
#include("publicTradeToken")

/// Makes a soft offer for the NFT that `holder` has, in place of the signer's earlier one for it to any holder.
transaction(
    nftType: String,
    nftId: UInt64,
    holder: String,
    token: String,
    amount: UFix64,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let currency = tradedToken(token).type
        let item = nftOpenTo(
            amount,
            token: currency,
            market: "FindMarketDirectOfferSoft",
            nftType: nftType,
            nftId: nftId,
            holder: holder,
            buyer: signer.address
        )
        let receiver = setUpCollection(signer, item.getItemType())
        let _ = setUpProfile(signer)
        let path = setUpBids(
            signer,
            Type<@FindMarketDirectOfferSoft.MarketBidCollection>(),
            FindMarketDirectOfferSoft.createEmptyMarketBidCollection
        )
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if bids.containsId(item.getUUID()) {
            bids.cancelBid(item.getUUID())
        }
        bids.bid(
            item: item,
            amount: amount,
            vaultType: currency,
            nftCap: receiver,
            validUntil: expiryOf(validUntil, validFor),
            saleItemExtraField: {},
            bidExtraField: {}
        )
    }
}
