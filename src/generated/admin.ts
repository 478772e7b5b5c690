// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/decode";
import type { Script } from "../client/source";
import type { Transaction } from "../client/source";
import type { Amount } from "../values/amount";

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
import "Profile"

/// Sends collected fees to a user, or to the signer.
transaction(token: String, amount: UFix64, to: String?) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        let fees <- FindTreasury.withdraw(treasurer, type: FTRegistry.borrowToken(token).type, amount: amount)
        Profile.deposit(to: FIND.resolveOrPanic(to ?? signer.address.toString()), from: <-fees)
    }
}
`,
};
