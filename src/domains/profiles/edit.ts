import { build } from "../../client/cadence/source";
import { servedWrite, write } from "../../client/writes/write";
import * as cadence from "../../generated/profiles";
import { type Changes, given } from "../../values/changes";
import { normalizeOptionalUser } from "../../values/name";
import type { TokenName } from "../../values/token";
import { type Delegated, type EditOptions, linkArguments, type ProfileTexts, type WalletOptions } from "./options";

/** Changes only the fields given, and creates the signer's profile if they have none. */
export const edit = servedWrite(
  write((client, options: EditOptions) =>
    build(client, cadence.editProfile, {
      onBehalfOf: normalizeOptionalUser(options.onBehalfOf),
      createdAt: options.createdAt ?? "find",
      texts: textsOf(options),
      tags: options.tags,
      ...linkArguments(options.links),
      isPrivate: options.isPrivate,
      allowStoringFollowers: options.allowStoringFollowers,
    }),
  ),
  () => import("./publicFind/writes").then(({ edit }) => edit),
);

/** Sets the texts that `get(user, { app })` gives in place of the default ones. Null ends an override. */
export const setOverrides = write((client, options: { app: string } & ProfileTexts & Delegated) =>
  build(client, cadence.setOverrides, {
    onBehalfOf: normalizeOptionalUser(options.onBehalfOf),
    app: options.app,
    texts: textsOf(options),
  }),
);

/** Removes the signer's profile. Their names, follows and wallets stay, and so does the chain's history. */
export const remove = write<object>((client) => build(client, cadence.removeProfile, {}));

/** Routes all payments to the signer in one token. It must lead to a plain vault of that token. */
export const setWallet = servedWrite(
  write((client, { token, name, receiver, path, tags = [] }: WalletOptions) =>
    build(client, cadence.setWallet, {
      token,
      name,
      receiver: normalizeOptionalUser(receiver),
      path: path?.replace(/^\/public\//, ""),
      tags,
    }),
  ),
  () => import("./publicFind/writes").then(({ setWallet }) => setWallet),
);

export const removeWallet = servedWrite(
  write((client, options: { token: TokenName }) => build(client, cadence.removeWallet, options)),
  () => import("./publicFind/writes").then(({ removeWallet }) => removeWallet),
);

function textsOf({ name, description, avatar, gender, location, mainRole, openTo }: ProfileTexts): Changes<string> {
  return given<string | null>("texts", { name, description, avatar, gender, location, mainRole, openTo });
}
