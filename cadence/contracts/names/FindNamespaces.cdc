import "FindAdmin"
import "FindLabels"
import "FindLimits"

/// The networks of names: what may be a name in each, what it costs, and who runs it.
access(all) contract FindNamespaces {

    /// On an account reference: run the namespaces that this account is the operator of.
    access(all) entitlement Operate

    access(all) event Created(namespace: String, minLength: Int, maxLength: Int, characters: String, transferable: Bool)
    /// A change of operator also ends the namespace's registrars.
    access(all) event OperatorSet(namespace: String, operator: Address)
    access(all) event PricesSet(namespace: String, prices: {Int: UFix64})
    access(all) event FeeReceiverSet(namespace: String, feeReceiver: Address?)
    access(all) event PremiumSet(namespace: String, premium: UFix64)

    /// The rules are fixed, so that no name that was bought can become invalid or stuck.
    access(all) resource Namespace {
        access(all) let name: String
        access(all) let minLength: Int
        access(all) let maxLength: Int
        access(all) let characters: String
        access(all) let transferable: Bool
        access(all) var operator: Address
        /// Nil sends the fees to the treasury.
        access(all) var feeReceiver: Address?
        /// The dollars that a lapsed name costs on top, at the moment that it becomes free.
        access(all) var premium: UFix64
        /// Dollars a year, by the shortest length that each price applies to.
        access(self) var prices: {Int: UFix64}
        access(self) let extra: {String: AnyStruct}

        init(name: String, minLength: Int, maxLength: Int, characters: String, transferable: Bool, operator: Address) {
            self.name = name
            self.minLength = minLength
            self.maxLength = maxLength
            self.characters = characters
            self.transferable = transferable
            self.operator = operator
            self.feeReceiver = nil
            self.premium = 0.0
            self.prices = {}
            self.extra = {}
        }

        access(all) view fun allows(_ label: String): Bool {
            return FindLabels.isLabel(label, characters: self.characters, min: self.minLength, max: self.maxLength)
                && !FindLabels.readsAsAddress(label)
        }

        access(all) view fun getPrices(): {Int: UFix64} {
            return self.prices
        }

        /// Dollars for a year of one of this namespace's names.
        access(all) view fun getYearlyPrice(_ name: String): UFix64 {
            let length = name.split(separator: ".")[0].length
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
                prices.containsKey(self.minLength):
                    "PRICES_INVALID: the table needs a price for \(self.minLength) characters"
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

        access(contract) fun setOperator(_ operator: Address) {
            FindLimits.checkAccount(operator)
            self.operator = operator
            emit OperatorSet(namespace: self.name, operator: operator)
        }

        /// The fees, unless they go to the treasury, and the registrars were the last operator's choice.
        access(contract) fun handOver(to operator: Address) {
            let isNew = operator != self.operator
            self.setOperator(operator)
            if isNew {
                self.extra["registrarsEnded"] = true
                if self.feeReceiver != nil {
                    self.setFeeReceiver(operator)
                }
            }
        }

        /// From a handover until the new operator names their own.
        access(all) view fun haveRegistrarsEnded(): Bool {
            return self.extra.containsKey("registrarsEnded")
        }

        access(account) fun resumeRegistrars() {
            self.extra.remove(key: "registrarsEnded")
        }

        access(contract) fun setFeeReceiver(_ feeReceiver: Address?) {
            FindLimits.checkAccount(feeReceiver ?? self.operator)
            self.feeReceiver = feeReceiver
            emit FeeReceiverSet(namespace: self.name, feeReceiver: feeReceiver)
        }

        access(contract) fun setPremium(_ premium: UFix64) {
            FindNamespaces.checkPrice(premium)
            self.premium = premium
            emit PremiumSet(namespace: self.name, premium: premium)
        }
    }

    access(self) let namespaces: @{String: Namespace}

    access(all) view fun getNames(): [String] {
        return self.namespaces.keys
    }

    access(all) view fun findNamespace(_ namespace: String): &Namespace? {
        return &self.namespaces[namespace]
    }

    access(all) view fun borrowNamespace(_ namespace: String): &Namespace {
        return self.findNamespace(namespace) ?? panic("NAMESPACE_UNKNOWN: there is no namespace \"\(namespace)\"")
    }

    /// The namespace whose rules allow a name in its short form, if any does.
    access(all) view fun findNamespaceOf(_ name: String): &Namespace? {
        let labels = name.split(separator: ".")
        // A label of "" has no parts, and "alice.find" is not a short form.
        if labels.length == 0 || labels.length > 2 || (labels.length == 2 && labels[1] == "find") {
            return nil
        }
        if let namespace = self.findNamespace(labels.length == 1 ? "find" : labels[1]) {
            return namespace.allows(labels[0]) ? namespace : nil
        }
        return nil
    }

    access(all) view fun borrowNamespaceOf(_ name: String): &Namespace {
        return self.findNamespaceOf(name) ?? panic("NAME_INVALID: \(self.explainRefusal(name))")
    }

    /// Why a name is in no namespace.
    access(all) view fun explainRefusal(_ name: String): String {
        let labels = name.split(separator: ".")
        if let rules = self.findNamespace(labels.length > 1 ? labels[labels.length - 1] : "find") {
            let form = "\(rules.minLength) to \(rules.maxLength) of \"\(rules.characters)\""
            return "\"\(name)\" is not a name. One in .\(rules.name) has \(form), and does not read as an address"
        }
        return "\"\(name)\" does not end in a namespace. A subname is written in full, as \"pay.alice.find\""
    }

    /// Aborts unless `account` is the namespace's operator.
    access(all) view fun borrowOperated(_ namespace: String, by account: Address): &Namespace {
        let found = self.borrowNamespace(namespace)
        assert(
            found.operator == account,
            message: "NOT_OPERATOR: .\(namespace) is run by \(found.operator), not \(account)"
        )
        return found
    }

    /// Fees go to the operator until they name another receiver.
    access(all) fun createNamespace(
        _ governor: auth(FindAdmin.Govern) &FindAdmin.Admin,
        name: String,
        minLength: Int,
        maxLength: Int,
        characters: String,
        transferable: Bool,
        operator: Address,
        prices: {Int: UFix64}
    ) {
        pre {
            FindLabels.isLabel(name, characters: "abcdefghijklmnopqrstuvwxyz0123456789", min: 2, max: 16):
                "NAMESPACE_INVALID: a namespace has 2 to 16 of a-z and 0-9"
            !self.namespaces.containsKey(name): "NAMESPACE_TAKEN: .\(name) exists already"
            1 <= minLength && minLength <= maxLength && maxLength <= 63: "NAMESPACE_INVALID: lengths run from 1 to 63"
            FindLabels.isLabel(characters, characters: FindLabels.getAlphabet(), min: 1, max: 38):
                "NAMESPACE_INVALID: the characters are a choice from a-z, 0-9, \"-\" and \"_\""
        }
        FindLimits.checkCount(self.namespaces.length + 1, field: "the table of namespaces", max: 100)
        let namespace = self.add(<-create Namespace(
            name: name,
            minLength: minLength,
            maxLength: maxLength,
            characters: characters,
            transferable: transferable,
            operator: operator
        ))
        namespace.setPrices(prices)
        namespace.setFeeReceiver(operator)
    }

    access(all) fun setOperator(
        _ governor: auth(FindAdmin.Govern) &FindAdmin.Admin,
        namespace: String,
        operator: Address
    ) {
        self.borrowNamespace(namespace).handOver(to: operator)
    }

    /// The prices of .find.
    access(all) fun setPrices(_ treasurer: auth(FindAdmin.Treasure) &FindAdmin.Admin, prices: {Int: UFix64}) {
        self.borrowNamespace("find").setPrices(prices)
    }

    access(all) fun setNamespacePrices(_ signer: auth(Operate) &Account, namespace: String, prices: {Int: UFix64}) {
        self.borrowFinances(namespace, operator: signer.address).setPrices(prices)
    }

    access(all) fun setFeeReceiver(_ signer: auth(Operate) &Account, namespace: String, feeReceiver: Address?) {
        self.borrowFinances(namespace, operator: signer.address).setFeeReceiver(feeReceiver)
    }

    access(all) fun setPremium(_ signer: auth(Operate) &Account, namespace: String, premium: UFix64) {
        self.borrowOperated(namespace, by: signer.address).setPremium(premium)
    }

    /// Keeps every sum of prices far from overflow.
    access(all) view fun checkPrice(_ dollars: UFix64) {
        assert(dollars <= 100_000_000.0, message: "PRICES_INVALID: a price is at most 100,000,000 dollars")
    }

    access(self) view fun borrowFinances(_ namespace: String, operator: Address): &Namespace {
        assert(namespace != "find", message: "ROLE_REQUIRED: the prices and fees of .find are the treasurer's")
        return self.borrowOperated(namespace, by: operator)
    }

    access(self) fun add(_ created: @Namespace): &Namespace {
        let name = created.name
        self.namespaces[name] <-! created
        let namespace = self.borrowNamespace(name)
        emit Created(
            namespace: name,
            minLength: namespace.minLength,
            maxLength: namespace.maxLength,
            characters: namespace.characters,
            transferable: namespace.transferable
        )
        namespace.setOperator(namespace.operator)
        return namespace
    }

    init() {
        self.namespaces <- {}
        let find = self.add(<-create Namespace(
            name: "find",
            minLength: 3,
            maxLength: 16,
            characters: "abcdefghijklmnopqrstuvwxyz0123456789-",
            transferable: true,
            operator: self.account.address
        ))
        find.setPrices({3: 500.0, 4: 100.0, 5: 5.0})
        find.setPremium(1000.0)
    }
}
