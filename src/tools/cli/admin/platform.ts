import * as admin from "../../../domains/admin";
import { boolean, choice, type Field, integer, optional, parseDuration, text } from "../arguments/fields";
import { reads, type Table, writes } from "../writing/table";
import { name, namespace, parsePlace, prices, tenant, tradeRule, user, users } from "./fields";

const role = choice("treasurer", "governance", "moderator", "emergency");
const blockList = { ...tradeRule, users: optional(users) };

const rate: Field<admin.TokenOptions["rate"]> = optional({
  help: 'lets it pay for names: "par", or a rate source and its greatest age, as ADDRESS/public/PATH@1h',
  sample: "par",
  parse(given, flag) {
    if (given === "par") return given;
    const [place = "", age = ""] = given.split("@");
    return { ...parsePlace(place, flag), maxAge: parseDuration(age, `The age in ${flag}`) };
  },
});

export const platformTable: Table<typeof admin> = {
  state: reads("show whether the system is running or paused", {}, (client) => admin.state(client)),
  pause: writes(admin.pause, "pause, by default everything (emergency)", {
    state: optional(choice("paused", "publishingPaused")),
  }),
  setState: writes(admin.setState, "set any state, and so resume (governance)", {
    state: choice("running", "publishingPaused", "paused"),
  }),
  roles: reads("list who holds each role", {}, (client) => admin.roles(client)),
  grantRole: writes(admin.grantRole, "offer a role (governance)", { role, to: user }),
  acceptRole: writes(admin.acceptRole, "take up a role that the signer was offered", { role }),
  revokeRole: writes(admin.revokeRole, "end a grant (governance)", { role, from: user }),
  setPrices: writes(admin.setPrices, "replace the prices of .find (treasurer)", { prices }),
  setAddonPrice: writes(admin.setAddonPrice, "add or reprice an add-on (treasurer)", {
    addon: text("an add-on", "forge"),
    price: text("in dollars", "50"),
  }),
  setFlowRate: writes(admin.setFlowRate, "fix the rate of FLOW (treasurer, and governance to leave an oracle)", {
    dollars: text("what a FLOW is worth", "0.5"),
  }),
  setPlatformCut: writes(admin.setPlatformCut, "set the treasury's share of new orders (treasurer)", {
    rate: text("a fraction, at most 0.1", "0.025"),
  }),
  fees: reads("show the fees that wait for the treasurer", {}, (client) => admin.fees(client)),
  withdrawFees: writes(admin.withdrawFees, "pay out fees, by default to the signer (treasurer)", {
    token: text("a token", "USD"),
    amount: text("how much", "5"),
    to: optional(user),
  }),
  setToken: writes(admin.setToken, "accept a token, or change its terms (governance)", {
    alias: text("its short name", "FLOW"),
    type: text("its vault's type", "A.0ae53cb6e3f42a79.FlowToken.Vault"),
    rate,
  }),
  enableDapper: writes(admin.enableDapper, "accept Dapper's DUC and FUT, or change the merchant (governance)", {
    merchant: text("the address that Dapper gave you", "0x01cf0e2f2f715450"),
    credit: optional(text("FLOW for the storage of Dapper's users", "1")),
  }),
  dapper: reads("show the Dapper merchant and its storage credit", {}, (client) => admin.dapper(client)),
  setCollection: writes(admin.setCollection, "put an NFT type in the catalog (governance)", {
    alias: text("its short name", "Art"),
    type: text("the NFT's type", "A.f8d6e0586b0a20c7.Art.NFT"),
    verified: optional(boolean("by default true")),
  }),
  removeCollection: writes(admin.removeCollection, "take a type out of the catalog (governance)", {
    collection: text("an alias or type", "Art"),
  }),
  createNamespace: writes(admin.createNamespace, "create a namespace, whose rules are then fixed (governance)", {
    namespace,
    operator: user,
    prices,
    minLength: optional(integer("by default 3", "3")),
    maxLength: optional(integer("by default 16", "16")),
    characters: optional(text("each character that is allowed", "abc")),
    transferable: optional(boolean("by default true")),
  }),
  setNamespaceOperator: writes(admin.setNamespaceOperator, "hand a namespace to another (governance)", {
    namespace,
    operator: user,
  }),
  reclaimName: writes(admin.reclaimName, "give a name to another, or free it (moderator)", {
    name,
    to: optional(user),
    reason: text("it is public", "impersonation"),
  }),
  createTenant: writes(admin.createTenant, "create a marketplace (governance)", { tenant, operator: user }),
  setTenantOperator: writes(admin.setTenantOperator, "hand a marketplace to another (governance)", {
    tenant,
    operator: user,
  }),
  block: writes(admin.block, "bar things from every marketplace (governance)", blockList),
  unblock: writes(admin.unblock, "lift a block (governance)", blockList),
  approveIssuer: writes(admin.approveIssuer, "let a user attest credentials (governance)", {
    issuer: user,
    name: text("shown beside its credentials", "Acme"),
  }),
  removeIssuer: writes(admin.removeIssuer, "stop an issuer's credentials counting (governance)", { issuer: user }),
};
