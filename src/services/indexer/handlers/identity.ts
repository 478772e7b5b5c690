import type { Handlers } from "./handler";

function columnsOf(texts: Record<string, string>): Record<string, string | null> {
  const { name = "", description = "", avatar = "", location = "", mainRole, openTo } = texts;
  return { name, description, avatar, location, main_role: mainRole ?? null, open_to: openTo ?? null };
}

export const identityHandlers: Handlers = {
  "Profile.Created": ({ account, userName }, { changes, seq, at }) => {
    changes.put("profiles", {
      address: account,
      id: seq,
      created_at: at,
      ...columnsOf({ name: userName }),
      tags: [],
      links: [],
      is_private: false,
    });
    changes.touched.add(account);
  },
  "Profile.Updated": ({ account, texts, tags, links, isPrivate }, { changes }) => {
    changes.patch("profiles", { address: account, ...columnsOf(texts), tags, links, is_private: isPrivate });
    changes.touched.add(account);
  },
  "Profile.Removed": ({ account }, { changes }) => {
    changes.delete("profiles", { address: account });
    changes.touched.add(account);
  },
  "Profile.Follow": ({ follower, following, tags, validUntil, listed }, { changes, seq, at }) => {
    changes.put("follows", { follower, following, tags, valid_until: validUntil, listed, seq });
    // Once for each follower, so that following again and again is no way to nag.
    if (listed)
      changes.add("notifications", { account: following, kind: "followed", ref: follower, actor: follower, seq, at });
  },
  "Profile.Unfollow": ({ follower, unfollowing }, { changes }) =>
    changes.delete("follows", { follower, following: unfollowing }),
  "FindRelatedAccounts.Added": ({ account, network, name, address, proven }, { changes }) => {
    changes.put("related_accounts", { account, network, name, address, proven });
    changes.touched.add(account).add(address);
  },
  "FindRelatedAccounts.Removed": ({ account, network, name, address }, { changes }) => {
    changes.delete("related_accounts", { account, network, name, address });
    changes.touched.add(account).add(address);
  },
  "FindCredentials.IssuerApproved": ({ issuer, name }, { changes }) => {
    changes.put("issuers", { address: issuer, name });
    changes.issuers.add(issuer);
  },
  "FindCredentials.IssuerRemoved": ({ issuer }, { changes }) => {
    changes.delete("issuers", { address: issuer });
    changes.issuers.add(issuer);
  },
  "FindCredentials.Attested": (credential, { changes }) => {
    const { account, issuer, slug, category, value, readableValue, issuedAt } = credential;
    changes.put("credentials", {
      account,
      issuer,
      slug,
      category,
      value,
      readable_value: readableValue,
      issued_at: issuedAt,
    });
    changes.touched.add(account);
  },
  "FindCredentials.Revoked": ({ account, issuer, slug }, { changes }) => {
    changes.delete("credentials", { account, issuer, slug });
    changes.touched.add(account);
  },
};
