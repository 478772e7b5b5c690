import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { lazily } from "../../client/seam/lazily";
import { served } from "../../client/seam/served";
import { userFor } from "../../client/signing/users";
import * as cadence from "../../generated/profiles";
import type { User } from "../../values/name";
import { emeraldAccounts, type RelatedAccount } from "../accounts";
import type { MainRole, OpenTo } from "./options";

export interface Profile extends cadence.FindReportsUserProfile {
  /** On the public .find a link can be stored under a `key` that is not its title. `edit` takes either. */
  links: (cadence.ProfileLink & { key?: string })[];
  mainRole: MainRole | null;
  openTo: OpenTo | null;
}

export interface Status extends cadence.Status {
  profile: Profile | null;
  accounts: RelatedAccount[];
}

const profileOf = served(
  (client, user: string, options: { app?: string } & ReadOptions) =>
    query(client, cadence.getProfile, { user, app: options.app }, options),
  lazily(() => import("./publicFind/reads").then(({ profileOf }) => profileOf)),
);

const statusOf = served(
  async (client, user: User, options: ReadOptions) => {
    const found = await query(client, cadence.getStatus, { user: userFor(client, user) }, options);
    found?.accounts.push(...(await emeraldAccounts(client, found.address, options)));
    return found;
  },
  lazily(() => import("./publicFind/reads").then(({ statusOf }) => statusOf)),
);

/** Null if the user has no profile. With `app`, that app's overrides apply. */
export async function get(
  client: Client,
  user: User,
  options: { app?: string } & ReadOptions = {},
): Promise<Profile | null> {
  return (await profileOf(client, userFor(client, user), options)) as Profile | null;
}

/** All that is known of a user. Null for a name that does not resolve. */
export async function status(client: Client, user: User, options: ReadOptions = {}): Promise<Status | null> {
  return (await statusOf(client, user, options)) as Status | null;
}
