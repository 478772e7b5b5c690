import { eventsOf, toUnits } from "../../../src";
import type { TestAccount } from "../../../src/tools/testing";
import { RACK } from "../../domains/market/racks";
import { FLOW_VAULT, rawTransaction } from "../../support";
import { all, type Drop, holderOf, type Nft, nftsAt, type Opening, type Place, sum } from "../model";
import { hasClaims } from "../rules";
import {
  accountOf,
  anyone,
  isWild,
  type Kind,
  must,
  onLoading,
  onLooking,
  onWithdrawing,
  rightful,
  type Scene,
  type Step,
  whilePaused,
} from "../scene";
import { atHand, DEV_NFTS, describe } from "./assets";

const GATED_PRICE = "4.33333333";
const OPEN_PRICE = "7.33333333";
const DROPS_ON_SALE = 2;

export const NEW_NFT = "DevNFT.mint(id: nil, name: nil, royalties: [], soulBound: false)";

/** Cadence that creates and launches a drop of packs of two, cheaper behind the hostile gate. It needs `FindPack.Create`. */
export function dropOf({ world }: Scene, nfts: string[], gateRaids: string): string {
  const phase = (price: string, gate: string) => `FindPackPhases.Phase(name: "", startsAt: 0.0, endsAt: nil,
    price: ${price}, limitPerAccount: nil, allowList: false, holdsName: false, holdsNft: ${gate}, requireAll: true)`;
  return `let rent = ${FLOW_VAULT}
    let dropId = FindPack.createDrop(signer, name: "Drop", description: "", image: "ipfs://drop", packSize: 2, token: "USD", rent: rent)
    ${nfts.map((nft) => `FindPack.fill(signer, dropId: dropId, nft: <-${nft}, rent: rent)`).join("\n")}
    WaywardNFT.adopt("raid", ${gateRaids})
    let phases = [${phase(GATED_PRICE, `"${world.types.gate}"`)}, ${phase(OPEN_PRICE, "nil")}]
    FindPack.launch(signer, dropId: dropId, phases: phases, rent: rent)`;
}

/**
 * The draw is not seeded, so it is given nothing to decide: a drop is three packs of like NFTs, or a single pack with a
 * hostile one in it.
 */
export function launch(scene: Scene, isMixed = scene.dice.oneIn(2)): Step | undefined {
  const { world, model, dice } = scene;
  if (model.broken.has(world.author.address)) return undefined;
  const stickered = atHand(scene, world.types.dev).filter(({ hasSticker }) => hasSticker);
  return launchWith(scene, isMixed ? dice.pick([...atHand(scene, world.types.racked), ...stickered]) : undefined);
}

export function launchWith(scene: Scene, hostile: Nft | undefined): Step {
  const { world, model } = scene;
  const by = accountOf(scene, hostile ? holderOf(model, hostile) : null) ?? anyone(scene);
  const taken = hostile && `${hostile.hasSticker ? DEV_NFTS : RACK}.withdraw(withdrawID: ${hostile.id})`;
  const body = dropOf(scene, taken ? [taken, NEW_NFT] : Array<string>(6).fill(NEW_NFT), '""');
  return {
    kind: hostile ? "launchHostile" : "launch",
    by,
    about: hostile && describe(hostile),
    refusals: [...whilePaused(scene), ...onLooking(scene, hostile ?? null), ...onWithdrawing(scene, hostile ?? null)],
    run: (sending) => rawTransaction(by, body, { contracts: world.fixtures, auth: "FindPack.Create", ...sending }),
  };
}

export function onSale({ model }: Scene): Drop[] {
  return all(model.drops).filter(({ isEnded, unsold }) => !isEnded && unsold > 0);
}

function buyAny(scene: Scene): Step | undefined {
  const { world, model, dice } = scene;
  const drop = dice.pick(isWild(scene) ? all(model.drops) : onSale(scene));
  return drop && buy(scene, drop, dice.oneIn(3) ? world.fan : anyone(scene));
}

export function buy(scene: Scene, drop: Drop, by: TestAccount): Step {
  const { world, model } = scene;
  // A broken gate closes its own phase, and no other.
  const price = by === world.fan && !model.broken.has(world.author.address) ? GATED_PRICE : OPEN_PRICE;
  return {
    kind: "buyPack",
    by,
    about: `drop ${drop.id}`,
    refusals: [
      ...whilePaused(scene),
      ...must(drop.isEnded, "the sale has ended", "SALE_CLOSED"),
      ...must(drop.unsold === 0, "no pack is left", "SOLD_OUT"),
    ],
    run: (sending) => by.kit.packs.buy({ dropId: drop.id, maxAmount: OPEN_PRICE, ...sending }),
    after(receipts) {
      const [{ payments }] = receipts.flatMap((receipt) => eventsOf(receipt, "FindPack.Bought"));
      expect(sum(payments.map(({ amount }) => amount))).toBe(toUnits(price));
      expect(receipts.flatMap((receipt) => eventsOf(receipt, "FindPack.TakenBack"))).toEqual([]);
    },
  };
}

function usePack(scene: Scene, kind: string, pack: Nft, by: TestAccount): Omit<Step, "run"> {
  const isOthers = holderOf(scene.model, pack) !== by.address;
  return { kind, by, about: `of drop ${pack.dropId}`, refusals: must(isOthers, "it is another's", "NFT_NOT_FOUND") };
}

export function open(scene: Scene, pack: Nft, by: TestAccount): Step {
  return {
    ...usePack(scene, "openPack", pack, by),
    run: (sending) => by.kit.packs.commit({ packId: pack.id, ...sending }),
  };
}

function burn(scene: Scene, pack: Nft, by: TestAccount): Step {
  return {
    ...usePack(scene, "burnPack", pack, by),
    run: (sending) => by.kit.airdrops.burn({ collection: pack.type, ids: [pack.id], ...sending }),
  };
}

/** The NFTs at a place that could be moved. */
export function soundAt(scene: Scene, place: Place): Nft[] {
  return nftsAt(scene.model, place).filter((nft) => onLoading(scene, nft).length === 0);
}

export function complete(scene: Scene, { id, isDrawn }: Opening, by: TestAccount): Step {
  const place: Place = `opening ${id}`;
  const isAllBroken = isDrawn && soundAt(scene, place).length === 0;
  return {
    kind: "completeOpening",
    by,
    about: `opening ${id}`,
    refusals: isAllBroken ? nftsAt(scene.model, place).flatMap((nft) => onLoading(scene, nft)) : [],
    run: (sending) => by.kit.packs.complete({ openingId: id, ...sending }),
    after: () => expect(soundAt(scene, place)).toEqual([]),
  };
}

export function takeBack(scene: Scene, drop: Drop, by: TestAccount): Step {
  return {
    kind: "takeBack",
    by,
    about: `drop ${drop.id}`,
    refusals: must(by.address !== drop.creator, "it is another's", "NOT_CREATOR"),
    run: (sending) => by.kit.packs.takeBack({ dropId: drop.id, ...sending }),
    after() {
      expect(drop).toMatchObject({ isEnded: true, unsold: 0 });
      if (!hasClaims(scene.model, drop.id)) expect(soundAt(scene, `pool ${drop.id}`)).toEqual([]);
    },
  };
}

function onPack(act: (scene: Scene, pack: Nft, by: TestAccount) => Step): Kind["plan"] {
  return (scene) => {
    const pack = scene.dice.pick(atHand(scene, scene.world.types.pack));
    return pack && act(scene, pack, rightful(scene, holderOf(scene.model, pack)));
  };
}

const towardsPack = (scene: Scene) => buyAny(scene) ?? launch(scene, false);
const launching = (isMixed: boolean) => (scene: Scene) =>
  onSale(scene).length < DROPS_ON_SALE ? launch(scene, isMixed) : undefined;

export const packKinds: Record<string, Kind> = {
  launch: { weight: 1, plan: launching(false), leadUp: buyAny },
  launchHostile: { weight: 1, plan: launching(true), leadUp: buyAny },
  buyPack: { weight: 4, plan: buyAny, leadUp: launch },
  openPack: { weight: 3, plan: onPack(open), leadUp: towardsPack },
  burnPack: { weight: 1, plan: onPack(burn), leadUp: towardsPack },
  completeOpening: {
    weight: 3,
    plan(scene) {
      const opening = scene.dice.pick(all(scene.model.openings));
      return opening && complete(scene, opening, anyone(scene));
    },
    leadUp: (scene) => onPack(open)(scene) ?? towardsPack(scene),
  },
  takeBack: {
    weight: 1,
    plan(scene) {
      const drop = scene.dice.pick(all(scene.model.drops).filter(({ id }) => nftsAt(scene.model, `pool ${id}`).length));
      return drop && takeBack(scene, drop, rightful(scene, drop.creator));
    },
    leadUp: launch,
  },
};
