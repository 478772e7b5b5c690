import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toUnits } from "../../../src";
import { type Devnet, startDevnet } from "../../../src/tools/testing";
import { NOTHING } from "../../client/support";
import { refused } from "../../support";

async function expectMainnets(net: Devnet) {
  const { computation, fee } = await net.admin.kit.send(NOTHING);
  expect(net.metering).toBe("mainnet");
  expect(computation).toBeGreaterThan(20);
  expect(toUnits(fee)).toBe(toUnits("0.0001") + BigInt(computation) * toUnits("0.00004"));
}

test("the emulator's metering is the default, can become mainnet's, and then stays so", async () => {
  const saveTo = mkdtempSync(join(tmpdir(), "findkit-metering-"));
  let net = await startDevnet();
  try {
    expect(net.metering).toBe("emulator");
    expect((await net.admin.kit.send(NOTHING)).computation).toBeLessThan(10);
    await net.stop({ saveTo });
    await expectMainnets((net = await startDevnet({ from: saveTo, metering: "mainnet" })));
    await net.stop({ saveTo });
    await expectMainnets((net = await startDevnet({ from: saveTo })));
    await refused(startDevnet({ from: saveTo, metering: "emulator" }), "INVALID_ARGUMENT");
  } finally {
    await net.stop();
    rmSync(saveTo, { recursive: true, force: true });
  }
});

test("a new devnet has mainnet's metering, and its own batches fit it", async () => {
  const net = await startDevnet({ metering: "mainnet" });
  try {
    await expectMainnets(net);
    expect(await net.createAccounts(51)).toHaveLength(51);
  } finally {
    await net.stop();
  }
});

test("an unknown metering is refused", () =>
  refused(startDevnet({ metering: "testnet" as never }), "INVALID_ARGUMENT"));
