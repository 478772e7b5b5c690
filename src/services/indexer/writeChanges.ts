import { messageOf } from "../../values/error";
import type { Changes } from "./changes";
import type { Sql } from "./database/database";
import { writeDerived } from "./derived/derived";
import { keepPastProfiles } from "./derived/pastProfiles";
import { isOfTheData } from "./setAside";

/** The database will not take this data, however often it is tried. */
export class Refusal extends Error {}

/** Writes the changes of the events from `firstSeq` on, and all that follows from them. */
export async function writeChanges(sql: Sql, changes: Changes, firstSeq: bigint): Promise<void> {
  await keepPastProfiles(sql, changes, firstSeq);
  await changes.write(sql);
  await writeDerived(sql, changes, firstSeq);
}

/** If the data is refused, the work is undone, and the transaction can go on after the `Refusal`. */
export async function undoingRefused(sql: Sql, work: () => Promise<void>): Promise<void> {
  await sql.exec("savepoint work");
  try {
    await work();
  } catch (cause) {
    if (!isOfTheData(cause)) throw cause;
    await sql.exec("rollback to savepoint work; release savepoint work");
    throw new Refusal(messageOf(cause), { cause });
  }
  await sql.exec("release savepoint work");
}
