import { readsAsAddress } from "../../../values/address";
import { FindKitError, quote } from "../../../values/error";
import { normalizeUser, type User } from "../../../values/name";
import { typeKey } from "../../indexer/stored";
import type { Reading } from "../protocol/route";
import { type Fragment, q, run } from "./statement";

export const MAX_STORED_ID = 2n ** 63n - 1n;

/** An account as a `Person`. Every result names people through this, which is what keeps private profiles out. */
export function personOf(account: Fragment, now: Date): Fragment {
  return q`(
    select json_build_object(
      'address', who.address,
      'name', case when shown.is_private is not true then primary_name(who.address, ${now}) end,
      'displayName', case when not shown.is_private then nullif(shown.name, '') end,
      'avatar', case when not shown.is_private then nullif(shown.avatar, '') end)
    from (select ${account} as address) who left join profiles shown using (address) where who.address is not null)`;
}

export async function addressOf({ sql, now }: Reading, user: User | undefined): Promise<string | undefined> {
  if (user === undefined) return undefined;
  const normal = normalizeUser(user);
  if (readsAsAddress(normal)) return normal;
  const [row] = await run<{ owner: string }>(
    sql,
    q`select owner from names where name = ${normal} and valid_until > ${now}`,
  );
  if (row === undefined) throw unknownUser(normal);
  return row.owner;
}

export function unknownUser(name: string): FindKitError {
  return new FindKitError("NOT_FOUND", `Nobody holds the name ${quote(name)}.`);
}

/** An alias's type, as the index keeps it. Anything else is taken to be a type already. */
export async function typeOf({ sql }: Reading, of: "token" | "collection", name?: string): Promise<string | undefined> {
  if (name === undefined || (of === "collection" && name === "name")) return name;
  const table = of === "token" ? q`tokens` : q`collections`;
  const [row] = await run<{ type: string }>(sql, q`select type from ${table} where alias = ${name}`);
  return row?.type ?? typeKey(name);
}

/** The type that a column stands for. */
export function fullType(key: Fragment): Fragment {
  return q`case when starts_with(${key}, '#') then (select type from long_types where key = ${key}) else ${key} end`;
}

export function aliasOf(token: Fragment): Fragment {
  return q`(select alias from tokens where type = ${token})`;
}

/** The asset of a row of `orders` or `sales`. */
export function assetOf(row: Fragment): Fragment {
  return q`case when ${row}.name is not null then json_build_object('name', ${row}.name)
    when ${row}.nft_id is not null then json_build_object('type', ${fullType(q`${row}.asset_type`)}, 'id', ${row}.nft_id::text) end`;
}

/** As ISO 8601, to the millisecond. */
export function iso(time: Fragment): Fragment {
  return q`to_char(${time} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

/** An amount in its shortest form. */
export function shortest(amount: Fragment): Fragment {
  return q`trim_scale(${amount})::text`;
}

/** The index keeps "alice.find" as "alice". This also takes a part of a name, which `normalizeName` would refuse. */
export function withoutFind(term: string): string {
  return term.replace(/^([^.]+)\.find$/, "$1");
}
