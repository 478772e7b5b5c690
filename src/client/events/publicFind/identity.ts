import type { Address } from "../../../values/address";
import { type Fields, part, type Translator } from "./fields";

function profileOf(fields: Fields): { account: Address; userName: string; findName: string } {
  return { account: fields.address("account"), userName: fields.text("userName"), findName: fields.text("findName") };
}

export const identityTranslators: Record<string, Translator> = {
  "Profile.Created": ({ fields }) => [
    part("Profile.Created", () => ({ data: { ...profileOf(fields), createdAt: fields.text("createdAt") } })),
  ],
  "Profile.Updated": ({ fields }) => [
    part("Profile.Updated", () => {
      const profile = profileOf(fields);
      const thumbnail = fields.text("thumbnail");
      const unknown = {
        texts: { name: profile.userName, avatar: thumbnail },
        tags: [],
        links: [],
        // Code that takes it at its word then shows too little, and not too much.
        isPrivate: true,
        allowStoringFollowers: true,
        editor: profile.account,
      };
      return { data: { ...profile, thumbnail, ...unknown }, lacks: Object.keys(unknown) };
    }),
  ],
  "Profile.Follow": ({ fields }) => [
    part("Profile.Follow", () => ({
      data: {
        follower: fields.address("follower"),
        following: fields.address("following"),
        tags: fields.texts("tags"),
        validUntil: null,
        listed: true,
      },
      lacks: ["listed"],
    })),
  ],
  "Profile.Unfollow": ({ fields }) => [
    part("Profile.Unfollow", () => ({
      data: { follower: fields.address("follower"), unfollowing: fields.address("unfollowing") },
    })),
  ],
  "FindRelatedAccounts.RelatedAccount": ({ fields }) => {
    const link = {
      account: fields.address("user"),
      name: fields.text("walletName"),
      network: fields.text("network"),
      address: fields.text("address"),
    };
    if (fields.is("action", "remove")) return [part("FindRelatedAccounts.Removed", () => ({ data: link }))];
    if (!fields.is("action", "add")) throw new TypeError("the action is unknown");
    return [part("FindRelatedAccounts.Added", () => ({ data: { ...link, proven: false } }))];
  },
};
