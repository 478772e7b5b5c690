import { mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MOVED_CONTRACTS } from "../../src/services/disk/movedContracts";
import { installInto, run, runTool, sourceExports, SUBPATHS, todaysTarball } from "./support";

// An empty npm cache makes an install take minutes.
const INSTALL_TIMEOUT = 600_000;
const REGISTERED = /^alice is (0x[0-9a-f]{16}) and resolves to \1\n$/;

let folder: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "findkit-package-"));
});
afterAll(() => rm(folder, { recursive: true, force: true }), INSTALL_TIMEOUT);

describe("packed by npm from a git URL, and installed", () => {
  let tarball: string;
  let app: string;
  const node = (...args: string[]): Promise<string> => run(app, process.execPath, ...args);

  beforeAll(async () => {
    app = join(folder, "packed");
    tarball = await todaysTarball();
    await installInto(app, tarball);
  }, INSTALL_TIMEOUT);

  test.each(["register.mjs", "register.cjs"])("%s starts a devnet and registers a name", async (program) => {
    // Without the flag, a dependency that is ESM only would pass here and fail in a user's Jest.
    expect(await node("--no-experimental-require-module", program)).toMatch(REGISTERED);
  });

  test("a Vitest suite starts a devnet and registers a name", async () => {
    const report: unknown = JSON.parse(await runTool(app, "vitest", "run", "--globals", "--reporter=json"));
    expect(report).toMatchObject({ numTotalTests: 1, numPassedTests: 1 });
  });

  test("ESM and CommonJS have the exports of the source", async () => {
    const expected = sourceExports();
    expect(JSON.parse(await node("listExports.mjs", ...Object.keys(expected)))).toEqual({
      esm: expected,
      cjs: expected,
    });
  });

  test("the Cadence files resolve, and internal modules do not", async () => {
    const shipped = [
      "cadence/contracts/names/FIND.cdc",
      "transactions/names/register.cdc",
      "scripts/names/resolve.cdc",
    ];
    const files = [...shipped, "flow.json", "package.json"];
    const internal = ["toolchain", "codegen", "generated", "generated/names", "client/http", "dist/src/kit.cjs"];
    const paths = JSON.parse(await node("resolve.cjs", ...files, ...internal)) as (string | null)[];
    const installed = realpathSync(join(app, "node_modules", "findkit"));
    expect(paths).toEqual([...files.map((file) => join(installed, file)), ...internal.map(() => null)]);
  });

  // Git ignores the copies, so this shows that npm packs them all the same.
  test("a contract that has moved is at its earlier path too", () => {
    const read = (path: string): string => readFileSync(join(app, "node_modules", "findkit", path), "utf8");
    expect(Object.keys(MOVED_CONTRACTS).map(read)).toEqual(Object.values(MOVED_CONTRACTS).map(read));
  });

  test("a Vite build needs no Node built-in or polyfill, and leaves the wallet for later", async () => {
    const report: unknown = JSON.parse(await node("--experimental-vm-modules", "inBrowser.mjs", await bundle("dapp")));
    expect(report).toEqual({
      requestsOnLoad: 0,
      answer: "0x01cf0e2f2f715450",
    });
    const { eager, lazy } = modulesOf("dapp");
    const isWallet = (id: string): boolean => id.includes("/@onflow/fcl/");
    expect(eager.filter((id) => isWallet(id) || id.includes("vite-browser-external"))).toEqual([]);
    expect(lazy.some(isWallet)).toBe(true);
  });

  test("a bundle of one free function drops the other domains, the signers and the wallet", async () => {
    const code = readFileSync(await bundle("oneFunction"), "utf8");
    expect(code).toContain("names/resolve");
    expect(code).not.toContain("names/register");
    const { eager, lazy } = modulesOf("oneFunction");
    const isOurs = (id: string, parts: string): boolean =>
      new RegExp(`dist/src/(client|domains|generated)/(${parts})\\b`).test(id);
    expect(eager.some((id) => isOurs(id, "names"))).toBe(true);
    expect(
      [...eager, ...lazy].filter((id) => isOurs(id, "admin|inbox|signers") || id.includes("/@onflow/fcl/")),
    ).toEqual([]);
  });

  test("a server-side render needs no window, makes no request and loads no wallet", async () => {
    await runTool(app, "vite", "build", "--ssr", "dapp.mjs", "--outDir", "server");
    expect(JSON.parse(await node("onServer.mjs"))).toEqual({ connections: 0, wallet: false, exports: ["lookUp"] });
  });

  test.each([
    ["node16", "node16", ["typed.mts", "typed.cts"]],
    ["bundler", "esnext", ["typed.mts"]],
  ])("a consumer type-checks under %s resolution", async (moduleResolution, module, files) => {
    const imports = SUBPATHS.map((subpath, at) => `export * as entry${at} from "findkit${subpath}";\n`);
    const code = readFileSync(join(app, "typed.ts"), "utf8") + imports.join("");
    for (const file of files) writeFileSync(join(app, file), code);
    // No `skipLibCheck` and no Node types: the declarations must stand by themselves.
    const compilerOptions = { module, moduleResolution, target: "es2022", strict: true, noEmit: true, types: [] };
    writeFileSync(join(app, "check.json"), JSON.stringify({ compilerOptions, files }));
    expect(await runTool(app, "tsc", "--project", "check.json")).toBe("");
  });

  test("publint finds nothing", async () => {
    expect(await runTool(app, "publint", "--strict", "--level", "warning", tarball)).toContain("All good");
  });

  test("attw finds nothing under any resolution", async () => {
    const entries = SUBPATHS.map((subpath) => `.${subpath}`);
    expect(await runTool(app, "attw", tarball, "--entrypoints", ...entries)).toContain("No problems found");
  });

  /** Builds `<name>.mjs` for a browser, and returns the path of its first chunk. */
  async function bundle(name: string): Promise<string> {
    await runTool(app, "vite", "build", "--config", "browser.config.mjs", "--mode", name);
    return join(app, name, "entry.js");
  }

  function modulesOf(name: string): { eager: string[]; lazy: string[] } {
    return JSON.parse(readFileSync(join(app, name, "modules.json"), "utf8"));
  }
});
