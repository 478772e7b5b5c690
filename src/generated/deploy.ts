// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface BandPrice {
  dollars: Amount;
  /** In FLOW, for each read. */
  fee: Amount;
  /** Seconds since 1970. */
  published: bigint;
  /** The block's time, in the same form. */
  now: bigint;
}

function decodeBandPrice(value: CadenceValue): BandPrice {
  return decode.struct<BandPrice>(value, {
    dollars: decode.amount,
    fee: decode.amount,
    published: decode.id,
    now: decode.id,
  });
}

export interface FlowRate {
  /** Whether names are priced in FLOW by the source at the given path. */
  inUse: boolean;
  /** The rate, if that source is the fixed one. */
  fixed: Amount | null;
  /** The feed that Increment's adapter reads. */
  feed: Address | null;
  /** Whether the account may fix a rate. */
  treasures: boolean;
  /** The seconds after which FLOW's rate is stale, by the terms that it has. */
  maxAge: Amount;
  /** Seconds since 1970, by the clock that judges a rate's age. */
  now: bigint;
}

function decodeFlowRate(value: CadenceValue): FlowRate {
  return decode.struct<FlowRate>(value, {
    inUse: decode.bool,
    fixed: decode.optional(decode.amount),
    feed: decode.optional(decode.address),
    treasures: decode.bool,
    maxAge: decode.amount,
    now: decode.id,
  });
}

export interface Funds {
  balance: Amount;
  needed: Amount;
}

function decodeFunds(value: CadenceValue): Funds {
  return decode.struct<Funds>(value, { balance: decode.amount, needed: decode.amount });
}

export interface IncrementPrice {
  dollars: Amount;
  /** In blocks. Below zero if the price is dated in the future. */
  age: number;
}

function decodeIncrementPrice(value: CadenceValue): IncrementPrice {
  return decode.struct<IncrementPrice>(value, { dollars: decode.amount, age: decode.number });
}

export interface SetUp {
  /** Those of the given types that are accepted tokens or in the catalog. */
  known: string[];
  governs: boolean;
}

function decodeSetUp(value: CadenceValue): SetUp {
  return decode.struct<SetUp>(value, { known: decode.array(decode.string), governs: decode.bool });
}

/** What Band says that a FLOW is worth. It imports nothing of findkit, so that it can run before an install. */
export const getBandPrice: Script<Record<string, never>, BandPrice> = {
  name: "deploy/getBandPrice",
  parameters: [],
  cadence: `import "FungibleToken"
import "FlowStorageFees"
import "BandOracle"

access(all) struct BandPrice {
    access(all) let dollars: UFix64
    /// In FLOW, for each read.
    access(all) let fee: UFix64
    /// Seconds since 1970.
    access(all) let published: UInt64
    /// The block's time, in the same form.
    access(all) let now: UInt64

    init(dollars: UFix64, fee: UFix64, published: UInt64) {
        self.dollars = dollars
        self.fee = fee
        self.published = published
        self.now = UInt64(getCurrentBlock().timestamp)
    }
}

/// What Band says that a FLOW is worth. It imports nothing of findkit, so that it can run before an install.
access(all) fun main(): BandPrice {
    // A script keeps nothing, so Flow's service account can lend the fee.
    let service = Type<FlowStorageFees>().address ?? panic("RATE_UNAVAILABLE: Flow's service account is not known")
    let lender = getAuthAccount<auth(BorrowValue) &Account>(service)
    let flow = lender.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/flowTokenVault)
        ?? panic("RATE_UNAVAILABLE: Flow's service account has no vault")
    let fee = BandOracle.getFee()
    let payment <- flow.withdraw(amount: fee)
    let data = BandOracle.getReferenceData(baseSymbol: "FLOW", quoteSymbol: "USD", payment: <-payment)
    return BandPrice(dollars: data.fixedPointRate, fee: fee, published: data.baseTimestamp)
}
`,
  decode: (value) => decodeBandPrice(value),
};

/** Compares FLOW's rate source with the one that an account publishes at a path. It reads no oracle. */
export const getFlowRate: Script<{ address: string; path: string }, FlowRate> = {
  name: "deploy/getFlowRate",
  parameters: [
    ["address", "Address"],
    ["path", "String"],
  ],
  cadence: `import "FlowToken"
import "Clock"
import "FindAdmin"
import "FTRegistry"

access(all) struct FlowRate {
    /// Whether names are priced in FLOW by the source at the given path.
    access(all) let inUse: Bool
    /// The rate, if that source is the fixed one.
    access(all) let fixed: UFix64?
    /// The feed that Increment's adapter reads.
    access(all) let feed: Address?
    /// Whether the account may fix a rate.
    access(all) let treasures: Bool
    /// The seconds after which FLOW's rate is stale, by the terms that it has.
    access(all) let maxAge: UFix64
    /// Seconds since 1970, by the clock that judges a rate's age.
    access(all) let now: UInt64

    init(inUse: Bool, fixed: UFix64?, feed: Address?, treasures: Bool, maxAge: UFix64) {
        self.inUse = inUse
        self.fixed = fixed
        self.feed = feed
        self.treasures = treasures
        self.maxAge = maxAge
        self.now = UInt64(Clock.time())
    }
}

/// Compares FLOW's rate source with the one that an account publishes at a path. It reads no oracle.
access(all) fun main(address: Address, path: String): FlowRate {
    let account = getAuthAccount<auth(CopyValue) &Account>(address)
    let wanted = account.capabilities.get<&{FTRegistry.RateSource}>(PublicPath(identifier: path) ?? /public/none)
    let flow = FTRegistry.findToken(Type<@FlowToken.Vault>().identifier)
    let source = flow?.rateSource ?? nil
    let inUse = flow?.forNames == true && source?.address == address && source?.id == wanted.id
    let role = account.storage.copy<Capability>(from: /storage/findTreasurer)
    return FlowRate(
        inUse: inUse,
        fixed: inUse && path == "findFixedRate" ? wanted.borrow()?.getRate()?.dollarsPerToken : nil,
        feed: account.storage.copy<Address>(from: /storage/findIncrementFeed),
        treasures: role?.check<auth(FindAdmin.Treasure) &FindAdmin.Admin>() ?? false,
        maxAge: flow?.maxRateAge ?? 0.0
    )
}
`,
  decode: (value) => decodeFlowRate(value),
};

/** The FLOW that an account has, and what it needs to store `bytes` more and pay for `transactions`. */
export const getFunds: Script<{ address: string; bytes: IdInput; transactions: IdInput }, Funds> = {
  name: "deploy/getFunds",
  parameters: [
    ["address", "Address"],
    ["bytes", "UInt64"],
    ["transactions", "UInt64"],
  ],
  cadence: `import "FlowFees"
import "FlowStorageFees"

access(all) struct Funds {
    access(all) let balance: UFix64
    access(all) let needed: UFix64

    init(balance: UFix64, needed: UFix64) {
        self.balance = balance
        self.needed = needed
    }
}

/// The FLOW that an account has, and what it needs to store \`bytes\` more and pay for \`transactions\`.
access(all) fun main(address: Address, bytes: UInt64, transactions: UInt64): Funds {
    let account = getAccount(address)
    let megabytes = FlowStorageFees.convertUInt64StorageBytesToUFix64Megabytes(account.storage.used + bytes)
    // Each is allowed 1,000 compute units. While one runs, the fee of its whole limit does not count towards storage.
    let reserve = transactions == 0 ? 0.0 : FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00009999)
    let fees = UFix64(transactions) * FlowFees.computeFees(inclusionEffort: 1.0, executionEffort: 0.00001) + reserve
    return Funds(balance: account.balance, needed: FlowStorageFees.storageCapacityToFlow(megabytes) + fees)
}
`,
  decode: (value) => decodeFunds(value),
};

/** The height at which findkit was installed in an account. It imports nothing, so that any release can answer. */
export const getHeight: Script<{ address: string }, bigint | null> = {
  name: "deploy/getHeight",
  parameters: [["address", "Address"]],
  cadence: `/// The height at which findkit was installed in an account. It imports nothing, so that any release can answer.
access(all) fun main(address: Address): UInt64? {
    return getAuthAccount<auth(CopyValue) &Account>(address).storage.copy<UInt64>(from: /storage/findDeployHeight)
}
`,
  decode: (value) => decode.optional(decode.id)(value),
};

/** The price in one of Increment's feeds. It imports nothing of findkit, so that it can run before an install. */
export const getIncrementPrice: Script<{ feed: string }, IncrementPrice> = {
  name: "deploy/getIncrementPrice",
  parameters: [["feed", "Address"]],
  cadence: `import "PublicPriceOracle"

access(all) struct IncrementPrice {
    access(all) let dollars: UFix64
    /// In blocks. Below zero if the price is dated in the future.
    access(all) let age: Int

    init(dollars: UFix64, age: Int) {
        self.dollars = dollars
        self.age = age
    }
}

/// The price in one of Increment's feeds. It imports nothing of findkit, so that it can run before an install.
access(all) fun main(feed: Address): IncrementPrice {
    return IncrementPrice(
        dollars: PublicPriceOracle.getLatestPrice(oracleAddr: feed),
        age: Int(getCurrentBlock().height) - Int(PublicPriceOracle.getLatestBlockHeight(oracleAddr: feed))
    )
}
`,
  decode: (value) => decodeIncrementPrice(value),
};

/** How far a deployment is set up, and whether its account can still do the rest. */
export const getSetUp: Script<{ address: string; types: ReadonlyArray<string> }, SetUp> = {
  name: "deploy/getSetUp",
  parameters: [
    ["address", "Address"],
    ["types", { array: "String" }],
  ],
  cadence: `import "FindAdmin"
import "FindCatalog"
import "FTRegistry"

access(all) struct SetUp {
    /// Those of the given types that are accepted tokens or in the catalog.
    access(all) let known: [String]
    access(all) let governs: Bool

    init(known: [String], governs: Bool) {
        self.known = known
        self.governs = governs
    }
}

/// How far a deployment is set up, and whether its account can still do the rest.
access(all) fun main(address: Address, types: [String]): SetUp {
    let role = getAuthAccount<auth(CopyValue) &Account>(address).storage.copy<Capability>(from: /storage/findGovernance)
    return SetUp(
        known: types.filter(view fun (type: String): Bool {
            return FTRegistry.findToken(type) != nil || FindCatalog.getEntry(type) != nil
        }),
        governs: role?.check<auth(FindAdmin.Govern) &FindAdmin.Admin>() ?? false
    )
}
`,
  decode: (value) => decodeSetUp(value),
};

/** Whether an identifier names the vault of a token on this network. */
export const isVault: Script<{ type: string }, boolean> = {
  name: "deploy/isVault",
  parameters: [["type", "String"]],
  cadence: `import "FungibleToken"

/// Whether an identifier names the vault of a token on this network.
access(all) fun main(type: String): Bool {
    return CompositeType(type)?.isSubtype(of: Type<@{FungibleToken.Vault}>()) ?? false
}
`,
  decode: (value) => decode.bool(value),
};

/**
 * Has Flow judge an upgrade or a new contract, given as hex. Once it has passed every check, Flow fails it with
 * error 1057, since a script cannot store code.
 */
export const tryUpgrade: Script<{ address: string; name: string; code: string }, boolean> = {
  name: "deploy/tryUpgrade",
  parameters: [
    ["address", "Address"],
    ["name", "String"],
    ["code", "String"],
  ],
  cadence: `/// Has Flow judge an upgrade or a new contract, given as hex. Once it has passed every check, Flow fails it with
/// error 1057, since a script cannot store code.
access(all) fun main(address: Address, name: String, code: String): Bool {
    let contracts = getAuthAccount<auth(AddContract, UpdateContract) &Account>(address).contracts
    if contracts.names.contains(name) {
        return contracts.update(name: name, code: code.decodeHex()).name == name
    }
    return contracts.add(name: name, code: code.decodeHex()).name == name
}
`,
  decode: (value) => decode.bool(value),
};

/** Adds contracts, given as hex, that do not import each other. */
export const addContracts: Transaction<{ names: ReadonlyArray<string>; codes: ReadonlyArray<string> }> = {
  name: "deploy/addContracts",
  parameters: [
    ["names", { array: "String" }],
    ["codes", { array: "String" }],
  ],
  cadence: `/// Adds contracts, given as hex, that do not import each other.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract) &Account) {
        for index, name in names {
            signer.contracts.add(name: name, code: codes[index].decodeHex())
        }
    }
}
`,
};

/** Adds or upgrades contracts, given as hex, that do not import each other. It is safe to repeat. */
export const putContracts: Transaction<{ names: ReadonlyArray<string>; codes: ReadonlyArray<string> }> = {
  name: "deploy/putContracts",
  parameters: [
    ["names", { array: "String" }],
    ["codes", { array: "String" }],
  ],
  cadence: `/// Adds or upgrades contracts, given as hex, that do not import each other. It is safe to repeat.
transaction(names: [String], codes: [String]) {
    prepare(signer: auth(AddContract, UpdateContract) &Account) {
        let present = signer.contracts.names
        for index, name in names {
            if present.contains(name) {
                signer.contracts.update(name: name, code: codes[index].decodeHex())
            } else {
                signer.contracts.add(name: name, code: codes[index].decodeHex())
            }
        }
    }
}
`,
};

/** Prices names in FLOW by one of Increment's feeds. The signer is the account that holds `FindIncrementRate`. */
export const useIncrementFeed: Transaction<{ alias: string; feed: string; maxRateAge: number }> = {
  name: "deploy/useIncrementFeed",
  parameters: [
    ["alias", "String"],
    ["feed", "Address"],
    ["maxRateAge", "UInt32"],
  ],
  cadence: `import "FlowToken"
import "FindAdmin"
import "FTRegistry"

/// Prices names in FLOW by one of Increment's feeds. The signer is the account that holds \`FindIncrementRate\`.
transaction(alias: String, feed: Address, maxRateAge: UInt32) {
    prepare(signer: auth(CopyValue, LoadValue, SaveValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        let _ = signer.storage.load<Address>(from: /storage/findIncrementFeed)
        signer.storage.save(feed, to: /storage/findIncrementFeed)
        FTRegistry.setToken(
            governor,
            alias: alias,
            type: Type<@FlowToken.Vault>(),
            forNames: true,
            rateSource: signer.capabilities.get<&{FTRegistry.RateSource}>(/public/findIncrementRate),
            maxRateAge: UFix64(maxRateAge)
        )
    }
}
`,
};
