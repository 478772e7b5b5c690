// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { IdInput } from "../values/id";

export interface FindCredentialsCredential {
  id: bigint;
  issuer: Address;
  slug: string;
  category: string;
  value: number;
  issuedAt: Date;
}

function decodeFindCredentialsCredential(value: CadenceValue): FindCredentialsCredential {
  return decode.struct<FindCredentialsCredential>(value, {
    id: decode.id,
    issuer: decode.address,
    slug: decode.string,
    category: decode.string,
    value: decode.number,
    issuedAt: decode.time,
  });
}

export interface CredentialPage {
  items: FindCredentialsCredential[];
  /** One for each item. */
  readableValues: (string | null)[];
  cursor: bigint | null;
}

function decodeCredentialPage(value: CadenceValue): CredentialPage {
  return decode.struct<CredentialPage>(value, {
    items: decode.array(decodeFindCredentialsCredential),
    readableValues: decode.array(decode.optional(decode.string)),
    cursor: decode.optional(decode.id),
  });
}

/** A page of a user's credentials, newest first. */
export const getCredentials: Script<
  { user: string; cursor: IdInput | null | undefined; limit: number },
  CredentialPage
> = {
  name: "credentials/getCredentials",
  parameters: [
    ["user", "String"],
    ["cursor", { optional: "UInt64" }],
    ["limit", "Int"],
  ],
  cadence: `import "FIND"
import "FindCredentials"

access(all) struct CredentialPage {
    access(all) let items: [FindCredentials.Credential]
    /// One for each item.
    access(all) let readableValues: [String?]
    access(all) let cursor: UInt64?

    init(items: [FindCredentials.Credential], cursor: UInt64?) {
        self.items = items
        self.readableValues = items.map(fun (item: FindCredentials.Credential): String? {
            return item.getReadableValue()
        })
        self.cursor = cursor
    }
}

/// A page of a user's credentials, newest first.
access(all) fun main(user: String, cursor: UInt64?, limit: Int): CredentialPage {
    let page = FindCredentials.getPage(FIND.resolveOrPanic(user), cursor: cursor, limit: limit)
    let items = page.values.map(fun (value: AnyStruct): FindCredentials.Credential {
        return value as! FindCredentials.Credential
    })
    return CredentialPage(items: items, cursor: page.cursor)
}
`,
  decode: (value) => decodeCredentialPage(value),
};

/** The names of the approved issuers. */
export const getIssuers: Script<Record<string, never>, Record<string, string>> = {
  name: "credentials/getIssuers",
  parameters: [],
  cadence: `import "FindCredentials"

/// The names of the approved issuers.
access(all) fun main(): {Address: String} {
    return FindCredentials.getIssuers()
}
`,
  decode: (value) => decode.dictionary(decode.string)(value),
};

/** As an approved issuer, says something about a user. */
export const attest: Transaction<{ user: string; slug: string; category: string; value: number }> = {
  name: "credentials/attest",
  parameters: [
    ["user", "String"],
    ["slug", "String"],
    ["category", "String"],
    ["value", "Int"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindCredentials"

/// As an approved issuer, says something about a user.
transaction(user: String, slug: String, category: String, value: Int) {
    prepare(signer: auth(BorrowValue, FindCredentials.Issue) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindCredentials.attest(
            signer,
            account: FIND.resolveOrPanic(user),
            slug: slug,
            category: category,
            value: value,
            rent: rent
        )
    }
}
`,
};

/** As an approved issuer, says something about a user, with the value in words too. */
export const attestReadable: Transaction<{
  user: string;
  slug: string;
  category: string;
  value: number;
  readableValue: string;
}> = {
  name: "credentials/attestReadable",
  parameters: [
    ["user", "String"],
    ["slug", "String"],
    ["category", "String"],
    ["value", "Int"],
    ["readableValue", "String"],
  ],
  cadence: `import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindCredentials"

/// As an approved issuer, says something about a user, with the value in words too.
transaction(user: String, slug: String, category: String, value: Int, readableValue: String) {
    prepare(signer: auth(BorrowValue, FindCredentials.Issue) &Account) {
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindCredentials.attestReadable(
            signer,
            account: FIND.resolveOrPanic(user),
            slug: slug,
            category: category,
            value: value,
            readableValue: readableValue,
            rent: rent
        )
    }
}
`,
};

/** As its issuer, takes a credential back. */
export const revokeCredential: Transaction<{ user: string; slug: string }> = {
  name: "credentials/revokeCredential",
  parameters: [
    ["user", "String"],
    ["slug", "String"],
  ],
  cadence: `import "FIND"
import "FindCredentials"

/// As its issuer, takes a credential back.
transaction(user: String, slug: String) {
    prepare(signer: auth(FindCredentials.Issue) &Account) {
        FindCredentials.revoke(signer, account: FIND.resolveOrPanic(user), slug: slug)
    }
}
`,
};
