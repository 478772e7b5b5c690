import type { Client, ReadOptions } from "../../client/client";
import { callService } from "../../client/node/service";
import type { Page, PageOptions } from "../../client/reading/pages";
import { FindKitError } from "../../values/error";
import { jsonOf } from "../../values/json";

/** A value as JSON carries it. */
export type Wire<Value> = Value extends bigint | Date
  ? string
  : Value extends string | number | boolean | null
    ? Value
    : { [Key in keyof Value]: Wire<Value[Key]> };

export interface Search<Options, Result extends Page<unknown>> {
  (client: Client, ...options: OptionsOf<Options>): Promise<Result>;
  /** Every item, fetched a page at a time. */
  all(client: Client, ...options: OptionsOf<Options>): AsyncGenerator<Result["items"][number], void>;
}

type OptionsOf<Options> = object extends Options ? [options?: Options & PageOptions] : [options: Options & PageOptions];

const MAX_LIMIT = 100;

export async function call<Result>(
  client: Client,
  path: string,
  { signal, ...options }: ReadOptions = {},
): Promise<Wire<Result>> {
  if (client.api === null) {
    throw new FindKitError("INVALID_ARGUMENT", "Searching needs the kit's api option: the URL of a `findkit serve`.");
  }
  const body: unknown = JSON.parse(jsonOf(options));
  return callService(client, `${client.api}/search/${path}`, { body, signal });
}

/* @__NO_SIDE_EFFECTS__ */
export function paged<Options, Result extends Page<unknown>>(
  load: (client: Client, options: Options & PageOptions) => Promise<Result>,
): Search<Options, Result> {
  const page = (client: Client, options?: PageOptions): Promise<Result> =>
    load(client, { ...options } as Options & PageOptions);
  async function* all(client: Client, options?: PageOptions): AsyncGenerator<unknown, void> {
    // A numbered page can only say where to start, and does so by its own size.
    const size = options !== undefined && "page" in options ? {} : { limit: MAX_LIMIT };
    let next = await page(client, { ...size, ...options });
    yield* next.items;
    while (next.cursor !== null) {
      const rest = { limit: MAX_LIMIT, ...options, page: undefined, count: undefined, cursor: next.cursor };
      next = await page(client, rest);
      yield* next.items;
    }
  }
  return Object.assign(page, { all }) as Search<Options, Result>;
}

export function idOrNull(id: string | null): bigint | null {
  return id === null ? null : BigInt(id);
}

export function dateOrNull(time: string | null): Date | null {
  return time === null ? null : new Date(time);
}
