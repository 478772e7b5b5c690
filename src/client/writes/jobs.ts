import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import type { Address } from "../../values/address";
import { FindKitError } from "../../values/error";
import { isRecord } from "../../values/json";
import { neverCautious } from "../cadence/cautious";
import type { Built } from "../cadence/source";
import type { Client, ReadOptions } from "../client";
import * as cadence from "../generated/jobs";
import { isTooLarge } from "../reading/batch";
import { query } from "../reading/query";
import { assertOwnDeployment } from "../seam/refusal";
import type { Receipt } from "../sending/receipt";
import { send, type SendOptions } from "../sending/send";
import { signerAddress } from "../signing/users";
import { doesNotFit, fitterFor, FOREIGN_UNITS, nextCount } from "./fit";

export interface JobProgress {
  done: number;
  total: number;
}

export interface JobOptions extends SendOptions {
  /**
   * The chain counts what is done under it, so running a job again resumes it, and does nothing
   * once it is complete. By default it follows from the job's content: give a new one to do the same again.
   */
  jobId?: string;
  onProgress?: (progress: JobProgress) => unknown;
}

export interface JobResult {
  jobId: string;
  total: number;
  /** How many were done before this call. */
  resumedAt: number;
  /** How many this call carried out: none that it passed over, and none that another run did. */
  doneNow: number;
  /** By place in the job, from 0. Earlier runs are included. */
  skipped: cadence.FindJobsSkip[];
  /** Those of `skipped` that this call passed over. */
  skippedNow: cadence.FindJobsSkip[];
  /** Of this call. */
  receipts: Receipt[];
}

export interface Job {
  /** What makes two jobs the same. */
  content: unknown;
  total: number;
  /** The most items to try in one transaction. */
  batchSize: number;
  build(job: string, from: number, to: number): Built;
  /** Runs before anything is sent, so that a bad item cannot stop the job halfway. */
  check?(onProgress?: JobOptions["onProgress"]): Promise<void>;
  /** Runs when other people's code has aborted a batch. True if `build` now gets past that. */
  recover?(from: number, to: number): Promise<boolean>;
}

/** Flow takes 1.5 MB a transaction. */
const MAX_ARGUMENT_BYTES = 1_000_000;

/** Sends a job in batches that fit Flow's limits. */
export async function runJob(client: Client, job: Job, options: JobOptions): Promise<JobResult> {
  assertOwnDeployment(client, "A write");
  const { total } = job;
  const { jobId, key } = identify(job, options);
  // Every item is encoded before any is sent.
  for (let from = 0; from < total; from += job.batchSize) job.build(key, from, Math.min(from + job.batchSize, total));

  const account = await signerAddress(client);
  const readDone = (): Promise<number> => query(client, cadence.getDone, { account, job: key }, options);
  const resumedAt = await readDone();
  if (resumedAt === 0) await job.check?.();
  const receipts: Receipt[] = [];
  const own: { from: number; to: number }[] = [];
  await options.onProgress?.({ done: resumedAt, total });
  const fitter = await fitterFor(client, total - resumedAt, FOREIGN_UNITS, options);
  // Only a batch that failed on the chain lowers this for good.
  let ceiling = job.batchSize;
  for (let done = resumedAt, size = ceiling; done < total;) {
    const buildFor = (count: number): Built => {
      const built = job.build(key, done, done + count);
      return job.recover === undefined ? built : neverCautious(built);
    };
    size = Math.min(size, ceiling, total - done);
    while (size > 1 && serialize(buildFor(size).args).length > MAX_ARGUMENT_BYTES) size >>= 1;
    try {
      if (fitter !== null) size = await fitter.howMany(size, buildFor);
      if (fitter !== null && size === 0) throw doesNotFit(`items from place ${done} on`, 0, fitter);
      const receipt = await send(client, buildFor(size), options);
      receipts.push(receipt);
      own.push({ from: done, to: done + size });
      done += size;
      if (fitter !== null) size = nextCount(fitter, size, receipt.computation);
    } catch (error) {
      if (!(error instanceof FindKitError)) throw error;
      if (isTooLarge(error) && size > 1) {
        ceiling = size >> 1;
        continue;
      }
      if (error.code === "EXECUTION_FAILED" && (await job.recover?.(done, done + size))) continue;
      // A batch that an earlier run sent can land after this one has started.
      const moved = error.code === "JOB_MOVED" ? await readDone() : done;
      if (moved === done) throw error;
      done = moved;
    }
    await options.onProgress?.({ done, total });
  }
  const skipped = await readSkips(client, account, key, options);
  const skippedNow = skipped.filter(({ position }) => own.some(({ from, to }) => position >= from && position < to));
  const doneNow = own.reduce((sum, { from, to }) => sum + to - from, 0) - skippedNow.length;
  return { jobId, total, resumedAt, doneNow, skipped, skippedNow, receipts };
}

/** How many of a job's items the signer has done. It needs no key. */
export async function doneOf(client: Client, job: Job, options: JobOptions): Promise<number> {
  assertOwnDeployment(client, "A write");
  const args = { account: await signerAddress(client), job: identify(job, options).key };
  return query(client, cadence.getDone, args, options);
}

function identify({ content }: Job, { jobId = idOf(content) }: JobOptions): { jobId: string; key: string } {
  // With the content in it, an id that is used again for other items cannot pass them over.
  return { jobId, key: idOf([jobId, content]) };
}

function idOf(content: unknown): string {
  return bytesToHex(sha256(serialize(content))).slice(0, 32);
}

/** Keys are sorted, so that the order in which traits were written does not make another job. */
function serialize(content: unknown): Uint8Array {
  const text = JSON.stringify(content, (_, value: unknown) => {
    if (typeof value === "bigint") return String(value);
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return utf8ToBytes(text);
}

async function readSkips(
  client: Client,
  account: Address,
  job: string,
  options: ReadOptions,
): Promise<cadence.FindJobsSkip[]> {
  const skips: cadence.FindJobsSkip[] = [];
  let cursor: bigint | null = null;
  do {
    const page: cadence.SkipPage = await query(client, cadence.getSkips, { account, job, cursor }, options);
    skips.push(...page.items);
    cursor = page.cursor;
  } while (cursor !== null);
  return skips.reverse();
}
