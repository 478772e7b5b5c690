import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createFindKit } from "../../src";
import { plain } from "../../src/client/cadence/decode";
import { runScript } from "../../src/client/reading/script";
import { parseAmount } from "../../src/values/amount";
import { fclAuthorization } from "../client/support";
import { findkit, folderWith } from "../tools/cli/support";

/**
 * Plays Dapper's service, once `findkit dapper` has written its allow-list. It signs only a text that is there byte for
 * byte, and adds its own account only to a purchase, after that purchase's metadata script has run.
 */
export async function startDapper(dapper, contracts) {
  const { client } = dapper.kit;
  const cwd = folderWith({ "flow.json": {}, "findkit.json": { emulator: contracts } });
  expect(await findkit(cwd, `dapper --out list --access-node ${client.accessNode}`)).toMatchObject({ code: 0 });
  const read = (file) => readFileSync(join(cwd, "list", file), "utf8");
  const { transactions } = JSON.parse(read("manifest.json"));
  /** What it has been asked to sign, with what it showed its user. */
  const asked: { name: string; shown: unknown }[] = [];

  async function preAuthz(user, { cadence, args }) {
    const listed = transactions.find(({ sha256 }) => sha256 === createHash("sha256").update(cadence).digest("hex"));
    if (listed === undefined || read(listed.file) !== cadence) throw new Error("Dapper has not allow-listed this.");
    const shown = listed.metadata && plain(await runScript(client, { cadence: read(listed.metadata.file), args }, {}));
    asked.push({ name: listed.name, shown: shown && { ...shown, amount: parseAmount(shown.amount) } });
    const authorizers = listed.authorizers.map((each) => (each === "dapper" ? dapper : user));
    // In FCL's order. With the user as proposer, FCL alone would also make them the first authorizer.
    return [as("proposer", user), as("payer", dapper), ...authorizers.map((each) => as("authorizer", each))];
  }

  function signIn(user) {
    const signer = (account) => ({ ...account, tempId: "CURRENT_USER", resolve: (_, asks) => preAuthz(user, asks) });
    const snapshot = async () => ({ addr: user.address, loggedIn: true });
    const fcl = {
      currentUser: { authorization: signer, snapshot, authenticate: snapshot, unauthenticate: () => null },
    };
    return { ...user, kit: createFindKit({ network: "emulator", accessNode: client.accessNode, contracts, fcl }) };
  }
  return { signIn, asked, transactions };
}

function as(role, { signer }) {
  return fclAuthorization(signer)({ role: { proposer: false, payer: false, authorizer: false, [role]: true } });
}
