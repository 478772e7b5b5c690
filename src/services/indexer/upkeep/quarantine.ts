import type { Entry } from "./book";

export interface Group {
  entries: Entry[];
  /** They failed together, and it is not yet known whether their contract loads at all. */
  probe?: boolean;
  /** They are known as broken, but another of their collection has mended. */
  revives?: boolean;
  /** The code of the failure that their last check ended in, if that was not an abort. */
  failedWith?: string;
}

/** A check of 100 takes as many requests to narrow down by quarters as by halves, and fewer if all of them abort. */
const PARTS = 4;
const SUSPECT_MS = 600_000;
const PROBE_MS = 60_000;
const MOST_A_COLLECTION = 200;
export const MIXED = "";

/**
 * Cadence cannot catch an abort, so one NFT can fail the check of a hundred. Those are narrowed down here, apart from
 * the ordinary checks. Each collection has its own line and the lines take turns, so that none can hold up another.
 */
export class Quarantine {
  private readonly lines = new Map<string, Group[]>();
  private readonly suspectedAt = new Map<string, number>();

  get isEmpty(): boolean {
    return this.lines.size === 0;
  }

  /** Collections that have all the work here that they may. */
  get full(): string[] {
    const sizeOf = (groups: Group[]): number => groups.reduce((sum, { entries }) => sum + entries.length, 0);
    return [...this.lines].filter(([, groups]) => sizeOf(groups) >= MOST_A_COLLECTION).map(([line]) => line);
  }

  /** Keeps those of collections that have lately failed, and returns the rest that are not here already. */
  screen(entries: Entry[], time: number): Entry[] {
    for (const [collection, at] of this.suspectedAt) if (time - at > SUSPECT_MS) this.suspectedAt.delete(collection);
    const held = new Set([...this.lines.values()].flat().flatMap((group) => group.entries.map(({ id }) => id)));
    const { full } = this;
    const passed: Entry[] = [];
    for (const own of byCollection(
      entries.filter(({ id, collection }) => !held.has(id) && !full.includes(collection)),
    )) {
      if (this.suspectedAt.has(lineOf(own))) this.add({ entries: own });
      else passed.push(...own);
    }
    return passed;
  }

  add(group: Group, place: "first" | "last" = "last"): void {
    if (group.entries.length === 0) return;
    const line = lineOf(group.entries);
    const waiting = this.lines.get(line) ?? [];
    this.lines.set(line, place === "first" ? [group, ...waiting] : [...waiting, group]);
  }

  /** For entries whose check has failed. With "first", their search ends before another begins. */
  addInParts(entries: Entry[], place: "first" | "last" = "first"): void {
    const collections = byCollection(entries);
    const units = collections.length > 1 ? collections : entries.map((entry) => [entry]);
    const size = Math.ceil(units.length / PARTS);
    for (let start = 0; start < units.length; start += size) {
      this.add({ entries: units.slice(start, start + size).flat() }, place);
    }
  }

  /** For entries of one collection whose check has aborted. */
  suspect(entries: Entry[], time: number): void {
    const collection = lineOf(entries);
    if (time - (this.suspectedAt.get(collection) ?? -Infinity) < PROBE_MS) return this.addInParts(entries);
    this.suspectedAt.set(collection, time);
    this.add({ entries, probe: true }, "first");
  }

  /** Drops what waits of a collection whose fate is known. */
  dismiss(collection: string): void {
    this.lines.delete(collection);
    this.suspectedAt.delete(collection);
  }

  next(): Group | undefined {
    const [line, [group, ...rest] = []] = [...this.lines][0] ?? [];
    if (line === undefined) return undefined;
    this.lines.delete(line);
    if (rest.length > 0) this.lines.set(line, rest);
    return group;
  }
}

/** Their one collection, or none if they have several. */
export function lineOf(entries: Entry[]): string {
  const collection = entries[0]?.collection ?? MIXED;
  return entries.every((entry) => entry.collection === collection) ? collection : MIXED;
}

function byCollection(entries: Entry[]): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) groups.set(entry.collection, [...(groups.get(entry.collection) ?? []), entry]);
  return [...groups.values()];
}
