import { rawTransaction } from "../../support";
import { all, type Asset, holderOf, isName, type Nft } from "../model";
import { accountOf, type Kind, onWithdrawing, type Scene } from "../scene";

export const DEV_NFTS =
  "signer.storage.borrow<auth(NonFungibleToken.Withdraw) &DevNFT.Collection>(from: /storage/devNft)!";

export function describe(asset: Asset | null): string {
  if (asset === null) return "any DevNFT";
  return isName(asset) ? asset.name : `${asset.type.split(".")[2]} ${asset.id}`;
}

/** The NFTs of a type that lie in the collection of someone who can act. */
export function atHand(scene: Scene, type: string): Nft[] {
  return all(scene.model.nfts).filter((nft) => nft.type === type && accountOf(scene, holderOf(scene.model, nft)));
}

/** By sort first, so that packs and their contents do not crowd out the rest. */
export function anyAsset(scene: Scene): Asset | undefined {
  const { world, model, dice } = scene;
  const { dev, racked, pack, thought } = world.types;
  const held = (...types: string[]) =>
    all(model.nfts).filter((nft) => types.includes(nft.type) && holderOf(model, nft));
  const sorts: Asset[][] = [held(dev), held(dev), held(racked), held(racked), all(model.leases), held(pack, thought)];
  return dice.pick(dice.pick(sorts.filter((sort) => sort.length > 0)) ?? []);
}

export const assetKinds: Record<string, Kind> = {
  give: {
    weight: 2,
    plan(scene) {
      const { world, model, dice } = scene;
      const nft = dice.pick(atHand(scene, world.types.dev));
      const by = nft && accountOf(scene, holderOf(model, nft));
      if (!nft || !by) return undefined;
      const { address } = world.honest[by === world.honest[0] ? 1 : 0];
      const body = `getAccount(${address}).capabilities.borrow<&DevNFT.Collection>(/public/devNft)!
        .deposit(token: <-${DEV_NFTS}.withdraw(withdrawID: ${nft.id}))`;
      return {
        kind: "give",
        by,
        about: describe(nft),
        refusals: onWithdrawing(scene, nft),
        run: (sending) => rawTransaction(by, body, sending),
        after: () => void (nft.place = `account ${address}`),
      };
    },
  },
};
