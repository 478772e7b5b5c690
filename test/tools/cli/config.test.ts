import { execFile } from "node:child_process";
import { join } from "node:path";
import { generateKey } from "../../src";
import { Context, type GlobalOptions } from "../../src/cli/context";
import { parseArguments } from "../../src/cli/namedArguments";
import { toJson } from "../../src/cli/output";
import { failure, findkit, folderWith } from "./support";

const { privateKey, publicKey } = generateKey();
const ADDRESS = "0x01cf0e2f2f715450";

function contextIn(files: Parameters<typeof folderWith>[0], options: Partial<GlobalOptions> = {}, env = {}): Context {
  const stream = { write: () => undefined };
  return new Context({ stdout: stream, stderr: stream, cwd: folderWith(files), env }, () => ({
    network: "emulator",
    ...options,
  }));
}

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
  ])("key form %#", (key) => {
    const files = {
      "flow.json": withKey(key),
      "me.pkey": `0x${privateKey}\r\n`,
      ".env": `FROM_ENV=loses\r\nFROM_FILE="${privateKey}"\r\n`,
    };
    expect(contextIn(files, {}, { FROM_ENV: privateKey }).signer("me")).toMatchObject({ address: ADDRESS, publicKey });
  });

  test("a key has its index and algorithms", () => {
    const pair = generateKey("ECDSA_secp256k1");
    const key = {
      type: "hex",
      index: 2,
      signatureAlgorithm: "ECDSA_secp256k1",
      hashAlgorithm: "SHA2_256",
      privateKey: pair.privateKey,
    };
    expect(contextIn({ "flow.json": withKey(key) }).signer("me")).toMatchObject({
      keyIndex: 2,
      hashAlgorithm: "SHA2_256",
      publicKey: pair.publicKey,
    });
  });

  test.each(["utf8", "utf16le"] as const)("flow.json may be %s with a byte-order mark", (encoding) => {
    const bytes = Buffer.from(`\ufeff${JSON.stringify(withKey(privateKey))}`, encoding);
    expect(contextIn({ "flow.json": bytes }).signer("me").publicKey).toBe(publicKey);
  });

  test.each([
    [`{"accounts":{"me":{"key":x${privateKey}}}}`, "me", "not valid JSON"],
    [withKey(`${privateKey}0`), "me", "64 hex digits"],
    [withKey({ type: "file", location: privateKey }), "me", "ENOENT"],
    [withKey({ type: "google-kms" }), "me", '"hex" or "file"'],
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
    const args = ["-r", "ts-node/register", "src/cli/main.ts", "tx", "setPrimry", "--json"];
    const [code, out] = await new Promise<[unknown, string]>((resolve) => {
      execFile(process.execPath, args, { cwd: join(__dirname, "../..") }, (error, stdout) =>
        resolve([error?.code, stdout]),
      );
    });
    expect([code, JSON.parse(out).error.code]).toEqual([2, "INVALID_ARGUMENT"]);
  });
});
