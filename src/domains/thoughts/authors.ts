import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/thoughts";
import { FindKitError, quote } from "../../values/error";
import { resolveMany } from "../names";
import { inScripts } from "./loading";
import type { GetOptions } from "./options";

/** findkit finds a thought by its id alone, so an author that is given is only checked. That takes a read. */
export async function checkAuthors(
  client: Client,
  thoughts: readonly GetOptions[],
  options: ReadOptions,
): Promise<void> {
  const named = thoughts.flatMap(({ id, author }) => (author === undefined ? [] : [{ id, author }]));
  if (named.length === 0) return;
  const [found, addresses] = await Promise.all([
    inScripts(
      named.map(({ id }) => id),
      (ids) => query(client, cadence.getThoughts, { ids }, options),
    ),
    resolveMany(
      client,
      named.map(({ author }) => author),
      options,
    ),
  ]);
  const wrong = named.find((_, at) => found[at] && found[at].creator !== addresses[at]);
  if (wrong) throw new FindKitError("THOUGHT_NOT_FOUND", `${quote(wrong.author)} has no thought ${wrong.id}.`);
}
