import { build, type Built } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { eventOf, type Receipt } from "../../client/sending/receipt";
import { signerAddress } from "../../client/signing/users";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/thoughts";
import type { IdInput } from "../../values/id";
import { normalizeOptionalUser, type User } from "../../values/name";
import { resolve } from "../names";
import { type Audience, audienceArguments, findGoBetween } from "./audience";
import { getMany } from "./read";

interface Responding {
  /** Act as this user's delegate. */
  onBehalfOf?: User;
  /** Whatever a third party's rule asks for. */
  proof?: Record<string, string>;
}

export interface PublishOptions extends Responding {
  /** Up to 256 characters. */
  header?: string;
  /** Up to 10,000 characters. */
  body?: string;
  /** Up to 16, of 64 characters. */
  tags?: readonly string[];
  /** Default "post". Any other label of a-z, 0-9, "-" and "_" serves too. */
  kind?: "post" | "blog" | "audio" | "video" | "photo" | (string & {});
  /** Up to 64 characters. */
  category?: string;
  /** Up to 4, at ipfs:// or http(s):// URLs. */
  medias?: readonly { url: string; mediaType: string }[];
  /** By default its holder is the author. */
  nft?: { type: string; id: IdInput; holder?: User };
  /** The ids of other thoughts. */
  quoteOf?: IdInput;
  replyTo?: IdInput;
  audience?: Audience;
}

/** Publishes a thought, which with `replyTo` is a reply. */
export const publish = write((client, options: PublishOptions) => buildThought(client, options, undefined), made);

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

function made(receipt: Receipt): { thoughtId: bigint } {
  return { thoughtId: eventOf(receipt, "FindThoughts.Published").id };
}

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
