import type { Client, ReadOptions } from "../../client/client";
import { requestAccount } from "../../client/node/accountState";
import type { Address } from "../../values/address";

/** The code of each contract in an account, by name. */
export async function readAccount(
  client: Client,
  address: Address,
  { signal }: ReadOptions = {},
): Promise<Map<string, string>> {
  const path = `/v1/accounts/${address.slice(2)}?block_height=sealed&expand=contracts`;
  const { contracts } = await requestAccount<{ contracts?: Record<string, string> }>(client, path, { signal });
  return new Map(Object.entries(contracts ?? {}).map(([name, code]) => [name, Buffer.from(code, "base64").toString()]));
}
