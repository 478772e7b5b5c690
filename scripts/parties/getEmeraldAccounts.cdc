import "EmeraldIdentity"
import "EmeraldIdentityDapper"
import "EmeraldIdentityLilico"

/// The other accounts that Emerald ID ties to the same Discord user, as their addresses by the kind of wallet.
access(all) fun main(address: Address): {String: [Address]} {
    let discordIds: [String] = []
    for found in [
        EmeraldIdentity.getDiscordFromAccount(account: address),
        EmeraldIdentityDapper.getDiscordFromAccount(account: address),
        EmeraldIdentityLilico.getDiscordFromAccount(account: address)
    ] {
        if let id = found {
            if !discordIds.contains(id) {
                discordIds.append(id)
            }
        }
    }

    let accounts: {String: [Address]} = {}
    fun add(_ wallet: String, _ found: Address?) {
        if let other = found {
            if other != address {
                accounts[wallet] = (accounts[wallet] ?? []).concat([other])
            }
        }
    }
    for id in discordIds {
        add("blocto", EmeraldIdentity.getAccountFromDiscord(discordID: id))
        add("dapper", EmeraldIdentityDapper.getAccountFromDiscord(discordID: id))
        add("lilico", EmeraldIdentityLilico.getAccountFromDiscord(discordID: id))
    }
    return accounts
}
