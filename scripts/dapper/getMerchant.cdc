import "FindForwarding"
import "FTRegistry"

/// The account that is credited the treasury's part of a token. Nil if that token is not forwarded.
access(all) fun main(token: String): Address? {
    let currency = FTRegistry.findToken(token)
        ?? panic("TOKEN_UNKNOWN: this deployment takes no \(token). Governance turns it on with admin.enableDapper")
    return FindForwarding.findRoute(currency.type.identifier) == nil ? nil : FindForwarding.getMerchant()
}
