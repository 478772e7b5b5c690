import { build, type Built, type Transaction } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import type { EventData } from "../../../client/generated/events";
import { dapperMerchant } from "../../../client/parties";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { eventOf, eventsOf, type Receipt } from "../../../client/sending/receipt";
import { send, type SendOptions } from "../../../client/sending/send";
import { nameFor, userFor } from "../../../client/signing/users";
import { publicWrite, type Write } from "../../../client/writes/write";
import * as dapper from "../../../generated/publicDapper";
import * as cadence from "../../../generated/publicNames";
import type { Address } from "../../../values/address";
import { FindKitError } from "../../../values/error";
import type { User } from "../../../values/name";
import { isDapperToken, type TokenName } from "../../../values/token";
import type { AddonOptions, LeaseOptions, PayOptions, RegisterOptions } from "../options";
import { currencyOf } from "./prices";

type Registered = EventData["FIND.Register"];

const registration = publicWrite((client, options: RegisterOptions) => {
  const { name, owner, years = 1, token, maxAmount, permit, secret, proof } = options;
  if (permit || secret || Object.keys(proof ?? {}).length > 0) throw notOnPublicFind("A permit, secret or proof");
  const holder = owner === undefined || owner === null ? null : userFor(client, owner);
  return buildPayment(client, token, [cadence.register, dapper.register], {
    name: nameFor(client, name),
    owner: holder,
    years,
    maxAmount,
  });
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
  return buildPayment(client, token, [cadence.renew, dapper.renew], { name: nameFor(client, name), years, maxAmount });
}, leaseIn);

export const buyAddon = publicWrite((client, { name, addon, token, maxAmount }: AddonOptions) => {
  return buildPayment(client, token, [cadence.buyAddon, dapper.buyAddon], {
    name: nameFor(client, name),
    addon,
    maxAmount,
  });
});

export const move = publicWrite((client, { name, to }: { name: string; to: User }) =>
  build(client, cadence.move, { name: nameFor(client, name), to: userFor(client, to) }),
);

export const pay = publicWrite(
  (client, { to, amount, token = "FLOW", tag = "", message = "" }: PayOptions) => {
    if (isDapperToken(token)) {
      throw new FindKitError("TOKEN_FORWARDED", `Only Dapper holds ${token}, and it pays only for purchases.`);
    }
    return build(client, cadence.pay, { to: userFor(client, to), amount, token, tag, message });
  },
  // It has no inbox: what cannot be delivered is refused.
  () => ({ inboxId: null }),
);

function buildPayment<Args>(
  client: Client,
  token: TokenName | undefined,
  [inFlow, inDollars]: readonly [Transaction<NoInfer<Args>>, Transaction<NoInfer<Args> & { merchant: Address }>],
  args: Args,
): Built {
  if (currencyOf(client, token) === "FLOW") return build(client, inFlow, args);
  return build(client, inDollars, { ...args, merchant: dapperMerchant(client) });
}

/** A name for someone else is registered to the signer, and then moved. */
function leaseIn(receipt: Receipt): Registered {
  const lease = eventOf(receipt, "FIND.Register");
  return { ...lease, owner: eventsOf(receipt, "FIND.Moved")[0]?.newOwner ?? lease.owner };
}
