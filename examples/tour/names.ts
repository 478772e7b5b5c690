import { chapter, day, say, type Stage } from "./narrator";

export async function names({ net, alice, bob }: Stage): Promise<void> {
  chapter("Names");
  const { amount, token } = await net.kit.names.quote({ name: "alice" });
  const lease = await alice.kit.names.register({ name: "alice", maxAmount: amount });
  say(
    `Alice registers alice.find for ${amount} ${token}, until ${day(lease.validUntil)} (${lease.computation} compute units).`,
  );
  say(`"Alice.find" resolves to ${await net.kit.names.resolve("Alice.find")}.`);
  say(`That address looks up as "${await net.kit.names.reverseLookup(alice.address)}".`);

  await bob.kit.names.pay({ to: "alice", amount: "12.5", tag: "lunch", message: "Thanks!" });
  say(`Bob pays 12.5 USD to the name. Alice now has ${await net.kit.tokens.balance({ user: "alice", token })} USD.`);

  await net.advanceTime({ days: 366 });
  const { state, lockedUntil } = await net.kit.names.status("alice");
  say(
    `366 days on, it is ${state} until ${day(lockedUntil)}, and resolves to ${await net.kit.names.resolve("alice")}.`,
  );

  const renewed = await bob.kit.names.renew({ name: "alice", maxAmount: amount });
  say(
    `Bob renews it for her, until ${day(renewed.validUntil)}. It resolves to ${await net.kit.names.resolve("alice")}.`,
  );
}
