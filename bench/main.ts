import { assets } from "./assets";
import { bundle } from "./bundle";
import { client } from "./client";
import { clients } from "./clients";
import { devnet } from "./devnet";
import { following } from "./following";
import { graph } from "./graph";
import { market } from "./market";
import { batching, names } from "./names";
import { original } from "./original";
import { print, type Row } from "./report";
import { search } from "./search";
import { sheets } from "./sheets";
import { thoughts } from "./thoughts";
import { throughput } from "./throughput";

const SUITES: Record<string, () => Promise<Row[]>> = {
  names,
  graph,
  market,
  thoughts,
  assets,
  original,
  batching,
  client,
  throughput,
  devnet,
  search,
  following,
  clients,
  sheets,
  bundle,
};

/** Runs the suites named on the command line, or all. Fails if a target is missed. */
async function main(): Promise<void> {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
  for (const name of chosen) {
    const suite = SUITES[name];
    if (suite === undefined)
      throw new Error(`There is no suite "${name}". Choose from ${Object.keys(SUITES).join(", ")}.`);
    if (!print(name, await suite())) process.exitCode = 1;
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
