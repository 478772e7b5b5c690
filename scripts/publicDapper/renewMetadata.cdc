import "FIND"

#include("publicAgreedPrice")
#include("publicLeasePrice")
#include("publicNameMetadata")

/// What Dapper shows for `publicDapper/renew`.
access(all) fun main(merchant: Address, name: String, years: UInt8, maxAmount: UFix64): PurchaseData {
    let price = priceOfYears(years, yearly: FIND.calculateCost(name))
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Renews this name for \(termOf(years)).")
}
