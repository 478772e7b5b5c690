import { FindKitError } from "../../values/error";

export function notOnPublicFind(action: string): FindKitError {
  return new FindKitError(
    "NOT_ON_THIS_DEPLOYMENT",
    `${action} does not work on the public .find deployment. Pass the \`contracts\` of a findkit deployment.`,
  );
}
