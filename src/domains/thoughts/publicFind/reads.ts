import type { Client, ReadOptions } from "../../../client/client";
import { pageOf, type Position } from "../../../client/reading/pages";
import { query } from "../../../client/reading/query";
import { notOnPublicFind } from "../../../client/seam/refusal";
import { userFor } from "../../../client/signing/users";
import * as portable from "../../../generated/portable";
import type { Thought } from "../../../generated/thoughts";
import type { Address } from "../../../values/address";
import { toUnits } from "../../../values/amount";
import { FindKitError } from "../../../values/error";
import type { IdInput } from "../../../values/id";
import type { User } from "../../../values/name";
import { inScripts, type ThoughtPage } from "../loading";

export function thoughtsOf(
  client: Client,
  ids: readonly IdInput[],
  author: User | undefined,
  options: ReadOptions,
): Promise<(Thought | null)[]> {
  return inScripts(ids, async (some) => {
    if (author === undefined) {
      const message = "The public .find deployment finds a thought only by its author and id.";
      throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", message);
    }
    const found = await query(client, portable.getThoughts, { author: userFor(client, author), ids: some }, options);
    return found.map(fromPublic);
  });
}

export async function pageByAuthor(
  client: Client,
  { author, kind }: { author: string; kind?: string },
  position: Position,
  options: ReadOptions,
): Promise<ThoughtPage> {
  if (kind !== undefined) throw notOnPublicFind("A portfolio");
  const times = Object.entries(await query(client, portable.getThoughtIds, { author }, options));
  const newestFirst = times.sort(([aId, a], [bId, b]) => Number(toUnits(b) - toUnits(a) || BigInt(bId) - BigInt(aId)));
  const { items, cursor } = pageOf(
    newestFirst.map(([id]) => id),
    position,
  );
  return { items: (await thoughtsOf(client, items, author, options)).filter((thought) => thought !== null), cursor };
}

function fromPublic(found: portable.PublicThought | null): Thought | null {
  if (found === null) return null;
  const { reactors, quotedThought, ...shared } = found;
  const some = Object.entries(reactors).slice(0, 10) as [Address, string][];
  const byReaction = <Value>(describe: (address: Address) => Value): Record<string, Value[]> =>
    Object.fromEntries(
      some.map(([, reaction]) => [
        reaction,
        some.filter(([, each]) => each === reaction).map(([address]) => describe(address)),
      ]),
    );
  return {
    ...shared,
    quotedThought: fromPublic(quotedThought),
    reacted: byReaction((address) => ({ address, name: null })),
    reactedUsers: byReaction((address) => address),
    ...{
      nft: [],
      kind: "post",
      category: null,
      replyTo: null,
      mirrorOf: null,
      replyCount: 0,
      mirrorCount: 0,
      audience: null,
      collecting: null,
    },
  };
}
