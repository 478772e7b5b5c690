import { chapter, say, type Stage } from "./narrator";

export async function launchpad({ net, bob }: Stage): Promise<void> {
  chapter("The launchpad");
  const { kit, address } = await net.createAccount();
  const name = "studio";
  const { voucherId } = await net.admin.kit.vouchers.mint({ to: address, minLength: 5 });
  await kit.vouchers.redeem({ voucherId, name });
  await kit.names.buyAddon({ name, addon: "forge", maxAmount: "50" });
  await kit.forge.describe({ name, title: "Insects", squareImage: "ipfs://insects" });
  const items = ["Moth", "Wasp", "Mantis"].map((title) => ({ title, thumbnail: `ipfs://${title}`, editions: 2 }));
  const { nfts } = await kit.forge.mint({ name, items });
  say(`An artist redeems a voucher for ${name}.find, and mints ${nfts.length} NFTs under it.`);

  const { dropId } = await kit.packs.create({ name: "Insects", image: "ipfs://pack", packSize: 2 });
  await kit.packs.fill({ dropId, collection: "FindForgeNFT", ids: nfts.map(({ id }) => id) });
  await kit.packs.launch({ dropId, phases: [{ price: "8", limitPerAccount: 1 }] });
  const { packIds } = await bob.kit.packs.buy({ dropId, maxAmount: "8" });
  for (const packId of packIds) await bob.kit.packs.open({ packId });
  const drawn = await net.kit.assets.nfts({ user: bob.address, collection: "FindForgeNFT" });
  say(`Bob buys a pack, and the random beacon gives him: ${drawn.items.map((nft) => nft.name).join(" and ")}.`);
  say(`The artist takes back the ${(await kit.packs.takeBack({ dropId })).nfts} NFTs that were not sold.`);
}
