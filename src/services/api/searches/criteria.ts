import { z } from "zod";
import { foldIdentity, linesOf, scopeOn } from "../../indexer/derived/identities";
import { LIMITS } from "../protocol/limits";
import type { Reading } from "../protocol/route";
import { text, texts } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { withoutFind } from "../sql/lookups";
import { allOf, anyOf, escapeLike, type Fragment, given, oneOf, q } from "../sql/statement";
import { credentialsMatching, credentialTerms } from "./credentials";
import { compileFilter, filter, MAIN_ROLES, OPEN_TO } from "./filter";

const credential = credentialTerms.refine(
  ({ slug, category }) => slug !== undefined || category !== undefined,
  "Give a slug or a category",
);
const scoreTerms = credentialTerms.pick({ issuer: true, min: true, max: true }).extend({ slug: text.default("score") });

export const criteria = z.strictObject({
  identity: text.optional().describe('Part of a name, display name, wallet or link. Can have a scope: "twitter:alice"'),
  wallets: z
    .array(text.trim().min(1))
    .min(1)
    .max(LIMITS.listLength)
    .optional()
    .describe("Any of these, own or trusted"),
  exact: z.boolean().default(false).describe("Makes identity and wallets match whole values"),
  tags: texts.optional().describe("All of these"),
  mainRole: z.array(z.enum(MAIN_ROLES)).max(LIMITS.listLength).optional().describe("Any of these"),
  openTo: z.array(z.enum(OPEN_TO)).max(LIMITS.listLength).optional().describe("Any of these"),
  human: z.boolean().optional(),
  credentials: z.array(credential).max(LIMITS.credentials).optional().describe("All of these. min is 1 by default"),
  score: scoreTerms.optional(),
  filter: filter.optional(),
});

/** Below every score. The index that sorts by score has the same number. */
export const NO_SCORE = q`-9007199254740992`;

/** The condition that the profile `p` is public and meets the criteria. */
export async function matching(reading: Reading, request: z.output<typeof criteria>): Promise<Fragment> {
  const { identity, wallets, exact, tags, mainRole, openTo, human, credentials = [], score } = request;
  const held: Fragment[] = [];
  for (const each of credentials) held.push(await holding(reading, each));
  return allOf([
    IN_TIME,
    q`not p.is_private`,
    given(identity?.trim() || null, (each) => knownAs(each, exact, reading.now)),
    given(wallets, (each) => inScope("wallet", each.map(foldIdentity), exact)),
    given(tags?.length ? tags : null, (each) => q`p.tags @> ${each}::text[]`),
    given(mainRole?.length ? mainRole : null, (each) => oneOf(q`p.main_role`, each)),
    given(openTo?.length ? openTo : null, (each) => oneOf(q`p.open_to`, each)),
    given(human, (each) => (each ? q`p.human` : q`not p.human`)),
    ...held,
    score && (await scoring(reading, score)),
    given(request.filter, compileFilter),
  ]);
}

/** The highest value that an approved issuer, or the one named, gives the profile `p` under a slug. */
export async function valueOf(
  reading: Reading,
  { slug, issuer }: { slug: string; issuer?: string },
): Promise<Fragment> {
  if (slug === "score" && issuer === undefined) return q`p.score`;
  const matches = await credentialsMatching(reading, { slug, issuer });
  return q`(select max(c.value) from credentials c where c.account = p.address and ${matches})`;
}

async function scoring(reading: Reading, terms: z.output<typeof scoreTerms>): Promise<Fragment> {
  const { slug, issuer, min, max } = terms;
  if (min === undefined && max === undefined) return q`true`;
  const [low, high] = [min ?? Number.MIN_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER];
  if (slug === "score" && issuer === undefined) return q`coalesce(p.score, ${NO_SCORE}) between ${low} and ${high}`;
  const value = await valueOf(reading, terms);
  return allOf([await holding(reading, { ...terms, min: low }), given(max, () => q`${value} <= ${high}`)]);
}

async function holding(reading: Reading, terms: z.output<typeof credential>): Promise<Fragment> {
  // A credential that is asked for by its words alone need not count for anything.
  const min = terms.min ?? (terms.readableValue !== undefined && terms.max === undefined ? undefined : 1);
  return q`p.address in (select c.account from credentials c where ${await credentialsMatching(reading, { ...terms, min })})`;
}

function knownAs(identity: string, exact: boolean, now: Date): Fragment {
  // The "https" of a URL is not a scope.
  const [, prefix, rest = identity] = /^([^:]{1,32}):(?!\/\/)(.*)$/s.exec(identity) ?? [];
  const term = foldIdentity(rest);
  const name = withoutFind(term);
  const namePattern = exact ? escapeLike(name) : `%${escapeLike(name)}%`;
  const scope = prefix?.trim().toLowerCase();
  if (scope === "name")
    return q`p.address in (select owner from names where ${IN_TIME} and name like ${namePattern} and valid_until > ${now})`;
  if (scope === "wallet") return inScope("wallet", [term], exact);
  if (scope === "displayname") return inScope("displayName", [term], exact);
  if (scope !== undefined) return inScope(scopeOn(scope), [term], exact);
  const check = q`own like ${patternOf(term, exact)} or holds_name(account, ${namePattern}, ${now})`;
  return identified([...new Set([term, name])], exact, check);
}

function inScope(scope: string, terms: string[], exact: boolean): Fragment {
  return identified(
    terms,
    exact,
    anyOf(terms.map((term) => q`by_scope ->> ${scope}::text like ${patternOf(term, exact)}`)),
  );
}

/**
 * The terms find candidates, and `check` decides.
 * `coalesce` keeps the planner from counting the terms' rarity twice.
 */
function identified(terms: string[], exact: boolean, check: Fragment): Fragment {
  const candidates = anyOf(terms.map((term) => q`with_names like ${patternOf(term, exact)}`));
  return q`p.id in (select id from identities where ${IN_TIME} and ${candidates} and coalesce(${check}, false))`;
}

function patternOf(term: string, exact: boolean): string {
  return `%${escapeLike(exact ? linesOf([term]) : term)}%`;
}
