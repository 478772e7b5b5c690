import "FungibleToken"

#include("publicNamePurchase")
#include("publicNftPurchase")

/// Buys the sales that are open and alive, for at most `maxAmount` together. An empty name stands for an NFT.
access(all) fun buySales(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
) {
    var budget = maxAmount
    for at, holder in holders {
        let mark = marks[at]
        if names[at] == "" {
            let uuid = uuids[at]
            if let sale = findNftOrder("FindMarketSale", holder: holder, uuid: uuid, offerer: nil, mark: mark) {
                if whyNftOrderIsDead(sale) == nil {
                    budget = budget - buyNft(signer, sale, from: from, maxAmount: budget)
                }
            }
        } else if let sale = findNameOrder(
            "FindLeaseMarketSale",
            holder: holder,
            name: names[at],
            offerer: nil,
            mark: mark
        ) {
            if whyNameOrderIsDead(sale) == nil {
                budget = budget - buyName(signer, sale, from: from, maxAmount: budget)
            }
        }
    }
}
