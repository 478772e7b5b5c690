import { startDevnet } from "findkit/testing";
import { identity } from "./tour/identity";
import { launchpad } from "./tour/launchpad";
import { live } from "./tour/live";
import { market } from "./tour/market";
import { names } from "./tour/names";
import { chapter, say } from "./tour/narrator";
import { safety } from "./tour/safety";
import { thoughts } from "./tour/thoughts";

async function main(): Promise<void> {
  chapter("A private Flow chain");
  const net = await startDevnet({ metering: "mainnet" });
  try {
    say(`The devnet is at ${net.accessNode}. It meters and charges as mainnet does.`);
    await live(net);

    chapter("The devnet's own deployment");
    const [alice, bob] = [await net.createAccount(), await net.createAccount()];
    say(`It adds a movable clock and free dollars. Alice is ${alice.address}, and Bob is ${bob.address}.`);
    for (const step of [names, safety, identity, market, thoughts, launchpad]) await step({ net, alice, bob });
    console.log("\nThat was the tour. Its source is in examples/tour/.");
  } finally {
    await net.stop();
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
