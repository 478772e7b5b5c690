import { type Address, resolveImports } from "../../../src";
import { plain } from "../../../src/client/cadence/decode";
import {
  type CadenceFile,
  contractsFor,
  importsOf,
  inWaves,
  readCadence,
} from "../../../src/services/disk/cadenceFiles";
import { packageRoot } from "../../../src/services/disk/packageRoot";
import { type Devnet, startDevnet } from "../../../src/tools/testing";

type Outcome = Promise<[result: unknown, error: unknown]>;

/** The library ships no types. */
interface FlowJsTesting {
  config(settings: Record<string, unknown>): unknown;
  getAccountAddress(alias: string): Promise<Address>;
  mintFlow(to: string, amount: string): Outcome;
  deployContract(options: { to: string; name: string; code: string }): Outcome;
  sendTransaction(options: { name: string; signers: string[]; args: unknown[] }): Outcome;
  executeScript(options: { name: string; args: unknown[] }): Outcome;
  shallPass(outcome: Outcome): Outcome;
  shallResolve(outcome: Outcome): Outcome;
  shallRevert(outcome: Outcome, message: RegExp): Outcome;
}

const flow = jest.requireActual<FlowJsTesting>("@onflow/flow-js-testing");
const FLOW_VAULT = "A.0ae53cb6e3f42a79.FlowToken.Vault";

let net: Devnet;

/** The contracts that the code imports, directly or not, in the order of deployment. */
function contractsBehind(code: string): CadenceFile[] {
  const live = contractsFor("live");
  const needed = new Set(importsOf(code));
  // A set's iterator also visits what is added on the way.
  for (const name of needed) {
    for (const next of importsOf(live.find((file) => file.name === name)?.code ?? "")) needed.add(next);
  }
  return inWaves(live.filter((file) => needed.has(file.name))).flat();
}

async function fundedAccount(alias: string): Promise<Address> {
  const address = await flow.getAccountAddress(alias);
  await flow.shallPass(flow.mintFlow(address, "100.0"));
  return address;
}

/** The library's FCL waits 2.5 s before it first asks for a result, and has no setting for that. */
function shortenPolling(): void {
  const later = setTimeout;
  jest
    .spyOn(globalThis, "setTimeout")
    .mockImplementation((run, ms, ...args) => later(run, ms === 2500 ? 10 : ms, ...args));
}

beforeAll(async () => {
  shortenPolling();
  net = await startDevnet();
  // In place of the library's `init` and `emulator.start`, which want a key file and the Flow CLI.
  flow.config({
    "accessNode.api": net.accessNode,
    "fcl.limit": 9999,
    SERVICE_ADDRESS: net.service.address,
    PRIVATE_KEY: net.service.privateKey,
    BASE_PATH: packageRoot(),
  });
  const admin = await fundedAccount("admin");
  const used = readCadence("transactions").filter(({ name }) => ["register", "setToken"].includes(name));
  const addresses = { ...net.kit.client.contracts };
  for (const { name, code } of contractsBehind(used.map(({ code }) => code).join("\n"))) {
    // `deployContract` cannot resolve `import "Name"` by itself.
    await flow.shallPass(flow.deployContract({ to: admin, name, code: resolveImports(code, addresses) }));
    addresses[name] = admin;
  }
  const atPar = ["FLOW", FLOW_VAULT, true, null, null, "0"];
  await flow.shallPass(flow.sendTransaction({ name: "admin/setToken", signers: [admin], args: atPar }));
});
afterAll(() => net?.stop());

test("registers and resolves a name on contracts that the library deployed", async () => {
  const alice = await fundedAccount("alice");
  // The client fills in the defaults, so this follows the transaction's parameters as they change.
  const { args } = await net.kit.names.register.build({ name: "alice", token: "FLOW", maxAmount: "5" });
  const register = { name: "names/register", signers: [alice], args: args.map((arg) => plain(arg)) };
  await flow.shallPass(flow.sendTransaction(register));

  const [holders] = await flow.shallResolve(flow.executeScript({ name: "names/resolve", args: [["alice", "nobody"]] }));
  expect(holders).toEqual([alice, null]);
  await flow.shallRevert(flow.sendTransaction(register), /NAME_TAKEN/);
  // The devnet's own contracts are a separate deployment.
  expect(await net.kit.names.resolve("alice")).toBeNull();
});
