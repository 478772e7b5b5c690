import { publicContracts } from "../../../src/client/networks";
import { contextIn } from "./support";

const [ONE, TWO, THREE] = ["0x0000000000000001", "0x0000000000000002", "0x0000000000000003"];
const LOCAL = "http://127.0.0.1:8888";
const networks = {
  production: { host: "access.mainnet.nodes.onflow.org:9001", key: "ab".repeat(64) },
  "mainnet-fork": { host: "127.0.0.1:3569", fork: "mainnet" },
  hostless: { fork: "mainnet" },
  rehearsal: { host: ":3569", fork: "production" },
  twice: { Fork: "hostless", host: "" },
};

function contractsIn(flowJson: object, network = "mainnet", findkitJson: object = {}): object {
  const files = { "flow.json": { networks, ...flowJson }, "findkit.json": findkitJson };
  return contextIn(files, { network }).kit().client.contracts;
}

describe("a fork", () => {
  test.each(["mainnet-fork", "hostless", "rehearsal", "twice"])("%s is mainnet's chain on this machine", (name) => {
    const { target } = contextIn({ "flow.json": { networks } }, { network: name });
    expect(target).toEqual({ name, network: "mainnet", accessNode: LOCAL, live: true });
  });

  test.each(["mainnet-fork", "hostless", "twice"])("%s has its origin's addresses, wherever they are", (name) => {
    const deployed = { accounts: { host: { address: ONE } }, deployments: { mainnet: { host: ["FIND"] } } };
    expect(contractsIn({ contracts: { FIND: { aliases: { mainnet: ONE } } } }, name)).toMatchObject({ FIND: ONE });
    expect(contractsIn(deployed, name)).toMatchObject({ FIND: ONE });
    expect(contractsIn({}, name, { mainnet: { FIND: ONE } })).toMatchObject({ FIND: ONE });
    expect(contractsIn({}, name)).toMatchObject(publicContracts("mainnet"));
  });

  test("its own addresses win, and do not reach its origin", () => {
    const flowJson = { contracts: { Profile: { aliases: { hostless: TWO } } } };
    const written = { mainnet: { FIND: ONE, Profile: ONE, Clock: ONE }, twice: { Clock: THREE } };
    expect(contractsIn(flowJson, "twice", written)).toMatchObject({ FIND: ONE, Profile: TWO, Clock: THREE });
    expect(contractsIn(flowJson, "mainnet", written)).toMatchObject(written.mainnet);
  });

  test.each([
    [{ a: { fork: "b" }, b: { fork: "a" } }, "fork each other: a, b"],
    [{ a: { fork: "mainnet." } }, "Did you mean mainnet?"],
    [{ a: {} }, "needs a host or a fork"],
  ])("%j is refused", (networks, cause) => {
    expect(() => contextIn({ "flow.json": { networks } }, { network: "a" }).target).toThrow(
      expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(cause) }),
    );
  });
});

describe("contracts and dependencies", () => {
  const source = `mainnet://${ONE.slice(2)}.FIND`;

  test.each([
    { dependencies: { FIND: source } },
    { dependencies: { FIND: { source, hash: "ab", block_height: 7, aliases: {} } } },
    { dependencies: { FIND: { source: `testnet://${TWO}.FIND`, aliases: { mainnet: ONE } } } },
    { dependencies: { Names: { source, canonical: "FIND" } } },
    { dependencies: { FIND: source, OldFind: { source: `mainnet://${TWO}.FIND`, canonical: "FIND" } } },
    { dependencies: { FIND: `mainnet://${TWO}.FIND` }, contracts: { FIND: { aliases: { mainnet: ONE } } } },
    { Contracts: { FIND: { Source: "FIND.cdc", Aliases: { mainnet: "1" } }, Other: { aliases: null } } },
  ])("%j gives FIND's address", (flowJson) => {
    expect(contractsIn(flowJson)).toMatchObject({ FIND: ONE });
  });

  test("a dependency on the public FIND brings the rest of that deployment", () => {
    const known = publicContracts("mainnet");
    expect(contractsIn({ dependencies: { FIND: `mainnet://${known.FIND}.FIND` } })).toMatchObject(known);
  });

  test("entries that findkit does not use stop nothing", () => {
    const unused = {
      emulators: 5,
      networks: { broken: 5, loop: { fork: "loop2" }, loop2: { fork: "loop" } },
      accounts: { absent: { address: "$UNSET", key: "$UNSET" }, odd: [] },
      dependencies: { Odd: "nowhere", Bridged: { aliases: { mainnet: "ab".repeat(20) } } },
      deployments: { mainnet: { absent: ["Game"], nobody: [{ name: "Shop" }, 5, {}], odd: null }, testnet: 5 },
    };
    const others = { A: 5, B: { aliases: [] }, C: { aliases: { mainnet: "" } }, Clock: { aliases: { testnet: "?" } } };
    expect(contractsIn({ ...unused, contracts: others })).toMatchObject(publicContracts("mainnet"));
    const contracts = { ...others, FIND: { aliases: { mainnet: ONE } } };
    expect(contractsIn({ ...unused, contracts })).toMatchObject({ FIND: ONE });
    expect(contractsIn({}, "mainnet", { mainnet: { FIND: ONE, note: "ours" }, testnet: 5 })).toMatchObject({
      FIND: ONE,
    });
  });

  test("a host that --access-node replaces is not needed", () => {
    const context = contextIn({ "flow.json": { networks: { emulator: "$UNSET" } } }, { accessNode: LOCAL });
    expect(context.target).toMatchObject({ accessNode: LOCAL, live: false });
  });

  test.each([
    [{ contracts: { FIND: 5 } }, "The contract FIND"],
    [{ contracts: { FIND: { aliases: { mainnet: "zz" } } } }, "The alias of FIND on mainnet"],
    [{ dependencies: { FIND: source }, deployments: { mainnet: { nobody: ["Profile"] } } }, 'no account "nobody"'],
  ])("%j, which it does use, is refused", (flowJson, cause) => {
    expect(() => contractsIn(flowJson)).toThrow(
      expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(cause) }),
    );
  });
});
