import "FindAdmin"
import "FindCatalog"
import "FindMarket"
import "FindTenants"
import "FTRegistry"

/// The aliases of the tokens that a tenant takes new orders in, for each way that it allows for an asset type or "name".
access(all) fun main(tenant: String, assetType: String): {String: [String]} {
    let rules = FindTenants.borrowTenant(tenant)
    let type = assetType == "name" ? assetType : FindCatalog.getNFTType(assetType).identifier
    let allowed: {String: [String]} = {}
    for way in FindAdmin.getState() == "paused" ? [] as [String] : FindMarket.getWays() {
        let aliases = FTRegistry.getAliases().filter(view fun (alias: String): Bool {
            let token = FTRegistry.borrowToken(alias).type.identifier
            return rules.getRefusal(assetType: type, token: token, way: way) == nil
                && rules.chooseOption(assetType: type, token: token, way: way) != nil
        })
        allowed[way] = aliases.length == 0 ? nil : aliases
    }
    return allowed
}
