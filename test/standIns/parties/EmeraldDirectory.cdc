/// What the stand-ins for Emerald ID's three contracts share. Each ties accounts of one kind of wallet to Discord ids.
access(all) contract interface EmeraldDirectory {
    access(contract) let accounts: {String: Address}

    /// In place of the real ones' administrator.
    access(all) fun tie(account: Address, discordID: String) {
        self.accounts[discordID] = account
    }

    access(all) view fun getAccountFromDiscord(discordID: String): Address? {
        return self.accounts[discordID]
    }

    access(all) view fun getDiscordFromAccount(account: Address): String? {
        let ids = self.accounts.keys
        for id in ids {
            if self.accounts[id] == account {
                return id
            }
        }
        return nil
    }
}
