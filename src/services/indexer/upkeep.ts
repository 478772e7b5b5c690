import type { Client } from "../../client/client";
import { leavingReportsCut } from "../../client/reading/restoreCode";
import type { Writer } from "./database/database";
import { OWN_INDEXING } from "./loadIndexing";
import { type Errand, type Moment, type Outcome, Rest } from "./upkeep/chore";
import { dropThePast, takeSetAsideReport } from "./upkeep/tidying";

export interface Upkeep {
  /** Call it at the head, between writes. It paces itself, and never waits for the node. `height` is the last indexed. */
  run(options: { signal: AbortSignal; height: number }): Promise<void>;
  /** Resolves once the node has answered what `run` last asked. The next `run` writes that. */
  answered(): Promise<void>;
}

export const MS_A_REQUEST = 2000;
/** Requests that go unused are kept, up to this many, for when a broken NFT has to be found. */
const MOST_SAVED = 12;
const TIDY_MS = 60_000;

/** The work that following events leaves undone. Its chores take turns, with one request in flight at a time. */
export function createUpkeep(
  given: Client,
  writer: Writer,
  indexing = OWN_INDEXING,
  clock = (): number => performance.now(),
): Upkeep {
  // A repeat is a request too, and a chore's next turn will do.
  const client = leavingReportsCut({ ...indexing.clientFor(given), retries: 0 });
  const chores = indexing.chores(client);
  const reporting = new Rest(0);
  let tidyAt = -Infinity;
  /** When the requests so far will have been earned. */
  let earnedAt = clock();
  let inFlight: Promise<void> | null = null;
  let answer: PromiseSettledResult<Outcome> | null = null;

  async function writeAnswer(): Promise<void> {
    const taken = answer;
    answer = null;
    if (taken?.status === "rejected") throw taken.reason;
    if (taken !== null) await writer.transaction(taken.value);
  }

  async function nextErrand(moment: Moment): Promise<Errand | null> {
    for (const chore of chores.filter((each) => each.isDue(moment))) {
      chores.push(...chores.splice(chores.indexOf(chore), 1));
      const errand = await writer.transaction((sql) => chore.plan(sql, moment));
      if (errand !== null) return errand;
    }
    return null;
  }

  async function tidy(moment: Moment): Promise<void> {
    if (moment.time >= tidyAt) {
      tidyAt = moment.time + TIDY_MS;
      await writer.transaction(dropThePast);
    }
    if (!reporting.isOver(moment)) return;
    const report = await writer.transaction(takeSetAsideReport);
    reporting.begin(moment);
    if (report !== null) throw report;
  }

  return {
    async run({ signal, height }) {
      const moment = { height, time: clock() };
      await writeAnswer();
      await tidy(moment);
      if (inFlight !== null || answer !== null || moment.time < earnedAt) return;
      const errand = await nextErrand(moment);
      if (errand === null) return;
      earnedAt = Math.max(earnedAt, moment.time - MOST_SAVED * MS_A_REQUEST) + errand.requests * MS_A_REQUEST;
      inFlight = Promise.allSettled([errand.ask(signal)]).then(([settled]) => {
        [answer, inFlight] = [settled, null];
      });
    },
    answered: async () => void (await inFlight),
  };
}
