import { build } from "../../client/cadence/source";
import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/admin";
import { normalizeUser, type User } from "../../values/name";

export type Role = "governance" | "treasurer" | "moderator" | "emergency";
export type SystemState = "running" | "publishingPaused" | "paused";

export interface RoleGrant extends cadence.FindAdminGrant {
  role: Role;
}

/** Offers a role, which its holder then accepts. For governance. */
export const grantRole = write((client, { role, to }: { role: Role; to: User }) =>
  build(client, cadence.grantRole, { role, to: normalizeUser(to) }),
);

/** Takes up a role that the signer has been granted. */
export const acceptRole = write((client, options: { role: Role }) => build(client, cadence.acceptRole, options));

/** Ends a grant, and with it every copy of its capability. For governance. */
export const revokeRole = write((client, { role, from }: { role: Role; from: User }) =>
  build(client, cadence.revokeRole, { role, from: normalizeUser(from) }),
);

export async function roles(client: Client, options?: ReadOptions): Promise<RoleGrant[]> {
  return (await query(client, cadence.getRoles, {}, options)) as RoleGrant[];
}

/** Pauses further, by default everything. For the emergency operator. */
export const pause = write((client, { state = "paused" }: { state?: Exclude<SystemState, "running"> }) =>
  build(client, cadence.pause, { state }),
);

/** Sets any state, and so is the way out of a pause. For governance. */
export const setState = write((client, options: { state: SystemState }) => build(client, cadence.setState, options));

export async function state(client: Client, options?: ReadOptions): Promise<SystemState> {
  return (await query(client, cadence.getState, {}, options)) as SystemState;
}
