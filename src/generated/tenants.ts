// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

export interface Platform {
  tenants: string[];
  ways: string[];
  /** The fraction of every sale that goes to the treasury. */
  cut: Amount;
  /** Type identifiers, ways and addresses that no tenant can trade. */
  blocked: string[];
}

function decodePlatform(value: CadenceValue): Platform {
  return decode.struct<Platform>(value, {
    tenants: decode.array(decode.string),
    ways: decode.array(decode.string),
    cut: decode.amount,
    blocked: decode.array(decode.string),
  });
}

export interface Rule {
  /** Identifiers of NFT types, or "name". An empty list holds everything, as do the other two. */
  assetTypes: string[];
  /** Identifiers of vault types. */
  tokens: string[];
  ways: string[];
}

function decodeRule(value: CadenceValue): Rule {
  return decode.struct<Rule>(value, {
    assetTypes: decode.array(decode.string),
    tokens: decode.array(decode.string),
    ways: decode.array(decode.string),
  });
}

export interface FindPayoutShare {
  /** Such as "royalty", "platform" or "tenant". */
  kind: string;
  /** Nil is the treasury. */
  receiver: Address | null;
  /** A fraction of the whole. */
  rate: Amount;
}

function decodeFindPayoutShare(value: CadenceValue): FindPayoutShare {
  return decode.struct<FindPayoutShare>(value, {
    kind: decode.string,
    receiver: decode.optional(decode.address),
    rate: decode.amount,
  });
}

export interface Option {
  name: string;
  status: string;
  allows: Rule;
  /** With the platform's cut. */
  cuts: FindPayoutShare[];
}

function decodeOption(value: CadenceValue): Option {
  return decode.struct<Option>(value, {
    name: decode.string,
    status: decode.string,
    allows: decodeRule,
    cuts: decode.array(decodeFindPayoutShare),
  });
}

export interface Tenant {
  name: string;
  operator: Address;
  options: Option[];
  denyRules: Record<string, Rule>;
}

function decodeTenant(value: CadenceValue): Tenant {
  return decode.struct<Tenant>(value, {
    name: decode.string,
    operator: decode.address,
    options: decode.array(decodeOption),
    denyRules: decode.dictionary(decodeRule),
  });
}

/** What all tenants share. */
export const getPlatform: Script<Record<string, never>, Platform> = {
  name: "tenants/getPlatform",
  parameters: [],
  cadence: `import "FindMarket"
import "FindTenants"

access(all) struct Platform {
    access(all) let tenants: [String]
    access(all) let ways: [String]
    /// The fraction of every sale that goes to the treasury.
    access(all) let cut: UFix64
    /// Type identifiers, ways and addresses that no tenant can trade.
    access(all) let blocked: [String]

    view init(tenants: [String], ways: [String], cut: UFix64, blocked: [String]) {
        self.tenants = tenants
        self.ways = ways
        self.cut = cut
        self.blocked = blocked
    }
}

/// What all tenants share.
access(all) fun main(): Platform {
    return Platform(
        tenants: FindTenants.getNames(),
        ways: FindMarket.getWays(),
        cut: FindTenants.platformCut,
        blocked: FindTenants.getBlocked()
    )
}
`,
  decode: (value) => decodePlatform(value),
};

/** A tenant and its rules. */
export const getTenant: Script<{ name: string }, Tenant | null> = {
  name: "tenants/getTenant",
  parameters: [["name", "String"]],
  cadence: `import "FindPayout"
import "FindTenants"

access(all) struct Rule {
    /// Identifiers of NFT types, or "name". An empty list holds everything, as do the other two.
    access(all) let assetTypes: [String]
    /// Identifiers of vault types.
    access(all) let tokens: [String]
    access(all) let ways: [String]

    view init(assetTypes: [String], tokens: [String], ways: [String]) {
        self.assetTypes = assetTypes
        self.tokens = tokens
        self.ways = ways
    }
}

access(all) struct Option {
    access(all) let name: String
    access(all) let status: String
    access(all) let allows: Rule
    /// With the platform's cut.
    access(all) let cuts: [FindPayout.Share]

    view init(name: String, status: String, allows: Rule, cuts: [FindPayout.Share]) {
        self.name = name
        self.status = status
        self.allows = allows
        self.cuts = cuts
    }
}

access(all) struct Tenant {
    access(all) let name: String
    access(all) let operator: Address
    access(all) let options: [Option]
    access(all) let denyRules: {String: Rule}

    view init(name: String, operator: Address, options: [Option], denyRules: {String: Rule}) {
        self.name = name
        self.operator = operator
        self.options = options
        self.denyRules = denyRules
    }
}

access(all) fun toRule(_ rule: &FindTenants.Rule): Rule {
    return Rule(assetTypes: *rule.assetTypes, tokens: *rule.tokens, ways: *rule.ways)
}

/// A tenant and its rules.
access(all) fun main(name: String): Tenant? {
    if let tenant = FindTenants.findTenant(name) {
        let options: [Option] = []
        for option in tenant.options {
            options.append(Option(
                name: option.name,
                status: option.status,
                allows: toRule(option.allows),
                cuts: tenant.getCuts(option.name)
            ))
        }
        let denyRules: {String: Rule} = {}
        for ruleName in tenant.denyRules.keys {
            if let rule = tenant.denyRules[ruleName] {
                denyRules[ruleName] = toRule(rule)
            }
        }
        return Tenant(name: name, operator: tenant.operator, options: options, denyRules: denyRules)
    }
    return nil
}
`,
  decode: (value) => decode.optional(decodeTenant)(value),
};

/** Whether a tenant or the platform has banned a user. */
export const isBanned: Script<{ tenant: string; user: string }, boolean> = {
  name: "tenants/isBanned",
  parameters: [
    ["tenant", "String"],
    ["user", "String"],
  ],
  cadence: `import "FIND"
import "FindTenants"

/// Whether a tenant or the platform has banned a user.
access(all) fun main(tenant: String, user: String): Bool {
    return FindTenants.isBanned(FIND.resolveOrPanic(user), tenant: FindTenants.borrowTenant(tenant))
}
`,
  decode: (value) => decode.bool(value),
};

/** Claims the capability to run a tenant. */
export const acceptTenant: Transaction<{ tenant: string }> = {
  name: "tenants/acceptTenant",
  parameters: [["tenant", "String"]],
  cadence: `import "FindTenants"

/// Claims the capability to run a tenant.
transaction(tenant: String) {
    prepare(signer: auth(ClaimInboxCapability, LoadValue, SaveValue) &Account) {
        let path = FindTenants.getCapabilityPath(tenant)
        let provider = Type<@FindTenants.TenantClient>().address ?? signer.address
        let capability: Capability = signer.inbox.claim<&FindTenants.TenantClient>(path.toString(), provider: provider)
            ?? panic("NOT_OPERATOR: no grant of the tenant \\"\\(tenant)\\" waits for \\(signer.address)")
        // One that was revoked may still lie there.
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(capability, to: path)
    }
}
`,
};

/** Removes one of a tenant's deny rules. */
export const removeDenyRule: Transaction<{ tenant: string; rule: string }> = {
  name: "tenants/removeDenyRule",
  parameters: [
    ["tenant", "String"],
    ["rule", "String"],
  ],
  cadence: `import "FindTenants"

/// Removes one of a tenant's deny rules.
transaction(tenant: String, rule: String) {
    prepare(signer: auth(CopyValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        client.removeDenyRule(signer, name: rule)
    }
}
`,
};

/** Removes one of a tenant's options, which stops its open orders. */
export const removeOption: Transaction<{ tenant: string; option: string }> = {
  name: "tenants/removeOption",
  parameters: [
    ["tenant", "String"],
    ["option", "String"],
  ],
  cadence: `import "FindTenants"

/// Removes one of a tenant's options, which stops its open orders.
transaction(tenant: String, option: String) {
    prepare(signer: auth(CopyValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        client.removeOption(signer, name: option)
    }
}
`,
};

/** Bans users from a tenant, or lets them back. */
export const setBanned: Transaction<{ tenant: string; users: ReadonlyArray<string>; banned: boolean }> = {
  name: "tenants/setBanned",
  parameters: [
    ["tenant", "String"],
    ["users", { array: "String" }],
    ["banned", "Bool"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindTenants"

/// Bans users from a tenant, or lets them back.
transaction(tenant: String, users: [String], banned: Bool) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        for user in users {
            client.setBanned(signer, account: FIND.resolveOrPanic(user), banned: banned, rent: rent)
        }
    }
}
`,
};

/** Forbids in a tenant every trade that is in all three lists. An empty list holds everything. */
export const setDenyRule: Transaction<{
  tenant: string;
  rule: string;
  assetTypes: ReadonlyArray<string>;
  tokens: ReadonlyArray<string>;
  ways: ReadonlyArray<string>;
}> = {
  name: "tenants/setDenyRule",
  parameters: [
    ["tenant", "String"],
    ["rule", "String"],
    ["assetTypes", { array: "String" }],
    ["tokens", { array: "String" }],
    ["ways", { array: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindMarket"
import "FindTenants"

/// Forbids in a tenant every trade that is in all three lists. An empty list holds everything.
transaction(tenant: String, rule: String, assetTypes: [String], tokens: [String], ways: [String]) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        client.setDenyRule(
            signer,
            name: rule,
            rule: FindMarket.makeRule(assetTypes: assetTypes, tokens: tokens, ways: ways),
            rent: rent
        )
    }
}
`,
};

/** Adds or replaces something that a tenant allows. An empty list allows everything. Cuts are fractions. */
export const setOption: Transaction<{
  tenant: string;
  option: string;
  status: string;
  assetTypes: ReadonlyArray<string>;
  tokens: ReadonlyArray<string>;
  ways: ReadonlyArray<string>;
  cutReceivers: ReadonlyArray<string>;
  cutRates: ReadonlyArray<Amount>;
}> = {
  name: "tenants/setOption",
  parameters: [
    ["tenant", "String"],
    ["option", "String"],
    ["status", "String"],
    ["assetTypes", { array: "String" }],
    ["tokens", { array: "String" }],
    ["ways", { array: "String" }],
    ["cutReceivers", { array: "String" }],
    ["cutRates", { array: "UFix64" }],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindMarket"
import "FindPayout"
import "FindTenants"

/// Adds or replaces something that a tenant allows. An empty list allows everything. Cuts are fractions.
transaction(
    tenant: String,
    option: String,
    status: String,
    assetTypes: [String],
    tokens: [String],
    ways: [String],
    cutReceivers: [String],
    cutRates: [UFix64]
) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let shares: [FindPayout.Share] = []
        for index, user in cutReceivers {
            shares.append(FindPayout.Share(kind: "tenant", receiver: FIND.resolveOrPanic(user), rate: cutRates[index]))
        }
        let allows = FindMarket.makeRule(assetTypes: assetTypes, tokens: tokens, ways: ways)
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        client.setOption(
            signer,
            option: FindTenants.Option(name: option, status: status, allows: allows, cuts: shares),
            rent: rent
        )
    }
}
`,
};

/** Makes one of a tenant's options "active", "deprecated" or "stopped". */
export const setOptionStatus: Transaction<{ tenant: string; option: string; status: string }> = {
  name: "tenants/setOptionStatus",
  parameters: [
    ["tenant", "String"],
    ["option", "String"],
    ["status", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FindTenants"

/// Makes one of a tenant's options "active", "deprecated" or "stopped".
transaction(tenant: String, option: String, status: String) {
    prepare(signer: auth(CopyValue, BorrowValue, FindTenants.PayRent) &Account) {
        let client = FindTenants.asOperator(
            signer.storage.copy<Capability>(from: FindTenants.getCapabilityPath(tenant)),
            tenant: tenant
        )
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        client.setStatusPaid(signer, name: option, status: status, rent: rent)
    }
}
`,
};
