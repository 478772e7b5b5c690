import { chapter, day, say, type Stage } from "./narrator";

export async function identity({ net, alice, bob }: Stage): Promise<void> {
  chapter("A profile, and a paying follower");
  const { profiles } = net.kit;
  await alice.kit.profiles.edit({ name: "Alice", mainRole: "creator" });
  await alice.kit.profiles.setDelegate({ delegate: bob.address, rights: ["edit"] });
  await bob.kit.profiles.edit({ onBehalfOf: alice.address, description: "Paints harbours" });
  const profile = await profiles.get(alice.address);
  say(`${profile?.name} is a ${profile?.mainRole}. As her delegate, Bob adds "${profile?.description}".`);

  await alice.kit.profiles.setFollowTerms({ price: "2", period: { days: 30 } });
  await bob.kit.profiles.follow({ users: [alice.address], maxAmount: "2" });
  const { items } = await profiles.followers({ user: alice.address });
  say(`He pays 2 USD to follow her until ${day(items[0]?.validUntil ?? null)}.`);
  await net.advanceTime({ days: 30 });
  say(`He does not renew, so she then has ${(await profiles.counts(alice.address)).followers} followers.`);
  await alice.kit.profiles.setFollowTerms({});
}
