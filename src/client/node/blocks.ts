import type { Client, ReadOptions } from "./client";
import { request } from "./http";

export interface BlockHeader {
  id: string;
  height: number;
}

export async function latestBlock(
  client: Client,
  state: "sealed" | "final",
  { signal }: ReadOptions = {},
): Promise<BlockHeader> {
  type Reply = [{ header: { id: string; height: string } }];
  const fits = (reply: Reply): boolean => typeof reply[0]?.header?.height === "string";
  const [{ header }] = await request<Reply>(client, `/v1/blocks?height=${state}`, { signal, fits });
  return { id: header.id, height: Number(header.height) };
}
