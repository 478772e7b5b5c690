import type { Client, ReadOptions } from "../../client/client";
import { halving } from "../../client/reading/batch";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/forge";
import { FindKitError } from "../../values/error";

interface Series {
  /** Its place among the job's items. */
  index: number;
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

/** So many of the largest items still fit in one request. */
const SERIES_A_SCRIPT = 25;
const BAD_ITEM = ["TEXT_TOO_LONG", "TOO_MANY", "URL_INVALID"];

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
  options: ReadOptions,
  size = SERIES_A_SCRIPT,
): Promise<void> {
  for (let from = 0; from < series.length; from += size) {
    const chunk = series.slice(from, from + size);
    try {
      await halving(chunk, async (some) => [await query(client, cadence.measureItems, columnsOf(some), options)]);
    } catch (cause) {
      if (!(cause instanceof FindKitError) || !BAD_ITEM.includes(cause.code)) throw cause;
      if (chunk.length > 1) await checkSeries(client, chunk, options, Math.ceil(chunk.length / 2));
      const reason = cause.message.slice(`${cause.code}: `.length);
      throw new FindKitError(cause.code, `items[${chunk[0]?.index}]: ${reason}`, { cause });
    }
  }
}
