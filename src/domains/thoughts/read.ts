import type { Client, ReadOptions } from "../../client/client";
import { halving } from "../../client/reading/batch";
import { list as paged, type Position } from "../../client/reading/pages";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { userFor } from "../../client/signing/users";
import * as cadence from "../../generated/thoughts";
import type { IdInput } from "../../values/id";
import type { User } from "../../values/name";
import { resolve } from "../names";
import { checkAuthors } from "./authors";
import { inScripts, type ThoughtPage } from "./loading";
import type { GetOptions } from "./options";

type Thought = cadence.Thought;

/** With `author`, another's thought is null. */
const thoughtsOf = served(
  async (client, ids: readonly IdInput[], author: User | undefined, options: ReadOptions) => {
    const load = (some: IdInput[]): Promise<(Thought | null)[]> =>
      query(client, cadence.getThoughts, { ids: some }, options);
    const thoughts = await inScripts(ids, (some) => halving(some, load));
    if (author === undefined || thoughts.every((thought) => thought === null)) return thoughts;
    const creator = await resolve(client, author, options);
    return thoughts.map((thought) => (thought?.creator === creator ? thought : null));
  },
  lazily(() => import("./publicFind/reads").then(({ thoughtsOf }) => thoughtsOf)),
);

const pageByAuthor = served(
  (client, { author, kind }: { author: string; kind?: string }, position: Position, options: ReadOptions) =>
    idPage(client, { list: "thoughts", user: author, kind }, position, options),
  lazily(() => import("./publicFind/reads").then(({ pageByAuthor }) => pageByAuthor)),
);

const reactionsTo = served(
  async (client, { id, author }: GetOptions, position: Position, options: ReadOptions) => {
    await checkAuthors(client, [{ id, author }], options);
    return query(client, cadence.getReactions, { id, ...position }, options);
  },
  lazily(() => import("./publicFind/reads").then(({ reactionsTo }) => reactionsTo)),
);

/** Null if there is none, or it was deleted. */
export async function get(client: Client, options: GetOptions & ReadOptions): Promise<Thought | null> {
  const [thought = null] = await thoughtsOf(client, [options.id], options.author, options);
  return thought;
}

/** In the same order. */
export function getMany(
  client: Client,
  ids: readonly IdInput[],
  options: Pick<GetOptions, "author"> & ReadOptions = {},
): Promise<(Thought | null)[]> {
  return thoughtsOf(client, ids, options.author, options);
}

/** An author's thoughts, replies and mirrors, newest first. With `kind`, their portfolio of that kind. */
export const list = paged<{ author: User; kind?: string }, Thought>((client, options, position) =>
  pageByAuthor(client, { author: userFor(client, options.author), kind: options.kind }, position, options),
);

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
export const reactions = paged<GetOptions, cadence.Reaction>((client, options, position) =>
  reactionsTo(client, options, position, options),
);

async function idPage(
  client: Client,
  which: { list: string; user?: string; kind?: string; id?: IdInput },
  position: Position,
  options: ReadOptions,
): Promise<ThoughtPage> {
  const { list, user, kind } = which;
  const id = (user === undefined ? which.id : 0) as IdInput;
  const { items, cursor } = await query(client, cadence.getThoughtIds, { list, user, kind, id, ...position }, options);
  const thoughts = await thoughtsOf(client, items, undefined, options);
  return { items: thoughts.filter((thought) => thought !== null), cursor };
}
