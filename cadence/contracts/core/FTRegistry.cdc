import "FungibleToken"
import "FungibleTokenMetadataViews"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindForwarding"
import "FindLimits"

/// The fungible tokens that findkit accepts, and what a dollar is worth in each.
access(all) contract FTRegistry {

    access(all) event TokenSet(alias: String, type: String, forNames: Bool, atPar: Bool)

    access(all) struct Rate {
        access(all) let dollarsPerToken: UFix64
        access(all) let updatedAt: UFix64

        view init(dollarsPerToken: UFix64, updatedAt: UFix64) {
            self.dollarsPerToken = dollarsPerToken
            self.updatedAt = updatedAt
        }
    }

    /// A rate that can be read without changing anything.
    access(all) resource interface RateSource {
        access(all) view fun getRate(): Rate
    }

    /// What an adapter implements for an oracle whose read is not `view`, or costs a fee.
    access(all) resource interface OracleSource: RateSource {
        /// In FLOW. Only the source of FLOW's own rate may ask for one, since it comes out of the price.
        access(all) fun getFee(): UFix64 {
            return 0.0
        }

        /// `payment` holds the fee. Anyone may call this.
        access(all) fun fetchRate(payment: @FlowToken.Vault): Rate

        access(all) view fun getRate(): Rate {
            panic("RATE_UNAVAILABLE: a view function cannot read this oracle. Call fetchPrice in place of fromDollars")
        }
    }

    access(all) struct Price {
        access(all) let amount: UFix64
        /// The part of `amount` that the oracle has taken already.
        access(all) let oracleFee: UFix64

        view init(amount: UFix64, oracleFee: UFix64) {
            self.amount = amount
            self.oracleFee = oracleFee
        }
    }

    access(all) struct Token {
        access(all) let alias: String
        access(all) let type: Type
        access(all) let vaultPath: StoragePath
        access(all) let receiverPath: PublicPath
        access(all) let balancePath: PublicPath
        access(all) let forNames: Bool
        /// Nil for a stablecoin, which is taken at par, and for a token that has no rate and so is not `forNames`.
        access(all) let rateSource: Capability<&{RateSource}>?
        /// In seconds.
        access(all) let maxRateAge: UFix64
        access(self) let extra: {String: AnyStruct}

        view init(
            alias: String,
            type: Type,
            data: FungibleTokenMetadataViews.FTVaultData,
            forNames: Bool,
            rateSource: Capability<&{RateSource}>?,
            maxRateAge: UFix64
        ) {
            self.alias = alias
            self.type = type
            self.vaultPath = data.storagePath
            self.receiverPath = data.receiverPath
            self.balancePath = data.metadataPath
            self.forNames = forNames
            self.rateSource = rateSource
            self.maxRateAge = maxRateAge
            self.extra = {}
        }

        /// For a token at par or with a plain `RateSource`. `fetchPrice` serves every token.
        access(all) view fun fromDollars(_ dollars: UFix64): UFix64 {
            if let source = self.borrowSource() {
                return self.convert(dollars, rate: source.getRate())
            }
            return dollars
        }

        /// What so many dollars come to now. An oracle's fee is taken from `feeFrom`, which the oracle never sees.
        /// The oracle may call back in, so finish changing state first.
        access(all) fun fetchPrice(
            _ dollars: UFix64,
            feeFrom: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?
        ): Price {
            let source = self.borrowSource()
            // A cast would not tell: on a stored value's reference, it can succeed and then abort on first use.
            if !(source?.getType()?.isSubtype(of: Type<@{OracleSource}>()) ?? false) {
                return Price(amount: self.fromDollars(dollars), oracleFee: 0.0)
            }
            // A free name has no price to take a fee from.
            if dollars == 0.0 {
                return Price(amount: 0.0, oracleFee: 0.0)
            }
            let oracle = source as! &{OracleSource}
            let fee = oracle.getFee()
            let amount = self.convert(dollars, rate: oracle.fetchRate(payment: <-self.takeFee(fee, from: feeFrom)))
            assert(fee <= amount, message: "RATE_UNAVAILABLE: the oracle's fee of \(fee) FLOW is above the price")
            return Price(amount: amount, oracleFee: fee)
        }

        /// Nil at par.
        access(self) view fun borrowSource(): &{RateSource}? {
            assert(self.forNames, message: "TOKEN_NOT_ACCEPTED: names cannot be paid for in \(self.alias)")
            if let source = self.rateSource {
                return source.borrow() ?? panic("RATE_UNAVAILABLE: the rate source of \(self.alias) is gone")
            }
            return nil
        }

        access(self) fun takeFee(
            _ fee: UFix64,
            from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?
        ): @FlowToken.Vault {
            let flow = Type<@FlowToken.Vault>()
            if fee == 0.0 {
                return <-FlowToken.createEmptyVault(vaultType: flow)
            }
            let most = self.type == flow ? 0.05 : 0.0
            assert(fee <= most, message: "RATE_UNAVAILABLE: the oracle asks \(fee) FLOW a read, and may take \(most)")
            if let vault = from {
                if vault.getType() == flow && vault.balance >= fee {
                    return <-(vault.withdraw(amount: fee) as! @FlowToken.Vault)
                }
            }
            panic("INSUFFICIENT_FUNDS: reading the rate takes \(fee) FLOW")
        }

        /// Rounds up, so that a payment never falls short of the dollars.
        access(self) view fun convert(_ dollars: UFix64, rate: Rate): UFix64 {
            let now = Clock.time()
            // Below this, the amount would overflow.
            if rate.dollarsPerToken <= dollars / 100_000_000_000.0 {
                panic("RATE_UNAVAILABLE: the rate of \(self.alias) is too low")
            }
            // Such a rate would never go stale. An oracle's clock may run a little ahead of the block's.
            if rate.updatedAt > now + 60.0 {
                panic("RATE_UNAVAILABLE: the rate of \(self.alias) is dated in the future. Pay in another token")
            }
            if now > rate.updatedAt.saturatingAdd(self.maxRateAge) {
                let age = UInt64(self.maxRateAge)
                panic("RATE_STALE: the rate of \(self.alias) is over \(age) seconds old. Pay in another token")
            }
            let amount = dollars / rate.dollarsPerToken
            return amount * rate.dollarsPerToken < dollars ? amount + 0.00000001 : amount
        }

        access(all) fun createEmptyVault(): @{FungibleToken.Vault} {
            return <-FTRegistry.borrowContract(self.type).createEmptyVault(vaultType: self.type)
        }
    }

    /// By type identifier.
    access(self) let tokens: {String: Token}
    /// Type identifiers by alias.
    access(self) let aliases: {String: String}

    /// Takes an alias or a type identifier.
    access(all) view fun findToken(_ token: String): &Token? {
        return &self.tokens[self.aliases[token] ?? token]
    }

    access(all) view fun borrowToken(_ token: String): &Token {
        return self.findToken(token)
            ?? panic("TOKEN_UNKNOWN: \"\(token)\" is not the alias or type of a registered token")
    }

    /// For terms that a forwarded token could not pay.
    access(all) view fun borrowPlainToken(_ token: String): &Token {
        let found = self.borrowToken(token)
        FindForwarding.assertPlain(found.type.identifier)
        return found
    }

    access(all) view fun getAliases(): [String] {
        return self.aliases.keys
    }

    access(all) view fun getCount(): Int {
        return self.aliases.length
    }

    /// For any token, registered or not.
    access(all) fun getReceiverPath(_ type: Type): PublicPath {
        return self.findToken(type.identifier)?.receiverPath ?? self.getVaultData(type).receiverPath
    }

    /// The paths of a token, as its own contract states them, or as its route does.
    access(all) fun getVaultData(_ type: Type): FungibleTokenMetadataViews.FTVaultData {
        if let route = FindForwarding.findRoute(type.identifier) {
            return FungibleTokenMetadataViews.FTVaultData(
                storagePath: route.vaultPath,
                receiverPath: route.receiverPath,
                metadataPath: route.balancePath,
                receiverLinkedType: Type<&{FungibleToken.Receiver}>(),
                metadataLinkedType: Type<&{FungibleToken.Vault}>(),
                createEmptyVaultFunction: fun (): @{FungibleToken.Vault} {
                    return <-route.borrowHome().createEmptyVault()
                }
            )
        }
        let data = self.borrowContract(type).resolveContractView(
            resourceType: type,
            viewType: Type<FungibleTokenMetadataViews.FTVaultData>()
        )
        return data as? FungibleTokenMetadataViews.FTVaultData
            ?? panic("TOKEN_UNKNOWN: \(type.identifier) does not resolve FTVaultData")
    }

    /// Adds or changes a token. None is ever removed, since escrow and claims may still be in it.
    access(all) fun setToken(
        _ governor: auth(FindAdmin.Govern) &FindAdmin.Admin,
        alias: String,
        type: Type,
        forNames: Bool,
        rateSource: Capability<&{RateSource}>?,
        maxRateAge: UFix64
    ) {
        pre {
            alias != "" && !alias.contains("."): "ALIAS_INVALID: an alias is not empty and has no dot"
            (self.aliases[alias] ?? type.identifier) == type.identifier: "ALIAS_TAKEN: \"\(alias)\" names another token"
            type.isSubtype(of: Type<@{FungibleToken.Vault}>()): "TOKEN_UNKNOWN: \(type.identifier) is not a vault"
            rateSource?.check() ?? true: "RATE_UNAVAILABLE: no FTRegistry.RateSource is published there"
        }
        FindLimits.checkText(alias, field: "alias", max: 16)
        if let previous = self.tokens[type.identifier] {
            self.aliases[previous.alias] = nil
        }
        self.aliases[alias] = type.identifier
        FindLimits.checkCount(self.aliases.length, field: "the token registry", max: 64)
        self.tokens[type.identifier] = Token(
            alias: alias,
            type: type,
            data: self.getVaultData(type),
            forNames: forNames,
            rateSource: rateSource,
            maxRateAge: maxRateAge
        )
        emit TokenSet(alias: alias, type: type.identifier, forNames: forNames, atPar: forNames && rateSource == nil)
    }

    /// Adds a token that is forwarded (see `FindForwarding`), whose terms `setToken` can then change.
    /// One that is registered already cannot become so, since escrow and claims may be in it.
    access(all) fun addForwardedToken(
        _ governor: auth(FindAdmin.Govern) &FindAdmin.Admin,
        alias: String,
        route: FindForwarding.Route
    ) {
        pre {
            !self.tokens.containsKey(route.type.identifier):
                "TOKEN_EXISTS: \(route.type.identifier) is registered already, so it cannot become forwarded"
        }
        FindForwarding.addRoute(route)
        self.setToken(governor, alias: alias, type: route.type, forNames: false, rateSource: nil, maxRateAge: 0.0)
    }

    /// Names the account that is credited the treasury's part of forwarded tokens.
    access(all) fun setMerchant(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, merchant: Address) {
        FindForwarding.setMerchant(merchant)
    }

    access(contract) view fun borrowContract(_ type: Type): &{FungibleToken} {
        return getAccount(type.address ?? self.account.address).contracts
            .borrow<&{FungibleToken}>(name: type.contractName ?? "")
            ?? panic("TOKEN_UNKNOWN: \(type.identifier) is not from a FungibleToken contract")
    }

    init() {
        self.tokens = {}
        self.aliases = {}
    }
}
