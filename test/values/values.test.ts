import fc from "fast-check";
import { FindKitError, fromUnits, parseAddress, parseAmount, parseId, toUnits } from "../../src";
import { quote } from "../../src/values/error";
import { fromTimestamp, toSeconds, toTimestamp } from "../../src/values/time";
import { refused } from "../support/refused";

fc.configureGlobal({ seed: 20_240_904, numRuns: 300 });
const uint64 = fc.bigInt({ min: 0n, max: 2n ** 64n - 1n });

describe("amounts", () => {
  test.each([
    ["5000", 500_000_000_000n, "5000"],
    ["1.5", 150_000_000n, "1.5"],
    [" 5 ", 500_000_000n, "5"],
    [".5", 50_000_000n, "0.5"],
    ["0.000000000", 0n, "0"],
    ["184467440737.09551615", 2n ** 64n - 1n, "184467440737.09551615"],
  ])("%j is exact", (input, units, shortest) => {
    expect([toUnits(input), parseAmount(input)]).toEqual([units, shortest]);
  });

  test.each([
    ["-1", "negative"],
    ["", "empty"],
    [NaN, "not a string"],
    [0.1 + 0.2, "not a string"],
    [String(0.1 + 0.2), "more than 8 decimals"],
    ["0.000000001", "more than 8 decimals"],
    ["184467440737.09551616", "above the maximum"],
    ["1,500", "comma"],
    ["1e3", "not a decimal"],
    [".", "not a decimal"],
    ["٥", "not a decimal"],
  ])("%p is refused with its cause", async (input, cause) => {
    expect((await refused(() => parseAmount(input as string), "AMOUNT_INVALID")).message).toContain(cause);
  });

  test.each([-1n, 1.5])("%p is no count of units", (units) =>
    refused(() => fromUnits(units as bigint), "AMOUNT_INVALID"),
  );

  test("every count of units survives a round trip", () => {
    fc.assert(fc.property(uint64, (units) => toUnits(fromUnits(units)) === units));
  });
});

describe("ids", () => {
  test("every id is exact as a bigint and as a string", () => {
    fc.assert(fc.property(uint64, (id) => parseId(id) === id && parseId(String(id)) === id));
  });

  test("a number serves only while it is safe", async () => {
    expect(parseId(2 ** 53 - 1)).toBe(9_007_199_254_740_991n);
    expect((await refused(() => parseId(2 ** 53), "ID_INVALID")).message).toContain("bigint or string");
  });

  test.each([[-1], [1.5], [NaN], [""], ["0x10"], [2n ** 64n], [null], [[1]]])("%p is refused", (input) =>
    refused(() => parseId(input as string), "ID_INVALID"),
  );
});

describe("addresses", () => {
  test("every spelling gives the same account", () => {
    fc.assert(
      fc.property(uint64, (value) => {
        const short = value.toString(16);
        const full = short.padStart(16, "0");
        const spellings = [full, short, `0x${short}`, ` 0X${full.toUpperCase()} `];
        return spellings.every((spelling) => parseAddress(spelling) === `0x${full}`);
      }),
    );
  });

  test("a 20-byte address is refused by name", async () => {
    const error = await refused(() => parseAddress(`0x${"ab".repeat(20)}`), "ADDRESS_INVALID");
    expect(error.message).toContain("Ethereum");
  });

  test.each(["", "0x", "0xg1", "1".repeat(17), 1, null])("%p is refused", (input) =>
    refused(() => parseAddress(input as string), "ADDRESS_INVALID"),
  );
});

describe("times", () => {
  test("every date survives a round trip", () => {
    const dates = fc.date({ min: new Date(0), max: new Date("7000-01-01"), noInvalidDate: true });
    fc.assert(fc.property(dates, (date) => fromTimestamp(toTimestamp(date)).getTime() === date.getTime()));
  });

  test.each([new Date(-1), new Date(NaN), 5, "2030-01-01"])("%p is no date", (input) =>
    refused(() => toTimestamp(input as Date), "INVALID_ARGUMENT"),
  );

  test("the parts of a duration add up", () => {
    expect(toSeconds({ days: 1, hours: 1, minutes: 1.5, seconds: 1 })).toBe(90_091);
  });

  test.each([{ weeks: 1 }, { days: -1 }, { days: "1" }, 60, null, new Date(0)])("%j is no duration", (input) =>
    refused(() => toSeconds(input as never), "INVALID_ARGUMENT"),
  );
});

describe("errors", () => {
  test("a quoted value is short and printable", () => {
    expect(quote("a\u200b\u001b[2J")).toBe('"a\\u200b\\u001b[2J"');
    expect(quote("x".repeat(10_000)).length).toBeLessThan(100);
  });

  test("instanceof holds across two copies of the package", async () => {
    let Other = FindKitError;
    await jest.isolateModulesAsync(async () => void (Other = (await import("../../src/values/error")).FindKitError));
    expect(Other).not.toBe(FindKitError);
    expect(new Other("TIMEOUT", "late") instanceof FindKitError).toBe(true);
    expect(new Error("TIMEOUT") instanceof FindKitError).toBe(false);
  });
});
