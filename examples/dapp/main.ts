import type { ClientOptions } from "findkit";
import { openDatabase, startIndexer } from "findkit/indexer";
import { startServer } from "findkit/server";
import { seedDemo, startDevnet } from "findkit/testing";
import { servePage } from "./serve";

/** Runs until the process ends, which also ends the devnet and the wallet. Nothing is kept. */
async function main(): Promise<void> {
  console.log("Starting a devnet with demo data…");
  const [net, database] = await Promise.all([startDevnet({ metering: "mainnet" }), openDatabase()]);
  await seedDemo(net);
  // Funded but nameless, to try the first steps with.
  await net.createAccount();
  const wallet = await net.startWallet();

  const indexer = await startIndexer(net.kit.client, { database, interval: 500 });
  await indexer.caughtUp();
  const api = await startServer(net.kit.client, { database });

  const config: ClientOptions = {
    network: "emulator",
    accessNode: net.accessNode,
    contracts: net.contracts,
    api: api.url,
    wallet: { discovery: wallet.discovery, appTitle: "findkit" },
  };
  const page = await servePage(config);
  console.log(`
  Access node  ${net.accessNode}
  API          ${api.url}
  Dev wallet   ${wallet.url}
  Page         ${page}

The dev wallet listens on every interface, and serves this devnet's throwaway key. Press Ctrl-C to stop.`);
  await indexer.done;
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
