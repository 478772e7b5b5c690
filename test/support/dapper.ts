import { createFindKit, resolveImports } from "../../src";
import { readStandIns } from "../../tools/standIns";

const BECOME_DAPPER_USER = `
  import "FungibleToken"
  import "TokenForwarding"

  transaction(dapper: Address) {
    prepare(user: auth(SaveValue, Capabilities) &Account) {
      for name in ["dapperUtilityCoinReceiver", "flowUtilityTokenReceiver", "flowTokenReceiver"] {
        let published = PublicPath(identifier: name)!
        let stored = StoragePath(identifier: name)!
        let home = getAccount(dapper).capabilities.get<&{FungibleToken.Receiver}>(published)
        user.storage.save(<-TokenForwarding.createNewForwarder(recipient: home), to: stored)
        user.capabilities.unpublish(published)
        user.capabilities.publish(user.capabilities.storage.issue<&{FungibleToken.Receiver}>(stored), at: published)
      }
    }
  }`;

/** Makes `to` Dapper's account, with all the DUC and FUT. Resolves to the addresses that a kit's `contracts` needs. */
export async function deployDapper(net, to) {
  const files = readStandIns().filter(({ folder }) => folder === "dapper");
  const contracts = await net.deploy({
    to,
    contracts: Object.fromEntries(files.map(({ name, code }) => [name, code])),
  });
  return { ...contracts, DapperMerchant: to.address };
}

/**
 * Makes an account what Dapper makes its users: it has no DUC or FUT vault, and its receivers for those and for FLOW
 * forward to `dapper`. Its new kit has Dapper's account co-sign purchases and pay every fee. `contracts` are added to
 * those of its kit.
 */
export async function asDapperUser(account, dapper, contracts = {}) {
  const { network, accessNode, contracts: own } = account.kit.client;
  const signers = { signer: account.signer, dapper: dapper.signer, payer: dapper.signer };
  const kit = createFindKit({ network, accessNode, contracts: { ...own, ...contracts }, ...signers });
  const cadence = resolveImports(BECOME_DAPPER_USER, kit.client.contracts);
  await kit.send({ name: "becomeDapperUser", cadence, args: [{ type: "Address", value: dapper.address }] });
  return { ...account, kit };
}

/** What a transaction forwarded to Dapper, which credits it to each of these accounts. */
export function forwardedIn({ otherEvents }): Record<string, number> {
  const credits = {};
  for (const { type, data } of otherEvents) {
    if (type.endsWith("TokenForwarding.ForwardedDeposit"))
      credits[data.from] = (credits[data.from] ?? 0) + +data.amount;
  }
  return credits;
}
