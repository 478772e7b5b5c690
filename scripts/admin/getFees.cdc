import "FindTreasury"
import "FTRegistry"

/// The fees that wait for the treasurer, by token alias.
access(all) fun main(): {String: UFix64} {
    let fees: {String: UFix64} = {}
    for alias in FTRegistry.getAliases() {
        fees[alias] = FindTreasury.getBalance(FTRegistry.borrowToken(alias).type)
    }
    return fees
}
