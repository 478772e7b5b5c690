import "FindNameViews"
import "FTRegistry"

#include("purchaseData")

/// A name has no number, so its `id` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}
