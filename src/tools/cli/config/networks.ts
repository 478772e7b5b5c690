import { defaultAccessNode, type Network, NETWORKS } from "../../../client/networks";
import { FindKitError, invalid } from "../../../values/error";
import { unknownName } from "../arguments/suggest";
import { fieldOf, type JsonObject, objectOf, stringOf } from "./files";
import { expand, type Project, sectionOf } from "./project";

export interface Target {
  /** Its name in flow.json. */
  name: string;
  /** Whose standard contracts it has. */
  network: Network;
  accessNode: string;
  /** False only for an emulator on this machine. A fork is live: what is signed for it can be valid on its origin. */
  live: boolean;
}

const LOOPBACK = /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?(\/|$)/;
const PUBLIC_HOSTS = new Map<string, Network>([
  ["access.mainnet.nodes.onflow.org", "mainnet"],
  ["access.devnet.nodes.onflow.org", "testnet"],
  ["access.testnet.nodes.onflow.org", "testnet"],
  ["rest-mainnet.onflow.org", "mainnet"],
  ["rest-testnet.onflow.org", "testnet"],
]);
/** How Go names this machine in a host, besides loopback. */
const THIS_MACHINE = ["", "0.0.0.0", "[::]"];

export function targetOf(project: Project, name: string, accessNodeOption: string | undefined): Target {
  const known = knownNetworks(project);
  if (!known.includes(name)) throw unknownName("network", name, known);
  const network = chainOf(project, lineageOf(project, name));
  const accessNode = accessNodeOption ?? accessNodeOf(project, name, network);
  return { name, network, accessNode, live: network !== "emulator" || !LOOPBACK.test(accessNode) };
}

/** The network, then the one that it forks, and so on. */
export function lineageOf(project: Project, name: string, forks: string[] = []): string[] {
  const lineage = [...forks, name];
  const fork = fieldOf(entryOf(project, name), "fork");
  if (fork === undefined) return lineage;
  const origin = stringOf(fork, `${labelOf(name)}: its fork`);
  if (origin === name) return lineage;
  if (forks.includes(origin)) throw invalid(`These networks of flow.json fork each other: ${lineage.join(", ")}.`);
  const known = knownNetworks(project);
  if (!known.includes(origin)) throw unknownName("network to fork", origin, known);
  return lineageOf(project, origin, lineage);
}

function chainOf(project: Project, lineage: string[]): Network {
  const byHost = lineage.map((name) => publicChainOf(project, name)).find(Boolean);
  return byHost ?? chainNamedIn(lineage.at(-1) ?? "") ?? "emulator";
}

function chainNamedIn(name: string): Network | undefined {
  return NETWORKS.find((each) => name.includes(each));
}

function publicChainOf(project: Project, name: string): Network | undefined {
  try {
    return PUBLIC_HOSTS.get(/^(?:https?:\/\/)?([^:/]*)/.exec(hostOf(project, name) ?? "")?.[1] ?? "");
  } catch (error) {
    // A host that cannot be read matters only to a command that connects to it.
    if (error instanceof FindKitError) return undefined;
    throw error;
  }
}

function accessNodeOf(project: Project, name: string, network: Network): string {
  if (!Object.hasOwn(sectionOf(project, "networks"), name)) return defaultAccessNode(network);
  const host = hostOf(project, name);
  if (host !== undefined) return restUrlOf(host, labelOf(name));
  // A write that is meant for a fork must never go to the network that it forks.
  if (fieldOf(entryOf(project, name), "fork") !== undefined) return defaultAccessNode("emulator");
  throw invalid(`${labelOf(name)} needs a host or a fork.`);
}

/** The Flow CLI speaks gRPC, and findkit REST. */
function restUrlOf(host: string, label: string): string {
  if (/^https?:\/\//.test(host)) return host;
  const [, machine = "", port] = /^(.*):(\d+)$/.exec(host) ?? [];
  const network = PUBLIC_HOSTS.get(machine);
  if (network !== undefined) return defaultAccessNode(network);
  if (port === "3569") return THIS_MACHINE.includes(machine) ? defaultAccessNode("emulator") : `http://${machine}:8888`;
  throw invalid(`${label} is a gRPC host whose REST API is unknown. Give its URL with --access-node.`);
}

function hostOf(project: Project, name: string): string | undefined {
  const host = fieldOf(entryOf(project, name), "host");
  return host === undefined ? undefined : expand(project, host, labelOf(name));
}

function entryOf(project: Project, name: string): JsonObject {
  const entry = sectionOf(project, "networks")[name];
  return typeof entry === "string" ? { host: entry } : objectOf(entry, labelOf(name));
}

function knownNetworks(project: Project): string[] {
  return [...new Set([...NETWORKS, ...Object.keys(sectionOf(project, "networks"))])];
}

function labelOf(name: string): string {
  return `The network ${name} in flow.json`;
}
