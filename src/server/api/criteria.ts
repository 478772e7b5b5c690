import { z } from "zod";
import { foldIdentity, foldScope } from "../../indexer/profileFacts";
import { parseAddress } from "../../values/address";
import { compileFilter, filter, MAIN_ROLES, OPEN_TO } from "./filter";
import { LIMITS } from "./limits";
import { text, texts } from "./shapes";
import { allOf, anyOf, escapeLike, type Fragment, given, oneOf, q } from "./statement";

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
    given(
      wallets,
      (each) =>
        q`p.address in (select account from identities where kind = 'wallet' and ${anyOf(each.map((wallet) => resembles(q`value`, foldIdentity(wallet), exact)))})`,
    ),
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
  const asName = term.replace(/^([^.]+)\.find$/, "$1");
  const names = q`select owner from names where valid_until > ${now} and ${resembles(q`name`, asName, exact)}`;
  const identities = q`select account from identities where ${resembles(q`value`, term, exact)}`;
  if (prefix === undefined) return q`p.address in (select * from (${identities} union all ${names}) known)`;
  const scope = foldScope(prefix);
  if (scope === "name") return q`p.address in (${names})`;
  if (scope === "wallet") return q`p.address in (${identities} and kind = 'wallet')`;
  if (scope === "displayname") return q`p.address in (${identities} and kind = 'displayName')`;
  return q`p.address in (${identities} and scope = ${scope})`;
}

function resembles(column: Fragment, term: string, exact: boolean): Fragment {
  return exact ? q`${column} = ${term}` : q`${column} like ${`%${escapeLike(term)}%`}`;
}
