import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { signerAddress } from "../../client/signing/users";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/thoughts";
import type { IdInput } from "../../values/id";
import { normalizeOptionalUser } from "../../values/name";
import { resolve } from "../names";
import { type Audience, audienceArguments, findGoBetween } from "./audience";
import { checkAuthors } from "./authors";
import { made, type PublishOptions, type Responding } from "./options";
import { getMany } from "./read";

/** Publishes a thought, which with `replyTo` is a reply. */
export const publish = servedWrite(
  write((client, options: PublishOptions) => buildThought(client, options, undefined), made),
  () => import("./publicFind/writes").then(({ publish }) => publish),
);

/** Repeats a thought with no content of its own. */
export const mirror = write(
  (client, { id, onBehalfOf, proof, signal }: { id: IdInput } & Responding & ReadOptions) =>
    buildThought(client, { onBehalfOf, proof, signal }, id ?? ""),
  made,
);

/** Replaces who may respond to a thought. */
export const setAudience = write((client, { id, audience }: { id: IdInput; audience: Audience }) =>
  build(client, cadence.setAudience, { id, ...audienceArguments(client, audience) }),
);

async function buildThought(
  client: Client,
  options: PublishOptions & ReadOptions,
  mirrorOf: IdInput | undefined,
): Promise<Built> {
  const {
    header = "",
    body = "",
    tags = [],
    kind = "post",
    category,
    medias = [],
    nft,
    quoteOf,
    replyTo,
    audience,
    onBehalfOf,
  } = options;
  const text = { header, body, tags, kind };
  if (
    medias.length === 0 &&
    [category, nft, quoteOf, replyTo, mirrorOf, audience, onBehalfOf].every((part) => part === undefined)
  ) {
    return build(client, cadence.publishText, text);
  }
  if (quoteOf !== undefined) await checkAuthors(client, [{ id: quoteOf, author: options.quoteAuthor }], options);
  return build(client, cadence.publishThought, {
    ...text,
    ...audienceArguments(client, audience),
    onBehalfOf: normalizeOptionalUser(onBehalfOf),
    category,
    mediaUrls: medias.map(({ url }) => url),
    mediaTypes: medias.map(({ mediaType }) => mediaType),
    nftHolder: normalizeOptionalUser(nft?.holder),
    nftType: nft && (nft.type ?? ""),
    nftId: nft ? nft.id : 0,
    quoteOf,
    replyTo,
    mirrorOf,
    proof: { ...(await goBetweens(client, [quoteOf, replyTo, mirrorOf], options)), ...options.proof },
  });
}

/** For each author who asks for two degrees of following, the account in between. */
async function goBetweens(
  client: Client,
  ids: (IdInput | undefined)[],
  options: Responding & ReadOptions,
): Promise<Record<string, string>> {
  const proof: Record<string, string> = {};
  for (const thought of await getMany(
    client,
    ids.filter((id) => id !== undefined),
    options,
  )) {
    if (
      thought === null ||
      !Object.values(thought.audience?.conditions ?? {}).some(({ settings }) => settings.degrees === "2")
    )
      continue;
    const actor =
      options.onBehalfOf === undefined
        ? await signerAddress(client)
        : await resolve(client, options.onBehalfOf, options);
    const via = actor && (await findGoBetween(client, actor, thought.creator, options));
    if (via !== null) proof[`via ${thought.creator}`] = via;
  }
  return proof;
}
