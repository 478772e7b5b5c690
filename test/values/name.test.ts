import fc from "fast-check";
import { isName, normalizeName, normalizeUser } from "../../src/values/name";
import { refused } from "../support/refused";

test.each(["alice", "Alice", " alice.FIND ", "ALICE.find\r\n"])("%j is alice", (input) => {
  expect(normalizeName(input)).toBe("alice");
});

test.each([
  ["too short", "ab"],
  ["too long", "a".repeat(17)],
  ["empty", ""],
  ["only a suffix", ".find"],
  ["an inner space", "al ice"],
  ["an underscore", "al_ice"],
  ["a zero-width space", "ali\u200bce"],
  ["a byte-order mark", "\ufeffalice"],
  ["a Cyrillic a", "\u0430lice"],
  ["a Kelvin sign", "\u212aate"],
  ["full-width letters", "\uff41\uff42\uff43"],
  ["16 hex digits", "0123456789abcdef"],
  ["a leading 0x", "0xalice"],
  ["an empty label", "pay..find"],
  ["a subname of a subname", "a.b.alice.find"],
  ["not a string", null],
])("%s is refused", async (_, input) => {
  expect(isName(input)).toBe(false);
  const error = await refused(() => normalizeName(input), "NAME_INVALID");
  expect(error.message).not.toMatch(/\p{C}/u);
  // A letter that passes for another comes with its number.
  expect(error.message).toMatch(/^[ -~]*$|\(U\+[0-9A-F]{4}\)/);
});

test.each([
  ["Alice.MOCA", "alice.moca"],
  ["a_b.moca", "a_b.moca"],
  ["Pay.Alice.find", "pay.alice.find"],
])("%j keeps its namespace", (input, normal) => {
  expect(normalizeName(input)).toBe(normal);
});

test("a short run of hex digits is a name, and with 0x an address", () => {
  expect(normalizeUser("beef")).toBe("beef");
  expect(normalizeUser("0xBEEF")).toBe("0x000000000000beef");
  expect(normalizeUser("F8D6E0586B0A20C7")).toBe("0xf8d6e0586b0a20c7");
});

test("an Ethereum address is refused by name", async () => {
  expect((await refused(() => normalizeUser(`0x${"ab".repeat(20)}`), "ADDRESS_INVALID")).message).toMatch(/Ethereum/);
});

test("normalising twice changes nothing", () => {
  const inputs = fc.stringMatching(/^ ?[a-zA-Z0-9-]{1,17}(\.[a-z]{3,4}){0,2} ?$/).filter(isName);
  fc.assert(
    fc.property(inputs, (input) => normalizeName(normalizeName(input)) === normalizeName(input)),
    { seed: 1 },
  );
});
