import { FindKitError } from "../../values/error";
import { DEFAULT_TENANT } from "../../values/market";

const LACKING = { credentials: "credentials", drops: "packs", forge: "forge" };

/** Refuses a search whose answer from an index of the public .find would be empty for no reason that a caller can see. */
export function assertMeansSomething(path: string, request: Record<string, unknown>): void {
  const lacking = Object.entries(LACKING).find(([route]) => path.startsWith(`/search/${route}`))?.[1];
  if (lacking !== undefined) throw notIndexed(`findkit's ${lacking}`);
  const { credentials, score, human, summarize, sort, tenant = DEFAULT_TENANT } = request;
  const isGiven = (option: unknown): boolean => (Array.isArray(option) ? option.length > 0 : Boolean(option));
  if ([credentials, score, human, summarize].some(isGiven) || sort === "score")
    throw notIndexed("credentials or scores");
  if (tenant !== DEFAULT_TENANT) throw notIndexed(`any tenant but "${DEFAULT_TENANT}"`);
}

function notIndexed(what: string): FindKitError {
  return new FindKitError(
    "NOT_ON_THIS_DEPLOYMENT",
    `This is an index of the public .find, which does not have ${what}.`,
  );
}
