import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/thoughts";
import type { Address } from "../../values/address";
import { type Amount, toFixedPoint, toUnits } from "../../values/amount";
import { FindKitError, quote } from "../../values/error";
import { type Duration, toSeconds } from "../../values/time";
import type { TokenName } from "../../values/token";

/** "twoDegrees" is followers, and those who follow a follower. */
export type Who =
  | "anyone"
  | "followers"
  | "twoDegrees"
  | { token: TokenName; min: Amount }
  | { collection: string; min?: number }
  /** Where a third party's `FindThoughtRules.Rule` is published. */
  | { address: string; path: string; settings?: Record<string, string> };

/** Each action is open to anyone by default, and always to the author. */
export interface Audience {
  reply?: Who;
  quote?: Who;
  mirror?: Who;
  /** The least time between one account's replies. */
  replyInterval?: Duration;
}

interface Condition {
  address: string;
  path: string;
  settings?: Record<string, string>;
}

interface AudienceArguments {
  ruleHosts: Record<string, string>;
  rulePaths: Record<string, string>;
  ruleSettings: Record<string, Record<string, string>>;
  replyInterval: number;
}

export function audienceArguments(client: Client, audience: Audience = {}): AudienceArguments {
  const args: AudienceArguments = {
    ruleHosts: {},
    rulePaths: {},
    ruleSettings: {},
    replyInterval: toSeconds(audience.replyInterval ?? {}),
  };
  for (const action of ["reply", "quote", "mirror"] as const) {
    const who = audience[action] ?? "anyone";
    if (who === "anyone") continue;
    const { address, path, settings = {} } = conditionOf(client.contracts.FindThoughtRules ?? "", who);
    args.ruleHosts[action] = address;
    args.rulePaths[action] = path.replace(/^\/public\//, "");
    args.ruleSettings[action] = settings;
  }
  return args;
}

/** Someone whom the actor follows and who follows the author, for a rule of two degrees. The chain cannot search. */
export async function findGoBetween(
  client: Client,
  actor: Address,
  author: Address,
  options: ReadOptions,
): Promise<Address | null> {
  let cursor: bigint | null = null;
  do {
    const page: cadence.GoBetweenPage = await query(client, cadence.findGoBetween, { actor, author, cursor }, options);
    if (page.items[0] !== undefined) return page.items[0];
    cursor = page.cursor;
  } while (cursor !== null);
  return null;
}

function conditionOf(address: string, who: Exclude<Who, "anyone">): Condition {
  if (who === "followers" || who === "twoDegrees") {
    return { address, path: "findRule_followers", settings: { degrees: who === "followers" ? "1" : "2" } };
  }
  if (typeof who === "object" && who !== null) {
    if ("path" in who) return who;
    if ("token" in who)
      return { address, path: "findRule_token", settings: { token: who.token, min: toFixedPoint(toUnits(who.min)) } };
    if ("collection" in who)
      return { address, path: "findRule_nft", settings: { collection: who.collection, min: String(who.min ?? 1) } };
  }
  throw new FindKitError(
    "INVALID_ARGUMENT",
    `${quote(who)} is not an audience, such as "followers" or { token, min }.`,
  );
}
