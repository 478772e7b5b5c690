import { z } from "zod";
import { parseAddress } from "../../../values/address";
import { foldIdentity, linesOf, scopeOn } from "../../indexer/derived/identities";
import { LIMITS } from "../protocol/limits";
import { text, texts } from "../protocol/shapes";
import { withoutFind } from "../sql/lookups";
import { allOf, anyOf, escapeLike, type Fragment, given, oneOf, q } from "../sql/statement";
import { compileFilter, filter, MAIN_ROLES, OPEN_TO } from "./filter";

const range = { min: z.int().optional(), max: z.int().optional() };
const credential = z
  .strictObject({ slug: text.optional(), category: text.optional(), issuer: text.optional(), ...range })
  .refine(({ slug, category }) => slug !== undefined || category !== undefined, "Give a slug or a category");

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
  score: z.strictObject({ slug: text.default("score"), ...range }).optional(),
  filter: filter.optional(),
});

/** Below every score. The index that sorts by score has the same number. */
export const NO_SCORE = q`-9007199254740992`;
const APPROVED = q`c.issuer in (select address from issuers)`;

/** The condition that the profile `p` is public and meets the criteria. */
export function matching(request: z.output<typeof criteria>, now: Date): Fragment {
  const { identity, wallets, exact, tags, mainRole, openTo, human, credentials = [], score } = request;
  return allOf([
    q`not p.is_private`,
    given(identity?.trim() || null, (each) => knownAs(each, exact, now)),
    given(wallets, (each) => inScope("wallet", each.map(foldIdentity), exact)),
    given(tags?.length ? tags : null, (each) => q`p.tags @> ${each}::text[]`),
    given(mainRole?.length ? mainRole : null, (each) => oneOf(q`p.main_role`, each)),
    given(openTo?.length ? openTo : null, (each) => oneOf(q`p.open_to`, each)),
    given(human, (each) => (each ? q`p.human` : q`not p.human`)),
    ...credentials.map(holding),
    given(score, scoring),
    given(request.filter, compileFilter),
  ]);
}

/** The highest value that an approved issuer gives the profile `p` under a slug. */
export function valueOf(slug: string): Fragment {
  if (slug === "score") return q`p.score`;
  return q`(select max(c.value) from credentials c where c.account = p.address and c.slug = ${slug} and ${APPROVED})`;
}

function scoring({ slug, min, max }: { slug: string; min?: number; max?: number }): Fragment {
  if (min === undefined && max === undefined) return q`true`;
  const [low, high] = [min ?? Number.MIN_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER];
  if (slug === "score") return q`coalesce(p.score, ${NO_SCORE}) between ${low} and ${high}`;
  return allOf([holding({ slug, min: low, max }), given(max, () => q`${valueOf(slug)} <= ${high}`)]);
}

function holding({ slug, category, issuer, min = 1, max }: z.output<typeof credential>): Fragment {
  return q`p.address in (select c.account from credentials c where ${allOf([
    APPROVED,
    given(slug, (each) => q`c.slug = ${each}`),
    given(category, (each) => q`c.category = ${each}`),
    given(issuer, (each) => q`c.issuer = ${parseAddress(each)}`),
    q`c.value >= ${min}`,
    given(max, (each) => q`c.value <= ${each}`),
  ])})`;
}

function knownAs(identity: string, exact: boolean, now: Date): Fragment {
  // The "https" of a URL is not a scope.
  const [, prefix, rest = identity] = /^([^:]{1,32}):(?!\/\/)(.*)$/s.exec(identity) ?? [];
  const term = foldIdentity(rest);
  const name = withoutFind(term);
  const namePattern = exact ? escapeLike(name) : `%${escapeLike(name)}%`;
  const scope = prefix?.trim().toLowerCase();
  if (scope === "name")
    return q`p.address in (select owner from names where name like ${namePattern} and valid_until > ${now})`;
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
  return q`p.id in (select id from identities where ${candidates} and coalesce(${check}, false))`;
}

function patternOf(term: string, exact: boolean): string {
  return `%${escapeLike(exact ? linesOf([term]) : term)}%`;
}
