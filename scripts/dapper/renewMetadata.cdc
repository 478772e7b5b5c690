import "FIND"

#include("forwardedMetadata")

/// What Dapper shows for `dapper/renew`.
access(all) fun main(merchant: Address, name: String, years: UInt8, token: String, maxAmount: UFix64): PurchaseData {
    let description = years == 1 ? "Renews this name for a year." : "Renews this name for \(years) years."
    return describeFee(name, dollars: FIND.calculateCost(name) * UFix64(years), token: token, description: description)
}
