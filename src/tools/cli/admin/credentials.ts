import * as credentials from "../../../domains/credentials";
import { integer, optional, text } from "../arguments/fields";
import { reads, type Table, writes } from "../writing/table";
import { user } from "./fields";

const slug = text("what is attested", "kyc");

export const credentialsTable: Table<typeof credentials> = {
  issuers: reads("list the approved issuers", {}, (client) => credentials.issuers(client)),
  list: reads("list a user's credentials", { user }, async (client, options) => {
    const all: credentials.Credential[] = [];
    for await (const credential of credentials.list.all(client, options)) all.push(credential);
    return all;
  }),
  attest: writes(credentials.attest, "attest, as an approved issuer", {
    user,
    slug,
    category: text("a label", "identity"),
    value: integer("for a check, 1 is a pass", "1"),
    readableValue: optional(text("the value in words", "Passed")),
  }),
  revoke: writes(credentials.revoke, "take back what the signer attested", { user, slug }),
};
