import type { ContractChange } from "../../../src/tools/deploy";
import { dollarType } from "../../../src/tools/deploy/dollarToken";
import { chooseFlowRate } from "../../../src/tools/deploy/flowRate";
import { splitWave } from "../../../src/tools/deploy/funds";
import { refused } from "../../support";

test("only a new install on a live network takes an oracle unasked", () => {
  const fresh = { hasFlow: false, hasSources: true };
  expect(chooseFlowRate("mainnet", {}, fresh)).toBe("band");
  expect(chooseFlowRate("testnet", {}, fresh)).toBe("band");
  expect(chooseFlowRate("testnet", { flowRate: "0.50" }, fresh)).toBe("0.5");
  expect(chooseFlowRate("emulator", {}, fresh)).toBeUndefined();
  expect(chooseFlowRate("mainnet", {}, { ...fresh, hasFlow: true })).toBeUndefined();
  expect(chooseFlowRate("mainnet", {}, { ...fresh, hasSources: false })).toBeUndefined();
});

test("a stablecoin's alias serves on mainnet alone, in any case", async () => {
  expect(dollarType("mainnet", "usdc.E")).toBe("A.f1ab99c82dee3526.USDCFlow.Vault");
  expect(dollarType("mainnet", "USDC")).toMatch(/^A\.1e4aa0b87d10b141\.EVMVMBridgedToken_f1815b/);
  expect(dollarType("mainnet", "PYUSD0")).toMatch(/^A\.1e4aa0b87d10b141\.EVMVMBridgedToken_99af3e/);
  await refused(() => dollarType("testnet", "USDC"), "TOKEN_UNKNOWN");
});

test("a wave that is too heavy for one transaction is cut, in order", () => {
  const code = "x".repeat(50_000);
  const wave = [..."ABCDEFGH"].map((name): ContractChange => ({
    action: "add",
    name,
    code,
    linesAdded: 1,
    linesRemoved: 0,
  }));
  expect(splitWave(wave)).toEqual([wave.slice(0, 4), wave.slice(4)]);
  expect(splitWave([])).toEqual([]);
});
