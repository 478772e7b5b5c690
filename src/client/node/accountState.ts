import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { afterOwnWrites, latestBlock } from "./blocks";
import { isNotFound, request, type RequestOptions } from "./http";
import { behind } from "./lag";
import { seenBy } from "./seen";

const NO_ACCOUNT = /account (with address \w+ )?(not found|does not exist)|could not find account/;

/** Gets a path under `/v1/accounts/`, from a block that is no older than this client's writes. */
export async function requestAccount<Result>(
  client: Client,
  path: string,
  options: RequestOptions<Result> = {},
): Promise<Result> {
  const { signal } = options;
  const [route = "", search] = path.split("?");
  const query = new URLSearchParams(search);
  // The reply does not say which block it is from, so after a write the request has to name one.
  const state = query.get("block_height") === "final" ? "final" : "sealed";
  const head = seenBy(client).writes.length > 0 ? await latestBlock(client, state, { signal }) : null;

  return afterOwnWrites(client, signal, async (written) => {
    const height = head && Math.max(head.height, written?.height ?? 0);
    if (height !== null) query.set("block_height", String(height));
    try {
      return await request(client, height === null ? path : `${route}?${query.toString()}`, options);
    } catch (cause) {
      if (!isNotFound(cause)) throw cause;
      // A node answers 404 for a height that it lacks, too.
      if (height !== null && !NO_ACCOUNT.test(cause.message)) throw behind(client, `lacks block ${height}`, cause);
      const address = route.split("/")[3]?.replace(/^(0x)?/, "0x");
      throw new FindKitError("ACCOUNT_NOT_FOUND", `There is no account ${address} on this network.`, { cause });
    }
  });
}
