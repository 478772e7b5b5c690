import type { Sql } from "./database/database";
import { asStored, inJsonBatches, typeKey } from "./stored";

const KEYS = {
  events: ["seq"],
  tokens: ["type"],
  collections: ["type"],
  names: ["name"],
  generations: ["generation"],
  primaries: ["account"],
  profiles: ["address"],
  related_accounts: ["account", "network", "name", "address"],
  issuers: ["address"],
  credentials: ["account", "issuer", "slug"],
  follows: ["follower", "following"],
  orders: ["id"],
  public_orders: ["public_id"],
  sales: ["seq"],
  thoughts: ["id"],
  reactions: ["thought_id", "account"],
  notifications: ["account", "kind", "ref"],
  long_types: ["key"],
  drops: ["id"],
  launches: ["drop_id"],
  lapses: ["drop_id"],
  pack_activity: ["seq"],
  forge_collections: ["generation"],
  series: ["id"],
  mints: ["seq"],
} as const;

type Table = keyof typeof KEYS;
type Row = Record<string, unknown>;
/** In the order in which they are written. */
const MODES = ["add", "put", "patch", "delete"] as const;
type Mode = (typeof MODES)[number];

/** Tables that are also written by another key. */
const STORED_IN: Partial<Record<Table, Table>> = { public_orders: "orders" };

/** Something of the public .find that a script reads. With no height and no rank, it is read only if it is new. */
export interface Mark {
  part: string;
  key: string;
  /** Of an event that changed it. An answer from before that is dropped. */
  height?: number;
  /** How soon it is due. */
  rank?: number;
}

/** Tables that can be given an earlier event after a later one. */
const NEWEST_WINS: readonly Table[] = ["forge_collections"];

/**
 * What a run of events does to the tables. Changes to one row are folded together, so that any number of events
 * takes a few statements. Column names come from our own code, and never from an event.
 */
export class Changes {
  private readonly rows = new Map<string, { table: Table; mode: Mode; row: Row }>();
  /** Accounts whose searchable facts may have changed. */
  readonly touched = new Set<string>();
  /** Accounts that have come by a name. */
  readonly holders = new Set<string>();
  /** Issuers who were approved or removed, which changes the facts of all whom they attested. */
  readonly issuers = new Set<string>();
  // These need other rows to be written first.
  readonly replies: { id: bigint; reply_to: bigint; author: string; seq: bigint; at: Date }[] = [];
  readonly sweeps: { account: string; below_id: bigint; at: Date }[] = [];
  /** Changed rules of the market: a tenant's, its ban of a subject, or with no tenant the platform's block of one. */
  readonly rules: { tenant: string | null; subject: string | null; seq: bigint }[] = [];
  readonly marks: Mark[] = [];

  /** What stands for a Cadence type in a column. */
  type(identifier: string): string {
    const key = typeKey(identifier);
    if (key !== identifier) this.add("long_types", { key, type: identifier });
    return key;
  }

  /** Writes a whole row. */
  put(table: Table, row: Row): void {
    this.rows.set(keyOf(table, row), { table, mode: "put", row });
  }

  /** Writes a whole row unless one has that key. */
  add(table: Table, row: Row): void {
    const key = `add ${keyOf(table, row)}`;
    if (!this.rows.has(key)) this.rows.set(key, { table, mode: "add", row });
  }

  /** Changes some columns of a row, if it is there. */
  patch(table: Table, row: Row): void {
    const earlier = this.rows.get(keyOf(table, row));
    if (earlier === undefined) this.rows.set(keyOf(table, row), { table, mode: "patch", row });
    else if (earlier.mode !== "delete") Object.assign(earlier.row, row);
  }

  delete(table: Table, key: Row): void {
    this.rows.set(keyOf(table, key), { table, mode: "delete", row: key });
  }

  has(table: Table): boolean {
    for (const change of this.rows.values()) if (change.table === table) return true;
    return false;
  }

  async write(sql: Sql): Promise<void> {
    const groups = new Map<string, { table: Table; mode: Mode; rows: Row[] }>();
    for (const { table, mode, row } of this.rows.values()) {
      const shape = `${table} ${mode} ${Object.keys(row).join()}`;
      if (!groups.has(shape)) groups.set(shape, { table, mode, rows: [] });
      groups.get(shape)?.rows.push(row);
    }
    const ordered = [...groups.values()].sort((a, b) => MODES.indexOf(a.mode) - MODES.indexOf(b.mode));
    for (const { table, mode, rows } of ordered) {
      const statement = statementFor(table, mode, Object.keys(rows[0] ?? {}));
      for (const json of inJsonBatches(rows)) await sql.query(statement, [json]);
    }
  }
}

/** As the database will see it, or two keys that differ only in a NUL would collide there. */
function keyOf(table: Table, row: Row): string {
  return `${table}\0${KEYS[table].map((column) => asStored(String(row[column]))).join("\0")}`;
}

function statementFor(keyed: Table, mode: Mode, columns: string[]): string {
  const keys: readonly string[] = KEYS[keyed];
  const table = STORED_IN[keyed] ?? keyed;
  const given = `jsonb_populate_recordset(null::${table}, $1::text::jsonb) as given`;
  const sameKey = keys.map((key) => `${table}.${key} = given.${key}`).join(" and ");
  const assign = (source: string): string =>
    columns
      .filter((column) => !keys.includes(column))
      .map((column) => `${column} = ${source}.${column}`)
      .join(", ");
  const insert = `insert into ${table} (${columns.join()}) select ${columns.join()} from ${given} on conflict (${keys.join()})`;
  const ifNewer = NEWEST_WINS.includes(table) ? `where excluded.seq > ${table}.seq` : "";
  return {
    add: `${insert} do nothing`,
    put: `${insert} do update set ${assign("excluded")} ${ifNewer}`,
    patch: `update ${table} set ${assign("given")} from ${given} where ${sameKey}`,
    delete: `delete from ${table} using ${given} where ${sameKey}`,
  }[mode];
}
