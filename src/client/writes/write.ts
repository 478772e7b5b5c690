import { FindKitError } from "../../values/error";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import { withPublicFind } from "../parties";
import { lazily } from "../seam/lazily";
import { assertOwnDeployment } from "../seam/refusal";
import { served } from "../seam/served";
import type { Receipt } from "../sending/receipt";
import { send, type SendOptions } from "../sending/send";

export interface Write<Options, Made = unknown> {
  (client: Client, options: Options & SendOptions): Promise<Receipt & Made>;
  /** The same as one transaction, unsigned and unsent. Nothing checks that a long list fits in it. */
  build(client: Client, options: Options & ReadOptions): Promise<Built>;
}

/** Makes a write from the way to build its transaction. `describe` picks what it made out of the receipt. */
/* @__NO_SIDE_EFFECTS__ */
export function write<Options, Made = unknown>(
  prepare: Steps<Options, Built>["prepare"],
  describe?: (receipt: Receipt) => Made,
): Write<Options, Made> {
  return writeOf(inOneTransaction(prepare), describe);
}

/** Gives one of our writes its way on the public .find, where it is otherwise refused. That way is loaded on use. */
/* @__NO_SIDE_EFFECTS__ */
export function servedWrite<Ours extends Write<never>, Theirs extends Ours>(
  // Whole, since TypeScript cannot infer the options of a `write(…)` that is called in this place.
  ours: Ours,
  load: () => Promise<Theirs>,
): Ours {
  const loadWrite: () => Promise<Write<never>> = load;
  const theirs = Object.assign(lazily(loadWrite), { build: lazily(async () => (await loadWrite()).build) });
  return served<Write<never>>(ours, theirs) as Ours;
}

/** As `write`, for the public .find's side of a `servedWrite`. `prepare` gets a client that knows all its contracts. */
/* @__NO_SIDE_EFFECTS__ */
export function publicWrite<Options, Made = unknown>(
  prepare: Steps<Options, Built>["prepare"],
  describe?: (receipt: Receipt) => Made,
): Write<Options, Made> {
  const steps = inOneTransaction<Options>((client, options) => prepare(withPublicFind(client), options));
  return writeOf(steps, describe, checkOptions);
}

function inOneTransaction<Options>(prepare: Steps<Options, Built>["prepare"]): Steps<Options, Built> {
  return { prepare, toBuilt: (built) => built, send };
}

interface Steps<Options, Prepared> {
  prepare(client: Client, options: Options & ReadOptions): Prepared | Promise<Prepared>;
  toBuilt(prepared: Prepared): Built;
  send(client: Client, prepared: Prepared, options: SendOptions): Promise<Receipt>;
}

/** What every write shares, whether it prepares one transaction or a list for several. */
/* @__NO_SIDE_EFFECTS__ */
export function writeOf<Options, Prepared, Made>(
  steps: Steps<Options, Prepared>,
  describe?: (receipt: Receipt) => Made,
  check = checkWrite,
): Write<Options, Made> {
  async function build(client: Client, options: Options & ReadOptions): Promise<Built> {
    check(client, options);
    return steps.toBuilt(await steps.prepare(client, options));
  }
  async function run(client: Client, options: Options & SendOptions): Promise<Receipt & Made> {
    check(client, options);
    const receipt = await steps.send(client, await steps.prepare(client, options), options);
    return { ...receipt, ...describe?.(receipt) } as Receipt & Made;
  }
  return Object.assign(run, { build });
}

export function checkWrite(client: Client, options: unknown): void {
  assertOwnDeployment(client, "A write");
  checkOptions(client, options);
}

export function checkOptions(_: Client, options: unknown): void {
  if (typeof options !== "object" || options === null) {
    throw new FindKitError("INVALID_ARGUMENT", "A write takes one object of options.");
  }
}
