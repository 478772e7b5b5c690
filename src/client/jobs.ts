import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import * as cadence from "../generated/jobs";
import type { Address } from "../values/address";
import { FindKitError } from "../values/error";
import type { Client, ReadOptions } from "./client";
import { query } from "./query";
import type { Receipt } from "./receipt";
import { send, type SendOptions } from "./send";
import { assertOwnDeployment, type Built } from "./source";
import { signerAddress } from "./users";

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
  /** By place in the job, from 0. Earlier runs are included. */
  skipped: cadence.FindJobsSkip[];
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
}

const TOO_LARGE = ["COMPUTE_LIMIT", "EVENT_LIMIT", "STORAGE_READ_LIMIT"];

/** Sends a job in batches that fit Flow's limits. */
export async function runJob(client: Client, job: Job, options: JobOptions): Promise<JobResult> {
  assertOwnDeployment(client, "A write");
  const { total } = job;
  const jobId = options.jobId ?? idOf(job.content);
  // With the content in it, an id that is used again for other items cannot pass them over.
  const key = options.jobId === undefined ? jobId : idOf([jobId, job.content]);
  // Every item is encoded before any is sent.
  for (let from = 0; from < total; from += job.batchSize) job.build(key, from, Math.min(from + job.batchSize, total));

  const account = await signerAddress(client);
  const readDone = (): Promise<number> => query(client, cadence.getDone, { account, job: key }, options);
  const resumedAt = await readDone();
  const receipts: Receipt[] = [];
  await options.onProgress?.({ done: resumedAt, total });
  for (let done = resumedAt, size = job.batchSize; done < total;) {
    const to = Math.min(done + size, total);
    try {
      receipts.push(await send(client, job.build(key, done, to), options));
      done = to;
    } catch (error) {
      if (!(error instanceof FindKitError)) throw error;
      if (TOO_LARGE.includes(error.code) && to - done > 1) {
        size = (to - done) >> 1;
        continue;
      }
      // A batch that an earlier run sent can land after this one has started.
      const moved = error.code === "JOB_MOVED" ? await readDone() : done;
      if (moved === done) throw error;
      done = moved;
    }
    await options.onProgress?.({ done, total });
  }
  return { jobId, total, resumedAt, skipped: await readSkips(client, account, key, options), receipts };
}

function idOf(content: unknown): string {
  const text = JSON.stringify(content, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, 32);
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
