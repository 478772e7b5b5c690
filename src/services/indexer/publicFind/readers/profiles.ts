import { getProfiles, type IndexedProfile } from "../../../../generated/publicIndex";
import { clip, clipTags, firstOf, fits, MOST_BYTES } from "../clip";
import { addUnreadProfiles } from "../marks";
import { asking, type Reader, type Writing } from "../reader";

const HIDDEN = { is_private: true, name: "", description: "", avatar: "", tags: [], links: [] };

/** Private mode can be set with no event, so the round is short. */
export const profileReader: Reader<IndexedProfile | null> = {
  part: "profile",
  most: 100,
  roundMs: 60_000,
  ask: asking(getProfiles, (addresses) => ({ addresses })),
  async write(found, writing) {
    const { sql, changes } = writing;
    const accounts = found.map(([account]) => account);
    await forget(accounts, writing);
    await sql.query(addUnreadProfiles("unnest($1::text[]) key"), [accounts]);
    for (const [account, profile] of found) {
      if (profile === null) changes.delete("profiles", { address: account });
      else changes.patch("profiles", { address: account, ...(profile.isPrivate ? HIDDEN : columnsOf(profile)) });
      const related = (profile?.related ?? []).filter((each) =>
        Object.values(each).every((text) => fits(text, MOST_BYTES.key)),
      );
      for (const each of firstOf(related)) {
        changes.put("related_accounts", { account, ...each, proven: false });
        changes.touched.add(each.address);
      }
    }
  },
  /** It may have become private. */
  async giveUp(address, writing) {
    const [shown] = await writing.sql.query("select from profiles where address = $1 and not is_private", [address]);
    if (shown === undefined) return;
    await forget([address], writing);
    writing.changes.patch("profiles", { address, ...HIDDEN });
  },
};

/** An account that these listed is no longer trusted by them. */
async function forget(accounts: string[], { sql, changes }: Writing): Promise<void> {
  const listed = await sql.query<{ address: string }>(
    "delete from related_accounts where account = any ($1) returning address",
    [accounts],
  );
  for (const account of [...accounts, ...listed.map(({ address }) => address)]) changes.touched.add(account);
}

function columnsOf({ name, description, avatar, tags, links }: IndexedProfile): object {
  const { word, line, text } = MOST_BYTES;
  return {
    is_private: false,
    name: clip(name, word),
    description: clip(description, text),
    avatar: clip(avatar, line),
    tags: clipTags(tags),
    links: firstOf(links).map(({ title, type, url }) => ({
      title: clip(title, word),
      type: clip(type, word),
      url: clip(url, line),
    })),
  };
}
