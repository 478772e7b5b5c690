import "FIND"
import "FindNamespaces"

#include("forwardedMetadata")

/// What Dapper shows for `dapper/register`.
access(all) fun main(
    merchant: Address,
    name: String,
    owner: String?,
    years: UInt8,
    token: String,
    maxAmount: UFix64,
    proof: {String: String}
): PurchaseData {
    let dollars = FIND.getRegistrationPrice(name, namespace: FindNamespaces.borrowNamespaceOf(name), years: years)
    let term = years == 1 ? "a year" : "\(years) years"
    return describeFee(name, dollars: dollars, token: token, description: "Registers this name for \(term).")
}
