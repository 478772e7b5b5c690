import { defaultAccessNode, NETWORKS, standardContracts } from "../../client/networks";
import { type CadenceFile, contractsFor, inWaves } from "../../services/disk/cadenceFiles";
import { bareHex, EMULATOR_SERVICE } from "../../values/address";

const GRPC_HOSTS = {
  mainnet: "access.mainnet.nodes.onflow.org:9000",
  testnet: "access.devnet.nodes.onflow.org:9000",
  emulator: `${new URL(defaultAccessNode("emulator")).hostname}:3569`,
};

/** The project in the Flow CLI's format. It lists what goes live, so its `Clock` is the real one. */
export function flowJson(files: CadenceFile[]): object {
  const live = inWaves(contractsFor("live", files)).flat();
  const aliasesOf = (name: string): object =>
    Object.fromEntries(NETWORKS.map((network) => [network, standardContracts(network)[name]?.slice(2)]));
  return {
    contracts: Object.fromEntries([
      ...live.map(({ name, path }) => [name, `./${path}`]),
      ...Object.keys(standardContracts("emulator")).map((name) => [name, { source: "", aliases: aliasesOf(name) }]),
    ]),
    networks: GRPC_HOSTS,
    accounts: {
      "emulator-account": {
        address: bareHex(EMULATOR_SERVICE),
        key: { type: "file", location: "emulator-account.pkey" },
      },
    },
    deployments: { emulator: { "emulator-account": live.map(({ name }) => name) } },
  };
}
