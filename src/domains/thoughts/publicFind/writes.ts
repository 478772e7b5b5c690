import { build } from "../../../client/cadence/source";
import { notOnPublicFind, refuseOptions } from "../../../client/seam/refusal";
import { userFor } from "../../../client/signing/users";
import { publicWholeWrite } from "../../../client/writes/publicBatch";
import { publicWrite } from "../../../client/writes/write";
import * as cadence from "../../../generated/publicThoughts";
import { batchOf } from "../../../values/changes";
import {
  eachOf,
  made,
  type PublishOptions,
  type Reaction,
  reactionsIn,
  type ReactOptions,
  type TextChanges,
  type Thoughts,
  UNITS_A_THOUGHT,
} from "../options";
import { authorFor } from "./author";

export const publish = publicWrite((client, options: PublishOptions) => {
  const { header = "", body = "", tags = [], medias = [], nft, quoteOf } = options;
  const { kind, category, replyTo, audience, onBehalfOf, proof } = options;
  refuseOptions({ kind: kind === "post" ? null : kind, category, replyTo, audience, onBehalfOf, proof });
  const [media, another] = batchOf("medias", medias, 4);
  if (another !== undefined) throw notOnPublicFind("More than one media in a thought");
  const isQuote = quoteOf !== undefined && quoteOf !== null;
  return build(client, cadence.publishThought, {
    header,
    body,
    tags,
    mediaUrl: media && (media.url ?? ""),
    mediaType: media ? media.mediaType : "",
    nftHolder: nft?.holder === undefined ? null : userFor(client, nft.holder),
    nftType: nft && (nft.type ?? ""),
    nftId: nft ? nft.id : 0,
    quoteAuthor: isQuote ? authorFor(client, options.quoteAuthor, "quoteAuthor") : null,
    quoteOf: quoteOf ?? 0,
  });
}, made);

export const edit = publicWrite((client, { id, header, body, tags }: TextChanges) =>
  build(client, cadence.editThought, { id, header, body, tags }),
);

export const hide = publicWholeWrite((client, options: Thoughts & { hidden?: boolean }) =>
  eachOf(options, (ids) => build(client, cadence.hideThoughts, { ids, hidden: options.hidden ?? true })),
);

export const remove = publicWholeWrite((client, options: Thoughts) =>
  eachOf(options, (ids) => build(client, cadence.deleteThoughts, { ids })),
);

export const react = publicWholeWrite((client, options: ReactOptions) => {
  refuseOptions({ onBehalfOf: options.onBehalfOf });
  return {
    noun: "reactions",
    items: reactionsIn(options),
    unitsEach: UNITS_A_THOUGHT,
    build: (some: readonly Reaction[]) =>
      build(client, cadence.reactToThoughts, {
        authors: some.map(({ author }) => authorFor(client, author)),
        ids: some.map(({ id }) => id),
        reactions: some.map(({ reaction }) => reaction),
      }),
  };
});
