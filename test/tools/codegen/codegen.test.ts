import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { CadenceValue } from "../../../src/client/cadence/encode";
import type { Script, Transaction } from "../../../src/client/cadence/source";
import { PROJECT, rootWith, runOn } from "./support";

const SHOP = `access(all) contract Shop {
    access(all) enum Size: UInt8 {
        access(all) case small
        access(all) case large
    }
    /// Something for sale.
    access(all) struct Item {
        access(all) let id: UInt64
        access(all) let count: UInt32
        access(all) let price: UFix64
        access(all) let listedAt: UFix64
        access(all) let seller: Address?
        access(all) let size: Size
        access(all) let flags: {String: Bool}
        access(all) let kind: Type
        access(all) let parts: [Item]
        access(self) let secret: String
    }
    access(all) event Sold(id: UInt64, note: String?)
    access(all) fun sell(id: UInt64) { panic("SOLD_OUT: \\(id) is gone") }
}`;
const GET_ITEM =
  'import "Shop"\n// `${text}` and \\ stay as they are.\naccess(all) fun main(id: UInt64): Shop.Item? { return nil }';
const BUY = "transaction(ids: [UInt64], to: Address?, prices: {String: UFix64}, endsAt: UFix64, count: UInt8) {}";
const SOURCES = {
  "cadence/contracts/shop/Shop.cdc": SHOP,
  "scripts/shop/getItem.cdc": GET_ITEM,
  "transactions/shop/buy.cdc": BUY,
};

const TYPE_CHECKS = `
import type { Script, Transaction } from "./client/cadence/source";
import type { ContractErrorCode } from "./values/generated/errorCodes";
import type { EventData } from "./client/generated/events";
import type { buy, getItem, ShopItem } from "./generated/shop";
import type { Address, Amount, IdInput } from "./values";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type ArgsOf<Source> = Source extends Transaction<infer Args> ? Args : never;

export const item: Same<ShopItem, {
  id: bigint; count: number; price: Amount; listedAt: Date; seller: Address | null; size: "small" | "large";
  flags: Record<string, boolean>; kind: string; parts: ShopItem[];
}> = true;
export const script: Same<typeof getItem, Script<{ id: IdInput }, ShopItem | null>> = true;
export const args: Same<ArgsOf<typeof buy>, {
  ids: readonly IdInput[]; to: string | null | undefined; prices: Readonly<Record<string, Amount>>;
  endsAt: Date; count: number;
}> = true;
export const events: Same<EventData, { "Shop.Sold": { id: bigint; note: string | null } }> = true;
export const codes: Same<ContractErrorCode, "SOLD_OUT"> = true;
`;

const codegen = (root: string, ...args: string[]): ReturnType<typeof runOn> =>
  runOn(root, "src/tools/codegen/main.ts", ...args);

const value = (type: string, value: unknown): CadenceValue => ({ type, value }) as CadenceValue;
const composite = (type: string, fields: Record<string, CadenceValue>): CadenceValue =>
  value(type, { id: "A.01.Shop", fields: Object.entries(fields).map(([name, value]) => ({ name, value })) });

describe("generated code", () => {
  let root: string;
  let shop: { getItem: Script<unknown, unknown>; buy: Transaction<unknown> };

  beforeAll(() => {
    root = rootWith({ ...SOURCES, "src/checks.ts": TYPE_CHECKS });
    for (const folder of ["client", "values"])
      cpSync(join(PROJECT, "src", folder), join(root, "src", folder), { recursive: true });
    expect(codegen(root)).toMatchObject({ status: 0 });
    shop = jest.requireActual(join(root, "src/generated/shop.ts"));
  });

  test("has the TypeScript type of each kind of Cadence type", () => {
    const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, types: [] };
    const program = ts.createProgram([join(root, "src/checks.ts")], options);
    const problems = ["checks", "generated/shop", "client/generated/events"]
      .flatMap((name) => program.getSemanticDiagnostics(program.getSourceFile(join(root, `src/${name}.ts`))))
      .map(({ file, start = 0, messageText }) => [file?.text.slice(start, start + 40), messageText]);
    expect(problems).toEqual([]);
  });

  test("decodes a result, without its private field", () => {
    const item = composite("Struct", {
      id: value("UInt64", "9007199254740993"),
      count: value("UInt32", "7"),
      price: value("UFix64", "184467440737.09551615"),
      listedAt: value("UFix64", "86400.00000000"),
      seller: value("Optional", value("Address", "0x01cf0e2f2f715450")),
      size: composite("Enum", { rawValue: value("UInt8", "1") }),
      flags: value("Dictionary", [{ key: value("String", "new"), value: value("Bool", true) }]),
      kind: value("Type", { staticType: { kind: "Resource", typeID: "A.01.Shop.Box" } }),
      parts: value("Array", []),
      secret: value("String", "hidden"),
    });
    expect(shop.getItem.decode(value("Optional", item))).toEqual({
      id: 9007199254740993n,
      count: 7,
      price: "184467440737.09551615",
      listedAt: new Date("1970-01-02T00:00:00Z"),
      seller: "0x01cf0e2f2f715450",
      size: "large",
      flags: { new: true },
      kind: "A.01.Shop.Box",
      parts: [],
    });
    expect(shop.getItem.decode(value("Optional", null))).toBeNull();
  });

  test("describes the parameters in order", () => {
    expect(shop.buy.parameters).toEqual([
      ["ids", { array: "UInt64" }],
      ["to", { optional: "Address" }],
      ["prices", { key: "String", value: "UFix64" }],
      ["endsAt", "Time"],
      ["count", "UInt8"],
    ]);
  });

  test("keeps the Cadence and its doc comments", () => {
    expect(shop.getItem.cadence).toBe(GET_ITEM);
    expect(readFileSync(join(root, "src/generated/shop.ts"), "utf8")).toContain("/** Something for sale. */");
  });

  test("passes --check", () => {
    expect(codegen(root, "--check")).toMatchObject({ status: 0 });
  });
});

test("--check names each outdated, missing or left-over file and changes none; a plain run mends them", () => {
  const root = rootWith({ ...SOURCES, "src/generated/shop.ts": "// old", "src/generated/gone.ts": "" });
  const { status, stderr } = codegen(root, "--check");
  expect(status).toBe(1);
  for (const file of ["shop.ts", "gone.ts", "flow.json"]) expect(stderr).toContain(`${file} is stale`);
  expect(readFileSync(join(root, "src/generated/shop.ts"), "utf8")).toBe("// old");

  expect(codegen(root)).toMatchObject({ status: 0 });
  expect(readFileSync(join(root, "src/generated/shop.ts"), "utf8")).toContain("export const buy");
  expect(existsSync(join(root, "src/generated/gone.ts"))).toBe(false);
});

test.each([
  ["a syntax error names the file and line", "access(all) fun main(): Int {\n\n    let = 1\n}", "bad.cdc:3: "],
  ["a type with no encoder names the file and parameter", "transaction(size: Word8) {}", "bad.cdc: parameter size"],
])("%s", (_, code, message) => {
  expect(codegen(rootWith({ "scripts/shop/bad.cdc": code }))).toEqual({
    status: 1,
    stderr: expect.stringContaining(`scripts/shop/${message}`),
  });
});
