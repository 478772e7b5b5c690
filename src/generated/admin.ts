// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

export interface DapperSetUp {
  merchant: Address;
  /** The aliases of the forwarded tokens. */
  tokens: string[];
  /** The merchant's storage credit in FLOW, which pays for Dapper's users. */
  credit: Amount;
}

function decodeDapperSetUp(value: CadenceValue): DapperSetUp {
  return decode.struct<DapperSetUp>(value, {
    merchant: decode.address,
    tokens: decode.array(decode.string),
    credit: decode.amount,
  });
}

export interface FindAdminGrant {
  role: string;
  account: Address;
  accepted: boolean;
}

function decodeFindAdminGrant(value: CadenceValue): FindAdminGrant {
  return decode.struct<FindAdminGrant>(value, { role: decode.string, account: decode.address, accepted: decode.bool });
}

/** Nil until Dapper's tokens are turned on. */
export const getDapper: Script<Record<string, never>, DapperSetUp | null> = {
  name: "admin/getDapper",
  parameters: [],
  cadence: `import "FindForwarding"
import "FindRent"
import "FTRegistry"

access(all) struct DapperSetUp {
    access(all) let merchant: Address
    /// The aliases of the forwarded tokens.
    access(all) let tokens: [String]
    /// The merchant's storage credit in FLOW, which pays for Dapper's users.
    access(all) let credit: UFix64

    init(_ merchant: Address) {
        self.merchant = merchant
        self.tokens = FTRegistry.getAliases().filter(view fun (alias: String): Bool {
            return FindForwarding.findRoute(FTRegistry.borrowToken(alias).type.identifier) != nil
        })
        self.credit = FindRent.getCredit(merchant)
    }
}

/// Nil until Dapper's tokens are turned on.
access(all) fun main(): DapperSetUp? {
    if let merchant = FindForwarding.getMerchant() {
        return DapperSetUp(merchant)
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodeDapperSetUp)(value),
};

/** The fees that wait for the treasurer, by token alias. */
export const getFees: Script<Record<string, never>, Record<string, Amount>> = {
  name: "admin/getFees",
  parameters: [],
  cadence: `import "FindTreasury"
import "FTRegistry"

/// The fees that wait for the treasurer, by token alias.
access(all) fun main(): {String: UFix64} {
    let fees: {String: UFix64} = {}
    for alias in FTRegistry.getAliases() {
        fees[alias] = FindTreasury.getBalance(FTRegistry.borrowToken(alias).type)
    }
    return fees
}
`,
  decode: (value) => decode.dictionary(decode.amount)(value),
};

/** Every grant of a role. */
export const getRoles: Script<Record<string, never>, FindAdminGrant[]> = {
  name: "admin/getRoles",
  parameters: [],
  cadence: `import "FindAdmin"

/// Every grant of a role.
access(all) fun main(): [FindAdmin.Grant] {
    return FindAdmin.getGrants()
}
`,
  decode: (value) => decode.array(decodeFindAdminGrant)(value),
};

/** "running", "publishingPaused" or "paused". */
export const getState: Script<Record<string, never>, string> = {
  name: "admin/getState",
  parameters: [],
  cadence: `import "FindAdmin"

/// "running", "publishingPaused" or "paused".
access(all) fun main(): String {
    return FindAdmin.getState()
}
`,
  decode: (value) => decode.string(value),
};

/** Claims the capability of a role that the signer has been granted. */
export const acceptRole: Transaction<{ role: string }> = {
  name: "admin/acceptRole",
  parameters: [["role", "String"]],
  cadence: `import "FindAdmin"

/// Claims the capability of a role that the signer has been granted.
transaction(role: String) {
    prepare(signer: auth(ClaimInboxCapability, LoadValue, SaveValue) &Account) {
        let path = FindAdmin.getRolePath(role)
        let name = FindAdmin.getInboxName(role: role, account: signer.address)
        let provider = Type<@FindAdmin.Admin>().address ?? signer.address
        let capability: Capability = signer.inbox.claim<&FindAdmin.Admin>(name, provider: provider)
            ?? panic("ROLE_NOT_HELD: no grant of \\(role) waits for \\(signer.address)")
        FindAdmin.confirm(role: role, account: signer.address, capability: capability)
        // One that was revoked may still lie there.
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(capability, to: path)
    }
}
`,
};

/** Lets a user attest credentials. */
export const approveIssuer: Transaction<{ issuer: string; name: string }> = {
  name: "admin/approveIssuer",
  parameters: [
    ["issuer", "String"],
    ["name", "String"],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindCredentials"

/// Lets a user attest credentials.
transaction(issuer: String, name: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCredentials.approveIssuer(governor, issuer: FIND.resolveOrPanic(issuer), name: name)
    }
}
`,
};

/** Creates a network of names beside .find. Its rules cannot change afterwards. */
export const createNamespace: Transaction<{
  namespace: string;
  operator: string;
  minLength: number;
  maxLength: number;
  characters: string;
  transferable: boolean;
  prices: Readonly<Record<string, Amount>>;
}> = {
  name: "admin/createNamespace",
  parameters: [
    ["namespace", "String"],
    ["operator", "String"],
    ["minLength", "Int"],
    ["maxLength", "Int"],
    ["characters", "String"],
    ["transferable", "Bool"],
    ["prices", { key: "Int", value: "UFix64" }],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindNamespaces"

/// Creates a network of names beside .find. Its rules cannot change afterwards.
transaction(
    namespace: String,
    operator: String,
    minLength: Int,
    maxLength: Int,
    characters: String,
    transferable: Bool,
    prices: {Int: UFix64}
) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindNamespaces.createNamespace(
            governor,
            name: namespace,
            minLength: minLength,
            maxLength: maxLength,
            characters: characters,
            transferable: transferable,
            operator: FIND.resolveOrPanic(operator),
            prices: prices
        )
    }
}
`,
};

/** Creates a marketplace, for its operator to accept. */
export const createTenant: Transaction<{ tenant: string; operator: string }> = {
  name: "admin/createTenant",
  parameters: [
    ["tenant", "String"],
    ["operator", "String"],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindTenants"

/// Creates a marketplace, for its operator to accept.
transaction(tenant: String, operator: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindTenants.createTenant(governor, name: tenant, operator: FIND.resolveOrPanic(operator))
    }
}
`,
};

/** Accepts DUC at par and FUT on FLOW's terms, names the merchant, and adds `credit` FLOW to its storage credit. */
export const enableDapper: Transaction<{ merchant: string; credit: Amount }> = {
  name: "admin/enableDapper",
  parameters: [
    ["merchant", "Address"],
    ["credit", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "DapperUtilityCoin"
import "FlowUtilityToken"
import "TokenForwarding"
import "FindAdmin"
import "FindForwarding"
import "FindPlaces"
import "FindRent"
import "FTRegistry"

/// Accepts DUC at par and FUT on FLOW's terms, names the merchant, and adds \`credit\` FLOW to its storage credit.
transaction(merchant: Address, credit: UFix64) {
    prepare(signer: auth(BorrowValue, CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))

        // These contracts do not state their paths.
        fun add(_ alias: String, type: Type, vault: StoragePath, receiver: PublicPath, balance: PublicPath) {
            if FindForwarding.findRoute(type.identifier) == nil {
                FTRegistry.addForwardedToken(governor, alias: alias, route: FindForwarding.Route(
                    type: type,
                    home: type.address ?? panic("TOKEN_UNKNOWN: \\(alias) is in no account"),
                    forwarder: Type<@TokenForwarding.Forwarder>(),
                    vaultPath: vault,
                    receiverPath: receiver,
                    balancePath: balance
                ))
                FindPlaces.followToken(alias)
            }
        }

        let duc = Type<@DapperUtilityCoin.Vault>()
        add(
            "DUC",
            type: duc,
            vault: /storage/dapperUtilityCoinVault,
            receiver: /public/dapperUtilityCoinReceiver,
            balance: /public/dapperUtilityCoinVault
        )
        FTRegistry.setToken(governor, alias: "DUC", type: duc, forNames: true, rateSource: nil, maxRateAge: 0.0)

        let fut = Type<@FlowUtilityToken.Vault>()
        add(
            "FUT",
            type: fut,
            vault: /storage/flowUtilityTokenVault,
            receiver: /public/flowUtilityTokenReceiver,
            balance: /public/flowUtilityTokenBalance
        )
        let flow = FTRegistry.findToken(Type<@FlowToken.Vault>().identifier)
        FTRegistry.setToken(
            governor,
            alias: "FUT",
            type: fut,
            forNames: flow?.forNames ?? false,
            rateSource: flow?.rateSource ?? nil,
            maxRateAge: flow?.maxRateAge ?? 0.0
        )

        FTRegistry.setMerchant(governor, merchant: merchant)
        if credit > 0.0 {
            let own = signer.storage
                .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
                ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no FLOW")
            assert(own.balance >= credit, message: "INSUFFICIENT_FUNDS: \\(signer.address) holds \\(own.balance) FLOW")
            FindRent.addCredit(account: merchant, from: <-(own.withdraw(amount: credit) as! @FlowToken.Vault))
        }
    }
}
`,
};

/** Offers a role to a user, who then accepts it. */
export const grantRole: Transaction<{ role: string; to: string }> = {
  name: "admin/grantRole",
  parameters: [
    ["role", "String"],
    ["to", "String"],
  ],
  cadence: `import "FIND"
import "FindAdmin"

/// Offers a role to a user, who then accepts it.
transaction(role: String, to: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindAdmin.grant(governor, role: role, to: FIND.resolveOrPanic(to))
    }
}
`,
};

/** As the emergency operator, goes further: to "publishingPaused" or "paused". */
export const pause: Transaction<{ state: string }> = {
  name: "admin/pause",
  parameters: [["state", "String"]],
  cadence: `import "FindAdmin"

/// As the emergency operator, goes further: to "publishingPaused" or "paused".
transaction(state: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let emergency = FindAdmin.asEmergency(signer.storage.copy<Capability>(from: /storage/findEmergency))
        FindAdmin.pause(emergency, state: state)
    }
}
`,
};

/** As a moderator, gives a name to another user or makes it free, with a public reason. */
export const reclaimName: Transaction<{ name: string; to: string | null | undefined; reason: string }> = {
  name: "admin/reclaimName",
  parameters: [
    ["name", "String"],
    ["to", { optional: "String" }],
    ["reason", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindAdmin"
import "FindModeration"

/// As a moderator, gives a name to another user or makes it free, with a public reason.
transaction(name: String, to: String?, reason: String) {
    prepare(signer: auth(CopyValue, BorrowValue, FindModeration.Reclaim) &Account) {
        let moderator = FindAdmin.asModerator(signer.storage.copy<Capability>(from: /storage/findModerator))
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindModeration.reclaim(
            moderator,
            signer: signer,
            name: name,
            to: FIND.resolveIfGiven(to),
            reason: reason,
            rent: rent
        )
    }
}
`,
};

/** Takes a collection out of the catalog. */
export const removeCollection: Transaction<{ collection: string }> = {
  name: "admin/removeCollection",
  parameters: [["collection", "String"]],
  cadence: `import "FindAdmin"
import "FindCatalog"

/// Takes a collection out of the catalog.
transaction(collection: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCatalog.removeEntry(governor, collection: collection)
    }
}
`,
};

/** Ends an issuer's approval, and with it all their credentials. */
export const removeIssuer: Transaction<{ issuer: string }> = {
  name: "admin/removeIssuer",
  parameters: [["issuer", "String"]],
  cadence: `import "FIND"
import "FindAdmin"
import "FindCredentials"

/// Ends an issuer's approval, and with it all their credentials.
transaction(issuer: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCredentials.removeIssuer(governor, issuer: FIND.resolveOrPanic(issuer))
    }
}
`,
};

/** Takes a role from a user, whether or not they have accepted it. */
export const revokeRole: Transaction<{ role: string; from: string }> = {
  name: "admin/revokeRole",
  parameters: [
    ["role", "String"],
    ["from", "String"],
  ],
  cadence: `import "FIND"
import "FindAdmin"

/// Takes a role from a user, whether or not they have accepted it.
transaction(role: String, from: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindAdmin.revoke(governor, role: role, from: FIND.resolveOrPanic(from))
    }
}
`,
};

/** Adds an add-on, or changes its price in dollars. */
export const setAddonPrice: Transaction<{ addon: string; price: Amount }> = {
  name: "admin/setAddonPrice",
  parameters: [
    ["addon", "String"],
    ["price", "UFix64"],
  ],
  cadence: `import "FIND"
import "FindAdmin"

/// Adds an add-on, or changes its price in dollars.
transaction(addon: String, price: UFix64) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FIND.setAddonPrice(treasurer, addon: addon, price: price)
    }
}
`,
};

/** Puts asset types, tokens, ways and users on the block list of all tenants, or takes them off. */
export const setBlocked: Transaction<{
  assetTypes: ReadonlyArray<string>;
  tokens: ReadonlyArray<string>;
  ways: ReadonlyArray<string>;
  users: ReadonlyArray<string>;
  blocked: boolean;
}> = {
  name: "admin/setBlocked",
  parameters: [
    ["assetTypes", { array: "String" }],
    ["tokens", { array: "String" }],
    ["ways", { array: "String" }],
    ["users", { array: "String" }],
    ["blocked", "Bool"],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindMarket"
import "FindTenants"

/// Puts asset types, tokens, ways and users on the block list of all tenants, or takes them off.
transaction(assetTypes: [String], tokens: [String], ways: [String], users: [String], blocked: Bool) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        let rule = FindMarket.makeRule(assetTypes: assetTypes, tokens: tokens, ways: ways)
        let addresses = users.map(fun (user: String): String { return FIND.resolveOrPanic(user).toString() })
        for subject in rule.assetTypes.concat(rule.tokens).concat(rule.ways).concat(addresses) {
            FindTenants.setBlocked(governor, subject: subject, blocked: blocked)
        }
    }
}
`,
};

/** Gives an NFT type an alias in the catalog. */
export const setCollection: Transaction<{ alias: string; type: string; verified: boolean }> = {
  name: "admin/setCollection",
  parameters: [
    ["alias", "String"],
    ["type", "String"],
    ["verified", "Bool"],
  ],
  cadence: `import "FindAdmin"
import "FindCatalog"
import "FindPlaces"

/// Gives an NFT type an alias in the catalog.
transaction(alias: String, type: String, verified: Bool) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindCatalog.setEntry(governor, alias: alias, type: type, verified: verified)
        FindPlaces.followCatalog()
    }
}
`,
};

/** Fixes what a FLOW is worth in dollars. Where FLOW has another rate source or none, it takes governance too. */
export const setFlowRate: Transaction<{ dollarsPerFlow: Amount }> = {
  name: "admin/setFlowRate",
  parameters: [["dollarsPerFlow", "UFix64"]],
  cadence: `import "FlowToken"
import "FindAdmin"
import "FindFixedRate"
import "FTRegistry"

/// Fixes what a FLOW is worth in dollars. Where FLOW has another rate source or none, it takes governance too.
transaction(dollarsPerFlow: UFix64) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FindFixedRate.set(treasurer, dollarsPerFlow: dollarsPerFlow)

        let type = Type<@FlowToken.Vault>()
        let fixed = FindFixedRate.source
        let flow = FTRegistry.findToken(type.identifier)
        if let source = flow?.rateSource ?? nil {
            if flow?.forNames == true && source.address == fixed.address && source.id == fixed.id {
                return
            }
        }
        FTRegistry.setToken(
            FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance)),
            alias: flow?.alias ?? "FLOW",
            type: type,
            forNames: true,
            rateSource: fixed,
            maxRateAge: UFix64(UInt32.max)
        )
    }
}
`,
};

/** Hands a namespace to another operator. */
export const setNamespaceOperator: Transaction<{ namespace: string; operator: string }> = {
  name: "admin/setNamespaceOperator",
  parameters: [
    ["namespace", "String"],
    ["operator", "String"],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindNamespaces"

/// Hands a namespace to another operator.
transaction(namespace: String, operator: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindNamespaces.setOperator(governor, namespace: namespace, operator: FIND.resolveOrPanic(operator))
    }
}
`,
};

/** Sets the fraction of every new order that goes to the treasury. */
export const setPlatformCut: Transaction<{ rate: Amount }> = {
  name: "admin/setPlatformCut",
  parameters: [["rate", "UFix64"]],
  cadence: `import "FindAdmin"
import "FindTenants"

/// Sets the fraction of every new order that goes to the treasury.
transaction(rate: UFix64) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FindTenants.setPlatformCut(treasurer, rate: rate)
    }
}
`,
};

/** Replaces the yearly prices of .find: dollars by the shortest length that each applies to. */
export const setPrices: Transaction<{ prices: Readonly<Record<string, Amount>> }> = {
  name: "admin/setPrices",
  parameters: [["prices", { key: "Int", value: "UFix64" }]],
  cadence: `import "FindAdmin"
import "FindNamespaces"

/// Replaces the yearly prices of .find: dollars by the shortest length that each applies to.
transaction(prices: {Int: UFix64}) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FindNamespaces.setPrices(treasurer, prices: prices)
    }
}
`,
};

/** As governance, sets the state: "running", "publishingPaused" or "paused". */
export const setState: Transaction<{ state: string }> = {
  name: "admin/setState",
  parameters: [["state", "String"]],
  cadence: `import "FindAdmin"

/// As governance, sets the state: "running", "publishingPaused" or "paused".
transaction(state: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindAdmin.setState(governor, state: state)
    }
}
`,
};

/** Takes a tenant from its operator, for another to accept. */
export const setTenantOperator: Transaction<{ tenant: string; operator: string }> = {
  name: "admin/setTenantOperator",
  parameters: [
    ["tenant", "String"],
    ["operator", "String"],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindTenants"

/// Takes a tenant from its operator, for another to accept.
transaction(tenant: String, operator: String) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        FindTenants.setOperator(governor, tenant: tenant, operator: FIND.resolveOrPanic(operator))
    }
}
`,
};

/** Accepts a token, or changes its terms. With no rate source it is a stablecoin, taken at par. */
export const setToken: Transaction<{
  alias: string;
  type: string;
  forNames: boolean;
  rateAddress: string | null | undefined;
  ratePath: string | null | undefined;
  maxRateAge: number;
}> = {
  name: "admin/setToken",
  parameters: [
    ["alias", "String"],
    ["type", "String"],
    ["forNames", "Bool"],
    ["rateAddress", { optional: "Address" }],
    ["ratePath", { optional: "String" }],
    ["maxRateAge", "UInt32"],
  ],
  cadence: `import "FindAdmin"
import "FindPlaces"
import "FTRegistry"

/// Accepts a token, or changes its terms. With no rate source it is a stablecoin, taken at par.
transaction(alias: String, type: String, forNames: Bool, rateAddress: Address?, ratePath: String?, maxRateAge: UInt32) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        var rateSource: Capability<&{FTRegistry.RateSource}>? = nil
        if let address = rateAddress {
            let path = PublicPath(identifier: ratePath ?? "") ?? panic("RATE_UNAVAILABLE: the path is not valid")
            rateSource = getAccount(address).capabilities.get<&{FTRegistry.RateSource}>(path)
        }
        FTRegistry.setToken(
            governor,
            alias: alias,
            type: CompositeType(type) ?? panic("TOKEN_UNKNOWN: there is no type \\"\\(type)\\""),
            forNames: forNames,
            rateSource: rateSource,
            maxRateAge: UFix64(maxRateAge)
        )
        FindPlaces.followToken(alias)
    }
}
`,
};

/** Sends collected fees to a user, or to the signer. */
export const withdrawFees: Transaction<{ token: string; amount: Amount; to: string | null | undefined }> = {
  name: "admin/withdrawFees",
  parameters: [
    ["token", "String"],
    ["amount", "UFix64"],
    ["to", { optional: "String" }],
  ],
  cadence: `import "FIND"
import "FindAdmin"
import "FindTreasury"
import "FTRegistry"
import "FindWallets"

/// Sends collected fees to a user, or to the signer.
transaction(token: String, amount: UFix64, to: String?) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        let fees <- FindTreasury.withdraw(treasurer, type: FTRegistry.borrowToken(token).type, amount: amount)
        FindWallets.deposit(to: FIND.resolveOrPanic(to ?? signer.address.toString()), from: <-fees)
    }
}
`,
};
