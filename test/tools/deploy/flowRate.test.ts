import { createFindKit, type Contracts, type FindKit } from "../../../src";
import { apply, type Plan, plan, type PlanOptions } from "../../../src/tools/deploy";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { fromUnits, toUnits } from "../../../src/values/amount";
import { deployFixtures, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { startProxy } from "../../support/proxy";
import { editedRelease, withFolder } from "./releases";

const FEED = "0x00000000000000f1";
const NOW = "UInt64(Clock.time())";
const folder = withFolder();
let net: Devnet;
let host: TestAccount, alice: TestAccount;
let oracles: Contracts;
let band: PlanOptions, increment: PlanOptions;

withDevnet(
  async (started) => {
    net = started;
    [host, alice] = (await net.createAccounts(2)) as [TestAccount, TestAccount];
    oracles = await deployFixtures(net, host, "BandOracle", "PublicPriceOracle");
    band = { flowRate: "band", oracleAddress: host.address };
    increment = { flowRate: "increment", oracleAddress: host.address, oracleFeed: FEED };
  },
  { metering: "mainnet" },
);

const planned = (options?: PlanOptions): Promise<Plan> => plan(net.admin.kit.client, options);
const deploy = async (options: PlanOptions): Promise<unknown> => apply(net.admin.kit.client, await planned(options));
const price = async (kit: FindKit = net.kit): Promise<string> =>
  (await kit.names.quote({ name: "other", token: "FLOW" })).amount;
const register = (maxAmount = "20"): ReturnType<FindKit["names"]["register"]> =>
  alice.kit.names.register({ name: "alice", token: "FLOW", maxAmount });
const setBand = ({ rate = "0.25", at = NOW, fee = "0.0" }): Promise<unknown> =>
  rawTransaction(host, `BandOracle.set(rate: ${rate}, at: ${at}, fee: ${fee})`, { contracts: oracles });
const setIncrement = ({ feed = FEED, rate = "0.25", height = "getCurrentBlock().height" }): Promise<unknown> =>
  rawTransaction(host, `PublicPriceOracle.set(feed: ${feed}, price: ${rate}, height: ${height})`, {
    contracts: oracles,
  });

async function expectNothingToDo(...choices: (PlanOptions | undefined)[]): Promise<void> {
  for (const options of choices) expect(await planned(options)).toMatchObject({ waves: [], setUp: [] });
}

describe("Band", () => {
  test("prices a name, and its fee comes out of the price", async () => {
    expect((await planned(band)).waves.flat().map(({ name }) => name)).toEqual(["FindBandRate"]);
    await deploy(band);
    await expectNothingToDo(undefined, { flowRate: "band" }, band);
    await setBand({ fee: "0.05" });
    expect(await price()).toBe("20");
    await refused(register("19.99"), "PRICE_ABOVE_MAX");

    const flow = async (): Promise<bigint> =>
      toUnits(await net.kit.tokens.balance({ user: alice.address, token: "FLOW" }));
    await alice.kit.rent.addCredit({ user: alice.address, amount: "0.01" });
    const before = await flow();
    const { fee } = await register();
    expect(fromUnits(before - (await flow()) - toUnits(fee))).toBe("20");
    expect((await net.kit.admin.fees()).FLOW).toBe("19.95");
    expect(await rawScript(net.kit, "return BandOracle.takings.balance", oracles)).toBe("0.05000000");
  });

  test("a stale, zero or future rate is refused, and so is a fee past its bounds", async () => {
    await deploy(band);
    for (const [state, code] of [
      [{ at: `${NOW} - 3700` }, "RATE_STALE"],
      [{ at: `${NOW} + 600` }, "RATE_UNAVAILABLE"],
      [{ at: `${NOW} * 1000` }, "RATE_UNAVAILABLE"],
      [{ rate: "0.0" }, "RATE_UNAVAILABLE"],
      [{ fee: "0.05000001" }, "RATE_UNAVAILABLE"],
      [{ fee: "0.02", rate: "500.0" }, "RATE_UNAVAILABLE"],
    ] as const) {
      await setBand(state);
      await refused(price(), code);
      await refused(register(), code);
    }
    await alice.kit.names.register({ name: "alice", maxAmount: "5" });
    await setBand({ at: `${NOW} + 20` });
    expect(await price()).toBe("20");
  });

  test("an upgrade keeps the adapter on its oracle, and the age that governance chose", async () => {
    await deploy(band);
    const rate = { address: net.admin.address, path: "/public/findBandRate", maxAge: { minutes: 5 } };
    await net.admin.kit.admin.setToken({ alias: "FLOW", type: await flowType(), rate });
    const release = editedRelease(folder, { "oracles/FindBandRate": (code) => `${code}// changed\n` });
    const { waves, setUp } = await planned({ release, flowRate: "band" });
    expect(setUp).toEqual([]);
    expect(waves).toMatchObject([[{ action: "upgrade", name: "FindBandRate", linesAdded: 1, linesRemoved: 0 }]]);
    expect((await planned({ release })).waves).toEqual(waves);
  });
});

test("Increment prices a name, and a rate's age is counted in blocks", async () => {
  await setIncrement({});
  await deploy(increment);
  await expectNothingToDo(undefined, { flowRate: "increment" }, increment);
  await register();
  expect((await net.kit.admin.fees()).FLOW).toBe("20");

  await setIncrement({ rate: "0.0" });
  await refused(price(), "RATE_UNAVAILABLE");
  await setIncrement({ height: "getCurrentBlock().height + 10" });
  await refused(price(), "RATE_UNAVAILABLE");
  await setIncrement({ feed: "0xf2", rate: "2.0" });
  await deploy({ flowRate: "increment", oracleFeed: "0x00000000000000f2" });
  expect(await price()).toBe("2.5");

  const rate = { address: net.admin.address, path: "/public/findIncrementRate", maxAge: { seconds: 5 } };
  await net.admin.kit.admin.setToken({ alias: "FLOW", type: await flowType(), rate });
  await setIncrement({ feed: "0xf2", height: "getCurrentBlock().height - 5" });
  expect(await price()).toBe("20");
  await setIncrement({ feed: "0xf2", height: "getCurrentBlock().height - 6" });
  await refused(price(), "RATE_STALE");
});

test("a fixed rate is the treasurer's to change, and a plan that names none leaves it", async () => {
  const { admin } = net.admin.kit;
  await admin.grantRole({ role: "treasurer", to: host.address });
  await refused(host.kit.admin.setFlowRate({ dollars: "2" }), "ROLE_REQUIRED");
  await host.kit.admin.acceptRole({ role: "treasurer" });
  expect((await refused(host.kit.admin.setFlowRate({ dollars: "2" }), "ROLE_REQUIRED")).message).toMatch(/governance/);

  await deploy({ flowRate: "0.25" });
  await expectNothingToDo({ flowRate: "0.250" });
  await net.advanceTime({ days: 400 });
  await register();
  const { events } = await host.kit.admin.setFlowRate({ dollars: "2" });
  expect(events).toMatchObject([{ type: "FindFixedRate.RateSet", data: { dollarsPerFlow: "2" } }]);
  await refused(host.kit.admin.setFlowRate({ dollars: "0" }), "AMOUNT_TOO_SMALL");
  await expectNothingToDo(undefined);
  expect(await price()).toBe("2.5");

  await admin.revokeRole({ role: "treasurer", from: net.admin.address });
  expect(await planned({ flowRate: "0.25" })).toMatchObject({
    setUp: [],
    leftToGovernance: [{ alias: "FLOW", dollars: "0.25" }],
    warnings: [expect.stringContaining("FLOW is not set up")],
  });
});

test("a source that calls back in finds the name taken, and pays for any other", async () => {
  await deployFixtures(net, host, "ReentrantRate");
  const rate = { address: host.address, path: "/public/reentrantRate", maxAge: { hours: 1 } };
  await net.admin.kit.admin.setToken({ alias: "FLOW", type: await flowType(), rate });
  await refused(alice.kit.names.register({ name: "wanted", token: "FLOW", maxAmount: "10" }), "NAME_TAKEN");
  await register("10");
  expect(await net.kit.names.resolveMany(["alice", "wanted"])).toEqual([alice.address, host.address]);
  expect(await net.kit.admin.fees()).toMatchObject({ FLOW: "10", USD: "5" });
});

test("view functions still read a plain source, and are told what to call for an oracle", async () => {
  const read = (): Promise<unknown> =>
    rawScript(
      net.kit,
      `let read = view fun (flow: &FTRegistry.Token): [UFix64] {
        return [flow.fromDollars(5.0), flow.rateSource!.borrow()!.getRate().dollarsPerToken]
      }
      return read(FTRegistry.borrowToken("FLOW"))`,
    );
  expect(await read()).toEqual(["10.00000000", "0.50000000"]);
  await deploy(band);
  expect((await refused(read(), "RATE_UNAVAILABLE")).message).toContain("fetchPrice");
});

test("a plan says when nothing would pay for a name, and a later one can mend that", async () => {
  const { client } = alice.kit;
  const bare = await plan(client);
  expect(bare).toMatchObject({ paysForNames: [], warnings: [expect.stringContaining("No token pays for names")] });
  await apply(client, bare);
  const mended = await plan(client, band);
  expect(mended).toMatchObject({ paysForNames: ["FLOW"], warnings: [] });
  const { contracts } = await apply(client, mended);
  await setBand({});
  expect(await price(createFindKit({ network: "emulator", accessNode: net.accessNode, contracts }))).toBe("20");
}, 120_000);

describe("a plan reads the oracle", () => {
  const unusable = (why: string): unknown => expect.stringMatching(`^No name can be sold for FLOW now.*${why}`);
  const noWayToPay: unknown = expect.stringContaining("No token pays for names");

  test("before an install, and says when Band's price is unusable", async () => {
    for (const [state, why] of [
      [{ at: `${NOW} - 3700` }, "stale"],
      [{ at: `${NOW} + 600` }, "future"],
      [{ rate: "0.0" }, "zero"],
      [{ fee: "0.05000001" }, "0.05000001 FLOW a read"],
    ] as const) {
      await setBand(state);
      const { paysForNames, warnings } = await plan(alice.kit.client, band);
      expect([paysForNames, warnings]).toEqual([[], [unusable(why), noWayToPay]]);
    }
    await setBand({ fee: "0.05", at: `${NOW} + 20` });
    expect(await plan(alice.kit.client, band)).toMatchObject({ paysForNames: ["FLOW"], warnings: [] });
  });

  test("and says when Increment's price is missing or unusable", async () => {
    const expectOnlyDollars = async (why: string, options?: PlanOptions): Promise<void> =>
      expect(await planned(options)).toMatchObject({ paysForNames: ["USD"], warnings: [unusable(why)] });
    await expectOnlyDollars("no such feed", increment);
    await setIncrement({ rate: "0.0" });
    await expectOnlyDollars("zero", increment);
    await setIncrement({ height: "getCurrentBlock().height + 10" });
    await expectOnlyDollars("future", increment);
    await setIncrement({ height: "getCurrentBlock().height - 6" });
    await deploy(increment);
    expect(await planned()).toMatchObject({ paysForNames: ["FLOW", "USD"], warnings: [] });
    const rate = { address: net.admin.address, path: "/public/findIncrementRate", maxAge: { seconds: 5 } };
    await net.admin.kit.admin.setToken({ alias: "FLOW", type: await flowType(), rate });
    await expectOnlyDollars("stale");
  });

  test("that is in use, by the account's clock, and not one that FLOW leaves", async () => {
    await deploy(band);
    await net.advanceTime({ hours: 2 });
    await refused(price(), "RATE_STALE");
    expect(await planned()).toMatchObject({ paysForNames: ["USD"], warnings: [unusable("stale")] });
    const good = { paysForNames: ["FLOW", "USD"], warnings: [] };
    expect(await planned({ flowRate: "0.25" })).toMatchObject(good);
    await deploy({ flowRate: "0.25" });
    expect(await planned()).toMatchObject(good);
  });

  test("and goes on when the node fails that read", async () => {
    const proxy = await startProxy(net);
    try {
      proxy.on(/scripts/, async ({ forward }) => {
        const reply = await forward();
        return Buffer.from(String(reply.body), "base64").includes("BandPrice") ? "drop" : reply;
      });
      expect(await plan(proxy.kit().client, { ...band, address: alice.address })).toMatchObject({
        paysForNames: ["FLOW"],
        warnings: [expect.stringContaining("could not be checked")],
      });
    } finally {
      await proxy.stop();
    }
  });
});

test.each<[PlanOptions, Parameters<typeof refused>[1]]>([
  [{ flowRate: "bnad" }, "INVALID_ARGUMENT"],
  [{ flowRate: "0" }, "INVALID_ARGUMENT"],
  [{ flowRate: "0,5" }, "AMOUNT_INVALID"],
  [{ flowRate: "0.5", oracleAddress: FEED }, "INVALID_ARGUMENT"],
  [{ flowRate: "band", oracleFeed: FEED }, "INVALID_ARGUMENT"],
  [{ flowRate: "band" }, "DEPLOY_REFUSED"],
  [{ flowRate: "band", oracleAddress: "0xf8d6e0586b0a20c7" }, "DEPLOY_REFUSED"],
  [{ dollarToken: "USDC" }, "TOKEN_UNKNOWN"],
])("a plan with %j is refused as %s", async (options, code) => {
  await refused(planned(options), code);
});

async function flowType(): Promise<string> {
  return (await net.kit.tokens.accepted()).find(({ alias }) => alias === "FLOW")?.type ?? "";
}
