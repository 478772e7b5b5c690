import "FindGraph"
import "FindHoldings"
import "FindLimits"
import "FTRegistry"

/// Who may reply to, quote or mirror a thought.
access(all) contract FindThoughtRules {

    /// Implement this and publish it, and any author can use it.
    access(all) resource interface Rule {
        /// Aborts if an author's settings make no sense. Returns them in the form to keep.
        access(all) fun prepareSettings(_ settings: {String: String}): {String: String}
        /// `proof` is whatever the actor supplied. It runs in the middle of publishing, so it is `view`.
        access(all) view fun allows(
            actor: Address,
            author: Address,
            settings: {String: String},
            proof: {String: String}
        ): Bool
    }

    /// A rule with an author's settings.
    access(all) struct Condition {
        access(all) let host: Address
        access(all) let path: PublicPath
        access(all) let settings: {String: String}

        view init(host: Address, path: PublicPath, settings: {String: String}) {
            self.host = host
            self.path = path
            self.settings = settings
        }

        /// A copy with the settings that the rule has accepted.
        access(all) fun getPrepared(): Condition {
            let settings = FindThoughtRules.borrowRule(host: self.host, path: self.path).prepareSettings(self.settings)
            return Condition(host: self.host, path: self.path, settings: settings)
        }

        access(all) view fun allows(actor: Address, author: Address, proof: {String: String}): Bool {
            return FindThoughtRules.borrowRule(host: self.host, path: self.path).allows(
                actor: actor,
                author: author,
                settings: self.settings,
                proof: proof
            )
        }

        /// Checks its caps.
        access(all) view fun measure(): Int {
            FindLimits.checkCount(self.settings.length, field: "a rule's settings", max: 8)
            var bytes = 350 + FindLimits.measureText(self.path.toString(), field: "a rule's path", max: 128)
            for key in self.settings {
                bytes = bytes + 64 + FindLimits.measureText(key, field: "a setting", max: 32)
                    + FindLimits.measureText(self.settings[key] ?? "", field: "a setting", max: 256)
            }
            return bytes
        }
    }

    /// With "degrees" of "2", also those who follow a follower, whom the proof names under "via <author>".
    access(all) resource Followers: Rule {
        access(all) fun prepareSettings(_ settings: {String: String}): {String: String} {
            let degrees = settings["degrees"] ?? "1"
            assert(degrees == "1" || degrees == "2", message: "RULE_INVALID: degrees is 1 or 2")
            return {"degrees": degrees}
        }

        access(all) view fun allows(
            actor: Address,
            author: Address,
            settings: {String: String},
            proof: {String: String}
        ): Bool {
            if FindGraph.follows(follower: actor, following: author) {
                return true
            }
            if let via = settings["degrees"] == "2" ? Address.fromString(proof["via \(author)"] ?? "") : nil {
                return FindGraph.follows(follower: actor, following: via)
                    && FindGraph.follows(follower: via, following: author)
            }
            return false
        }
    }

    /// Holders of at least "min" of a registered "token".
    access(all) resource TokenHolders: Rule {
        access(all) fun prepareSettings(_ settings: {String: String}): {String: String} {
            let min = UFix64.fromString(settings["min"] ?? "")
                ?? panic("RULE_INVALID: min is an amount with a decimal point")
            return {"token": FTRegistry.borrowToken(settings["token"] ?? "").type.identifier, "min": min.toString()}
        }

        access(all) view fun allows(
            actor: Address,
            author: Address,
            settings: {String: String},
            proof: {String: String}
        ): Bool {
            return FindHoldings.getBalance(actor, token: settings["token"] ?? "")
                >= (UFix64.fromString(settings["min"] ?? "") ?? UFix64.max)
        }
    }

    /// Holders of at least "min" NFTs of a "collection".
    access(all) resource NFTHolders: Rule {
        access(all) fun prepareSettings(_ settings: {String: String}): {String: String} {
            let min = UInt32.fromString(settings["min"] ?? "1") ?? 0
            assert(min > 0, message: "RULE_INVALID: min is a whole number above zero")
            let gate = FindHoldings.describeGate(collection: settings["collection"] ?? "")
            gate["min"] = min.toString()
            return gate
        }

        access(all) view fun allows(
            actor: Address,
            author: Address,
            settings: {String: String},
            proof: {String: String}
        ): Bool {
            return FindHoldings.countHeld(actor, gate: settings) >= (Int.fromString(settings["min"] ?? "") ?? 1)
        }
    }

    /// Makes conditions from a transaction's arguments: for each action, the rule's account, path and settings.
    access(all) fun makeConditions(
        hosts: {String: Address},
        paths: {String: String},
        settings: {String: {String: String}}
    ): {String: Condition} {
        let conditions: {String: Condition} = {}
        for action in hosts {
            conditions[action] = Condition(
                host: hosts[action] ?? self.account.address,
                path: PublicPath(identifier: paths[action] ?? "") ?? panic("RULE_UNAVAILABLE: the path is not valid"),
                settings: settings[action] ?? {}
            )
        }
        return conditions
    }

    access(contract) view fun borrowRule(host: Address, path: PublicPath): &{Rule} {
        return getAccount(host).capabilities.borrow<&{Rule}>(path)
            ?? panic("RULE_UNAVAILABLE: \(host) publishes no rule at \(path)")
    }

    access(self) fun publish(_ rule: @{Rule}, from: StoragePath, at: PublicPath) {
        self.account.storage.save(<-rule, to: from)
        self.account.capabilities.publish(self.account.capabilities.storage.issue<&{Rule}>(from), at: at)
    }

    init() {
        self.publish(<-create Followers(), from: /storage/findRule_followers, at: /public/findRule_followers)
        self.publish(<-create TokenHolders(), from: /storage/findRule_token, at: /public/findRule_token)
        self.publish(<-create NFTHolders(), from: /storage/findRule_nft, at: /public/findRule_nft)
    }
}
