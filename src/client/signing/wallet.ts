import { MAX_COMPUTE } from "../../values/compute";
import { FindKitError } from "../../values/error";
import type { Client } from "../client";
import type { Fcl, Signer } from "../signer";

// By the wallet settings, which `kit.as()` keeps, so that related kits have one user.
const owned = new WeakMap<Client["wallet"], Promise<Fcl>>();

/** The dapp's FCL, or else the kit's own, which loads on first use since it is large and only a browser needs it. */
export async function fclOf(client: Client): Promise<Fcl> {
  if (client.fcl !== null) return client.fcl;
  if (typeof window === "undefined") {
    throw new FindKitError(
      "SIGNER_REQUIRED",
      "There is no wallet outside a browser. Pass a `signer`, or use kit.as().",
    );
  }
  const fcl = owned.get(client.wallet) ?? createFcl(client);
  owned.set(client.wallet, fcl);
  return fcl;
}

export async function signerOf(client: Client): Promise<Signer> {
  return client.signer ?? (await fclOf(client)).currentUser.authorization;
}

async function createFcl({ network, accessNode, wallet }: Client): Promise<Fcl> {
  const { createFlowClient } = await import("@onflow/fcl");
  const discovery = { mainnet: "authn", testnet: "testnet/authn", emulator: null }[network];
  return createFlowClient({
    accessNodeUrl: accessNode,
    flowNetwork: network === "emulator" ? "local" : network,
    computeLimit: MAX_COMPUTE,
    discoveryWallet:
      wallet.discovery ??
      (discovery ? `https://fcl-discovery.onflow.org/${discovery}` : "http://127.0.0.1:8701/fcl/authn"),
    appDetailTitle: wallet.appTitle,
  });
}
