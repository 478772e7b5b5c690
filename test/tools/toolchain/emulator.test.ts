import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { p256 } from "@noble/curves/nist";
import { ensureEmulator } from "../../../src/tools/toolchain/install/locate";
import { type EmulatorOptions, type RunningEmulator, startEmulator } from "../../../src/tools/toolchain/run/emulator";
import * as ports from "../../../src/tools/toolchain/run/ports";
import { afterTest, scratchFolder, SERVICE_KEY, startHost, until, writeScript } from "./support";

const INSTALL_WITHIN_MS = 30 * 60_000;

beforeAll(() => ensureEmulator(), INSTALL_WITHIN_MS);

async function start(options: Partial<EmulatorOptions> = {}): Promise<RunningEmulator> {
  const emulator = await startEmulator({ servicePrivateKey: SERVICE_KEY, ...options });
  afterTest(() => emulator.stop());
  return emulator;
}

async function heightOf({ accessNode }: RunningEmulator): Promise<number> {
  const [block] = await (await fetch(`${accessNode}/v1/blocks?height=sealed`)).json();
  return Number(block.header.height);
}

async function addBlock({ adminUrl }: RunningEmulator): Promise<void> {
  await (await fetch(`${adminUrl}/emulator/newBlock`, { method: "POST" })).text();
}

/** Settings under which `script` plays the emulator. */
function standIn(script: string): Partial<EmulatorOptions> {
  const program = `case "$1" in version) exit 1;; --help) echo --service-priv-key; exit;; esac\n${script}`;
  const folder = scratchFolder();
  return { env: { ...process.env, FINDKIT_CACHE_DIR: folder, FINDKIT_EMULATOR: writeScript(folder, "fake", program) } };
}

test("the service account has the given key, whatever FLOW_* says", async () => {
  const env = { ...process.env, FLOW_SERVICEPRIVATEKEY: "2b".repeat(32), FLOW_SIMPLEADDRESSES: "true" };
  const { accessNode } = await start({ env });
  const account = await (await fetch(`${accessNode}/v1/accounts/f8d6e0586b0a20c7?expand=keys`)).json();
  expect(account.keys[0]).toMatchObject({
    public_key: `0x${Buffer.from(p256.getPublicKey(SERVICE_KEY, false).slice(1)).toString("hex")}`,
    signing_algorithm: "ECDSA_P256",
    hashing_algorithm: "SHA3_256",
  });
});

test("two emulators share nothing", async () => {
  const [first, second] = await Promise.all([start(), start()]);
  const height = await heightOf(second);
  await addBlock(first);
  expect(await heightOf(first)).toBe(height + 1);
  await Promise.all([first.stop(), first.stop()]);
  await expect(heightOf(first)).rejects.toThrow();
  expect(await heightOf(second)).toBe(height);
});

test("a saved chain reopens, and its copies leave it unchanged", async () => {
  const saveTo = join(scratchFolder(), "chain");
  const original = await start();
  await addBlock(original);
  const height = await heightOf(original);
  await original.stop({ saveTo });
  await original.stop({ saveTo });
  await expect(original.stop({ saveTo: scratchFolder() })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  expect(readdirSync(saveTo)).toEqual(["emulator.sqlite"]);

  await addBlock(await start({ copyFrom: saveTo }));
  expect(await heightOf(await start({ copyFrom: saveTo }))).toBe(height);
});

test("the emulator's own named snapshots work under its flag", async () => {
  const snapshots = `${(await start({ flags: ["--snapshot"] })).adminUrl}/emulator/snapshots`;
  await fetch(snapshots, { method: "POST", body: new URLSearchParams({ name: "first" }) });
  expect(await (await fetch(snapshots)).json()).toEqual(["first"]);
});

test("blockTime makes blocks with no transactions, and such a chain is not saved", async () => {
  const emulator = await start({ blockTime: 500 });
  const height = await heightOf(emulator);
  while ((await heightOf(emulator)) === height);
  await expect(emulator.stop({ saveTo: scratchFolder() })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  expect(await heightOf(emulator)).toBeGreaterThan(height);
});

test("ports lost to another emulator are replaced, and that emulator is not taken for ours", async () => {
  const other = await start();
  await addBlock(other);
  const taken = Number(new URL(other.accessNode).port);
  const free = await ports.pickPorts();
  const pickPorts = jest.spyOn(ports, "pickPorts");
  afterTest(() => pickPorts.mockRestore());
  for (const name of ["rest", "admin", "grpc"]) pickPorts.mockResolvedValueOnce({ ...free, [name]: taken });

  expect(await heightOf(await start())).toBe((await heightOf(other)) - 1);
  expect(pickPorts).toHaveBeenCalledTimes(4);
});

describe("failures", () => {
  test.each<Partial<EmulatorOptions>>([
    { servicePrivateKey: "abc" },
    { blockTime: -1 },
    { copyFrom: __dirname },
    { flags: ["--rest-port=8888"] },
    { flags: ["--dbpath", "elsewhere"] },
  ])("%j is refused", async (options) => {
    await expect(start(options)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  });

  test("an unknown flag is quoted from the log", async () => {
    await expect(start({ flags: ["--no-such-flag"] })).rejects.toMatchObject({
      code: "EMULATOR_FAILED",
      message: expect.stringContaining("unknown flag: --no-such-flag"),
    });
  });

  test("the quoted log hides the key", async () => {
    const error = await start(standIn(`echo "servicePrivKey=$FLOW_SERVICEPRIVATEKEY"; exit 1`)).catch(
      (e: unknown) => e,
    );
    expect(error).toMatchObject({ code: "EMULATOR_FAILED", message: expect.stringContaining("servicePrivKey=") });
    expect(inspect(error)).not.toContain(SERVICE_KEY);
  });

  test("a start can be cancelled", async () => {
    const starting = start({ ...standIn("sleep 600"), signal: AbortSignal.timeout(300) });
    await expect(starting).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("an emulator that dies while shutting down saves nothing", async () => {
    const ready = "Started gRPC server Started REST API server Started admin server";
    const emulator = await start(standIn(`mkdir db; : > db/half; trap 'exit 2' TERM; echo ${ready}; sleep 600 & wait`));
    const saveTo = scratchFolder();
    await expect(emulator.stop({ saveTo })).rejects.toMatchObject({ code: "EMULATOR_FAILED" });
    expect(readdirSync(saveTo)).toEqual([]);
  });
});

describe("a host that never calls stop", () => {
  function runningProcesses(): { pid: number; parent: number; command: string }[] {
    const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" });
    return [...table.matchAll(/^\s*(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.*)$/gm)].map(([, pid, parent, command = ""]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command,
    }));
  }

  async function startEmulatorHost(ending: string) {
    const temporary = scratchFolder();
    const host = await startHost("runEmulator.ts", [ending], { TMPDIR: temporary });
    const folders = (): string[] => readdirSync(temporary).filter((name) => name.startsWith("findkit-"));
    const children = runningProcesses().filter(({ parent }) => parent === host.pid);
    expect([children.length, folders().length]).toEqual([2, 1]);
    expect(JSON.stringify(children)).not.toContain(SERVICE_KEY);
    const childRuns = (): boolean => runningProcesses().some(({ pid }) => children.some((child) => child.pid === pid));
    return { ...host, leavesNothing: () => until(() => folders().length === 0 && !childRuns()) };
  }

  test.each([
    ["return", 0],
    ["crash", 1],
    ["exit", 3],
  ])("leaves nothing after a %s, and keeps its status", async (ending, status) => {
    const host = await startEmulatorHost(ending);
    host.process.stdin.end();
    expect(await host.exited).toEqual([status, null]);
    await host.leavesNothing();
  });

  test.each(["SIGINT", "SIGKILL"])("leaves nothing after %s to its process group, and dies of it", async (signal) => {
    const host = await startEmulatorHost("return");
    process.kill(-host.pid, signal);
    expect(await host.exited).toEqual([null, signal]);
    await host.leavesNothing();
  });

  test("keeps its emulator through a Ctrl-C that it handles", async () => {
    const host = await startEmulatorHost("survive");
    process.kill(-host.pid, "SIGINT");
    expect(await host.nextOutput()).toContain("200");
    host.process.stdin.end();
    await host.leavesNothing();
  });
});
