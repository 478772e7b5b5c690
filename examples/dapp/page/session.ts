import { type Address, type ClientOptions, createFindKit, type FindKit, parseAddress } from "findkit";

/** What every view is given. */
export interface Session {
  kit: FindKit;
  /** Null while nobody is signed in. */
  me: Address | null;
}

/** FCL keeps its user in the browser's storage, so a reload stays signed in. */
export async function openSession(): Promise<Session> {
  const response = await fetch("config.json");
  if (!response.ok) throw new Error(`config.json could not be loaded (${response.status}).`);
  const kit = createFindKit((await response.json()) as ClientOptions);
  const { currentUser } = await kit.fcl();
  // Each devnet has a wallet of its own, and a user kept from the last one could not sign.
  const wallet = kit.client.wallet.discovery ?? "";
  if (localStorage.getItem("wallet") !== wallet) await currentUser.unauthenticate();
  localStorage.setItem("wallet", wallet);
  const { addr } = await currentUser.snapshot();
  return { kit, me: addr ? parseAddress(addr) : null };
}

/** False if the user closed the wallet. */
export async function signIn(session: Session): Promise<boolean> {
  const user = await (await session.kit.fcl()).currentUser.authenticate();
  session.me = user?.addr ? parseAddress(user.addr) : null;
  return session.me !== null;
}

export async function signOut(session: Session): Promise<void> {
  await (await session.kit.fcl()).currentUser.unauthenticate();
  session.me = null;
}
