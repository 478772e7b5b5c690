import { type Devnet, startDevnet, type TestAccount } from "../../../src/tools/testing";
import { dollarsOf, dollarTo } from "../../client/support";
import { refused, withDevnet } from "../../support";

let net: Devnet;
let alice: TestAccount;
withDevnet(async (started) => {
  net = started;
  alice = await net.createAccount({ usd: "100" });
});

const pay = (): Promise<unknown> => alice.kit.names.pay(dollarTo(net.admin));

describe("snapshots", () => {
  test("restore again and again, and the same write works after each", async () => {
    const snapshot = await net.snapshot();
    for (let round = 0; round < 3; round++) {
      await pay();
      expect(await dollarsOf(alice)).toBe("99");
      await net.restore(round === 0 ? undefined : snapshot);
      expect(await dollarsOf(alice)).toBe("100");
    }
  });

  test("the very same signed bytes work again after a restore", async () => {
    const signatures = new Map<string, Uint8Array | Promise<Uint8Array>>();
    const sign = (message: Uint8Array): Uint8Array | Promise<Uint8Array> => {
      const signature = signatures.get(message.join()) ?? alice.signer.sign(message);
      signatures.set(message.join(), signature);
      return signature;
    };
    const kit = net.kit.as({ address: alice.address, sign });
    const snapshot = await net.snapshot();
    const { id } = await kit.names.pay(dollarTo(net.admin));
    await net.restore(snapshot);
    expect((await kit.names.pay(dollarTo(net.admin))).id).toBe(id);
    expect(await dollarsOf(alice)).toBe("99");
  });

  test("one that an earlier restore lost is refused, even once the chain is as long again", async () => {
    const early = await net.snapshot();
    await pay();
    const late = await net.snapshot();
    await net.restore(early);
    await refused(net.restore(late), "INVALID_ARGUMENT");
    await pay();
    await pay();
    await refused(net.restore(late), "INVALID_ARGUMENT");
    expect(await dollarsOf(alice)).toBe("98");
  });

  test("a promise of one is refused", () => refused(net.restore(Promise.resolve() as never), "INVALID_ARGUMENT"));
});

describe("time", () => {
  test("freezes, advances by the second, and comes back with a restore", async () => {
    await net.freezeTime(new Date("2040-01-01T00:00:00Z"));
    const snapshot = await net.snapshot();
    await net.advanceTime({ days: 1, seconds: 1 });
    expect(await net.now()).toEqual(new Date("2040-01-02T00:00:01Z"));
    await net.restore(snapshot);
    expect(await net.now()).toEqual(new Date("2040-01-01T00:00:00Z"));
  });

  test("is what the contracts see", async () => {
    await alice.kit.names.register({ name: "alice", maxAmount: "5" });
    await net.advanceTime({ days: 366 });
    expect((await net.kit.names.status("alice")).state).toBe("locked");
  });

  test("does not go back", () => refused(net.advanceTime({ days: -1 }), "INVALID_ARGUMENT"));
});

test("two devnets in one process share nothing", async () => {
  const other = await startDevnet();
  try {
    // One signer on both, which has a queue and a sequence number on each.
    const { signer, address } = net.admin;
    await Promise.all([
      net.kit.as(signer).names.register({ name: "first", maxAmount: "5" }),
      other.kit.as(signer).names.register({ name: "second", maxAmount: "5" }),
    ]);
    const lookUps = [net, other].flatMap(({ kit }) => [kit.names.resolve("first"), kit.names.resolve("second")]);
    expect(await Promise.all(lookUps)).toEqual([address, null, null, address]);
    await refused(net.restore(await other.snapshot()), "INVALID_ARGUMENT");
  } finally {
    await other.stop();
  }
  expect(await net.kit.names.resolve("first")).toBe(net.admin.address);
});
