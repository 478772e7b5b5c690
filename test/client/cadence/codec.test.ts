import fc from "fast-check";
import { fromUnits } from "../../../src";
import * as decode from "../../../src/client/cadence/decode";
import { encode, type Shape } from "../../../src/client/cadence/encode";
import { build } from "../../../src/client/cadence/source";
import { query } from "../../../src/client/reading/query";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { rawScript, refused, withDevnet } from "../../support";

const ECHO = `access(all) contract Echo {
  access(all) event Said(id: UInt64, amount: UFix64, text: String)
  access(all) enum Side: UInt8 { access(all) case left; access(all) case right }
  access(all) fun say(_ id: UInt64, _ amount: UFix64, _ text: String) { emit Said(id: id, amount: amount, text: text) }
}`;
const TEXT = 'Zoë 日本語 👩‍👩‍👧 "q" \\(x) \\ \n\u0000\u2028<&>\nimport "FIND"';

let net: Devnet;
let alice: TestAccount;
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount();
  await net.deploy({ to: alice, contracts: { Echo: ECHO } });
});

/** Sends a value to the chain and back. */
function echo<T>(type: string, shape: Shape, decoder: decode.Decoder<T>, value: unknown): Promise<T> {
  const cadence = `access(all) fun main(value: ${type}): ${type} { return value }`;
  return query(net.kit.client, { name: "echo", cadence, parameters: [["value", shape]], decode: decoder }, { value });
}

const sample = <T>(values: fc.Arbitrary<T>): T[] => fc.sample(values, { seed: 7, numRuns: 200 });
const uint64s = [...sample(fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })), 0n, 9_007_199_254_740_993n, 2n ** 64n - 1n];

test("ids and amounts come back from a script exactly", async () => {
  expect(await echo("[UInt64]", { array: "UInt64" }, decode.array(decode.id), uint64s)).toEqual(uint64s);
  const amounts = uint64s.map(fromUnits);
  expect(await echo("[UFix64]", { array: "UFix64" }, decode.array(decode.amount), amounts)).toEqual(amounts);
});

test("text comes back from a script in form NFC", async () => {
  const texts = [...sample(fc.string({ unit: "grapheme" })), TEXT, "e\u0301", "\ufeffmark"];
  const back = await echo("[String]", { array: "String" }, decode.array(decode.string), texts);
  expect(back).toEqual(texts.map((text) => text.normalize("NFC")));
});

test("a time keeps its milliseconds", async () => {
  const time = new Date("2031-02-03T04:05:06.789Z");
  expect(await echo("UFix64", "Time", decode.time, time)).toEqual(time);
});

test("an id, an amount and text pass through a transaction and its event", async () => {
  const cadence = `import Echo from ${alice.address}
    transaction(id: UInt64, amount: UFix64, text: String) { prepare(signer: &Account) { Echo.say(id, amount, text) } }`;
  const parameters = [
    ["id", "UInt64"],
    ["amount", "UFix64"],
    ["text", "String"],
  ] as const;
  const args = { id: 9_007_199_254_740_993n, amount: "184467440737.09551615", text: TEXT };
  const receipt = await alice.kit.send(build(net.kit.client, { name: "say", cadence, parameters }, args));
  expect(receipt.otherEvents[0]?.data).toEqual({ ...args, id: "9007199254740993" });
});

test("a typed event keeps a user's text, and an address's spelling does not matter", async () => {
  const to = net.admin.address.slice(2).toUpperCase();
  const { events } = await alice.kit.names.pay({ to, amount: " 1.5 ", message: "Zoë 日本語 👩‍👩‍👧" });
  const sent = events.find(({ type }) => type === "FIND.FungibleTokenSent");
  expect(sent?.data).toMatchObject({ toAddress: net.admin.address, amount: "1.5", message: "Zoë 日本語 👩‍👩‍👧" });
});

test('"__proto__" is a key like any other', async () => {
  const entries = [
    ["__proto__", "a"],
    ["constructor", "b"],
    ["", "c"],
  ];
  const shape = { key: "String", value: "String" } as const;
  const back = await echo("{String: String}", shape, decode.dictionary(decode.string), Object.fromEntries(entries));
  expect(Object.entries(back).sort()).toEqual(entries.sort());
  expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
});

test("optionals nest, and false, zero and empty text are not absence", async () => {
  const shape = { array: { optional: { optional: "String" } } } as const;
  const decoder = decode.array(decode.optional(decode.optional(decode.string)));
  expect(await echo("[String??]", shape, decoder, ["", null, undefined, "a"])).toEqual(["", null, null, "a"]);
  expect(await echo("Bool?", { optional: "Bool" }, decode.optional(decode.bool), false)).toBe(false);
  const numbers = { key: "Int", value: { optional: "UInt8" } } as const;
  const byNumber = decode.dictionary(decode.optional(decode.number));
  expect(await echo("{Int: UInt8?}", numbers, byNumber, { "-1": 0, 2: null })).toEqual({ "-1": 0, 2: null });
});

test("values of no declared type decode plainly, and enum keys stay apart", async () => {
  const body = 'return [Type<Int>(), /public/a, -1.5, nil, {Echo.Side.left: "l", Echo.Side.right: "r"}] as [AnyStruct]';
  const expected = ["Int", "/public/a", "-1.50000000", null, { 0: "l", 1: "r" }];
  expect(await rawScript(net.kit, body, { Echo: alice.address })).toEqual(expected);
});

test.each<[Shape, unknown, string]>([
  ["String", "\ud83d", "whole characters"],
  ["String", undefined, "field is missing"],
  ["Bool", "true", "true or false"],
  ["UInt8", 256, "0 to 255"],
  ["Int", 2 ** 53, "whole number"],
  [{ array: "Int" }, [1, "2"], "field[1]"],
  [{ array: "Int" }, new Array(1), "field[0] is missing"],
  [{ key: "String", value: "Int" }, new Map(), "plain object"],
  [{ key: "Address", value: "Int" }, { "0x1": 1, "0x01": 2 }, "one key twice"],
])("%j refuses %p", async (shape, value, cause) => {
  expect((await refused(() => encode(shape, value, "field"), "INVALID_ARGUMENT")).message).toContain(cause);
});

test("a result that does not fit its type is refused, not guessed at", async () => {
  const empty = { type: "Struct", value: { id: "S", fields: [] } };
  await refused(echo("Int", "Int", decode.string, 1), "UNEXPECTED_RESPONSE");
  await refused(() => decode.number({ type: "Int", value: "9007199254740993" }), "UNEXPECTED_RESPONSE");
  await refused(() => decode.struct(empty, { name: decode.string }), "UNEXPECTED_RESPONSE");
});
