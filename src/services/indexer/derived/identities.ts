import type { Sql } from "../database/database";
import { inJsonBatches } from "../stored";

interface Source {
  address: string;
  id: string;
  name: string;
  names: string[];
  links: { type: string; url: string }[];
  related: { network: string; address: string; trusted: boolean }[] | null;
}

/** An account on these networks can be proven, so one that is not counts for nothing. */
const PROVABLE = ["Flow", "Ethereum"];

/**
 * The form in which identities are kept and searched:
 * one line, folded here since SQL's `lower` depends on the locale.
 */
export function foldIdentity(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/(www\.)?|^@|\/$/g, "")
    .replaceAll("\n", " ");
}

/**
 * The scope of a link's type or a network.
 * It is set apart, so that a link whose type is "wallet" does not pass for one.
 */
export function scopeOn(service: string): string {
  const name = service.trim().toLowerCase();
  return `on ${name === "x" ? "twitter" : name}`;
}

/** Each value has a line break on both sides, so that a whole one can be asked for. */
export function linesOf(values: string[]): string {
  return `\n${[...new Set(values)].join("\n")}\n`;
}

export async function writeIdentities(sql: Sql, accounts: string[]): Promise<void> {
  const sources = await sql.query<Source>(
    `select p.address, p.id, p.name, p.links, array(select name from names where owner = p.address order by generation) as names, (
       select json_agg(json_build_object('network', r.network, 'address', r.address, 'trusted', r.proven or (
         r.network = 'Flow' and (select count(*) > 0 from related_accounts back
           where back.account = r.address and back.network = 'Flow' and back.address = r.account))))
       from related_accounts r where r.account = p.address) as related
     from profiles p where p.address = any ($1) and not p.is_private`,
    [accounts],
  );
  const shown = new Set(sources.map((source) => source.address));
  const hidden = accounts.filter((account) => !shown.has(account));
  if (hidden.length > 0) await sql.query("delete from identities where account = any ($1)", [hidden]);
  for (const rows of inJsonBatches(sources.map(rowOf))) {
    await sql.query(
      `insert into identities as kept select * from jsonb_populate_recordset(null::identities, $1::text::jsonb)
     on conflict (account) do update
     set id = excluded.id, own = excluded.own, with_names = excluded.with_names, by_scope = excluded.by_scope
     where (kept.id, kept.with_names, kept.by_scope) <> (excluded.id, excluded.with_names, excluded.by_scope)`,
      [rows],
    );
  }
}

function rowOf({ address, id, name, names, links, related }: Source): object {
  const scopes = new Map<string, string[]>();
  function add(text: string, ...inScopes: string[]): void {
    const value = foldIdentity(text);
    if (value !== "") for (const scope of inScopes) scopes.set(scope, [...(scopes.get(scope) ?? []), value]);
  }
  add(address, "wallet", scopeOn("Flow"));
  add(name, "displayName");
  for (const { type, url } of links) {
    add(url, scopeOn(type));
    add(handleIn(url), scopeOn(type));
  }
  for (const other of related ?? []) {
    if (other.trusted) add(other.address, "wallet", scopeOn(other.network));
    else if (!PROVABLE.includes(other.network)) add(other.address, scopeOn(other.network));
  }
  const own = [...scopes.values()].flat();
  const byScope = Object.fromEntries([...scopes].map(([scope, values]) => [scope, linesOf(values)]));
  return { account: address, id, own: linesOf(own), with_names: linesOf([...own, ...names]), by_scope: byScope };
}

/** The "alice" of "https://x.com/alice?s=1". */
function handleIn(url: string): string {
  const [path = ""] = url.split(/[?#]/);
  return foldIdentity(path).split("/").at(-1) ?? "";
}
