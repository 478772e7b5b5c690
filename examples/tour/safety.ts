import { chapter, day, say, type Stage } from "./narrator";

export async function safety({ net, alice, bob }: Stage): Promise<void> {
  chapter("Records, and a lost key");
  const name = "alice";
  await alice.kit.names.setRecords({ name, records: { url: "https://alice.example" } });
  await alice.kit.names.setSubnames({ name, subnames: { pay: bob.address } });
  say(`Alice sets ${JSON.stringify(await net.kit.names.records(name))}.`);
  say(`She points pay.alice.find to Bob: ${await net.kit.names.resolve("pay.alice.find")}.`);

  const old = await net.createAccount();
  await old.kit.names.register({ name: "bobby", maxAmount: "5" });
  await old.kit.names.setRecovery({ name: "bobby", recovery: bob.address });
  await old.kit.names.lock({ name: "bobby" });
  const { completesAt } = await bob.kit.names.requestRecovery({ name: "bobby" });
  say(
    `Bob has lost the key of the account that holds bobby.find. As its recovery address he waits until ${day(completesAt)}.`,
  );
  await net.advanceTime({ days: 3 });
  await bob.kit.names.completeRecovery({ name: "bobby" });
  say(`Then it is his again: "${await net.kit.names.reverseLookup(bob.address)}".`);
}
