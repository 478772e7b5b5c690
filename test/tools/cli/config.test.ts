import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "../../../src";
import { parseArguments } from "../../../src/tools/cli/arguments/namedArguments";
import { toJson } from "../../../src/tools/cli/terminal/output";
import { RUN_TYPESCRIPT } from "../../support/child";
import { contextIn, failure, findkit, folderWith } from "./support";

const { privateKey, publicKey } = generateKey();
const ADDRESS = "0x01cf0e2f2f715450";

function withKey(key: unknown): object {
  return { accounts: { me: { address: ADDRESS.slice(2), key } } };
}

describe("accounts", () => {
  test.each([
    privateKey,
    "$FROM_ENV",
    "${FROM_FILE}",
    { type: "file", location: "me.pkey" },
    { type: "hex", privateKey: "$FROM_FILE" },
    "0x$FROM_ENV",
    { Type: "hex", privatekey: privateKey, index: null, signatureAlgorithm: "", hashAlgorithm: null, location: "" },
  ])("key form %#", async (key) => {
    const files = {
      "flow.json": withKey(key),
      "me.pkey": `0x${privateKey}\r\n`,
      ".env": `FROM_ENV=loses\r\nFROM_FILE="${privateKey}"\r\n`,
    };
    expect(await contextIn(files, {}, { FROM_ENV: privateKey }).signer("me")).toMatchObject({
      address: ADDRESS,
      publicKey,
    });
  });

  test.each([[privateKey], [[{ type: "hex", index: 0, context: { privateKey } }, { type: "unread" }]]])(
    "the old form %# of keys",
    async (keys) => {
      const context = contextIn({ "flow.json": { accounts: { me: { address: ADDRESS, keys } } } });
      expect(await context.signer("me")).toMatchObject({ publicKey });
    },
  );

  // The keys that the Flow CLI derives from these published words, by flowkit's tests.
  test.each([
    [
      { mnemonic: "normal dune pole key case cradle unfold require tornado mercy hospital buyer" },
      "638dc9ad0eee91d09249f0fd7c5323a11600e20d5b9105b66b782a96236e74cf",
    ],
    [
      {
        mnemonic: "equip will roof matter pink blind book anxiety banner elbow sun young",
        derivationPath: "m/44'/539'/513'/0/0",
        signatureAlgorithm: "ECDSA_secp256k1",
      },
      "d18d051afca7150781fef111f3387d132d31c4a6250268db0f61f836a205e0b8",
    ],
  ])("bip44 key %# is the one that the Flow CLI derives", async (key, derived) => {
    const signerOf = (fields: object) => contextIn({ "flow.json": withKey({ ...key, ...fields }) }).signer("me");
    const expected = await signerOf({ type: "hex", privateKey: derived });
    expect(await signerOf({ type: "bip44" })).toMatchObject({ publicKey: expected.publicKey });
  });

  test("a key file is also found from the working folder", async () => {
    const configPath = join(folderWith({ "flow.json": withKey({ type: "file", location: "me.pkey" }) }), "flow.json");
    expect(await contextIn({ "me.pkey": privateKey }, { configPath }).signer("me")).toMatchObject({ publicKey });
  });

  test("a folder named .env is passed over", async () => {
    const folder = folderWith({ "flow.json": withKey("$KEY"), ".env": `KEY=${privateKey}` });
    const context = contextIn({}, { configPath: join(folder, "flow.json") });
    mkdirSync(join(context.io.cwd, ".env"));
    expect(await context.signer("me")).toMatchObject({ publicKey });
  });

  test("a key has its index and algorithms", async () => {
    const pair = generateKey("ECDSA_secp256k1");
    const key = {
      type: "hex",
      index: 2,
      signatureAlgorithm: "ECDSA_secp256k1",
      hashAlgorithm: "SHA2_256",
      privateKey: pair.privateKey,
    };
    expect(await contextIn({ "flow.json": withKey(key) }).signer("me")).toMatchObject({
      keyIndex: 2,
      hashAlgorithm: "SHA2_256",
      publicKey: pair.publicKey,
    });
  });

  test.each(["utf8", "utf16le"] as const)("flow.json may be %s with a byte-order mark", async (encoding) => {
    const bytes = Buffer.from(`\ufeff${JSON.stringify(withKey(privateKey))}`, encoding);
    expect(await contextIn({ "flow.json": bytes }).signer("me")).toMatchObject({ publicKey });
  });

  test.each([
    [`{"accounts":{"me":{"key":x${privateKey}}}}`, "me", "not valid JSON"],
    [withKey(`${privateKey}0`), "me", "64 hex digits"],
    [withKey({ type: "file", location: privateKey }), "me", "ENOENT"],
    [withKey({ type: "ledger" }), "me", '"hex", "file", "bip44" or "google-kms"'],
    [withKey({ type: "google-kms" }), "me", "its resourceID"],
    [withKey({ type: "google-kms", resourceID: privateKey }), "me", "must name a key's version"],
    [withKey({ type: "bip44", mnemonic: privateKey }), "me", "BIP-39 words"],
    [withKey({ type: "bip44", mnemonic: privateKey, derivationPath: "m/x" }), "me", "derivationPath must"],
    [withKey({ type: "bip44", mnemonic: privateKey, derivationPath: "m/4294967296" }), "me", "derivationPath must"],
    [withKey({ type: "hex", privateKey, index: "1" }), "me", "whole number"],
    [{ accounts: { me: { address: ADDRESS, keys: [] } } }, "me", "is missing"],
    [withKey("$UNSET"), "me", "needs UNSET"],
    [{ accounts: { me: { address: privateKey } } }, "me", "16 hex digits"],
    [withKey(privateKey), privateKey, "no account"],
  ])("mistake %# names its cause and not the key", async (flowJson, signer, cause) => {
    const folder = folderWith({ "flow.json": flowJson, "findkit.json": { emulator: { FindAdmin: "0x01" } } });
    const outcome = await findkit(folder, `admin pause --json --signer ${signer}`);
    expect(outcome).toMatchObject(failure(2, cause));
    expect(outcome.out + outcome.err).not.toContain(privateKey.slice(0, 8));
  });
});

describe("networks", () => {
  test.each([
    ["emulator", "127.0.0.1:3569", "emulator", "http://127.0.0.1:8888", false],
    ["emulator", "http://192.0.2.1:8888", "emulator", "http://192.0.2.1:8888", true],
    ["testnet", { host: "access.devnet.nodes.onflow.org:9000" }, "testnet", "https://rest-testnet.onflow.org", true],
    ["production", "access.mainnet.nodes.onflow.org:9000", "mainnet", "https://rest-mainnet.onflow.org", true],
  ])("%s at %j", (name, host, network, accessNode, live) => {
    const { target } = contextIn({ "flow.json": { networks: { [name]: host } } }, { network: name });
    expect(target).toEqual({ name, network, accessNode, live });
  });

  test("an unknown gRPC host needs --access-node", () => {
    const files = { "flow.json": { networks: { emulator: "127.0.0.1:4000" } } };
    expect(() => contextIn(files).target).toThrow(/INVALID_ARGUMENT.*--access-node/);
    expect(contextIn(files, { accessNode: "http://127.0.0.1:4001" }).target.accessNode).toBe("http://127.0.0.1:4001");
  });

  test("contracts come from findkit.json, then flow.json, then the public deployment", () => {
    const flowJson = {
      ...withKey("$UNSET"),
      contracts: { Profile: { source: "x", aliases: { testnet: "02" } }, FIND: "y" },
      deployments: { testnet: { me: ["FIND", { name: "Clock", args: [] }] } },
    };
    const clientIn = (files: Record<string, object>): object => contextIn(files, { network: "testnet" }).kit().client;
    expect(clientIn({ "flow.json": flowJson, "findkit.json": { testnet: { FIND: "0x03" } } })).toMatchObject({
      contracts: { FIND: "0x0000000000000003" },
    });
    expect(clientIn({ "flow.json": flowJson })).toMatchObject({
      contracts: { FIND: ADDRESS, Clock: ADDRESS, Profile: "0x0000000000000002" },
    });
    expect(clientIn({})).toMatchObject({ deployment: "public" });
  });
});

describe("the command line", () => {
  test.each([
    ["resolv alice", "Did you mean resolve?"],
    ["tx setPrimry", "Did you mean names/setPrimary?"],
    ["tx setPrimary nmae=alice", "Did you mean name?"],
    ["tx setPrimary", "Missing: name=<String>"],
    ["script resolve", "names/resolve or portable/resolve"],
    ["events FIND.Regster", "Did you mean FIND.Register?"],
    ["admin set-prices --price 3=1", "Did you mean --prices?"],
    ["admin set-prices --prices 3=1,50", "key=value"],
    ["admin set-prices --prices 3=1 --prices 3=2", "one key twice"],
    ["admin grant-role --role moderator --to alice --to bob", "--to is given twice"],
    ["admin tenants set-deny-rule --tenant shop --rule all --tokens=", "empty item"],
    ["admin pause --dry-run --out x", "cannot be used with"],
  ])("%s is refused", async (line, cause) => {
    expect(await findkit(folderWith({}), line)).toMatchObject(failure(2, cause));
  });

  test("arguments follow their types", () => {
    const parameters = [
      ["on", "Bool"],
      ["count", "UInt8"],
      ["times", { array: { optional: "Time" } }],
      ["note", { optional: "String" }],
    ] as const;
    const parse = (time: string): object =>
      parseArguments({ name: "", cadence: "", parameters }, ["on=false", "count=3", `times=["${time}",null]`]);
    expect(parse("2030-01-31T12:00+01:00")).toEqual({
      on: false,
      count: 3,
      times: [new Date("2030-01-31T11:00Z"), null],
    });
    for (const time of ["2030-02-30", "01/02/2030", "2030-01-31T12:00"])
      expect(() => parse(time)).toThrow("INVALID_ARGUMENT");
  });

  test("JSON keeps ids, times and every character", () => {
    const json = toJson({ id: 2n ** 64n - 1n, at: new Date(0), text: "\u009b\u202e\u{e0041}" });
    expect(json).toMatch(/^[ -~]+$/);
    expect(JSON.parse(json)).toEqual({
      id: "18446744073709551615",
      at: "1970-01-01T00:00:00.000Z",
      text: "\u009b\u202e\u{e0041}",
    });
  });

  test.each([
    [true, {}, true],
    [true, { NO_COLOR: "1" }, false],
    [false, {}, false],
  ])("on a terminal: %s, with %j, colour: %s", async (isTTY, env, coloured) => {
    let err = "";
    await findkit(folderWith({}), "resolv", { env, stderr: { isTTY, write: (text) => (err += text) } });
    expect(err.includes("\x1b[31m")).toBe(coloured);
  });

  test("as a process, it sets its exit code and keeps stdout for JSON", async () => {
    const args = [...RUN_TYPESCRIPT, "src/tools/cli/main.ts", "tx", "setPrimry", "--json"];
    const [code, out] = await new Promise<[unknown, string]>((resolve) => {
      execFile(process.execPath, args, { cwd: join(__dirname, "../../..") }, (error, stdout) =>
        resolve([error?.code, stdout]),
      );
    });
    expect([code, JSON.parse(out).error.code]).toEqual([2, "INVALID_ARGUMENT"]);
  });
});
