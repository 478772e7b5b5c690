import type { Client, ReadOptions } from "../../../client/client";
import { halving } from "../../../client/reading/batch";
import { isolating, unlessBroken } from "../../../client/reading/isolate";
import { pageOf, type Position } from "../../../client/reading/pages";
import { query } from "../../../client/reading/query";
import { withPublicFind } from "../../../client/parties";
import { notOnPublicFind } from "../../../client/seam/refusal";
import * as cadence from "../../../generated/publicThoughts";
import type { Reaction, Thought } from "../../../generated/thoughts";
import type { Address } from "../../../values/address";
import { toUnits } from "../../../values/amount";
import type { IdInput } from "../../../values/id";
import type { User } from "../../../values/name";
import { reverseLookupMany } from "../../names";
import { inScripts, type ThoughtPage } from "../loading";
import type { GetOptions } from "../options";
import { authorFor } from "./author";

type Found = cadence.PublicThought;

/** What takes scripts of its own: the NFTs by thought, and the names of those who reacted. */
interface Extras {
  nfts: Map<Found, Thought["nft"] | undefined>;
  names: Map<Address, string | null | undefined>;
}

export function thoughtsOf(
  client: Client,
  ids: readonly IdInput[],
  author: User | undefined,
  options: ReadOptions,
): Promise<(Thought | null)[]> {
  const load = (some: IdInput[]): Promise<(Found | null)[]> =>
    query(client, cadence.getThoughts, { author: authorFor(client, author), ids: some }, options);
  return inScripts(ids, async (some) => {
    const found = await halving(some, load);
    const extras = await extrasOf(client, found.flatMap(withQuotes), options);
    return found.map((thought) => fromPublic(thought, extras));
  });
}

export async function pageByAuthor(
  client: Client,
  { author, kind }: { author: string; kind?: string },
  position: Position,
  options: ReadOptions,
): Promise<ThoughtPage> {
  if (kind !== undefined) throw notOnPublicFind("A portfolio");
  const times = Object.entries(await query(client, cadence.getThoughtIds, { author }, options));
  const newestFirst = times.sort(([aId, a], [bId, b]) => Number(toUnits(b) - toUnits(a) || BigInt(bId) - BigInt(aId)));
  const { items, cursor } = pageOf(
    newestFirst.map(([id]) => id),
    position,
  );
  return { items: (await thoughtsOf(client, items, author, options)).filter((thought) => thought !== null), cursor };
}

export async function reactionsTo(
  client: Client,
  { id, author }: GetOptions,
  position: Position,
  options: ReadOptions,
): Promise<{ items: Reaction[]; cursor: bigint | null }> {
  const reactors = await query(client, cadence.getReactions, { author: authorFor(client, author), id }, options);
  return pageOf(inOrder(reactors), position);
}

/** By address, since the chain keeps no order. */
function inOrder(reactors: Record<Address, string>): Reaction[] {
  const reactions = Object.entries(reactors).map(([account, reaction]) => ({ account: account as Address, reaction }));
  return reactions.sort((a, b) => (a.account < b.account ? -1 : 1));
}

function firstReactions(reactors: Record<Address, string>): Reaction[] {
  return inOrder(reactors).slice(0, 10);
}

function withQuotes(thought: Found | null): Found[] {
  return thought === null ? [] : [thought, ...withQuotes(thought.quotedThought)];
}

async function extrasOf(client: Client, thoughts: Found[], options: ReadOptions): Promise<Extras> {
  const shown = thoughts.filter(({ hidden }) => !hidden);
  const reactors = [
    ...new Set(thoughts.flatMap((each) => firstReactions(each.reactors)).map(({ account }) => account)),
  ];
  const nftsOf = (some: Found[], withDisplay: boolean): Promise<Thought["nft"][]> => {
    const args = { authors: some.map(({ creator }) => creator), ids: some.map(({ id }) => id), withDisplay };
    return query(withPublicFind(client), cadence.getNfts, args, options);
  };
  const [nfts, names] = await Promise.all([
    isolating(
      shown,
      (some) => nftsOf(some, true),
      async (thought) => (await unlessBroken(nftsOf([thought], false)))?.[0] ?? [],
    ),
    reverseLookupMany(client, reactors, options),
  ]);
  return {
    nfts: new Map(shown.map((thought, at) => [thought, nfts[at]])),
    names: new Map(reactors.map((address, at) => [address, names[at]])),
  };
}

function fromPublic(found: Found | null, extras: Extras): Thought | null {
  if (found === null) return null;
  const { reactors, quotedThought, ...shared } = found;
  const some = firstReactions(reactors);
  const byReaction = <Value>(describe: (address: Address, name: string | null) => Value): Record<string, Value[]> =>
    Object.fromEntries(
      some.map(({ reaction }) => [
        reaction,
        some
          .filter((each) => each.reaction === reaction)
          .map(({ account }) => describe(account, extras.names.get(account) ?? null)),
      ]),
    );
  return {
    ...shared,
    quotedThought: fromPublic(quotedThought, extras),
    reacted: byReaction((address, name) => ({ address, name })),
    reactedUsers: byReaction((address, name) => name ?? address),
    nft: extras.nfts.get(found) ?? [],
    kind: "post",
    category: null,
    replyTo: null,
    mirrorOf: null,
    replyCount: 0,
    mirrorCount: 0,
    audience: null,
    collecting: null,
  };
}
