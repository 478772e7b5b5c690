import "FindMarketSale"

#include("publicNftPointer")
#include("publicNftType")
#include("publicOffersWelcome")
#include("publicTradeOpening")
#include("publicTradeWallet")

/// Lists an NFT for direct sale, in place of any earlier sale of it.
transaction(nftType: String, nftId: UInt64, token: String, price: UFix64, validUntil: UFix64?, validFor: UInt32?) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let type = nftTypeOf(nftType)
        let currency = tradedToken(token).type
        checkOpening("FindMarketSale", asset: type, token: currency, price: price, seller: signer.address, buyer: nil)
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let path = setUpMarket(
            signer,
            Type<@FindMarketSale.SaleItemCollection>(),
            FindMarketSale.createEmptySaleItemCollection
        )
        let orders = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(from: path)
            ?? notSetUp(path)
        orders.listForSale(
            pointer: ownNft(signer, type, id: nftId),
            vaultType: currency,
            directSellPrice: price,
            validUntil: expiryOf(validUntil, validFor),
            extraField: {}
        )
    }
}
