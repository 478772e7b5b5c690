import { createFindKit, resolveImports } from "../../../src";
import { addContracts } from "../../../src/tools/deploy/contracts";
import { readStandIns } from "../../../tools/standIns";
import { withDevnet } from "../../support";
import { GIVE_FUSD, OPEN_MARKET, SET_RULES } from "./marketSetUp";

/** Of the stand-ins' FLOW/USD feed. */
export const DOLLARS_A_FLOW = "0.5";

/**
 * One devnet with stand-ins for the public .find and for Dapper, for a test file. Tests use nothing of the stand-ins
 * that the real contracts lack, apart from what this file wraps.
 */
export function withPublicFind(setUp: (world) => unknown): void {
  withDevnet(async (net) => {
    const [host, dapper] = await net.createAccounts(2, { flow: "100" });
    const deploy = (folder, to, earlier = {}) => {
      const { client } = to.kit;
      const files = readStandIns().filter((file) => file.folder === folder);
      return addContracts({ ...client, contracts: { ...client.contracts, ...earlier } }, to.signer, files);
    };
    const dappers = await deploy("dapper", dapper);
    const contracts = { ...dappers, ...(await deploy("publicFind", host, dappers)), DapperMerchant: dapper.address };
    const run = (account, cadence, type, value) =>
      account.kit.send({
        name: "setUp",
        cadence: resolveImports(cadence, { ...net.kit.client.contracts, ...contracts }),
        args: [{ type, value }],
      });
    await run(host, OPEN_MARKET, "Address", dapper.address);
    await run(host, SET_RULES, "String", "active");
    const kit = createFindKit({ network: "emulator", accessNode: net.accessNode, contracts });
    const onPublic = (account) => ({ ...account, kit: kit.as(account.signer) });
    let lastNftId = 1000;
    await setUp({
      net,
      kit,
      contracts,
      /** Holds the contracts, and is the tenant "find". */
      host: onPublic(host),
      /** Holds the DUC and FUT vaults, and is the merchant. */
      dapper: onPublic(dapper),
      /** In .find's copy of the real contract, `DapperStorageRent.tryRefill` leaves no trace. */
      reportsRefills: true,
      /** Funded with FLOW, and with nothing set up. */
      createUsers: async (count, options?) => (await net.createAccounts(count, options)).map(onPublic),
      /** A DevNFT, which is in the catalog and may be traded in every way. A large id would abort its events. */
      mintNft: (options) => net.mintNft({ id: ++lastNftId, ...options }),
      /** The second ordinary token. `amount` has a decimal point. */
      giveFusd: (user, amount: string) => run(user, GIVE_FUSD, "UFix64", amount),
      /** Stops all trading, or lets it go on. */
      setTrading: (status: "active" | "stopped") => run(host, SET_RULES, "String", status),
      /** Sets the feed's dollars a FLOW. It then counts as so many blocks old. */
      setPrice: async (dollars: string, blocksOld = 0) => {
        const cadence = `import PublicPriceOracle from ${host.address}
          transaction { prepare(_: &Account) { PublicPriceOracle.put(price: ${dollars}, blocksOld: ${blocksOld}) } }`;
        await host.kit.send({ name: "setPrice", cadence, args: [] });
      },
      advanceTime: async (seconds: number) => {
        const cadence = `import Clock from ${host.address}
          transaction { prepare(_: &Account) { Clock.tick(${seconds}.0) } }`;
        await host.kit.send({ name: "tick", cadence, args: [] });
      },
    });
  });
}
