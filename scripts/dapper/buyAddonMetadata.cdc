import "FIND"

#include("forwardedMetadata")

/// What Dapper shows for `dapper/buyAddon`.
access(all) fun main(merchant: Address, name: String, addon: String, token: String, maxAmount: UFix64): PurchaseData {
    let dollars = FIND.getAddonPrices()[addon] ?? panic("ADDON_UNKNOWN: there is no add-on \"\(addon)\"")
    return describeFee(name, dollars: dollars, token: token, description: "Adds \(addon) to this name.")
}
