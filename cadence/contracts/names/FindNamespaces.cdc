import "FindAdmin"

/// What may be a name, and what a year of it costs.
access(all) contract FindNamespaces {

    access(all) event PricesSet(namespace: String, prices: {Int: UFix64})

    access(all) resource Namespace {
        access(all) let name: String
        access(all) let minLength: Int
        access(all) let maxLength: Int
        access(all) let characters: String
        /// Dollars a year, by the shortest length that each price applies to.
        access(self) var prices: {Int: UFix64}
        access(self) let extra: {String: AnyStruct}

        init(name: String, minLength: Int, maxLength: Int, characters: String) {
            self.name = name
            self.minLength = minLength
            self.maxLength = maxLength
            self.characters = characters
            self.prices = {}
            self.extra = {}
        }

        access(all) view fun allows(_ label: String): Bool {
            return FindNamespaces.isLabel(label, characters: self.characters, min: self.minLength, max: self.maxLength)
                && !FindNamespaces.readsAsAddress(label)
        }

        access(all) view fun getPrices(): {Int: UFix64} {
            return self.prices
        }

        access(all) view fun getPrice(length: Int): UFix64 {
            var tier = 0
            for shortest in self.prices {
                if shortest <= length && shortest > tier {
                    tier = shortest
                }
            }
            return self.prices[tier] ?? panic("NAME_INVALID: .\(self.name) has no price for \(length) characters")
        }

        access(contract) fun setPrices(_ prices: {Int: UFix64}) {
            pre {
                prices.containsKey(self.minLength): "PRICES_INVALID: the table needs a price for \(self.minLength) characters"
            }
            for length in prices {
                assert(
                    length >= self.minLength && length <= self.maxLength,
                    message: "PRICES_INVALID: no name in .\(self.name) has \(length) characters"
                )
                FindNamespaces.checkPrice(prices[length] ?? 0.0)
            }
            self.prices = prices
            emit PricesSet(namespace: self.name, prices: prices)
        }
    }

    access(self) let namespaces: @{String: Namespace}

    /// The namespace whose rules allow a name in its short form, if any does.
    access(all) view fun findNamespaceOf(_ name: String): &Namespace? {
        let labels = name.split(separator: ".")
        // A label of "" has no parts, and "alice.find" is not a short form.
        if labels.length == 0 || labels.length > 2 || (labels.length == 2 && labels[1] == "find") {
            return nil
        }
        if let namespace = &self.namespaces[labels.length == 1 ? "find" : labels[1]] as &Namespace? {
            return namespace.allows(labels[0]) ? namespace : nil
        }
        return nil
    }

    access(all) view fun borrowNamespaceOf(_ name: String): &Namespace {
        return self.findNamespaceOf(name) ?? panic(
            "NAME_INVALID: \"\(name)\" is not a name. One in .find has 3 to 16 of a-z, 0-9 and \"-\", and does not read as an address"
        )
    }

    access(all) view fun borrowNamespace(_ namespace: String): &Namespace {
        return (&self.namespaces[namespace] as &Namespace?) ?? panic("NAMESPACE_UNKNOWN: there is no namespace \"\(namespace)\"")
    }

    /// Dollars for a year of a valid name.
    access(all) view fun getYearlyPrice(_ name: String, namespace: &Namespace): UFix64 {
        return namespace.getPrice(length: name.split(separator: ".")[0].length)
    }

    access(all) fun setPrices(_ treasurer: auth(FindAdmin.Treasure) &FindAdmin.Admin, prices: {Int: UFix64}) {
        self.borrowNamespace("find").setPrices(prices)
    }

    /// Keeps every sum of prices far from overflow.
    access(all) view fun checkPrice(_ dollars: UFix64) {
        assert(dollars <= 100_000_000.0, message: "PRICES_INVALID: a price is at most 100,000,000 dollars")
    }

    /// Compares bytes, so that no look-alike or accented letter passes.
    access(all) view fun isLabel(_ label: String, characters: String, min: Int, max: Int): Bool {
        let bytes = label.utf8
        if bytes.length < min || bytes.length > max {
            return false
        }
        let allowed = characters.utf8
        for byte in bytes {
            if !allowed.contains(byte) {
                return false
            }
        }
        return true
    }

    access(all) view fun readsAsAddress(_ text: String): Bool {
        let length = text.length
        return (length >= 2 && text.slice(from: 0, upTo: 2) == "0x")
            || (length == 16 && self.isLabel(text, characters: "0123456789abcdefABCDEF", min: 16, max: 16))
    }

    init() {
        self.namespaces <- {
            "find": <-create Namespace(name: "find", minLength: 3, maxLength: 16, characters: "abcdefghijklmnopqrstuvwxyz0123456789-")
        }
        self.borrowNamespace("find").setPrices({3: 500.0, 4: 100.0, 5: 5.0})
    }
}
