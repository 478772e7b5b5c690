import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { FoundName } from "../../../domains/search/people";
import { route } from "../protocol/route";
import { pageOf, paging, person, text, time, user } from "../protocol/shapes";
import { IN_TIME } from "../sql/deadline";
import { Keyset } from "../sql/keyset";
import { addressOf, iso, personOf, withoutFind } from "../sql/lookups";
import { allOf, escapeLike, given, q, run } from "../sql/statement";

const DAY = 86_400_000;

export const names = route({
  path: "/search/names",
  summary: "Names that have not expired, in alphabetical order",
  request: z.strictObject({
    prefix: text.optional(),
    owner: user.optional(),
    expiringInDays: z.number().positive().max(36_500).optional().describe("Only those, soonest first"),
    ...paging,
  }),
  response: pageOf(
    z.object({ name: z.string(), owner: person, validUntil: time, lockedUntil: time }) satisfies z.ZodType<
      Wire<FoundName>
    >,
  ),
  async answer(reading, request) {
    const { sql, now } = reading;
    const byExpiry = request.expiringInDays !== undefined;
    const keyset = new Keyset(byExpiry ? "expiring names" : "names", ["time", "text"], request);
    const ordering = byExpiry ? q`n.valid_until, n.name` : q`n.name`;
    const where = allOf([
      IN_TIME,
      q`n.valid_until > ${now}`,
      given(request.prefix?.trim().toLowerCase(), (prefix) => q`n.name like ${`${escapeLike(withoutFind(prefix))}%`}`),
      given(await addressOf(reading, request.owner), (owner) => q`n.owner = ${owner}`),
      given(request.expiringInDays, (days) => q`n.valid_until <= ${new Date(now.getTime() + days * DAY)}`),
      given(keyset.after, ([until = "", name]) =>
        byExpiry ? q`(n.valid_until, n.name) > (${new Date(until)}, ${name})` : q`n.name > ${name}`,
      ),
    ]);
    const found = await run<Wire<FoundName>>(
      sql,
      q`select n.name, ${personOf(q`n.owner`, now)} as owner,
          ${iso(q`n.valid_until`)} as "validUntil", ${iso(q`n.locked_until`)} as "lockedUntil"
        from (select * from names n where ${where} order by ${ordering} limit ${keyset.rowsToRead}) n order by ${ordering}`,
    );
    const { rows, cursor } = keyset.page(found, (row) => [row.validUntil, row.name]);
    return { items: rows, cursor };
  },
});
