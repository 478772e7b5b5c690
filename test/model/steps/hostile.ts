import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ErrorCode } from "../../../src";
import type { TestAccount } from "../../../src/tools/testing";
import { ownNft } from "../../domains/market/guardsSupport";
import { auctionOf, breakFooting } from "../../domains/market/racks";
import { FLOW_VAULT, rawTransaction, refused, USD_VAULT } from "../../support";
import { all, holderOf, isName, type Model, transfer } from "../model";
import { isPaused } from "../rules";
import { accountOf, anyone, type Kind, type Scene, type Step, whilePaused } from "../scene";
import { HIGH_MINIMUM } from "../world";
import { atHand, DEV_NFTS, describe } from "./assets";
import { inboxOf } from "./inbox";
import { auction } from "./opening";
import { dropOf, launch, NEW_NFT } from "./packs";
import { about, liveOrder } from "./trading";

const FOOTING = readFileSync(join(__dirname, "../../fixtures/Footing.cdc"));

/** A transaction that the signer wrote for themselves. */
function handWritten({ world }: Scene, kind: string, by: TestAccount, body: string, auth?: string): Step {
  return { kind, by, run: (sending) => rawTransaction(by, body, { contracts: world.fixtures, auth, ...sending }) };
}

/** The step succeeds when the contracts refuse the attack. */
function repelled(attack: Step, code: ErrorCode): Step {
  return { ...attack, run: (sending) => refused(attack.run(sending), code) };
}

export function setBroken(scene: Scene, by: TestAccount, isBroken: boolean): Step | undefined {
  const { world, model } = scene;
  if (model.broken.has(by.address) === isBroken) return undefined;
  const kind = `${isBroken ? "break" : "mend"}${by === world.author ? "Nft" : "Receiver"}`;
  const mend = `signer.contracts.update(name: "Footing", code: "${FOOTING.toString("hex")}".decodeHex())`;
  return {
    ...(isBroken ? { kind, by, run: () => breakFooting(by) } : handWritten(scene, kind, by, mend, "UpdateContract")),
    after: () => void model.broken[isBroken ? "add" : "delete"](by.address),
  };
}

/** A step that needs the contracts of one hostile account to compile, which may first have to be mended. */
function using(owner: "author" | "spoiler", weight: number, plan: Kind["plan"], leadUp?: Kind["plan"]): Kind {
  return {
    weight,
    plan: (scene) => (scene.model.broken.has(scene.world[owner].address) ? undefined : plan(scene)),
    leadUp: (scene) => setBroken(scene, scene.world[owner], false) ?? leadUp?.(scene),
  };
}

function lock(scene: Scene): Step | undefined {
  const { world, model, dice } = scene;
  const nft = dice.pick(atHand(scene, world.types.racked));
  // A lock is for good, so most NFTs are spared.
  if (!nft || all(model.nfts).some(({ isLocked }) => isLocked)) return undefined;
  const body = `getAccount(${holderOf(model, nft)}).capabilities.borrow<&CommonRack.Collection>(/public/racked)!.pin(id: ${nft.id})`;
  return {
    ...handWritten(scene, "lockNft", world.author, body),
    about: describe(nft),
    after: () => void (nft.isLocked = true),
  };
}

export function setViews(scene: Scene, panic: boolean): Step | undefined {
  const { world, model } = scene;
  if (model.viewsPanic === panic) return undefined;
  const body = `RackedNFT.setHook(${panic ? "Sulking.Refusal()" : "nil"})`;
  return {
    ...handWritten(scene, panic ? "spoilViews" : "mendViews", world.author, body),
    after: () => void (model.viewsPanic = panic),
  };
}

/** The NFT's view bids in the auction for which the market is checking it. */
function cutIn(scene: Scene): Step | undefined {
  const { world, model } = scene;
  const order = liveOrder(scene, ({ way, asset, endsAt }) => {
    const isRacked = asset !== null && !isName(asset) && asset.type === world.types.racked;
    return way === "auctionSoft" && isRacked && model.now < endsAt;
  });
  if (!order || isPaused(model) || Number(order.price) > 400) return undefined;
  const by = anyone(scene, order.seller, ...model.banned);
  const body = `let bidder = signer.capabilities.account.issue<auth(FindMarket.Buy) &Account>()
    RackedNFT.setHook(CuttingIn.Bid(bidder: bidder, orderId: ${order.id}))
    FindMarketAuction.bid(signer, id: ${order.id}, amount: 450.0, from: nil, rent: nil)`;
  return { ...repelled(handWritten(scene, "cutIn", by, body, "FindMarket.Buy"), "ORDER_CHANGED"), about: about(order) };
}

/** The gate takes the pool back while its drop is being launched. */
function raidLaunch(scene: Scene): Step | undefined {
  if (isPaused(scene.model)) return undefined;
  const body = dropOf(scene, [NEW_NFT, NEW_NFT], "dropId.toString()");
  return repelled(handWritten(scene, "raidLaunch", scene.world.author, body, "FindPack.Create"), "DROP_INVALID");
}

/** Sets the gate to take a drop back if a purchase ever runs its views. */
function armGate(scene: Scene): Step | undefined {
  const drop = scene.dice.pick(all(scene.model.drops).filter(({ isEnded }) => !isEnded));
  return drop && handWritten(scene, "armGate", scene.world.author, `WaywardNFT.adopt("raid", "${drop.id}")`);
}

function stickOnNft(scene: Scene): Step | undefined {
  const { world, model, dice } = scene;
  const nft = dice.pick(atHand(scene, world.types.dev).filter(({ hasSticker }) => !hasSticker));
  const by = nft && accountOf(scene, holderOf(model, nft));
  if (!nft || !by || all(model.nfts).filter(({ hasSticker }) => hasSticker).length >= 2) return undefined;
  const body = `let nft <- ${DEV_NFTS}.withdraw(withdrawID: ${nft.id}) as! @DevNFT.NFT
    ${DEV_NFTS}.deposit(token: <-attach Stickers.OnResource(text: "mine") to <-nft)`;
  return {
    ...handWritten(scene, "stickOnNft", by, body),
    about: describe(nft),
    after: () => void (nft.hasSticker = true),
  };
}

/** A cautious payer's vault goes into the inbox, where an attachment on it could later keep it. */
function stickOnPayment(scene: Scene): Step {
  const { world, model, dice } = scene;
  const { address: to } = dice.choose(world.honest);
  const body = `FindInbox.setCautious(signer, cautious: true, rent: ${FLOW_VAULT})
    let vault <- attach Stickers.OnResource(text: "mine") to <-${USD_VAULT}.withdraw(amount: 2.0)
    FIND.pay(signer, to: "${to}", message: "", tag: "", vault: <-vault, rent: ${FLOW_VAULT})
    FindInbox.setCautious(signer, cautious: false, rent: nil)`;
  return {
    ...handWritten(scene, "stickOnPayment", world.spoiler, body, "FIND.Pay, FindInbox.Claim"),
    refusals: whilePaused(scene),
    after: () => transfer(model, world.spoiler.address, to, "2"),
  };
}

function stickOnOrder(scene: Scene): Step | undefined {
  const nft = scene.dice.pick(atHand(scene, scene.world.types.dev));
  const by = nft && accountOf(scene, holderOf(scene.model, nft));
  if (!nft || !by) return undefined;
  const body = auctionOf(`attach Stickers.OnStruct() to ${ownNft(nft.id)}`);
  return repelled(handWritten(scene, "stickOnOrder", by, body, "FindMarket.Sell"), "WRONG_ASSET");
}

function setReceiver(scene: Scene, receiver: Exclude<Model["receiver"], "plain">): Step | undefined {
  const { world, model } = scene;
  if (model.receiver === receiver) return undefined;
  const body = `if signer.storage.type(at: /storage/${receiver}_) == nil {
      signer.storage.save(<-${receiver}.createReceiver(), to: /storage/${receiver}_)
    }
    signer.capabilities.unpublish(/public/devUsdReceiver)
    signer.capabilities.publish(signer.capabilities.storage.issue<&${receiver}.Receiver>(/storage/${receiver}_), at: /public/devUsdReceiver)`;
  return {
    ...handWritten(scene, `use${receiver}`, world.spoiler, body),
    after: () => void (model.receiver = receiver),
  };
}

/** Fees take an account below the minimum balance. So does a higher minimum, in one step. */
export function setEmpty(scene: Scene, isEmpty: boolean): Step | undefined {
  const { world, model } = scene;
  if (model.isPauperEmpty === isEmpty) return undefined;
  const body = `signer.storage.borrow<&FlowStorageFees.Administrator>(from: /storage/storageFeesAdmin)!
    .setMinimumStorageReservation(${isEmpty ? HIGH_MINIMUM : "0.001"})`;
  return {
    ...handWritten(scene, isEmpty ? "emptyAccount" : "refillAccount", world.net.service, body),
    after: () => void (model.isPauperEmpty = isEmpty),
  };
}

/** An honest payment to an account that cannot take it. */
function payInVain(scene: Scene, kind: string, { address: to }: TestAccount): Step {
  const { world, model, dice } = scene;
  const by = dice.choose(world.honest);
  const waiting = inboxOf(scene, to).length;
  return {
    kind,
    by,
    refusals: whilePaused(scene),
    run: (sending) => by.kit.names.pay({ to, amount: "1", ...sending }),
    after() {
      transfer(model, by.address, to, "1");
      expect(inboxOf(scene, to)).toHaveLength(waiting + 1);
    },
  };
}

function hasBrokenReceiver({ world, model }: Scene): boolean {
  return model.receiver === "BrittleReceiver" && model.broken.has(world.spoiler.address);
}

/** The next step towards a receiver that does not compile, if any is left. */
export function breakReceiver(scene: Scene): Step | undefined {
  const { spoiler } = scene.world;
  if (scene.model.receiver === "BrittleReceiver") return setBroken(scene, spoiler, true);
  return setBroken(scene, spoiler, false) ?? setReceiver(scene, "BrittleReceiver");
}

const breaking = (owner: "author" | "spoiler", isBroken: boolean) => (scene: Scene) =>
  setBroken(scene, scene.world[owner], isBroken);
const spoilViews = (scene: Scene) => setViews(scene, true);
const empty = (scene: Scene) => setEmpty(scene, true);

export const hostileKinds: Record<string, Kind> = {
  breakNft: { weight: 2, plan: breaking("author", true) },
  mendNft: { weight: 4, plan: breaking("author", false), leadUp: breaking("author", true) },
  breakReceiver: { weight: 2, plan: breaking("spoiler", true) },
  mendReceiver: { weight: 2, plan: breaking("spoiler", false), leadUp: breaking("spoiler", true) },
  lockNft: using("author", 1, lock),
  spoilViews: using("author", 1, spoilViews),
  mendViews: using("author", 4, (scene) => setViews(scene, false), spoilViews),
  cutIn: using("author", 2, cutIn, (scene) => {
    const nft = scene.dice.pick(atHand(scene, scene.world.types.racked));
    return setViews(scene, false) ?? (nft && auction(scene, false, nft));
  }),
  raidLaunch: using("author", 1, raidLaunch),
  armGate: using("author", 1, armGate, launch),
  stickOnNft: using("spoiler", 1, stickOnNft),
  stickOnPayment: using("spoiler", 1, stickOnPayment),
  stickOnOrder: using("spoiler", 1, stickOnOrder),
  usePanickingReceiver: using("spoiler", 1, (scene) => setReceiver(scene, "PanickingReceiver")),
  useBrittleReceiver: using("spoiler", 3, (scene) => setReceiver(scene, "BrittleReceiver")),
  payBrokenReceiver: {
    weight: 1,
    plan: (scene) =>
      hasBrokenReceiver(scene) ? payInVain(scene, "payBrokenReceiver", scene.world.spoiler) : undefined,
    leadUp: breakReceiver,
  },
  payEmptyAccount: {
    weight: 1,
    plan: (scene) => (scene.model.isPauperEmpty ? payInVain(scene, "payEmptyAccount", scene.world.pauper) : undefined),
    leadUp: empty,
  },
  emptyAccount: { weight: 2, plan: empty },
  refillAccount: { weight: 3, plan: (scene) => setEmpty(scene, false), leadUp: empty },
};
