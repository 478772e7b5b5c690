import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { CredentialKind, FoundCredential } from "../../../domains/search/credentials";
import { parseAddress, readsAsAddress } from "../../../values/address";
import { FindKitError, quote } from "../../../values/error";
import { type Reading, route } from "../protocol/route";
import { address, pageOf, paging, person, text, time, user } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { Keyset } from "../sql/keyset";
import { addressOf, iso, personOf } from "../sql/lookups";
import { allOf, contains, type Fragment, given, oneOf, q, run } from "../sql/statement";

const APPROVED = q`c.issuer in (select address from issuers)`;
const READABLE = q`coalesce(c.readable_value, c.value::text)`;
const ISSUER_NAME = q`(select name from issuers where address = c.issuer) as "issuerName"`;

export const credentialTerms = z.strictObject({
  slug: text.optional(),
  category: text.optional(),
  issuer: text.optional().describe("An address, or an approved issuer's name"),
  readableValue: text.optional().describe("Part of it, in any case"),
  min: z.int().optional(),
  max: z.int().optional(),
});

/** The condition on the credential `c`. */
export async function credentialsMatching(
  reading: Reading,
  terms: z.output<typeof credentialTerms>,
): Promise<Fragment> {
  return allOf([
    IN_TIME,
    APPROVED,
    given(terms.slug, (each) => q`c.slug = ${each}`),
    given(terms.category, (each) => q`c.category = ${each}`),
    terms.issuer !== undefined && oneOf(q`c.issuer`, await issuersCalled(reading, terms.issuer)),
    given(terms.readableValue, (each) => contains(READABLE, each)),
    given(terms.min, (each) => q`c.value >= ${each}`),
    given(terms.max, (each) => q`c.value <= ${each}`),
  ]);
}

/** Governance can give two accounts of one issuer the same name. */
async function issuersCalled({ sql }: Reading, issuer: string): Promise<string[]> {
  if (readsAsAddress(issuer)) return [parseAddress(issuer)];
  const rows = await run<{ address: string }>(sql, q`select address from issuers where lower(name) = lower(${issuer})`);
  if (rows.length === 0) throw new FindKitError("NOT_FOUND", `No approved issuer is called ${quote(issuer)}.`);
  return rows.map((row) => row.address);
}

const kind = z.object({ issuer: address, issuerName: z.string(), slug: z.string(), category: z.string() });

export const credentialKinds = route({
  path: "/search/credentials/kinds",
  summary: "The slugs and categories that each approved issuer gives",
  request: credentialTerms.pick({ issuer: true, slug: true, category: true }).extend(paging),
  response: pageOf(kind.extend({ holders: z.int() }) satisfies z.ZodType<CredentialKind>),
  async answer(reading, request) {
    const keyset = new Keyset("credential kinds", ["text", "text", "text"], request);
    const columns = q`c.issuer, c.slug, c.category`;
    const where = allOf([
      await credentialsMatching(reading, request),
      given(keyset.after, ([issuer, slug, category]) => q`(${columns}) > (${issuer}, ${slug}, ${category})`),
    ]);
    const found = await run<CredentialKind>(
      reading.sql,
      q`select ${columns}, ${ISSUER_NAME}, count(*)::int as holders from credentials c where ${where}
        group by ${columns} order by ${columns} limit ${keyset.rowsToRead}`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [row.issuer, row.slug, row.category]);
    return { items: rows, cursor };
  },
});

export const credentials = route({
  path: "/search/credentials",
  summary: "What approved issuers say of accounts, by issuer and slug",
  request: credentialTerms.extend({ user: user.optional(), ...paging }),
  response: pageOf(
    kind.extend({ holder: person, value: z.int(), readableValue: z.string(), issuedAt: time }) satisfies z.ZodType<
      Wire<FoundCredential>
    >,
  ),
  async answer(reading, request) {
    const keyset = new Keyset("credentials", ["text", "text", "text", "text"], request);
    const ordering = q`c.issuer, c.slug, c.category, c.account`;
    const where = allOf([
      await credentialsMatching(reading, request),
      given(await addressOf(reading, request.user), (account) => q`c.account = ${account}`),
      given(
        keyset.after,
        ([issuer, slug, category, account]) => q`(${ordering}) > (${issuer}, ${slug}, ${category}, ${account})`,
      ),
    ]);
    const found = await run<Wire<FoundCredential>>(
      reading.sql,
      q`select c.issuer, ${ISSUER_NAME}, c.slug, c.category, ${personOf(q`c.account`, reading.now)} as holder,
          c.value::float8 as value, ${READABLE} as "readableValue", ${iso(q`c.issued_at`)} as "issuedAt"
        from (select * from credentials c where ${where} order by ${ordering} limit ${keyset.rowsToRead}) c order by ${ordering}`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [row.issuer, row.slug, row.category, row.holder.address]);
    return { items: rows, cursor };
  },
});
