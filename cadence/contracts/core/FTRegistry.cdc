import "FungibleToken"
import "FungibleTokenMetadataViews"
import "Clock"
import "FindAdmin"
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

    /// What an adapter for a price oracle implements.
    access(all) resource interface RateSource {
        access(all) view fun getRate(): Rate
    }

    access(all) struct Token {
        access(all) let alias: String
        access(all) let type: Type
        access(all) let vaultPath: StoragePath
        access(all) let receiverPath: PublicPath
        access(all) let balancePath: PublicPath
        access(all) let forNames: Bool
        /// Nil for a stablecoin, which is taken at par.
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

        /// Rounds up, so that a payment never falls short of the dollars.
        access(all) view fun fromDollars(_ dollars: UFix64): UFix64 {
            assert(self.forNames, message: "TOKEN_NOT_ACCEPTED: names cannot be paid for in \(self.alias)")
            if let source = self.rateSource {
                let rate = source.borrow()?.getRate() ?? panic("RATE_UNAVAILABLE: the rate source of \(self.alias) is gone")
                // Below this, the amount would overflow.
                assert(rate.dollarsPerToken > dollars / 100_000_000_000.0, message: "RATE_UNAVAILABLE: the rate of \(self.alias) is too low")
                assert(
                    Clock.time() <= rate.updatedAt.saturatingAdd(self.maxRateAge),
                    message: "RATE_STALE: the rate of \(self.alias) is over \(UInt64(self.maxRateAge)) seconds old. Pay in another token"
                )
                let amount = dollars / rate.dollarsPerToken
                return amount * rate.dollarsPerToken < dollars ? amount + 0.00000001 : amount
            }
            return dollars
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
        return self.findToken(token) ?? panic("TOKEN_UNKNOWN: \"\(token)\" is not the alias or type of a registered token")
    }

    access(all) view fun getAliases(): [String] {
        return self.aliases.keys
    }

    /// For any token, registered or not.
    access(all) fun getReceiverPath(_ type: Type): PublicPath {
        return self.findToken(type.identifier)?.receiverPath ?? self.getVaultData(type).receiverPath
    }

    /// The paths of a token, as its own contract states them.
    access(all) fun getVaultData(_ type: Type): FungibleTokenMetadataViews.FTVaultData {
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
        emit TokenSet(alias: alias, type: type.identifier, forNames: forNames, atPar: rateSource == nil)
    }

    access(contract) view fun borrowContract(_ type: Type): &{FungibleToken} {
        return getAccount(type.address ?? self.account.address).contracts.borrow<&{FungibleToken}>(name: type.contractName ?? "")
            ?? panic("TOKEN_UNKNOWN: \(type.identifier) is not from a FungibleToken contract")
    }

    init() {
        self.tokens = {}
        self.aliases = {}
    }
}
