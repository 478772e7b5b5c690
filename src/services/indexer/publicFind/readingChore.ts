import type { Client } from "../../../client/client";
import { isScriptFailure } from "../../../client/reading/isolate";
import { runScriptFrom } from "../../../client/reading/script";
import { FindKitError, hasCode, messageOf } from "../../../values/error";
import type { Sql } from "../database/database";
import { type Chore, type Outcome, Rest } from "../upkeep/chore";
import type { Question } from "../upkeep/question";
import { Refusal, undoingRefused } from "../writeChanges";
import { RANKS } from "./marks";
import type { Reader } from "./reader";
import { beginRound, type Lot, nextLot, writeAnswers, writeFailure } from "./readings";

const CANNOT_RUN_MS = 60_000;
/** One lot in so many passes over what events ask for, since anyone can emit one in every block. */
const LOTS_A_FAIR_TURN = 4;

/** Reads what the public .find's events do not tell, one script at a time. */
export function readingChore(client: Client, readers: readonly Reader[]): Chore {
  const turns = [...readers];
  const rounds = readers.map((reader) => ({ reader, rest: new Rest(reader.roundMs) }));
  /** Until a script has run once, its failure may be the deployment's and not an account's. */
  const working = new Set<Reader>();
  const pausedUntil = new Map<Reader, number>();
  let idleAt: number | null = null;
  let lots = 0;
  /** An errand that fails writes nothing, so this waits for the next plan. */
  let owed: Outcome | null = null;

  async function ask({ script, decode }: Question<unknown>, lot: Lot, signal: AbortSignal): Promise<unknown[]> {
    const answers = decode(await runScriptFrom(client, script, lot.height, { signal }));
    working.add(lot.reader);
    return answers;
  }

  /** Throws if the script fails for no key at all, since that is the deployment's or the node's doing. */
  async function assertRuns(empty: Question<unknown>, lot: Lot, time: number, signal: AbortSignal): Promise<void> {
    await ask(empty, lot, signal).catch((cause: unknown) => {
      if (!isScriptFailure(cause)) throw cause;
      pausedUntil.set(lot.reader, time + CANNOT_RUN_MS);
      const message = `${empty.script.name} does not run on this deployment (${messageOf(cause)}).`;
      throw new FindKitError("UNEXPECTED_RESPONSE", message, { cause });
    });
  }

  /** For a failure that the keys have caused. */
  function afterFailure(lot: Lot, cause: unknown): Outcome {
    const hasAborted = isScriptFailure(cause);
    const outcome: Outcome = (sql) => writeFailure(sql, lot, hasAborted);
    const { warning } = lot.reader;
    if (hasAborted && warning === undefined) return outcome;
    owed = outcome;
    if (warning === undefined) throw cause;
    throw new FindKitError("UNEXPECTED_RESPONSE", `${warning} (${messageOf(cause)}).`, { cause });
  }

  async function takeLot(sql: Sql, height: number): Promise<Lot | null> {
    const open = turns.filter((reader) => !pausedUntil.has(reader));
    const isFairTurn = (lots + 1) % LOTS_A_FAIR_TURN === 0;
    const lot =
      (isFairTurn ? await nextLot(sql, open, height, RANKS.found) : null) ?? (await nextLot(sql, open, height));
    if (lot === null) return null;
    lots++;
    turns.push(...turns.splice(turns.indexOf(lot.reader), 1));
    return lot;
  }

  function written(lot: Lot, answers: unknown[]): Outcome {
    return (sql) =>
      undoingRefused(sql, () => writeAnswers(sql, lot, answers)).catch((error: unknown) =>
        error instanceof Refusal ? writeFailure(sql, lot, true) : Promise.reject(error),
      );
  }

  return {
    isDue: (moment) =>
      moment.height !== idleAt || pausedUntil.size > 0 || rounds.some(({ rest }) => rest.isOver(moment)),
    async plan(sql, moment) {
      await owed?.(sql);
      owed = null;
      for (const { reader, rest } of rounds.filter((round) => round.rest.isOver(moment))) {
        rest.begin(moment);
        await beginRound(sql, reader, moment.height);
      }
      for (const [reader, until] of pausedUntil) if (moment.time >= until) pausedUntil.delete(reader);
      const lot = await takeLot(sql, moment.height);
      idleAt = lot === null ? moment.height : null;
      if (lot === null) return null;
      const { reader } = lot;
      const [question, empty] = [await reader.ask(client, lot.keys, sql), await reader.ask(client, [], sql)];
      return {
        // An emulator has no rate limit to spare.
        requests: client.network === "emulator" ? 0 : 1,
        async ask(signal) {
          try {
            return written(lot, await ask(question, lot, signal));
          } catch (error) {
            if (hasCode(error, "NODE_BEHIND")) return async () => undefined;
            if (hasCode(error, "RATE_LIMITED", "ABORTED")) throw error;
            // An account can also make a script run until the node gives up, which looks like an outage.
            if (!isScriptFailure(error) || !working.has(reader)) await assertRuns(empty, lot, moment.time, signal);
            return afterFailure(lot, error);
          }
        },
      };
    },
  };
}
