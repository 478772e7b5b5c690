import fc from "fast-check";
import { fromUnits, toUnits } from "../../../src";
import { DAY, later, rawScript, refused, usd, withDevnet } from "../../support";

let net, alice, bob, freeAt;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  freeAt = (await alice.kit.names.register({ name: "alice", maxAmount: "5" })).lockedUntil;
});

async function quoteAt(seconds) {
  await net.freezeTime(later(freeAt, seconds));
  return net.kit.names.quote({ name: "alice" });
}

test("the premium starts when the name is free, and falls by 10% every 8 hours to zero", async () => {
  const premiums = [];
  for (const seconds of [-1, 0, 1, 28_800, 57_600, 83 * DAY, 365_000 * DAY])
    premiums.push((await quoteAt(seconds)).premium);
  expect(premiums).toEqual(["0", "1000", "999.99634166", "900", "810", "0", "0"]);
});

test("the quote is exactly what is taken, from the last holder too", async () => {
  const { amount } = await quoteAt(12_345);
  await refused(
    alice.kit.names.register({ name: "alice", maxAmount: fromUnits(toUnits(amount) - 1n) }),
    "PRICE_ABOVE_MAX",
  );
  await bob.kit.names.register({ name: "alice", maxAmount: "2000" });
  expect(toUnits("10000") - toUnits(await usd(bob))).toBe(toUnits(amount));
});

test("the operator sets the start, and a burned name has no premium", async () => {
  await net.admin.kit.namespaces.setPremium({ namespace: "find", premium: "100000000" });
  await refused(net.admin.kit.namespaces.setPremium({ namespace: "find", premium: "100000001" }), "PRICES_INVALID");
  expect((await quoteAt(28_800)).dollars).toBe("90000005");
  await net.freezeTime(later(freeAt, -1));
  await alice.kit.names.burn({ name: "alice" });
  expect((await quoteAt(0)).dollars).toBe("5");
});

test("the curve never overflows or rises, and agrees with floating point", async () => {
  const edges = [0, 2 ** 24 - 1, 2 ** 24, Number.MAX_SAFE_INTEGER];
  const times = [...edges, ...fc.sample(fc.nat(2 ** 24), { seed: 4, numRuns: 60 })].sort((a, b) => a - b);
  const start = "184467440737.09551615";
  const values = (await rawScript(
    net.kit,
    `return [${times.map((time) => `FindPremium.decay(${start}, seconds: ${time})`)}]`,
  )) as string[];
  values.forEach((value, at) => {
    const expected = Number(start) * 0.9 ** (times[at] / 28_800);
    expect(Math.abs(Number(value) - expected)).toBeLessThanOrEqual(1e-8 + expected * 1e-12);
    expect(toUnits(value)).toBeLessThanOrEqual(toUnits(values[at - 1] ?? start));
  });
});
