import * as tenants from "../../../domains/tenants";
import { choice, list, optional, splitPair, text } from "../arguments/fields";
import { reads, type Table, writes } from "../writing/table";
import { tenant, tradeRule, user, users } from "./fields";

const option = text("the option's name", "art");
const rule = text("the rule's name", "no-names");
const status = choice("active", "deprecated", "stopped");

const cuts = list({
  help: "receiver=fraction of the price",
  sample: "alice=0.02",
  parse(given, flag) {
    const [receiver, rate] = splitPair(given, flag);
    return { receiver, rate };
  },
});

export const tenantsTable: Table<typeof tenants> = {
  platform: reads("show the marketplaces, the platform's cut and its block list", {}, (client) =>
    tenants.platform(client),
  ),
  get: reads("show a marketplace", { tenant }, (client, options) => tenants.get(client, options.tenant)),
  isBanned: reads<{ tenant: string; user: string }>(
    "show whether a user is banned",
    { tenant, user },
    tenants.isBanned,
  ),
  accept: writes(tenants.accept, "take up a marketplace that the signer was handed", { tenant }),
  setOption: writes(tenants.setOption, "allow trades, with cuts; a list left out matches everything", {
    tenant,
    option,
    status: optional(status),
    ...tradeRule,
    cuts: optional(cuts),
  }),
  setOptionStatus: writes(tenants.setOptionStatus, "deprecate, stop or restart an option", { tenant, option, status }),
  removeOption: writes(tenants.removeOption, "remove an option", { tenant, option }),
  setDenyRule: writes(tenants.setDenyRule, "forbid trades; a list left out matches everything", {
    tenant,
    rule,
    ...tradeRule,
  }),
  removeDenyRule: writes(tenants.removeDenyRule, "remove a deny rule", { tenant, rule }),
  ban: writes(tenants.ban, "ban users", { tenant, users }),
  unban: writes(tenants.unban, "lift bans", { tenant, users }),
};
