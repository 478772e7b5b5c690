import { readFileSync } from "node:fs";
import { join } from "node:path";
import { breaksOf, lost } from "./lines";
import { COLD_START, filesOf, type Installed, installRelease, installToday, resolveAll } from "./packages";
import { RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { cadenceBreaks, termsOf } from "./surface/cadence";
import { commandsOf } from "./surface/commands";
import { exportsOf, importPathsOf } from "./surface/exports";
import { compareDeclarations } from "./surface/types";

const scratch = withScratch();
let today: Installed;

beforeAll(async () => {
  today = await installToday(scratch());
}, COLD_START);

// Each test also looks for something known in the release, so that it cannot pass by comparing nothing.
describe.each(RELEASES)("today's package keeps from $version", (release) => {
  let released: Installed;

  beforeAll(async () => {
    released = await installRelease(release, scratch());
  }, COLD_START);

  test("every export of every import path, for require and for import", async () => {
    const paths = importPathsOf(released);
    const [before, after] = await Promise.all([exportsOf(released, paths), exportsOf(today, paths)]);
    expect(before).toContain("import findkit/names register.build");
    expect(before.filter((line) => line.includes(" fails: "))).toEqual([]);
    expect(lost(before, after)).toEqual([]);
  });

  test("every type, signature and error code", () => {
    const { compared, breaks } = compareDeclarations(released, today, importPathsOf(released));
    expect(compared).toEqual(expect.arrayContaining(["findkit ErrorCode", "findkit/names RegisterOptions"]));
    expect(breaks).toEqual([]);
  });

  test("every transaction and script, at its path and with its parameters", async () => {
    const paths = filesOf(released, ["transactions", "scripts"], ".cdc");
    expect(paths).toContain("transactions/names/register.cdc");
    expect(await cadenceBreaks(released, today, paths)).toEqual([]);
  });

  test("every contract, at its path and with its public declarations and events", async () => {
    const paths = filesOf(released, ["cadence"], ".cdc");
    expect(paths).toContainEqual(expect.stringMatching(/\/FIND\.cdc$/));
    expect(await cadenceBreaks(released, today, paths)).toEqual([]);
  });

  test("every Cadence file on disk too, where a user's flow.json names it", async () => {
    const paths = filesOf(released, ["cadence", "transactions", "scripts"], ".cdc");
    expect(paths).toContain("cadence/contracts/names/FIND.cdc");
    const exported = await resolveAll(
      today,
      paths.map((path) => `findkit/${path}`),
    );
    const differs = (path: string, at: number): boolean =>
      readFileSync(join(today.root, path), "utf8") !== readFileSync(exported[at] ?? "", "utf8");
    expect(paths.filter(differs)).toEqual([]);
  });

  test("flow.json and package.json", async () => {
    expect(await resolveAll(today, ["findkit/flow.json", "findkit/package.json"])).not.toContain(null);
  });

  test("every command, argument and flag", async () => {
    const [before, after] = await Promise.all([commandsOf(released), commandsOf(today)]);
    expect(before.offers).toContain("findkit admin set-prices --prices with a value");
    expect(breaksOf(before, after)).toEqual([]);
  });
});

describe("the comparison of Cadence", () => {
  const contract = `access(all) contract C {
    access(all) entitlement Edit
    access(all) event Sold(id: UInt64, price: UFix64)
    access(all) enum State: UInt8 { access(all) case open; access(all) case shut }
    access(all) resource interface Rule { access(all) fun allows(): Bool }
    access(all) resource Lease: Rule {
      access(all) let name: String
      access(self) let secret: String
      access(all) view fun allows(): Bool { return true }
      access(Edit) fun move(to: Address, rule: &{Rule}) {}
    }
  }
  transaction(name: String) { prepare(signer: &Account) {} }`;
  const breaksAfter = async (from: string, to: string): Promise<string[]> => {
    expect(contract).toContain(from);
    return breaksOf(await termsOf("C.cdc", contract), await termsOf("C.cdc", contract.replace(from, to)));
  };

  test.each([
    ["price: UFix64", "amount: UFix64"],
    ["case open", "case first; access(all) case open"],
    ["fun allows(): Bool }", "fun allows(): Bool; access(all) fun more() }"],
    ["Lease: Rule", "Lease"],
    ["access(all) let name", "access(account) let name"],
    ["view fun", "fun"],
    ["access(Edit)", "access(Other)"],
    ["to: Address", "to: Address?"],
    ["(name: String)", "(name: String, years: Int)"],
    ["signer: &Account", "signer: &Account, payer: &Account"],
  ])("refuses %j becoming %j", async (from, to) => {
    expect(await breaksAfter(from, to)).not.toEqual([]);
  });

  test.each([
    ["price: UFix64", "price: UFix64, token: Type"],
    ["secret: String", "hidden: Int"],
    ["rule: &{Rule}", "\n rule: &{C.Rule}\n"],
    ["to: Address", "to recipient: Address"],
  ])("allows %j becoming %j", async (from, to) => {
    expect(await breaksAfter(from, to)).toEqual([]);
  });
});
