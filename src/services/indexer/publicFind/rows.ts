import { createHash } from "node:crypto";
import type { Address } from "../../../values/address";
import type { Changes } from "../changes";
import { clip, clipTags, MOST_BYTES } from "./clip";

// What an event and a script's answer both write.

const MAX_STORED_ID = 2n ** 63n - 1n;

export interface Lease {
  name: string;
  validUntil: Date;
  lockedUntil: Date;
}

/**
 * A name there has no generations: a listing revives when its name comes back. So it keeps one for good, which is older
 * than every listing. An answer only adds a name, since events keep a known one exact, and may be newer.
 */
export function hold(changes: Changes, mode: "put" | "add", owner: Address, lease: Lease): void {
  const { name, validUntil, lockedUntil } = lease;
  const generation = createHash("sha256").update(name).digest().readBigUInt64BE() >> 2n;
  changes[mode]("names", { name, owner, generation, valid_until: validUntil, locked_until: lockedUntil });
  changes.add("generations", { generation, seq: 0 });
  changes.holders.add(owner);
}

export function thoughtText({ header, body, tags }: { header: string; body: string; tags: string[] }): {
  header: string;
  body: string;
  tags: string[];
} {
  return { header: clip(header, MOST_BYTES.line), body: clip(body, MOST_BYTES.text), tags: clipTags(tags) };
}

export function mediaOf(url: string, mediaType: string): { url: string; mediaType: string } {
  return { url: clip(url, MOST_BYTES.line), mediaType: clip(mediaType, MOST_BYTES.key) };
}

/** An author can quote any number, and none so large is a thought's. */
export function quotedId(id: bigint | null): bigint | null {
  return id !== null && id <= MAX_STORED_ID ? id : null;
}

export function react(changes: Changes, id: bigint, account: string, reaction: string): void {
  changes.put("reactions", { thought_id: id, account, reaction: clip(reaction, MOST_BYTES.word) });
}

/** The aliases of a trade's types are read once. None is so long that the index keeps its hash. */
export function noteTypes(changes: Changes, ...types: string[]): void {
  for (const key of types) if (key !== "name" && changes.type(key) === key) changes.marks.push({ part: "alias", key });
}
