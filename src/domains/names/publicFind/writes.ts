import { build } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import type { EventData } from "../../../client/generated/events";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { eventOf, eventsOf, type Receipt } from "../../../client/sending/receipt";
import { send, type SendOptions } from "../../../client/sending/send";
import { nameFor, userFor } from "../../../client/signing/users";
import { publicWrite, type Write } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicNames";
import type { User } from "../../../values/name";
import type { AddonOptions, LeaseOptions, PayOptions, RegisterOptions } from "../options";
import { requireFlow } from "./prices";

type Registered = EventData["FIND.Register"];

const registration = publicWrite((client, options: RegisterOptions) => {
  const { name, owner, years = 1, token, maxAmount, permit, secret, proof } = options;
  if (permit || secret || Object.keys(proof ?? {}).length > 0) throw notOnPublicFind("A permit, secret or proof");
  requireFlow(client, token);
  const holder = owner === undefined || owner === null ? null : userFor(client, owner);
  return build(client, cadence.register, { name: nameFor(client, name), owner: holder, years, maxAmount });
});

export const register: Write<RegisterOptions, Registered> = /* @__PURE__ */ Object.assign(
  async (client: Client, options: RegisterOptions & SendOptions) => {
    const built = await registration.build(client, options);
    await options.onProgress?.({ step: "registering" });
    const receipt = await send(client, built, options);
    return { ...receipt, ...leaseIn(receipt) };
  },
  { build: (client: Client, options: RegisterOptions) => registration.build(client, options) },
);

export const renew = publicWrite((client, { name, years = 1, token, maxAmount }: LeaseOptions) => {
  requireFlow(client, token);
  return build(client, cadence.renew, { name: nameFor(client, name), years, maxAmount });
}, leaseIn);

export const buyAddon = publicWrite((client, { name, addon, token, maxAmount }: AddonOptions) => {
  requireFlow(client, token);
  return build(client, cadence.buyAddon, { name: nameFor(client, name), addon, maxAmount });
});

export const move = publicWrite((client, { name, to }: { name: string; to: User }) =>
  build(client, cadence.move, { name: nameFor(client, name), to: userFor(client, to) }),
);

export const pay = publicWrite(
  (client, { to, amount, token = "FLOW", tag = "", message = "" }: PayOptions) =>
    build(client, cadence.pay, { to: userFor(client, to), amount, token, tag, message }),
  // It has no inbox: what cannot be delivered is refused.
  () => ({ inboxId: null }),
);

/** A name for someone else is registered to the signer, and then moved. */
function leaseIn(receipt: Receipt): Registered {
  const lease = eventOf(receipt, "FIND.Register");
  return { ...lease, owner: eventsOf(receipt, "FIND.Moved")[0]?.newOwner ?? lease.owner };
}
