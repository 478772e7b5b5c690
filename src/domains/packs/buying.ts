import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { isScriptFailure, unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import { eventOf } from "../../client/sending/receipt";
import { send } from "../../client/sending/send";
import { knownSigner } from "../../client/writes/fit";
import { writeOf } from "../../client/writes/write";
import * as cadence from "../../generated/packs";
import { type Amount, toUnits } from "../../values/amount";
import { hasCode } from "../../values/error";
import type { IdInput } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { findHeld } from "../forge";
import { get } from "./reading";

export interface BuyOptions {
  dropId: IdInput;
  /** Default 1. */
  count?: number;
  /** For all of them. */
  maxAmount: Amount;
  /** Buys in this phase, from 0, and touches no other's gate. */
  phase?: number;
  /** With a `phase` that has `forgedBy`: the id that `forge.findHeld` gives. */
  nftId?: IdInput | null;
}

interface Purchase {
  dropId: IdInput;
  user: string;
  count: number;
}

interface Choice {
  quote: cadence.PackQuote;
  nftId: bigint | null;
}

/** What packs would cost a user now. It is refused as buying would be. */
export async function quote(
  client: Client,
  options: { dropId: IdInput; user: User; count?: number } & ReadOptions,
): Promise<cadence.PackQuote> {
  const { dropId, count = 1 } = options;
  const purchase = { dropId, user: normalizeUser(options.user), count };
  const choice = await chooseAmongGates(client, purchase, options);
  return choice?.quote ?? query(client, cadence.getPackQuote, purchase, options);
}

/** Buys 1 to 50 sealed packs, in the cheapest phase that is open to the signer. */
export const buy = writeOf(
  {
    prepare: (client, options: BuyOptions) => ({ options, built: buildBuy(client, options) }),
    toBuilt: ({ built }) => built,
    async send(client, { options, built }, sending) {
      const { dropId, count = 1 } = options;
      const user = options.phase === undefined ? await knownSigner(client) : null;
      const choice = user && (await chooseAmongGates(client, { dropId, user, count }, sending));
      const chosen = choice && buildBuy(client, { ...options, phase: choice.quote.phase, nftId: choice.nftId });
      return send(client, chosen ?? built, sending);
    },
  },
  (receipt) => ({ packIds: eventOf(receipt, "FindPack.Bought").packIds }),
);

function buildBuy(client: Client, { dropId, count = 1, maxAmount, phase, nftId }: BuyOptions): Built {
  return phase === undefined
    ? build(client, cadence.buyPacks, { dropId, count, maxAmount })
    : build(client, cadence.buyPacksInPhase, { dropId, phase, count, nftId, maxAmount });
}

/**
 * Null for a drop with no gate on NFTs, where the contract can choose. A gate can abort, or need a proof, so otherwise
 * each phase is asked alone, the cheapest first.
 */
async function chooseAmongGates(client: Client, purchase: Purchase, { signal }: ReadOptions): Promise<Choice | null> {
  const drop = await get(client, purchase.dropId, { signal });
  if (!drop?.phases.some(({ holdsNft }) => holdsNft !== null)) return null;
  const byPrice = [...drop.phases.entries()].sort(([, a], [, b]) => Number(toUnits(a.price) - toUnits(b.price)));
  const refusals: unknown[] = [];
  for (const [phase] of byPrice) {
    const gate = drop.forgeGates.find((each) => each.phase === phase);
    // A user whose collection cannot be read can still meet the phase's other conditions.
    const nftId = gate ? await unlessBroken(findHeld(client, { ...gate, user: purchase.user, signal })) : null;
    try {
      return { quote: await query(client, cadence.getPhaseQuote, { ...purchase, phase, nftId }, { signal }), nftId };
    } catch (error) {
      if (!isScriptFailure(error)) throw error;
      refusals.push(error);
    }
  }
  throw (
    refusals.find((error) => hasCode(error, "LIMIT_REACHED")) ??
    refusals.find((error) => hasCode(error, "NOT_ELIGIBLE")) ??
    refusals.find((error) => !hasCode(error, "SALE_CLOSED")) ??
    refusals[0]
  );
}
