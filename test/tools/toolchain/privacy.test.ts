import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FLOW_CLI_VERSION } from "../../../src/tools/toolchain/install/download";
import { startEmulator } from "../../../src/tools/toolchain/run/emulator";
import { withoutUsageReports } from "../../../src/tools/toolchain/run/flowCliPrivacy";
import { startWalletServer } from "../../../src/tools/toolchain/run/wallet";
import { refused } from "../../support";
import { scratchFolder, SERVICE_KEY, writeScript } from "./support";

const SETTINGS = "flow-cli/flow-cli.settings.yaml";
const USERS_CHOICE = "metricsenabled: true\n";

/** Logs the settings that the Flow CLI would read, and its proxy. Then it fails, so that the error quotes the log. */
const FLOW_CLI = `[ "$1" = version ] && echo '{"version":"v${FLOW_CLI_VERSION}"}' && exit
[ "$(uname)" = Darwin ] && folder="$HOME/Library/Application Support" || folder="$XDG_CONFIG_HOME"
cat "$folder/${SETTINGS}"; echo "proxy=$HTTPS_PROXY$https_proxy except=$NO_PROXY$no_proxy."; exit 1`;

/** A user who has reporting on, and a Flow CLI in the cache. */
function newMachine() {
  const [home, cache] = [scratchFolder(), scratchFolder()];
  const config = join(home, "Library", "Application Support");
  const entry = join(cache, `flow-cli-${FLOW_CLI_VERSION}-${process.platform}-${process.arch}`);
  for (const folder of [join(config, "flow-cli"), entry]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(config, SETTINGS), USERS_CHOICE);
  const env = { PATH: process.env.PATH, HOME: home, XDG_CONFIG_HOME: config, FINDKIT_CACHE_DIR: cache, no_proxy: "*" };
  return { env, config, downloaded: writeScript(entry, "flow-cli", FLOW_CLI) };
}

async function emulatorLog(env: NodeJS.ProcessEnv): Promise<string> {
  return (await refused(startEmulator({ servicePrivateKey: SERVICE_KEY, env }), "EMULATOR_FAILED")).message;
}

test("a downloaded Flow CLI reports no usage, however it is found, and the user's settings stay", async () => {
  const { env, config, downloaded } = newMachine();
  const link = join(scratchFolder(), "flow");
  symlinkSync(downloaded, link);
  expect(await emulatorLog(env)).toContain("metricsenabled: false");
  expect(await emulatorLog({ ...env, FINDKIT_EMULATOR: link })).toContain("metricsenabled: false");
  expect(readFileSync(join(config, SETTINGS), "utf8")).toBe(USERS_CHOICE);
});

test("its dev wallet can send no crash report either", async () => {
  const account = { address: "0x01", privateKey: SERVICE_KEY, publicKey: "" };
  const settings = { env: newMachine().env, accessNode: "", account };
  const { message } = await refused(startWalletServer(settings), "EMULATOR_FAILED");
  expect(message).toContain("metricsenabled: false\nproxy=http://127.0.0.1:65536 except=.");
});

test("the user's own Flow CLI follows the user's settings", async () => {
  const FINDKIT_EMULATOR = writeScript(scratchFolder(), "flow", FLOW_CLI);
  expect(await emulatorLog({ ...newMachine().env, FINDKIT_EMULATOR })).toContain(USERS_CHOICE);
});

test.each([
  ["linux", "XDG_CONFIG_HOME", ""],
  ["darwin", "HOME", "Library/Application Support"],
  ["win32", "APPDATA", ""],
])("on %s the settings lie where Go looks", async (platform, variable, below) => {
  const env = await withoutUsageReports({ [variable.toLowerCase()]: "the user's" }, scratchFolder(), platform);
  expect(Object.keys(env)).toEqual([variable]);
  expect(readdirSync(join(env[variable] ?? "", below, "flow-cli"))).toEqual(["flow-cli.settings.yaml"]);
});
