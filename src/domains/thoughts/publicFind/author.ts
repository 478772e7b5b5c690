import type { Client } from "../../../client/client";
import { userFor } from "../../../client/signing/users";
import { FindKitError } from "../../../values/error";
import type { User } from "../../../values/name";

/** A thought lies in its author's account there, and nothing on the chain says whose an id is. */
export function authorFor(client: Client, author: User | undefined, option = "author"): string {
  if (author !== undefined) return userFor(client, author);
  const message = `The public .find deployment finds a thought only by its id and its author. Pass \`${option}\`.`;
  throw new FindKitError("NOT_ON_THIS_DEPLOYMENT", message);
}
