import { findBuilt, LINTER } from "../../src/toolchain/goBuild";
import { rootWith, runOn } from "./support";

const LEAKY = `access(all) contract Leaky {
    access(all) let key: Capability<auth(Storage) &Account>
    init() { self.key = self.account.capabilities.account.issue<auth(Storage) &Account>() }
}`;

// Building the linter takes Go and several minutes, which `npm test` must not need.
const withLinter = findBuilt(LINTER, process.env) === null ? test.skip : test;

withLinter(
  "a type error and an authority leak fail the lint (skipped until `npm run lint` has built it with Go)",
  () => {
    const root = rootWith({
      "cadence/contracts/shop/Leaky.cdc": LEAKY,
      "scripts/shop/mistyped.cdc": 'access(all) fun main(): Int {\n    return "one"\n}',
      "scripts/shop/sound.cdc": "access(all) fun main(): Int {\n    return 1\n}",
    });
    const { status, stderr } = runOn(root, "tools/lintCadence.ts");
    expect(status).toBe(1);
    expect(stderr).toMatch(/mismatched types.*\n.*scripts\/shop\/mistyped\.cdc:2:/);
    expect(stderr).toMatch(/^security.*\n.*cadence\/contracts\/shop\/Leaky\.cdc:2:/m);
    expect(stderr).not.toContain("sound.cdc");
  },
);
