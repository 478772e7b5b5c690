// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Amount } from "../values/amount";

export interface Token {
  alias: string;
  /** The identifier of its vault's type. */
  type: string;
  /** Whether names can be paid for in it. */
  forNames: boolean;
  /** Whether one token counts as a dollar. */
  atPar: boolean;
}

function decodeToken(value: CadenceValue): Token {
  return decode.struct<Token>(value, {
    alias: decode.string,
    type: decode.type,
    forNames: decode.bool,
    atPar: decode.bool,
  });
}

/** What a user holds of a registered token. Zero if they have no vault for it. */
export const getBalance: Script<{ user: string; token: string }, Amount> = {
  name: "tokens/getBalance",
  parameters: [
    ["user", "String"],
    ["token", "String"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "FTRegistry"

/// What a user holds of a registered token. Zero if they have no vault for it.
access(all) fun main(user: String, token: String): UFix64 {
    let currency = FTRegistry.borrowToken(token)
    let account = getAuthAccount<auth(BorrowValue) &Account>(FIND.resolveOrPanic(user))
    if account.storage.type(at: currency.vaultPath) != currency.type {
        return 0.0
    }
    return account.storage.borrow<&{FungibleToken.Vault}>(from: currency.vaultPath)?.balance ?? 0.0
}
`,
  decode: (value) => decode.amount(value),
};

/** Every registered token. */
export const getTokens: Script<Record<string, never>, Token[]> = {
  name: "tokens/getTokens",
  parameters: [],
  cadence: `import "FTRegistry"

access(all) struct Token {
    access(all) let alias: String
    /// The identifier of its vault's type.
    access(all) let type: Type
    /// Whether names can be paid for in it.
    access(all) let forNames: Bool
    /// Whether one token counts as a dollar.
    access(all) let atPar: Bool

    init(_ token: &FTRegistry.Token) {
        self.alias = token.alias
        self.type = token.type
        self.forNames = token.forNames
        self.atPar = token.forNames && token.rateSource == nil
    }
}

/// Every registered token.
access(all) fun main(): [Token] {
    return FTRegistry.getAliases().map(fun (alias: String): Token {
        return Token(FTRegistry.borrowToken(alias))
    })
}
`,
  decode: (value) => decode.array(decodeToken)(value),
};
