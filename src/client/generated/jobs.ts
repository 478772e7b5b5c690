// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../cadence/decode";
import type { CadenceValue } from "../cadence/encode";
import type { Script } from "../cadence/source";
import type { IdInput } from "../../values/id";

export interface FindJobsSkip {
  /** The item's place in the job, from 0. */
  position: number;
  reason: string;
}

function decodeFindJobsSkip(value: CadenceValue): FindJobsSkip {
  return decode.struct<FindJobsSkip>(value, { position: decode.number, reason: decode.string });
}

export interface SkipPage {
  items: FindJobsSkip[];
  cursor: bigint | null;
}

function decodeSkipPage(value: CadenceValue): SkipPage {
  return decode.struct<SkipPage>(value, {
    items: decode.array(decodeFindJobsSkip),
    cursor: decode.optional(decode.id),
  });
}

/** How many items of an account's job are done. */
export const getDone: Script<{ account: string; job: string }, number> = {
  name: "jobs/getDone",
  parameters: [
    ["account", "Address"],
    ["job", "String"],
  ],
  cadence: `import "FindJobs"

/// How many items of an account's job are done.
access(all) fun main(account: Address, job: String): Int {
    return FindJobs.getDone(account, job: job)
}
`,
  decode: (value) => decode.number(value),
};

/** A page of the items that a job passed over, the last first. */
export const getSkips: Script<{ account: string; job: string; cursor: IdInput | null | undefined }, SkipPage> = {
  name: "jobs/getSkips",
  parameters: [
    ["account", "Address"],
    ["job", "String"],
    ["cursor", { optional: "UInt64" }],
  ],
  cadence: `import "FindIndex"
import "FindJobs"

access(all) struct SkipPage {
    access(all) let items: [FindJobs.Skip]
    access(all) let cursor: UInt64?

    init(items: [FindJobs.Skip], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the items that a job passed over, the last first.
access(all) fun main(account: Address, job: String, cursor: UInt64?): SkipPage {
    let page = FindJobs.borrowSkips(account, job: job)?.getPage(cursor: cursor, limit: 100) ?? FindIndex.getEmptyPage()
    return SkipPage(
        items: page.values.map(fun (skip: AnyStruct): FindJobs.Skip { return skip as! FindJobs.Skip }),
        cursor: page.cursor
    )
}
`,
  decode: (value) => decodeSkipPage(value),
};

/** The chain's weight for each of these kinds of operation, in 65,536ths of a compute unit. */
export const getWeights: Script<{ parameters: string; kinds: ReadonlyArray<IdInput> }, bigint[]> = {
  name: "jobs/getWeights",
  parameters: [
    ["parameters", "Address"],
    ["kinds", { array: "UInt64" }],
  ],
  cadence: `/// The chain's weight for each of these kinds of operation, in 65,536ths of a compute unit.
access(all) fun main(parameters: Address, kinds: [UInt64]): [UInt64] {
    let storage = getAuthAccount<auth(BorrowValue) &Account>(parameters).storage
    let weights = storage.borrow<&{UInt64: UInt64}>(from: /storage/executionEffortWeights)
    return kinds.map(fun (kind: UInt64): UInt64 {
        if let known = weights {
            return known[kind] ?? 0
        }
        return 0
    })
}
`,
  decode: (value) => decode.array(decode.id)(value),
};
