#include("publicAddonDollars")
#include("publicAgreedPrice")
#include("publicNameMetadata")

/// What Dapper shows for `publicDapper/buyAddon`.
access(all) fun main(merchant: Address, name: String, addon: String, maxAmount: UFix64): PurchaseData {
    let price = dollarsForAddon(addon)
    checkAgreed(price, maxAmount: maxAmount)
    return describeName(name, amount: price, description: "Adds \(addon) to this name.")
}
