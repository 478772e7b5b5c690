import "FungibleToken"
import "FlowToken"
import "FindLimits"
import "FindRent"

/// What profiles say, and the caps on it. `Profile` is the way in.
///
/// They are kept here and not in their owners' accounts, so that no change escapes an event,
/// and a delegate pays for its own bytes.
access(all) contract FindProfiles {

    access(all) struct Record {
        /// A label for the app that made it.
        access(all) let createdAt: String
        /// Under the keys of `getTextCap`. An empty text is left out.
        access(all) let texts: {String: String}
        access(all) var tags: [String]
        /// The type and URL of each link, by its title.
        access(all) let links: {String: [String]}
        /// Each app's own texts.
        access(all) let overrides: {String: {String: String}}
        access(all) var isPrivate: Bool
        access(all) var allowStoringFollowers: Bool
        /// What has been paid for.
        access(all) var bytes: Int
        access(self) let extra: {String: AnyStruct}

        view init(createdAt: String) {
            self.createdAt = createdAt
            self.texts = {}
            self.tags = []
            self.links = {}
            self.overrides = {}
            self.isPrivate = false
            self.allowStoringFollowers = true
            self.bytes = 0
            self.extra = {}
        }

        access(all) view fun getText(_ field: String): String {
            return self.texts[field] ?? ""
        }

        /// Nil ends an override, and clears a text of the default profile.
        access(account) fun setTexts(_ texts: {String: String?}, app: String?) {
            if let name = app {
                let overrides = self.overrides[name] ?? {}
                for field in texts {
                    overrides[field] = texts[field] ?? nil
                }
                self.overrides[name] = overrides.length == 0 ? nil : overrides
                return
            }
            for field in texts {
                let text = texts[field] ?? nil
                self.texts[field] = text == "" ? nil : text
            }
        }

        access(account) fun setLink(title: String, link: [String]?) {
            self.links[title] = link
        }

        /// Nil leaves a setting as it is.
        access(account) fun setOthers(tags: [String]?, isPrivate: Bool?, allowStoringFollowers: Bool?) {
            if let given = tags {
                self.tags = given
            }
            self.isPrivate = isPrivate ?? self.isPrivate
            self.allowStoringFollowers = allowStoringFollowers ?? self.allowStoringFollowers
        }

        /// Checks every cap, and returns the change in size since the last time.
        access(contract) fun remeasure(): Int {
            FindLimits.checkCount(self.links.length, field: "links", max: 32)
            FindLimits.checkCount(self.overrides.length, field: "apps with overrides", max: 8)
            var bytes = 650 + FindLimits.measureText(self.createdAt, field: "createdAt", max: 64)
                + FindLimits.measureTags(self.tags, max: 32) + FindProfiles.measureTexts(self.texts)
            for title in self.links {
                let link = self.links[title] ?? []
                bytes = bytes + 120 + FindLimits.measureText(title, field: "a link's title", max: 64)
                    + FindLimits.measureText(link[0], field: "a link's type", max: 32)
                    + FindLimits.measureText(link[1], field: "a link's URL", max: 512)
            }
            for app in self.overrides {
                bytes = bytes
                    + 150
                    + FindLimits.measureText(app, field: "app", max: 64)
                    + FindProfiles.measureTexts(self.overrides[app] ?? {})
            }
            let change = bytes - self.bytes
            self.bytes = bytes
            return change
        }
    }

    access(self) let records: {Address: Record}

    access(all) view fun borrowRecord(_ account: Address): &Record? {
        return &self.records[account]
    }

    access(all) view fun getTextCap(_ field: String): Int {
        switch field {
            case "name": return 64
            case "description": return 1024
            case "avatar": return 1024
            case "gender": return 64
            case "location": return 64
            case "mainRole": return 32
            case "openTo": return 32
        }
        panic("PROFILE_INVALID: a profile has no field \"\(field)\"")
    }

    access(account) fun add(_ account: Address, createdAt: String): &Record {
        self.records[account] = Record(createdAt: createdAt)
        return self.borrowRecord(account) ?? panic("PROFILE_NOT_FOUND: the profile was not stored")
    }

    access(account) fun remove(_ account: Address) {
        let record = self.records.remove(key: account) ?? panic("PROFILE_NOT_FOUND: \(account) has no profile")
        FindRent.settle(account, bytes: -record.bytes, rent: nil)
    }

    /// Ends each change. A refund goes to the owner, so that a delegate cannot take their deposit.
    access(account) fun settle(
        _ record: &Record,
        account: Address,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let bytes = record.remeasure()
        FindRent.settle(bytes > 0 ? payer : account, bytes: bytes, rent: rent)
    }

    access(contract) view fun measureTexts(_ texts: {String: String}): Int {
        var bytes = 0
        for field in texts {
            let text = texts[field] ?? ""
            bytes = bytes + 100 + FindLimits.measureText(text, field: field, max: self.getTextCap(field))
            if (field == "mainRole" || field == "openTo") && text != "" {
                let choices = field == "openTo"
                    ? [
                        "full_time_roles", "freelance_contract_work", "co_founders_collaborators",
                        "investment_funding", "not_open_to"
                    ]
                    : [
                        "community", "creator", "data_research", "design", "engineering", "founder_ceo",
                        "growth_sales", "investor", "operations", "other", "product", "unknown"
                    ]
                if !choices.contains(text) {
                    let listed = String.join(choices, separator: ", ")
                    panic("PROFILE_INVALID: \(field) is one of \(listed)")
                }
            }
        }
        return bytes
    }

    init() {
        self.records = {}
    }
}
