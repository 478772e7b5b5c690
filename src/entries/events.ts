// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../domains/events";
import { checked, checkedAtOnce, type OptionNames } from "../values/options";

export * from "../domains/events";

const readOptions: OptionNames = { names: "signal" };

const rangeOptions: OptionNames = { names: "from signal to types", spread: { type: "types" } };

const subscribeOptions: OptionNames = {
  names: "from interval onError onStream signal stream types",
  spread: { type: "types" },
};

/** The height of the latest sealed block. */
export const head: typeof source.head = /* @__PURE__ */ checked(source.head, { 1: readOptions });

/** The sealed events in a range of any length, each once and in order. */
export const range: typeof source.range = /* @__PURE__ */ checked(source.range, { 1: rangeOptions });

/** Sealed events as they happen, each once and in order, across outages. Leave the loop or abort to stop. */
export const subscribe: typeof source.subscribe = /* @__PURE__ */ checkedAtOnce(source.subscribe, {
  1: subscribeOptions,
});
