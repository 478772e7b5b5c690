import type { Client } from "../../../client/client";
import { statusMany } from "../../../domains/names";
import { readStatus } from "../checkpoint";
import { toJson } from "../stored";
import { type Chore, Rest } from "./chore";

const NAMES_A_CHECK = 100;

/** A pause lengthens the lock of an expired name, and no event says by how much. So the chain is asked when a lock ends. */
export function lockChore(client: Client): Chore {
  const rest = new Rest(10_000);
  return {
    isDue: (moment) => rest.isOver(moment),
    async plan(sql, moment) {
      rest.begin(moment);
      const due = await sql.query<{ name: string; valid_until: Date }>(
        "select name, valid_until from names where not freed and locked_until <= $1 order by locked_until desc limit $2",
        [(await readStatus(sql))?.now ?? new Date(), NAMES_A_CHECK],
      );
      if (due.length === 0) return null;
      return {
        requests: 1,
        async ask(signal) {
          const names = due.map(({ name }) => name);
          const statuses = await statusMany(client, names, { signal });
          const found = statuses.flatMap(({ state, lockedUntil }, at) =>
            state === "taken" ? [] : { ...due[at], freed: state === "free", locked_until: lockedUntil },
          );
          // A name that has been renewed meanwhile has another expiry.
          return async (sql) =>
            void (await sql.query(
              `update names n set freed = found.freed, locked_until = greatest(n.locked_until, found.locked_until)
               from jsonb_populate_recordset(null::names, $1::text::jsonb) found
               where n.name = found.name and n.valid_until = found.valid_until`,
              [toJson(found)],
            ));
        },
      };
    },
  };
}
