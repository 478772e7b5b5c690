import { utf8ToBytes } from "@noble/hashes/utils";
import type { Client } from "../../client/client";
import { chunksOf, inLanes, isTooLarge } from "../../client/reading/batch";
import { query } from "../../client/reading/query";
import type { JobOptions } from "../../client/writes/jobs";
import * as cadence from "../../generated/forge";
import { FindKitError, hasCode, reasonOf } from "../../values/error";

export interface Series {
  /** Its place among the job's items. */
  index: number;
  /** The place of its first edition among all of the job's. */
  first: number;
  editions: number;
  title: string;
  description: string;
  thumbnail: string;
  mediaTypes: Record<string, string>;
  traits: Record<string, string>;
}

interface Columns {
  titles: string[];
  descriptions: string[];
  thumbnails: string[];
  medias: Record<string, string>[];
  traits: Record<string, string>[];
}

/** Well within what a node takes in one request. */
const BYTES_A_SCRIPT = 300_000;
const BYTES_AROUND_A_TEXT = 40;
const BAD_ITEM = ["TEXT_TOO_LONG", "TOO_MANY", "URL_INVALID"] as const;

export function columnsOf(series: readonly Series[]): Columns {
  return {
    titles: series.map(({ title }) => title),
    descriptions: series.map(({ description }) => description),
    thumbnails: series.map(({ thumbnail }) => thumbnail),
    medias: series.map(({ mediaTypes }) => mediaTypes),
    traits: series.map(({ traits }) => traits),
  };
}

/** Asks the contract, which alone knows the caps, and names the first item that breaks one. */
export async function checkSeries(
  client: Client,
  series: readonly Series[],
  options: Pick<JobOptions, "signal" | "onProgress">,
): Promise<void> {
  async function check(chunk: Series[]): Promise<void> {
    try {
      await query(client, cadence.measureItems, columnsOf(chunk), options);
    } catch (cause) {
      const isBad = hasCode(cause, ...BAD_ITEM);
      if (chunk.length > 1 && (isBad || isTooLarge(cause))) {
        for (const half of chunksOf(chunk, Math.ceil(chunk.length / 2))) await check(half);
        return;
      }
      throw isBad ? new FindKitError(cause.code, `items[${chunk[0]?.index}]: ${reasonOf(cause)}`, { cause }) : cause;
    }
  }
  await inLanes(chunksOf(series, BYTES_A_SCRIPT, bytesOf), check, options.onProgress);
}

/** Roughly, as a script's arguments. */
function bytesOf(item: Series): number {
  const texts = 5 + 2 * Object.keys({ ...item.mediaTypes, ...item.traits }).length;
  return utf8ToBytes(JSON.stringify(item)).length + texts * BYTES_AROUND_A_TEXT;
}
