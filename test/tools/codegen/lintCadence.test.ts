import { findBuilt, LINTER } from "../../../src/tools/toolchain/install/goBuild";
import { rootWith, runOn } from "./support";

const LEAKY = `access(all) contract Leaky {
    access(all) let key: Capability<auth(Storage) &Account>
    init() { self.key = self.account.capabilities.account.issue<auth(Storage) &Account>() }
}`;

test("a line over 120 columns fails the lint, in any folder", () => {
  const comment = (columns: number): string => `// ${"é".repeat(columns - 3)}`;
  const root = rootWith({
    "bench/wide.cdc": `${comment(120)}\n${comment(121)}`,
    "node_modules/other/theirs.cdc": comment(121),
  });
  const { status, stderr } = runOn(root, "tools/lintCadence.ts");
  expect(status).toBe(1);
  expect(stderr.match(/^.*\.cdc.*/gm)).toEqual(["bench/wide.cdc:2: 121 columns, and the most is 120"]);
});

// Building the linter takes Go and several minutes, which `npm test` must not need.
const withLinter = findBuilt(LINTER, process.env) === null ? test.skip : test;

withLinter(
  "a type error and an authority leak fail the lint (skipped until `npm run lint` has built it with Go)",
  () => {
    const root = rootWith({
      "cadence/contracts/market/Leaky.cdc": LEAKY,
      "scripts/shop/mistyped.cdc": 'access(all) fun main(): Int {\n    return "one"\n}',
      "scripts/shop/sound.cdc": "access(all) fun main(): Int {\n    return 1\n}",
    });
    const { status, stderr } = runOn(root, "tools/lintCadence.ts");
    expect(status).toBe(1);
    expect(stderr).toMatch(/mismatched types.*\n.*scripts\/shop\/mistyped\.cdc:2:/);
    expect(stderr).toMatch(/^security.*\n.*cadence\/contracts\/market\/Leaky\.cdc:2:/m);
    expect(stderr).not.toContain("sound.cdc");
  },
);
