import { FindKitError, type Receipt } from "../../src";
import { type Chain, readChain } from "./chain";
import { Dice } from "./dice";
import { follow } from "./follow";
import { expectInvariants } from "./invariants";
import { createModel } from "./model";
import type { Refusal, Scene, Step } from "./scene";
import type { World } from "./world";

export type Tally = Map<string, number>;

/** Spares each transaction the script that would work a limit out. */
const COMPUTE_LIMIT = 9999;

export function count(tally: Tally, key: string, times = 1): void {
  tally.set(key, (tally.get(key) ?? 0) + times);
}

/** One run from the starting state: it takes steps, and checks the chain against the model after each. */
export class Episode {
  readonly scene: Scene;
  readonly log: string[] = [];
  /** By kind of step. */
  readonly succeeded: Tally = new Map();
  /** By the reason that the model had for it. */
  readonly refused: Tally = new Map();

  constructor(
    world: World,
    private chain: Chain,
    seed: number,
  ) {
    this.scene = { world, model: createModel(world, chain), dice: new Dice(seed) };
  }

  async take(step: Step | undefined): Promise<void> {
    if (step === undefined) return;
    const { world, model } = this.scene;
    const name = ["alice", "bob", "carol", "author", "spoiler", "pauper"][world.users.indexOf(step.by)] ?? "admin";
    const line = this.log.push(`${this.log.length + 1}. ${name}: ${step.kind} ${step.about ?? ""}`.trim()) - 1;
    const { error, receipts } = await this.send(step);
    if (error !== null) this.log[line] += `, refused with ${error.code}`;
    const refusal = explain(step, error);
    for (const receipt of receipts) follow(world, model, receipt);
    if (refusal === null) step.after?.(receipts);
    step.checkParts?.();

    const before = this.chain;
    this.chain = await readChain(world, [...model.drops.keys()]);
    if (refusal !== null && step.checkParts === undefined) expect([receipts, this.chain]).toEqual([[], before]);
    expectInvariants(before, this.chain, model);
    if (refusal === null) count(this.succeeded, step.kind);
    else count(this.refused, refusal.why);
  }

  /** A call can send several transactions, and not every call returns their receipts. */
  private async send(step: Step): Promise<{ error: FindKitError | null; receipts: Receipt[] }> {
    const ids = new Set<string | null>();
    const error = await step
      .run({ computeLimit: COMPUTE_LIMIT, onStatus: ({ transactionId }) => ids.add(transactionId) })
      .then(() => null, typed);
    const sent = [...ids].filter((id) => id !== null);
    const outcomes = await Promise.all(sent.map((id) => this.scene.world.net.kit.wait(id).catch(typed)));
    return { error, receipts: outcomes.filter((outcome): outcome is Receipt => !(outcome instanceof FindKitError)) };
  }
}

function typed(error: unknown): FindKitError {
  if (error instanceof FindKitError) return error;
  throw error;
}

/** The model's reason for a refusal, or null for a success. It throws if the model expects something else. */
function explain({ refusals = [] }: Step, error: FindKitError | null): Refusal | null {
  if (error === null) {
    const ignored = refusals.find(({ isCertain }) => isCertain);
    if (ignored) throw new Error(`It succeeded, although ${ignored.why}`);
    return null;
  }
  const refusal = refusals.find(({ codes }) => codes.includes(error.code));
  if (refusal) return refusal;
  const reasons = refusals.map(({ why }) => why).join("; ") || "none";
  const report = String(error.cause).slice(0, 2000);
  throw new Error(`It was refused with ${error.code}: ${error.message}\nThe model's reasons: ${reasons}\n${report}`);
}
