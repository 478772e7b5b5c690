import { Option } from "commander";
import type { HistoricNode } from "../../../client/client";
import { FindKitError } from "../../../values/error";

/** Gives a command the flag `historicNode`. */
export function historicNodeOption(): Option {
  const help = "a node for the events of blocks below that height; repeat it for older ones";
  return new Option("--historic-node <height=url>", help).argParser(add);
}

function add(text: string, earlier: HistoricNode[] = []): HistoricNode[] {
  const [, before, accessNode] = /^(\d{1,15})=(.+)$/.exec(text) ?? [];
  if (accessNode === undefined) {
    // The value is not shown, since a URL can hold a provider's API key.
    throw new FindKitError("INVALID_ARGUMENT", "--historic-node takes a block height, then =, then a URL.");
  }
  return [...earlier, { accessNode, before: Number(before) }];
}
