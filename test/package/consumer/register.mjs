import { resolve } from "findkit/names";
import { startDevnet } from "findkit/testing";

const net = await startDevnet();
const alice = await net.createAccount();
await alice.kit.names.register({ name: "alice", maxAmount: "5" });
console.log(`alice is ${alice.address} and resolves to ${await resolve(net.kit.client, "alice.find")}`);
await net.stop();
