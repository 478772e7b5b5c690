import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { served } from "./served";

export function notOnPublicFind(action: string): FindKitError {
  return new FindKitError(
    "NOT_ON_THIS_DEPLOYMENT",
    `${action} does not work on the public .find deployment. Pass the \`contracts\` of a findkit deployment.`,
  );
}

/** For a call that would make a request before it reached a script that the public deployment lacks. */
export const assertOwnDeployment = served<(client: Client, action: string) => void>(
  () => undefined,
  (_, action) => {
    throw notOnPublicFind(action);
  },
);

/** Refuses the first of these options that has a value. */
export function refuseOptions(options: Readonly<Record<string, unknown>>): void {
  const name = Object.keys(options).find((each) => options[each] !== undefined && options[each] !== null);
  if (name !== undefined) throw notOnPublicFind(`The option \`${name}\``);
}
