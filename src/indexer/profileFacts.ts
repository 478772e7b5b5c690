import { type Changes, toJson } from "./changes";
import type { Sql } from "./database";

interface Source {
  address: string;
  name: string;
  links: { type: string; url: string }[];
  related: { network: string; address: string; trusted: boolean }[] | null;
}

/** A "claim" is the profile's own word, so that a link whose type is "wallet" does not pass for one. */
type Identity = [kind: "wallet" | "displayName" | "claim", scope: string, value: string];

/** An account on these networks can be proven, so one that is not counts for nothing. */
const PROVABLE = ["flow", "ethereum"];
/** Keeps a row within what an index can hold. */
const MAX_CHARACTERS = 512;

/** The form in which identities are kept and searched. Folded here, since SQL's `lower` depends on the locale. */
export function foldIdentity(text: string): string {
  const bare = text
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/(www\.)?|^@/, "");
  return [...bare.replace(/\/$/, "")].slice(0, MAX_CHARACTERS).join("");
}

export function foldScope(text: string): string {
  const scope = text.trim().toLowerCase();
  return scope === "x" ? "twitter" : scope;
}

/** Brings what profiles are searched by up to date. Only rows that differ are written. */
export async function writeProfileFacts(sql: Sql, { touched, issuers }: Changes): Promise<void> {
  // Another network's address is touched too, and can be any text.
  const accounts = [...touched].filter((account) => /^0x[0-9a-f]{16}$/.test(account));
  if (accounts.length > 0) {
    await writeIdentities(sql, accounts);
    await writeStanding(sql, "$1::text[]", accounts);
  }
  if (issuers.size > 0) {
    const attested = "array(select account from credentials where issuer = any ($1) and slug in ('human', 'score'))";
    await writeStanding(sql, attested, [...issuers]);
  }
}

async function writeStanding(sql: Sql, accounts: string, parameter: string[]): Promise<void> {
  await sql.query(
    `update profiles p set (human, score) = (${standingOf("p")})
     where p.address = any (${accounts}) and not exists (
       select from (${standingOf("p")}) s where (s.human, s.score) is not distinct from (p.human, p.score))`,
    [parameter],
  );
}

function standingOf(profile: string): string {
  return `select coalesce(bool_or(c.slug = 'human' and c.value > 0), false) as human,
            max(c.value) filter (where c.slug = 'score') as score
          from credentials c where c.account = ${profile}.address and c.issuer = any (array(select address from issuers))`;
}

async function writeIdentities(sql: Sql, accounts: string[]): Promise<void> {
  const sources = await sql.query<Source>(
    `select p.address, p.name, p.links, (
       select json_agg(json_build_object('network', r.network, 'address', r.address, 'trusted', r.proven or (
         r.network = 'Flow' and (select count(*) > 0 from related_accounts back
           where back.account = r.address and back.network = 'Flow' and back.address = r.account))))
       from related_accounts r where r.account = p.address) as related
     from profiles p where p.address = any ($1) and not p.is_private`,
    [accounts],
  );
  const missing = new Map(
    sources.flatMap((source) => identitiesOf(source).map((each) => keyed([source.address, ...each]))),
  );
  const stored = await sql.query<{ place: string; row: string[] }>(
    "select ctid::text as place, array[account, kind, scope, value] as row from identities where account = any ($1)",
    [accounts],
  );
  const stale: string[] = [];
  for (const { place, row } of stored) if (!missing.delete(keyed(row)[0])) stale.push(place);
  // A row keeps its place until the transaction ends, since there is one writer.
  if (stale.length > 0) await sql.query("delete from identities where ctid = any ($1::text[]::tid[])", [stale]);
  if (missing.size === 0) return;
  await sql.query(
    "insert into identities select r ->> 0, r ->> 1, r ->> 2, r ->> 3 from jsonb_array_elements($1::text::jsonb) r",
    [toJson([...missing.values()])],
  );
}

function keyed(row: string[]): [string, string[]] {
  return [row.join("\0"), row];
}

function identitiesOf({ address, name, links, related }: Source): Identity[] {
  const found: Identity[] = [
    ["wallet", "flow", address],
    ["displayName", "", name],
  ];
  for (const { type, url } of links) found.push(["claim", type, url], ["claim", type, handleIn(url)]);
  for (const other of related ?? []) {
    if (other.trusted) found.push(["wallet", other.network, other.address]);
    else if (!PROVABLE.includes(foldScope(other.network))) found.push(["claim", other.network, other.address]);
  }
  return found
    .map(([kind, scope, value]): Identity => [kind, foldScope(scope), foldIdentity(value)])
    .filter(([, , value]) => value !== "");
}

/** The "alice" of "https://x.com/alice?s=1". */
function handleIn(url: string): string {
  const [path = ""] = url.split(/[?#]/);
  return foldIdentity(path).split("/").at(-1) ?? "";
}
