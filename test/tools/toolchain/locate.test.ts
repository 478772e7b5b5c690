import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { findDownloaded, FLOW_CLI_VERSION, releaseArchiveName } from "../../../src/tools/toolchain/install/download";
import { ensureEmulator, ensureLinter } from "../../../src/tools/toolchain/install/locate";
import { findPrograms } from "../../../src/tools/toolchain/install/programs";
import { afterTest, scratchFolder, writeScript } from "./support";

const CLI_ARGS = ["emulator", "--skip-version-check"];
const BARE_EMULATOR = `[ "$1" = --help ] && echo "--service-priv-key string"`;
const TYPE_CHECKER = `[ "$1" = --help ] && echo "Usage: flow [COMMAND]"`;
const GO = `[ "$1" = env ] && echo "cc -m64" && exit; while [ "$1" != -o ]; do shift; done; echo built > "$2"`;
const flowCli = (version: string): string => `echo '{"version":"v${version}","commit":"0"}'`;

/** A machine with an empty cache, only tar on PATH, and a local server in place of the release site. */
async function newMachine(archivedAs = "flow-cli") {
  const source = scratchFolder();
  writeScript(source, archivedAs, "echo downloaded");
  const archive = execFileSync("tar", ["-czf", "-", archivedAs], { cwd: source });
  const checksum = createHash("sha256").update(archive).digest("hex");
  const site = {
    checksums: `${"0".repeat(64)}  other.zip\n${checksum}  ${releaseArchiveName()}\n`,
    sendArchive: (response: ServerResponse): unknown => response.end(archive),
    downloads: 0,
  };
  const server = createServer(({ url }, response) => {
    if (url === `/v${FLOW_CLI_VERSION}/checksums.txt`) return response.end(site.checksums);
    if (url !== `/v${FLOW_CLI_VERSION}/${releaseArchiveName()}`) return response.writeHead(404).end();
    site.downloads++;
    return site.sendArchive(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(() => server.close().closeAllConnections());

  const [bin, laterBin] = [scratchFolder(), scratchFolder()];
  for (const name of ["tar", "gzip"]) symlinkSync(findPrograms(name, process.env)[0] ?? name, join(bin, name));
  const env: Record<string, string> = {
    PATH: [bin, laterBin].join(delimiter),
    FINDKIT_CACHE_DIR: scratchFolder(),
    FINDKIT_FLOW_CLI_MIRROR: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
  };
  const installGo = (script = GO): void => {
    writeScript(bin, "go", script);
    writeScript(bin, "cc", "");
  };
  return { bin, laterBin, site, env, installGo, options: { env, onProgress: jest.fn() } };
}

describe("the order of sources", () => {
  test("each source wins over those after it", async () => {
    const { bin, site, env, installGo, options } = await newMachine();
    installGo();
    const flow = writeScript(bin, "flow", flowCli("2.100.0"));
    expect(await ensureEmulator(options)).toEqual({ command: flow, args: CLI_ARGS, version: "flow-cli-2.100.0" });

    rmSync(flow);
    const built = await ensureEmulator(options);
    expect([readFileSync(built.command, "utf8"), built.args]).toEqual(["built\n", []]);
    expect(options.onProgress).toHaveBeenCalledWith(expect.stringContaining("minutes"));

    writeScript(bin, "flow", flowCli("2.100.0"));
    expect(await ensureEmulator(options)).toEqual(built);

    env.FINDKIT_EMULATOR = writeScript(bin, "mine", BARE_EMULATOR);
    expect(await ensureEmulator(options)).toMatchObject({ command: env.FINDKIT_EMULATOR, args: [] });
    expect(site.downloads).toBe(0);
  });

  test.each([
    ["the JavaScript type checker", TYPE_CHECKER],
    ["a CLI from before Cadence 1.0", flowCli("1.20.5")],
    ["a CLI before the pinned one", flowCli("2.9.0")],
  ])("%s is passed over for a CLI later on PATH", async (_, script) => {
    const { bin, laterBin, options } = await newMachine();
    writeScript(bin, "flow", script);
    const command = writeScript(laterBin, "flow", flowCli(FLOW_CLI_VERSION));
    expect(await ensureEmulator(options)).toMatchObject({ command });
  });

  test("a program is asked what it is once, and again when it changes", async () => {
    const { bin, env, options } = await newMachine();
    const asked = join(bin, "asked");
    env.FINDKIT_EMULATOR = writeScript(bin, "mine", `echo > ${asked}; ${flowCli("3.0.0")}`);
    await ensureEmulator(options);
    rmSync(asked);
    expect(await ensureEmulator(options)).toMatchObject({ args: CLI_ARGS, version: "flow-cli-3.0.0" });
    expect(existsSync(asked)).toBe(false);
    writeScript(bin, "mine", flowCli("3.1.0"));
    expect(await ensureEmulator(options)).toMatchObject({ version: "flow-cli-3.1.0" });
  });

  test.each([
    ["is missing", null],
    ["is another program", TYPE_CHECKER],
    ["is too old", flowCli("1.20.5")],
  ])("a setting that %s is refused, not replaced", async (_, script) => {
    const { bin, env, options } = await newMachine();
    env.FINDKIT_EMULATOR = script === null ? join(bin, "missing") : writeScript(bin, "mine", script);
    await expect(ensureEmulator(options)).rejects.toMatchObject({ code: "EMULATOR_UNAVAILABLE" });
  });

  test("Go with no C compiler leads to the download", async () => {
    const { bin, options } = await newMachine();
    writeScript(bin, "go", GO);
    expect(await ensureEmulator(options)).toMatchObject({ args: CLI_ARGS });
  });

  test("a failed build is explained and leads to the download", async () => {
    const { installGo, options } = await newMachine();
    installGo(`${GO}; echo "too old" >&2; exit 1`);
    expect(await ensureEmulator(options)).toMatchObject({ args: CLI_ARGS });
    expect(options.onProgress).toHaveBeenCalledWith(expect.stringContaining("too old"));
  });
});

describe("the download", () => {
  test("happens once for concurrent and later callers", async () => {
    const { site, options } = await newMachine();
    const [first, second] = await Promise.all([ensureEmulator(options), ensureEmulator(options)]);
    expect([second, await ensureEmulator(options)]).toEqual([first, first]);
    expect(execFileSync(first.command, { encoding: "utf8" })).toBe("downloaded\n");
    expect(site.downloads).toBe(1);
  });

  const breakOff = (response: ServerResponse) =>
    response.writeHead(200, { "content-length": 100 }).write("half", () => response.destroy());

  test.each([
    ["altered bytes", { sendArchive: (response: ServerResponse) => response.end("altered") }, "CHECKSUM_MISMATCH"],
    ["an unlisted archive", { checksums: "" }, "CHECKSUM_MISMATCH"],
    ["a 404", { sendArchive: (response: ServerResponse) => response.writeHead(404).end() }, "EMULATOR_INSTALL_FAILED"],
    ["a broken connection", { sendArchive: breakOff }, "EMULATOR_INSTALL_FAILED"],
  ])("installs nothing after %s, and works the next time", async (_, fault, code) => {
    const { site, env, options } = await newMachine();
    const healthy = { ...site };
    Object.assign(site, fault);
    await expect(ensureEmulator(options)).rejects.toMatchObject({ code });
    expect(findDownloaded(env)).toBeNull();
    Object.assign(site, healthy);
    expect(await ensureEmulator(options)).toMatchObject({ command: expect.stringMatching(/flow-cli$/) });
  });

  test("refuses an archive with no CLI in it", async () => {
    const { options } = await newMachine("README");
    await expect(ensureEmulator(options)).rejects.toMatchObject({ code: "EMULATOR_INSTALL_FAILED" });
  });

  test("can be cancelled", async () => {
    const { site, env, options } = await newMachine();
    const controller = new AbortController();
    site.sendArchive = (response) => response.write("half", () => controller.abort("enough"));
    await expect(ensureEmulator({ ...options, signal: controller.signal })).rejects.toBe("enough");
    expect(findDownloaded(env)).toBeNull();
  });

  test("is named for the platform", () => {
    expect(releaseArchiveName("darwin", "arm64")).toBe(`flow-cli-v${FLOW_CLI_VERSION}-darwin-arm64.tar.gz`);
    expect(releaseArchiveName("win32", "x64")).toBe(`flow-cli-v${FLOW_CLI_VERSION}-windows-amd64.zip`);
    expect(() => releaseArchiveName("aix", "ppc64")).toThrow(expect.objectContaining({ code: "EMULATOR_UNAVAILABLE" }));
  });
});

test("the linter needs Go until it is cached", async () => {
  const { bin, installGo, options } = await newMachine();
  await expect(ensureLinter(options)).rejects.toMatchObject({ code: "EMULATOR_UNAVAILABLE" });
  installGo(`${GO}; exit 1`);
  await expect(ensureLinter(options)).rejects.toMatchObject({ code: "EMULATOR_INSTALL_FAILED" });
  installGo();
  const linter = await ensureLinter(options);
  rmSync(join(bin, "go"));
  expect(await ensureLinter(options)).toBe(linter);
});
