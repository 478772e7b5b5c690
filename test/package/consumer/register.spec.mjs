import { startDevnet } from "findkit/testing";

let net;
beforeAll(async () => {
  net = await startDevnet();
}, 60_000);
afterAll(() => net?.stop());

test("registers a name", { timeout: 60_000 }, async () => {
  const alice = await net.createAccount();
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  expect(await net.kit.names.resolve("alice.find")).toBe(alice.address);
});
