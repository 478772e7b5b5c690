import { createHash } from "node:crypto";
import { ROOT, run } from "../package/support";
import { importsOf, isForUsers, RELEASED_HASHES, resolveImports, userTransactionTest } from "./internals";
import { RELEASES } from "./releases";

const git = (...args: string[]): Promise<string> => run(ROOT, "git", ...args);

describe.each(RELEASES)("of the transactions of $version, the sponsor", ({ version, commit }) => {
  const released: Record<string, string> = {};
  let contracts, paysFor, forUsers: string[];

  beforeAll(async () => {
    const files = await git("ls-tree", "-r", "--name-only", `${commit}:transactions`);
    for (const file of files.trim().split("\n")) {
      released[file.replace(/\.cdc$/, "")] = await git("show", `${commit}:transactions/${file}`);
    }
    forUsers = Object.keys(released).filter(isForUsers);
    const imported = Object.values(released).flatMap(importsOf);
    contracts = Object.fromEntries(imported.map((name) => [name, "0x00000000000000a1"]));
    paysFor = userTransactionTest(contracts);
  });

  test("holds the hashes that git history gives", () => {
    const hashes = forUsers.map((name) => [name, createHash("sha256").update(released[name]).digest("hex")]);
    expect(RELEASED_HASHES[version]).toEqual(Object.fromEntries(hashes));
  });

  test("pays for those of users, and no other", () => {
    const paid = Object.keys(released).filter((name) => paysFor(resolveImports(released[name], contracts)));
    expect(paid).toEqual(forUsers);
    expect(paid).toContain("names/register");
    expect(paid).not.toContain("vouchers/mintVouchers");
  });

  test("refuses one that is changed, or whose imports are not this deployment's", () => {
    const written = released["names/register"];
    const sent = resolveImports(written, contracts);
    expect(paysFor(`${sent} `)).toBe(false);
    expect(paysFor(written)).toBe(false);
    expect(paysFor(resolveImports(written, { ...contracts, FIND: "0x00000000000000a2" }))).toBe(false);
    expect(userTransactionTest({})(sent)).toBe(false);
  });
});
