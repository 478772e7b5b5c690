import * as namespaces from "../../../domains/namespaces";
import { type Field, list, optional, parseDuration, text } from "../arguments/fields";
import { action, reads, type Table, writes } from "../writing/table";
import { name, namespace, parsePlace, prices, user, users } from "./fields";

const names = list(text("full names", "ceo.dao,team.dao"));

const policy: Field<namespaces.Policy> = {
  help: "inviteOnly, reserved, commitReveal or ADDRESS/public/PATH",
  sample: "reserved",
  parse: (given, flag) => (given.includes("/") ? parsePlace(given, flag) : (given as namespaces.Policy)),
};

const feeReceiver: Field<string | null> = {
  help: 'a name or an address, or "-" for the treasury',
  sample: "alice",
  parse: (given) => (given === "-" ? null : given),
};

export const namespacesTable: Table<typeof namespaces> = {
  all: reads("list the namespaces", {}, (client) => namespaces.all(client)),
  get: reads("show a namespace", { namespace }, (client, options) => namespaces.get(client, options.namespace)),
  reservation: reads("show a name's reservation", { name }, (client, options) =>
    namespaces.reservation(client, options.name),
  ),
  setPrices: writes(namespaces.setPrices, "replace its prices", { namespace, prices }),
  setFeeReceiver: writes(namespaces.setFeeReceiver, "choose who gets its fees", { namespace, feeReceiver }),
  setPremium: writes(namespaces.setPremium, "set the premium on a lapsed name", {
    namespace,
    premium: text("the dollars that it starts at", "1000"),
  }),
  setPolicies: writes(namespaces.setPolicies, "replace its policies; [] opens it", {
    namespace,
    policies: list(policy),
  }),
  setRegistrars: writes(namespaces.setRegistrars, "replace those who can invite", { namespace, registrars: users }),
  reserve: writes(namespaces.reserve, "keep names from everyone, or for a claimant", {
    names,
    claimant: optional(user),
  }),
  release: writes(namespaces.release, "end reservations", { names }),
  signPermit: action<namespaces.PermitOptions>(
    "as a registrar, print a permit for one registration",
    {
      name: text("a full name", "ceo.dao"),
      owner: user,
      validFor: optional({ help: "by default 7d", sample: "7d", parse: parseDuration }),
    },
    async (context, options) => {
      const kit = await context.signingKit();
      await context.confirm("Permit", { arguments: options });
      context.output.result(await kit.namespaces.signPermit(options));
    },
  ),
};
