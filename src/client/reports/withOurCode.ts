import type { FindKitError } from "../../values/error";
import type { Client } from "../client";
import { lazily } from "../seam/lazily";
import { served } from "../seam/served";

/** Our contracts abort with their codes. Those of the public .find are known by their words. */
export const withOurCode = served<(client: Client, error: FindKitError) => Promise<FindKitError>>(
  async (_, error) => error,
  lazily(() => import("./publicFind/aborts").then(({ codeByWords }) => codeByWords)),
);
