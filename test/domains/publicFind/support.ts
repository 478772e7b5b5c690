import { createFindKit } from "../../../src";
import { readCadence } from "../../../src/services/disk/cadenceFiles";

/** Deploys stand-ins for the public .find contracts, and returns a kit that knows only them. */
export async function publicKit(net, host) {
  const files = readCadence("test/standIns/publicFind").map(({ name, code }) => [name, code]);
  const contracts = await net.deploy({ to: host, contracts: Object.fromEntries(files) });
  return createFindKit({ network: "emulator", accessNode: net.accessNode, contracts, signer: host.signer });
}
