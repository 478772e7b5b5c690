import { existsSync } from "node:fs";
import { defaultAccessNode, type Network, NETWORKS } from "../../client/networks";
import { invalid, unknownName } from "../suggest";
import { accountAddress } from "./accounts";
import { objectOf, readJson, stringOf } from "./files";
import { expand, type Project, sectionOf } from "./project";

export interface Target {
  /** Its name in flow.json. */
  name: string;
  /** Whose standard contracts it has. */
  network: Network;
  accessNode: string;
  /** False only for an emulator on this machine. */
  live: boolean;
}

const LOOPBACK = /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?(\/|$)/;
const PUBLIC_HOSTS: Record<string, Network> = {
  "access.mainnet.nodes.onflow.org": "mainnet",
  "access.devnet.nodes.onflow.org": "testnet",
  "access.testnet.nodes.onflow.org": "testnet",
};

export function targetOf(project: Project, name: string, accessNodeOption: string | undefined): Target {
  const networks = sectionOf(project, "networks");
  const known = [...new Set([...NETWORKS, ...Object.keys(networks)])];
  if (!known.includes(name)) throw unknownName("network", name, known);
  const label = `The network ${name} in flow.json`;
  const entry = networks[name];
  const fields = typeof entry === "string" ? { host: entry } : objectOf(entry, label);
  const host = entry === undefined ? null : expand(project, fields.host, label);
  const network =
    PUBLIC_HOSTS[host?.split(":")[0] ?? ""] ??
    NETWORKS.find((each) => `${fields.fork ?? name}`.includes(each)) ??
    "emulator";
  const accessNode = accessNodeOption ?? (host === null ? defaultAccessNode(network) : restUrlOf(host, label));
  return { name, network, accessNode, live: network !== "emulator" || !LOOPBACK.test(accessNode) };
}

/** The Flow CLI speaks gRPC, and findkit REST. */
function restUrlOf(host: string, label: string): string {
  if (/^https?:\/\//.test(host)) return host;
  const [, machine = "", port] = /^(.*):(\d+)$/.exec(host) ?? [];
  const network = PUBLIC_HOSTS[machine];
  if (network !== undefined) return defaultAccessNode(network);
  if (port === "3569") return `http://${machine}:8888`;
  throw invalid(`${label} is a gRPC host whose REST API is unknown. Give its URL with --access-node.`);
}

/** From findkit.json, or else flow.json. Undefined leaves the public deployment. */
export function contractsOf(project: Project, network: string): Record<string, string> | undefined {
  const written = existsSync(project.addressesPath) ? readJson(project.addressesPath)[network] : undefined;
  if (written !== undefined) {
    const entries = Object.entries(objectOf(written, `${network} in findkit.json`));
    return Object.fromEntries(entries.map(([name, at]) => [name, stringOf(at, `${name} in findkit.json`)]));
  }
  const found = { ...deploymentsOf(project, network), ...aliasesOf(project, network) };
  return "FIND" in found ? found : undefined;
}

function aliasesOf(project: Project, network: string): Record<string, string> {
  const contracts = Object.entries({ ...sectionOf(project, "dependencies"), ...sectionOf(project, "contracts") });
  return Object.fromEntries(
    contracts.flatMap(([name, entry]) => {
      const label = `The contract ${name} in flow.json`;
      const alias = typeof entry === "string" ? undefined : objectOf(objectOf(entry, label).aliases, label)[network];
      return alias === undefined ? [] : [[name, stringOf(alias, `${label}: its alias`)]];
    }),
  );
}

function deploymentsOf(project: Project, network: string): Record<string, string> {
  const label = `The deployment to ${network} in flow.json`;
  return Object.fromEntries(
    Object.entries(objectOf(sectionOf(project, "deployments")[network], label)).flatMap(([account, contracts]) => {
      if (!Array.isArray(contracts)) throw invalid(`${label} must give each account a list of contracts.`);
      return contracts.map((each: unknown) => [
        typeof each === "string" ? each : stringOf(objectOf(each, label).name, `${label}: a name`),
        accountAddress(project, account),
      ]);
    }),
  );
}
