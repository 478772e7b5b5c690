import type { TestAccount } from "../../../src/tools/testing";
import { all, type Asset, holderOf, isName, NEVER } from "../model";
import { isAlive } from "../rules";
import {
  type Kind,
  must,
  onLooking,
  type Refusal,
  rightful,
  type Scene,
  type Step,
  stranger,
  whilePaused,
} from "../scene";
import { anyAsset, describe } from "./assets";
import { unlessLive } from "./names";

export const RESERVE = 30;

const argumentOf = (asset: Asset) => (isName(asset) ? { name: asset.name } : { type: asset.type, id: asset.id });
const priceOf = ({ dice }: Scene) => `${1 + dice.roll(60)}.33333333`;

function onOpening(scene: Scene, { address }: TestAccount, way: string, asset: Asset | null): Refusal[] {
  const { model } = scene;
  const earlier = all(model.orders).find(
    (order) => order.hasSlot && order.asset === asset && order.way === way && order.maker === address,
  );
  const hasBuyer = earlier && ((earlier.buyer ?? address) !== address || earlier.boundAt !== NEVER);
  return [
    ...whilePaused(scene),
    ...must(model.banned.has(address), "its maker is banned", "BANNED"),
    ...must(model.halts.has("stopped"), "the option is stopped", "TRADE_NOT_ALLOWED"),
    ...must(hasBuyer === true && isAlive(model, earlier), "the last one has a buyer", "ORDER_EXISTS"),
    ...(asset !== null && isName(asset) ? unlessLive(scene, asset) : onLooking(scene, asset)),
  ];
}

export function unlessHolder({ model }: Scene, { address }: TestAccount, asset: Asset): Refusal[] {
  return must(holderOf(model, asset) !== address, "the asset is another's", "NFT_NOT_FOUND", "NOT_ASSET_OWNER");
}

export function list(scene: Scene, asset = anyAsset(scene)): Step | undefined {
  if (!asset) return undefined;
  const by = rightful(scene, holderOf(scene.model, asset));
  const terms = { asset: argumentOf(asset), price: priceOf(scene), validFor: { days: 5 } };
  return {
    kind: "list",
    by,
    about: describe(asset),
    refusals: [...onOpening(scene, by, "sale", asset), ...unlessHolder(scene, by, asset)],
    run: (sending) => by.kit.market.list({ ...terms, ...sending }),
  };
}

export function auction(scene: Scene, escrowed = !scene.dice.oneIn(3), asset = anyAsset(scene)): Step | undefined {
  return asset && auctionBy(scene, escrowed, asset, rightful(scene, holderOf(scene.model, asset)));
}

export function auctionBy(scene: Scene, escrowed: boolean, asset: Asset, by: TestAccount): Step {
  const way = escrowed ? "auctionEscrow" : "auctionSoft";
  const terms = { asset: argumentOf(asset), startPrice: "10", reservePrice: `${RESERVE}`, minIncrement: "1", escrowed };
  return {
    kind: "auction",
    by,
    about: `${way} of ${describe(asset)}`,
    refusals: [...onOpening(scene, by, way, asset), ...unlessHolder(scene, by, asset)],
    run: (sending) => by.kit.market.auction({ ...terms, ...sending }),
  };
}

export function offer(scene: Scene, escrowed = !scene.dice.oneIn(3)): Step {
  const asset = scene.dice.oneIn(4) ? null : (anyAsset(scene) ?? null);
  const holder = asset && holderOf(scene.model, asset);
  const by = stranger(scene, holder);
  const way = escrowed ? "offerEscrow" : "offerSoft";
  const subject = asset ? { asset: argumentOf(asset), holder: holder ?? "" } : { collection: scene.world.types.dev };
  const amount = priceOf(scene);
  return {
    kind: "offer",
    by,
    about: `${way} for ${describe(asset)}`,
    refusals: [...onOpening(scene, by, way, asset), ...must(holder === by.address, "it is their own", "OWN_ORDER")],
    run: (sending) => by.kit.market.offer({ ...subject, amount, escrowed, ...sending }),
  };
}

export const openingKinds: Record<string, Kind> = {
  list: { weight: 6, plan: list },
  auction: { weight: 8, plan: auction },
  offer: { weight: 8, plan: offer },
};
