import "FIND"

#include("publicAgreedPrice")
#include("publicLeasePrice")
#include("publicNameMetadata")

/// What Dapper shows for `publicDapper/register`.
access(all) fun main(merchant: Address, name: String, owner: String?, years: UInt8, maxAmount: UFix64): PurchaseData {
    let price = priceOfYears(years, yearly: FIND.calculateCost(name))
    checkAgreed(price, maxAmount: maxAmount)
    var whose = ""
    if let other = owner {
        whose = ", and gives it to \(other)"
    }
    return describeName(name, amount: price, description: "Registers this name for \(termOf(years))\(whose).")
}
