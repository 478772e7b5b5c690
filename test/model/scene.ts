import type { ErrorCode, Receipt, SendOptions } from "../../src";
import type { TestAccount } from "../../src/tools/testing";
import type { Dice } from "./dice";
import { type Asset, holderOf, isName, type Model } from "./model";
import { isPaused } from "./rules";
import type { World } from "./world";

export interface Scene {
  world: World;
  model: Model;
  dice: Dice;
}

export interface Refusal {
  why: string;
  codes: ErrorCode[];
  /** False where hostile code may or may not get in the way. */
  isCertain: boolean;
}

export interface Step {
  kind: string;
  by: TestAccount;
  /** What it acts on, for the log. */
  about?: string;
  /** With none, it has to succeed. */
  refusals?: Refusal[];
  run(sending: SendOptions): Promise<unknown>;
  /** After a success: notes and checks what the events do not say. */
  after?(receipts: Receipt[]): void;
  /** For a step that goes piece by piece, of which some can be done although it is refused. It runs in either case. */
  checkParts?(): void;
}

/** Undefined when there is nothing to act on. */
export type Plan = (scene: Scene) => Step | undefined;

export interface Kind {
  weight: number;
  plan: Plan;
  /** A step that brings `plan` nearer to having something to act on. */
  leadUp?: Plan;
}

export function must(when: boolean, why: string, ...codes: ErrorCode[]): Refusal[] {
  return when ? [{ why, codes, isCertain: true }] : [];
}

export function may(when: boolean, why: string, ...codes: ErrorCode[]): Refusal[] {
  return when ? [{ why, codes, isCertain: false }] : [];
}

export const whilePaused = ({ model }: Scene): Refusal[] => must(isPaused(model), "it is paused", "PAUSED");

// The three that follow are the only excuses that hostile parties give. Each is about the step's own asset.

export function onLoading({ world, model }: Scene, asset: Asset | null): Refusal[] {
  if (asset === null || isName(asset)) return [];
  const isBroken = asset.type === world.types.racked && model.broken.has(world.author.address);
  const isStuck = asset.hasSticker === true && model.broken.has(world.spoiler.address);
  return may(isBroken || isStuck, "the NFT, or an attachment on it, does not compile", "EXECUTION_FAILED");
}

export function onLooking(scene: Scene, asset: Asset | null): Refusal[] {
  if (asset === null || isName(asset) || asset.type !== scene.world.types.racked) return [];
  return [...onLoading(scene, asset), ...may(scene.model.viewsPanic, "the NFT's views panic", "EXECUTION_FAILED")];
}

export function onWithdrawing(scene: Scene, asset: Asset | null): Refusal[] {
  if (asset === null || isName(asset)) return [];
  const { world, model } = scene;
  const isFrozen = model.isPauperEmpty && holderOf(model, asset) === world.pauper.address;
  return [
    ...onLoading(scene, asset),
    ...may(asset.isLocked === true, "the NFT is locked", "EXECUTION_FAILED", "NFT_LOCKED"),
    ...may(isFrozen, "the NFT lies in an account below the minimum balance", "STORAGE_FULL"),
  ];
}

/** Those who can pay for a transaction. */
export function able({ world, model }: Scene): TestAccount[] {
  return world.users.filter((user) => user !== world.pauper || !model.isPauperEmpty);
}

export function accountOf(scene: Scene, address: string | null): TestAccount | undefined {
  return able(scene).find((user) => user.address === address);
}

export function anyone(scene: Scene, ...but: (string | null)[]): TestAccount {
  return scene.dice.choose(able(scene).filter(({ address }) => !but.includes(address)));
}

/** Now and then a step is by any user or on any order, in place of one that should work. */
export const isWild = ({ dice }: Scene): boolean => dice.oneIn(12);

export function rightful(scene: Scene, address: string | null): TestAccount {
  return (isWild(scene) ? undefined : accountOf(scene, address)) ?? anyone(scene);
}

export function stranger(scene: Scene, to: string | null): TestAccount {
  return anyone(scene, isWild(scene) ? null : to);
}
