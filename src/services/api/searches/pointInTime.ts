import { createHash } from "node:crypto";
import { FindKitError, invalid } from "../../../values/error";
import type { Sql } from "../../indexer/database/database";
import { dropExpiredPoints } from "../../indexer/upkeep/tidying";
import { LIMITS } from "../protocol/limits";
import type { Reading } from "../protocol/route";
import { IN_TIME } from "../sql/deadline";
import { Keyset, orderingOf } from "../sql/keyset";
import { iso } from "../sql/lookups";
import { type Fragment, q, run } from "../sql/statement";

// A point in time stores only which profiles matched, in order, with their primary names. The indexer keeps the row of
// any that changes afterwards. All of it is in the database, so any process can give the next page.

const ORDERING = "profiles at a point in time";
const PROFILES_A_PART = 1000;
const TAKING_LOCK = 6_614_003;

interface Point {
  id: string;
  seq: string;
  total: number;
  takenAt: string;
  expiresAt: string;
}

export interface HeldSearch {
  /** All that decides the matches and their order. */
  terms: unknown;
  /** The condition on the profile `p`, and what it is sorted by. */
  where: Fragment;
  ordering: Fragment;
  /** Makes an item of the row `p`, and of an expression for its primary name. */
  itemOf(name: Fragment): Fragment;
}

interface Request {
  keepAliveMinutes?: number;
  cursor?: string | null;
  limit: number;
}

export interface HeldPage<Item> {
  items: Item[];
  cursor: string | null;
  total: number;
  pointInTime: { takenAt: string; expiresAt: string };
}

const POINT = q`id, seq, total, ${iso(q`taken_at`)} as "takenAt", ${iso(q`expires_at`)} as "expiresAt"`;

export function holdsPoint({ keepAliveMinutes, cursor }: Request): boolean {
  return keepAliveMinutes !== undefined || (typeof cursor === "string" && orderingOf(cursor) === ORDERING);
}

export async function pageAtPoint<Item>(
  reading: Reading,
  search: HeldSearch,
  request: Request,
): Promise<HeldPage<Item>> {
  const { sql } = reading;
  const keyset = new Keyset(ORDERING, ["uuid", "position"], request);
  const hash = createHash("sha256").update(JSON.stringify(search.terms)).digest("hex");
  const [id, position = "0"] = keyset.after ?? [];
  const minutes = request.keepAliveMinutes ?? null;
  const point = id === undefined ? await take(reading, search, hash, minutes) : await renew(sql, id, hash, minutes);
  const from = Number(position);
  const found = await run<{ place: string; item: Item }>(
    sql,
    q`select held.place, ${search.itemOf(q`held.name`)} as item
      from (
        select part * ${PROFILES_A_PART}::bigint + nth as place, each.id, each.name
        from point_parts, unnest(ids, names) with ordinality as each (id, name, nth)
        where point = ${point.id}
          and part between ${Math.floor(from / PROFILES_A_PART)} and ${Math.floor((from + request.limit) / PROFILES_A_PART)}
      ) held, jsonb_populate_record(null::profiles, coalesce(
        (select profile from past_profiles where id = held.id and until_seq > ${point.seq} order by until_seq limit 1),
        (select to_jsonb(profiles) from profiles where id = held.id and not is_private))) p
      where held.place between ${from + 1} and ${from + keyset.rowsToRead} order by held.place`,
  );
  const { rows, cursor } = keyset.page(found, (row) => [point.id, row.place]);
  if (id === undefined) {
    // Nobody can come back for a second page.
    if (cursor === null) await run(sql, q`delete from points_in_time where id = ${point.id}`);
    else await makeRoom(sql, point.id);
  }
  const { total, takenAt, expiresAt } = point;
  return { items: rows.map((row) => row.item), cursor, total, pointInTime: { takenAt, expiresAt } };
}

/** One statement, so that the matches and `seq` are of one moment. */
async function take({ sql, now }: Reading, search: HeldSearch, hash: string, minutes: number | null): Promise<Point> {
  const keepAlive = q`${minutes}::int * interval '1 minute'`;
  const [point] = await run<Point>(
    sql,
    q`with matches as materialized (
        select id, primary_name(address, ${now}) as name, nth - 1 as place
        from (select p.id, p.address, row_number() over (order by ${search.ordering}) as nth from profiles p where ${search.where}) p
        where ${IN_TIME}
      ), point as (
        insert into points_in_time (search, seq, total, keep_alive, expires_at)
        select ${hash}, coalesce((select max(seq) from events), 0), count(*), ${keepAlive}, now() + ${keepAlive} from matches
        returning *
      ), parts as (
        insert into point_parts select (select id from point), part, array_agg(id order by place), array_agg(name order by place)
        from (select *, place / ${PROFILES_A_PART} as part from matches) matches
        where (select total from point) <= ${LIMITS.profilesInPoints} group by part
      ) select ${POINT} from point`,
  );
  if (point !== undefined && point.total <= LIMITS.profilesInPoints) return point;
  throw invalid(
    `A point in time holds at most ${LIMITS.profilesInPoints} profiles. Narrow the search, or leave out keepAliveMinutes.`,
  );
}

/** The longest unused give way, so that no client can keep others out. Last, so that the lock is short. */
async function makeRoom(sql: Sql, id: string): Promise<void> {
  await dropExpiredPoints(sql);
  await run(sql, q`select pg_advisory_xact_lock(${TAKING_LOCK})`);
  await run(
    sql,
    q`delete from points_in_time where id in (
        select id from points_in_time where id in (
          select id from (
            select id, count(*) over newer as points, sum(total) over newer as profiles from points_in_time
            window newer as (order by id = ${id} desc, used_at desc, id)
          ) held where points > ${LIMITS.pointsInTime} or profiles > ${LIMITS.profilesInPoints}
        ) for update skip locked)`,
  );
}

async function renew(sql: Sql, id: string, hash: string, minutes: number | null): Promise<Point> {
  const keepAlive = q`coalesce(${minutes}::int * interval '1 minute', keep_alive)`;
  const [point] = await run<Point & { search: string }>(
    sql,
    q`update points_in_time set keep_alive = ${keepAlive}, used_at = now(),
        expires_at = least(now() + ${keepAlive}, taken_at + ${LIMITS.pointHours}::int * interval '1 hour')
      where id = ${id} and expires_at > now() returning search, ${POINT}`,
  );
  if (point === undefined) {
    throw new FindKitError(
      "NOT_FOUND",
      "The cursor's point in time has expired, or has given way to newer ones. Start again from the first page.",
    );
  }
  if (point.search !== hash) throw invalid("cursor is from another search. Pass the same options with each page.");
  return point;
}
