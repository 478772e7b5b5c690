import type { Client } from "../../../client/client";
import { isScriptFailure, unlessBroken } from "../../../client/reading/isolate";
import { runScriptFrom } from "../../../client/reading/script";
import { FindKitError, hasCode, reasonOf } from "../../../values/error";
import type { Sql } from "../database/database";
import {
  type Entry,
  fullTypeOf,
  readBroken,
  readDoubted,
  readNearFloors,
  takeNextInRound,
  writeCollectionBroken,
  writeVerdicts,
} from "./book";
import { type Chore, type Errand, type Moment, type Outcome, Rest } from "./chore";
import { type Group, lineOf, MIXED, Quarantine } from "./quarantine";
import type { MarketCheck } from "./question";

export const LISTINGS_A_CHECK = 100;
const DOUBTS_A_CHECK = 50;
const FLOORS_A_CHECK = 6;
const REST_MS = 4000;

const NOTHING: Outcome = async () => undefined;

/**
 * No event of ours tells that an NFT has moved, locked or changed its royalties, so the chain is asked. It runs the
 * script behind `market.get`, and so the two agree. `finds` rises when listings are added with no new block.
 */
export function listingChores(client: Client, market: MarketCheck, finds = (): number => 0): Chore[] {
  const quarantine = new Quarantine();
  /** Until the script has run once, its failure may be the deployment's and not an NFT's. */
  let scriptWorks = false;

  function check(entries: Entry[], time: number, afterwards = NOTHING, failedWith?: string): Errand {
    const height = Math.max(0, ...entries.map((entry) => entry.height));
    const { script, decode } = market.reasons(
      client,
      entries.map(({ orderId }) => orderId),
    );
    return {
      requests: 1,
      async ask(signal) {
        let reasons: (string | null)[];
        try {
          reasons = decode(await runScriptFrom(client, script, height, { signal }));
        } catch (error) {
          return afterFailure({ entries, failedWith }, error, time);
        }
        scriptWorks = true;
        return async (sql) => {
          await writeVerdicts(
            sql,
            entries.map(({ id }, at) => ({ id, reason: reasons[at] ?? null })),
            height,
          );
          await afterwards(sql);
        };
      },
    };
  }

  function afterFailure({ entries, failedWith }: Group, error: unknown, time: number): Outcome {
    if (!isScriptFailure(error)) {
      const code = error instanceof FindKitError ? error.code : "UNEXPECTED_RESPONSE";
      // An NFT's code can also run until the node gives up, which looks like an outage, and it may be behind any
      // failure that repeats. That condemns nobody.
      const mayBeAnNft = code === failedWith || hasCode(error, "TIMEOUT", "NODE_UNAVAILABLE", "NODE_REFUSED");
      if (mayBeAnNft) quarantine.addInParts(entries, "last");
      else quarantine.add({ entries, failedWith: code });
      if (hasCode(error, "NODE_BEHIND")) return NOTHING;
      throw error;
    }
    if (entries.length === 0) {
      const message = `Listings cannot be checked against the chain (${reasonOf(error as FindKitError)}). Upgrade the contracts.`;
      throw new FindKitError("UNEXPECTED_RESPONSE", message, { cause: error });
    }
    const collection = lineOf(entries);
    if (!scriptWorks) quarantine.add({ entries });
    else if (entries.length === 1) {
      const verdicts = entries.map(({ id }) => ({ id, reason: "assetBroken" }));
      return (sql) => writeVerdicts(sql, verdicts, 0);
    } else if (collection === MIXED || collection === "name") quarantine.addInParts(entries);
    else quarantine.suspect(entries, time);
    return NOTHING;
  }

  /** One request settles every listing of a contract that no longer compiles. */
  async function probe(sql: Sql, entries: Entry[]): Promise<Errand> {
    const collection = lineOf(entries);
    const type = await fullTypeOf(sql, collection);
    return {
      requests: 1,
      async ask(signal) {
        quarantine.addInParts(entries);
        if (await unlessBroken(market.canLoad(client, type, signal))) return NOTHING;
        quarantine.dismiss(collection);
        return (sql) => writeCollectionBroken(sql, collection);
      },
    };
  }

  /** The doubted ones, those near a floor, and the next of a round of all. */
  function ordinary(): Chore {
    const rest = new Rest(REST_MS);
    let roundBegan: Moment | null = null;
    let lastFloor: string[] = [];
    let hasMoreDoubts = false;
    let findsSeen = 0;
    return {
      isDue: (moment) => roundBegan !== null || hasMoreDoubts || finds() > findsSeen || rest.isOver(moment),
      async plan(sql, moment) {
        roundBegan ??= moment;
        findsSeen = finds();
        const doubted = await readDoubted(sql, quarantine.full, DOUBTS_A_CHECK);
        const floors = await readNearFloors(sql, lastFloor, FLOORS_A_CHECK);
        const first = distinct([...doubted, ...floors.entries]);
        const round = await takeNextInRound(sql, LISTINGS_A_CHECK - first.length);
        [lastFloor, hasMoreDoubts] = [floors.last, doubted.length === DOUBTS_A_CHECK];
        if (round.ended) {
          rest.begin(roundBegan);
          roundBegan = null;
        }
        const entries = quarantine.screen(distinct([...first, ...round.entries]), moment.time);
        return entries.length === 0 ? null : check(entries, moment.time);
      },
    };
  }

  function narrowing(): Chore {
    const rest = new Rest(60_000);
    return {
      isDue: (moment) => !quarantine.isEmpty && (scriptWorks || rest.isOver(moment)),
      async plan(sql, moment) {
        if (!scriptWorks) {
          const errand = check([], moment.time);
          const restUnlessOutage = (error: unknown): never => {
            if (hasCode(error, "UNEXPECTED_RESPONSE")) rest.begin(moment);
            throw error;
          };
          return { ...errand, ask: (signal) => errand.ask(signal).catch(restUnlessOutage) };
        }
        const group = quarantine.next();
        if (group === undefined) return null;
        return group.probe
          ? probe(sql, group.entries)
          : check(group.entries, moment.time, group.revives ? reviving(group.entries) : NOTHING, group.failedWith);
      },
    };
  }

  /** What mended these may have mended the rest of their collection. */
  function reviving(entries: Entry[]): Outcome {
    return async (sql) =>
      quarantine.add({
        entries: await readBroken(sql, { collection: lineOf(entries) }, LISTINGS_A_CHECK),
        revives: true,
      });
  }

  /** Each listing whose check aborts is tried again alone. */
  function retrying(): Chore {
    const rest = new Rest(REST_MS);
    let round: { began: Moment; after: string } | null = null;
    let lastTime = -Infinity;
    return {
      isDue: (moment) => moment.time - lastTime >= REST_MS && (round !== null || rest.isOver(moment)),
      async plan(sql, moment) {
        const began = round?.began ?? moment;
        const [entry, next] = await readBroken(sql, { after: round?.after }, 2);
        round = entry && next ? { began, after: entry.id } : null;
        if (round === null) rest.begin(began);
        lastTime = moment.time;
        return entry ? check([entry], moment.time, reviving([entry])) : null;
      },
    };
  }

  return [ordinary(), narrowing(), retrying()];
}

function distinct(entries: Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}
