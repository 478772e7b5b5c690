import { withPublicFind } from "../parties";
import type { Receipt } from "../sending/receipt";
import { type Prepare, type SplitReceipt, splitWrite, wholeWrite } from "./batchWrite";
import { checkOptions, type Write } from "./write";

/** As `wholeWrite`, for the public .find's side of a `servedWrite`. */
/* @__NO_SIDE_EFFECTS__ */
export function publicWholeWrite<Options, Item, Made = unknown>(
  prepare: Prepare<Options, Item>,
  describe?: (receipt: Receipt) => Made,
): Write<Options, Made> {
  return wholeWrite(onPublicFind(prepare), describe, checkOptions);
}

/** The same for `splitWrite`. */
/* @__NO_SIDE_EFFECTS__ */
export function publicSplitWrite<Options, Item, Made = unknown>(
  prepare: Prepare<Options, Item>,
  describe?: (receipt: Receipt) => Made,
): Write<Options, Made & SplitReceipt> {
  return splitWrite(onPublicFind(prepare), describe, checkOptions);
}

function onPublicFind<Options, Item>(prepare: Prepare<Options, Item>): Prepare<Options, Item> {
  return (client, options) => prepare(withPublicFind(client), options);
}
