import fc from "fast-check";
import { parsePublicOrderId, PUBLIC_MARKETS, publicOrderId, tokenMark } from "../../src/values/publicOrder";

const uint64 = fc.bigInt({ min: 1n, max: 2n ** 64n - 1n });
const address = uint64.map((value) => `0x${value.toString(16).padStart(16, "0")}`);
const key = fc.constantFrom(...PUBLIC_MARKETS).chain((market) =>
  fc.record({
    market: fc.constant(market),
    holder: address,
    subject: market.includes("Lease") ? fc.stringMatching(/^[a-z0-9-]{3,32}$/, { size: "medium" }) : uint64,
    ...(market.includes("Offer") ? { offerer: address, serial: uint64 } : { offerer: fc.constant(null) }),
    token: fc.string().map(tokenMark),
  }),
);

test("an id gives back the listing that it was made from, also as digits", () => {
  fc.assert(
    fc.property(key, (each) => {
      expect(parsePublicOrderId(String(publicOrderId(each)))).toEqual(each);
    }),
    { seed: 1 },
  );
});

test("another number is no order, and what is no number is refused", () => {
  expect([0n, 12, "18446744073709551615"].map(parsePublicOrderId)).toEqual([null, null, null]);
  for (const input of ["abc", -1, 1e30, null]) {
    expect(() => parsePublicOrderId(input)).toThrow(expect.objectContaining({ code: "ID_INVALID" }));
  }
});
