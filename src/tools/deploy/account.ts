import type { Client, ReadOptions } from "../client/client";
import { isNotFound, request } from "../client/http";
import type { Address } from "../values/address";
import { FindKitError } from "../values/error";

/** The code of each contract in an account, by name. */
export async function readAccount(
  client: Client,
  address: Address,
  { signal }: ReadOptions = {},
): Promise<Map<string, string>> {
  const path = `/v1/accounts/${address.slice(2)}?block_height=sealed&expand=contracts`;
  const { contracts } = await request<{ contracts?: Record<string, string> }>(client, path, { signal }).catch(
    (cause: unknown) => {
      if (!isNotFound(cause)) throw cause;
      throw new FindKitError("ACCOUNT_NOT_FOUND", `There is no account ${address} on this network.`, { cause });
    },
  );
  return new Map(Object.entries(contracts ?? {}).map(([name, code]) => [name, Buffer.from(code, "base64").toString()]));
}
