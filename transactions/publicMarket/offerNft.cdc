import "FindMarketDirectOfferEscrow"

#include("publicNftOffering")
#include("publicNftReceiver")
#include("publicTradePayment")
#include("publicTradeVault")
#include("publicTradeWallet")

/// Makes an escrowed offer for the NFT that `holder` has, in place of the signer's earlier one for it to any holder.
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
            market: "FindMarketDirectOfferEscrow",
            nftType: nftType,
            nftId: nftId,
            holder: holder,
            buyer: signer.address
        )
        let receiver = setUpCollection(signer, item.getItemType())
        setUpWallet(signer, currency)
        let path = setUpBids(
            signer,
            Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(),
            FindMarketDirectOfferEscrow.createEmptyMarketBidCollection
        )
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if bids.containsId(item.getUUID()) {
            bids.cancelBid(item.getUUID())
        }
        bids.bid(
            item: item,
            vault: <-takePayment(vaultOf(signer, currency), token: currency, amount: amount, maxAmount: amount),
            nftCap: receiver,
            validUntil: expiryOf(validUntil, validFor),
            saleItemExtraField: {},
            bidExtraField: {}
        )
    }
}
