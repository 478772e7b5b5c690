import { assertOwnDeployment } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { halving } from "../../client/reading/batch";
import { list as paged, pageOf, type Position } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { userFor } from "../../client/signing/users";
import * as portable from "../../generated/portable";
import * as cadence from "../../generated/thoughts";
import type { Address } from "../../values/address";
import { toUnits } from "../../values/amount";
import { FindKitError } from "../../values/error";
import type { IdInput } from "../../values/id";
import type { User } from "../../values/name";
import { resolve } from "../names";

type Thought = cadence.Thought;
type Page = { items: Thought[]; cursor: bigint | null };

export interface GetOptions {
  id: IdInput;
  /** If given, it must be the author. The public .find deployment needs it. */
  author?: User;
}

// A thought can hold 40 kB and quote two more, and a node limits the size of a reply.
const THOUGHTS_A_SCRIPT = 25;

/** Null if there is none, or it was deleted. */
export async function get(client: Client, options: GetOptions & ReadOptions): Promise<Thought | null> {
  const { id, author } = options;
  const [thought = null] = await load(client, [id], author, options);
  if (thought === null || author === undefined || client.deployment === "public") return thought;
  return (await resolve(client, author, options)) === thought.creator ? thought : null;
}

/** In the same order. */
export function getMany(
  client: Client,
  ids: readonly IdInput[],
  options: ReadOptions = {},
): Promise<(Thought | null)[]> {
  return load(client, ids, undefined, options);
}

/** An author's thoughts, replies and mirrors, newest first. With `kind`, their portfolio of that kind. */
export const list = paged<{ author: User; kind?: string }, Thought>(async (client, options, position) => {
  const { kind } = options;
  const author = userFor(client, options.author);
  if (client.deployment !== "public")
    return idPage(client, { list: "thoughts", user: author, kind }, position, options);
  if (kind !== undefined) assertOwnDeployment(client, "A portfolio");
  const times = Object.entries(await query(client, portable.getThoughtIds, { author }, options));
  const newestFirst = times.sort(([aId, a], [bId, b]) => Number(toUnits(b) - toUnits(a) || BigInt(bId) - BigInt(aId)));
  const { items, cursor } = pageOf(
    newestFirst.map(([id]) => id),
    position,
  );
  return { items: (await load(client, items, author, options)).filter((thought) => thought !== null), cursor };
});

/** Newest first. */
export const replies = paged<{ id: IdInput }, Thought>((client, options, position) =>
  idPage(client, { list: "replies", id: options.id }, position, options),
);

/** Newest first. */
export const mirrors = paged<{ id: IdInput }, Thought>((client, options, position) =>
  idPage(client, { list: "mirrors", id: options.id }, position, options),
);

/** The latest to be kept first. */
export const favourites = paged<{ user: User }, Thought>((client, options, position) =>
  idPage(client, { list: "favourites", user: userFor(client, options.user) }, position, options),
);

/** Who reacted to a thought and how, newest first. */
export const reactions = paged<{ id: IdInput }, cadence.Reaction>((client, options, position) =>
  query(client, cadence.getReactions, { id: options.id, ...position }, options),
);

async function idPage(
  client: Client,
  which: { list: string; user?: string; kind?: string; id?: IdInput },
  position: Position,
  options: ReadOptions,
): Promise<Page> {
  const { list, user, kind } = which;
  const id = (user === undefined ? which.id : 0) as IdInput;
  const { items, cursor } = await query(client, cadence.getThoughtIds, { list, user, kind, id, ...position }, options);
  return { items: (await getMany(client, items, options)).filter((thought) => thought !== null), cursor };
}

async function load(
  client: Client,
  allIds: readonly IdInput[],
  author: User | undefined,
  options: ReadOptions,
): Promise<(Thought | null)[]> {
  const thoughts: (Thought | null)[] = [];
  for (let start = 0; start < allIds.length; start += THOUGHTS_A_SCRIPT) {
    const ids = allIds.slice(start, start + THOUGHTS_A_SCRIPT);
    if (client.deployment !== "public")
      thoughts.push(...(await halving(ids, (some) => query(client, cadence.getThoughts, { ids: some }, options))));
    else if (author === undefined)
      throw new FindKitError(
        "NOT_ON_THIS_DEPLOYMENT",
        "The public .find deployment finds a thought only by its author and id.",
      );
    else
      thoughts.push(
        ...(await query(client, portable.getThoughts, { author: userFor(client, author), ids }, options)).map(
          fromPublic,
        ),
      );
  }
  return thoughts;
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
