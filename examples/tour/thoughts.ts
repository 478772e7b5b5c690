import { chapter, say, type Stage } from "./narrator";

export async function thoughts({ net, alice, bob }: Stage): Promise<void> {
  chapter("Thoughts");
  const { thoughtId: id } = await alice.kit.thoughts.publish({ header: "Hello", body: "My first thought on Flow." });
  await bob.kit.thoughts.react({ id, reaction: "fire" });
  await bob.kit.thoughts.publish({ body: "Welcome!", replyTo: id });
  const thought = await net.kit.thoughts.get({ id });
  say(`Alice posts "${thought?.body}" It gets ${thought?.replyCount} reply and ${thought?.reactions.fire} reaction.`);

  await alice.kit.thoughts.setCollectTerms({ id, price: "10", limit: 100, referralRate: "0.1" });
  const mirror = await bob.kit.thoughts.mirror({ id });
  const reader = await net.createAccount();
  const { number, payments } = await reader.kit.thoughts.collect({ id: mirror.thoughtId, maxAmount: "10" });
  const shares = payments.map(({ kind, amount }) => `${kind} ${amount}`).join(", ");
  say(`A reader collects copy ${number} as an NFT through Bob's mirror, which earns him a share: ${shares}.`);
}
