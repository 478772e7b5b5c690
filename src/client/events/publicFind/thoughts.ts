import type { Address } from "../../../values/address";
import { type Fields, part, type Translator } from "./fields";

function thoughtOf(fields: Fields): { id: bigint; creator: Address } {
  return { id: fields.id("id"), creator: fields.address("creator") };
}

function textOf(fields: Fields): { header: string; body: string; tags: string[] } {
  return { header: fields.text("header"), body: fields.text("message"), tags: fields.texts("tags") };
}

export const thoughtTranslators: Record<string, Translator> = {
  "FindThoughts.Published": ({ fields, time }) => [
    part("FindThoughts.Published", () => {
      const medias = fields.texts("medias");
      // It does not say who holds the NFT, and an author can point at anyone's.
      const isLacking = { mediaTypes: medias.length > 0, nft: fields.list("nfts").length > 0, created: time === null };
      return {
        data: {
          ...thoughtOf(fields),
          ...textOf(fields),
          ...{ kind: "post", category: null, nft: null, replyTo: null, mirrorOf: null },
          medias,
          mediaTypes: medias.map(() => ""),
          quoteOf: fields.optional("id", "quoteId"),
          created: time ?? new Date(),
        },
        lacks: Object.entries(isLacking).flatMap(([name, lacks]) => (lacks ? [name] : [])),
      };
    }),
  ],
  // An edit and a hiding emit the same event, with the thought as it now is.
  "FindThoughts.Edited": ({ fields, time }) => [
    part("FindThoughts.Edited", () => ({
      data: { ...thoughtOf(fields), ...textOf(fields), lastUpdated: time ?? new Date() },
      lacks: ["lastUpdated"],
    })),
    ...(fields.has("hide")
      ? [part("FindThoughts.HiddenSet", () => ({ data: { ...thoughtOf(fields), hidden: fields.is("hide", true) } }))]
      : []),
  ],
  "FindThoughts.Deleted": ({ fields }) => [part("FindThoughts.Deleted", () => ({ data: thoughtOf(fields) }))],
  "FindThoughts.Reacted": ({ fields }) => [
    part("FindThoughts.Reacted", () => ({
      data: { ...thoughtOf(fields), by: fields.address("by"), reaction: fields.optional("text", "reaction") },
    })),
  ],
};
