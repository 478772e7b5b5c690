import "Clock"
import "FindAdmin"
import "FindCatalog"
import "FindForwarding"
import "FindGuardian"
import "FindMarket"
import "FindNamespaces"
import "FindRegistry"
import "FindTenants"
import "FTRegistry"

access(all) fun canChangeHands(_ name: String): Bool {
    if let lease = FindRegistry.borrowLease(name) {
        return Clock.time() < lease.validUntil
            && !FindGuardian.isGuarded(lease)
            && FindNamespaces.borrowNamespaceOf(name).transferable
    }
    return false
}

/// The aliases of the tokens that a tenant takes new orders in, for each way that it allows for a name or an NFT type.
access(all) fun main(tenant: String, name: String?, nftType: String): {String: [String]} {
    let rules = FindTenants.borrowTenant(tenant)
    let type = name == nil ? FindCatalog.getNFTType(nftType).identifier : "name"
    let allowed: {String: [String]} = {}
    if FindAdmin.getState() == "paused" || (name != nil && !canChangeHands(name ?? "")) {
        return allowed
    }
    for way in FindMarket.getWays() {
        let aliases = FTRegistry.getAliases().filter(view fun (alias: String): Bool {
            let token = FTRegistry.borrowToken(alias).type.identifier
            return (FindForwarding.findRoute(token) == nil || (way != "auctionEscrow" && way != "offerEscrow"))
                && rules.getRefusal(assetType: type, token: token, way: way) == nil
                && rules.chooseOption(assetType: type, token: token, way: way) != nil
        })
        allowed[way] = aliases.length == 0 ? nil : aliases
    }
    return allowed
}
