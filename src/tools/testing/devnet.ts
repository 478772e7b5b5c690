import { build, type Transaction } from "../../client/cadence/source";
import type { Contracts } from "../../client/networks";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/devnet";
import { createFindKit, type FindKit } from "../../kit";
import { EMULATOR_SERVICE } from "../../values/address";
import type { Amount } from "../../values/amount";
import { batchOf } from "../../values/changes";
import { FindKitError, invalid, quote } from "../../values/error";
import type { IdInput } from "../../values/id";
import { isRecord } from "../../values/json";
import { type Duration, toSeconds } from "../../values/time";
import { apply, plan } from "../deploy";
import type { ToolchainOptions } from "../toolchain/options";
import { startEmulator } from "../toolchain/run/emulator";
import { stopOnce } from "../toolchain/run/stopOnce";
import type { DevWallet } from "../toolchain/run/wallet";
import { type AccountOptions, accountOf, createAccounts, type TestAccount } from "./accounts";
import { ensureChain, readDescription } from "./chain";
import { deploy, type DeployOptions } from "./contracts/deploy";
import { checkMetering, meterAsMainnet, type Metering } from "./metering";
import { type MintedNft, mintNfts, type MintOptions } from "./nfts";
import { type DevnetState, prepareSave, readSave, writeSave } from "./saves";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "./snapshots";
import { type DevnetUser, usersOf } from "./users";
import { startWallet } from "./wallet";

export interface DevnetOptions extends ToolchainOptions {
  /** Milliseconds between blocks. By default each transaction gets its own block at once. */
  blockTime?: number;
  /** "mainnet" gives mainnet's weights and fees. By default the emulator's own, or what `from` was saved with. */
  metering?: Metering;
  /** Further flags for the emulator. */
  flags?: string[];
  /** A folder written by `stop({ saveTo })`. The devnet runs on a copy, with its contracts upgraded to this release. */
  from?: string;
}

export interface Devnet {
  /** For reads: it has no signer. */
  kit: FindKit;
  /** Holds the contracts and every role. */
  admin: TestAccount;
  /** The emulator's service account, which funds the others. */
  service: TestAccount;
  accessNode: string;
  /** The emulator's own admin API. */
  adminUrl: string;
  contracts: Contracts;
  metering: Metering;
  /** The accounts that this devnet has made, oldest first. A reopened devnet still has them. */
  accounts(): TestAccount[];
  createAccount(options?: AccountOptions): Promise<TestAccount>;
  /** Much faster than one at a time. */
  createAccounts(count: number, options?: AccountOptions): Promise<TestAccount[]>;
  /** Mints a standard NFT, in the catalog as "DevNFT". By default its id is its uuid. */
  mintNft(options: MintOptions & { id?: IdInput }): Promise<MintedNft>;
  mintNfts(count: number, options: MintOptions): Promise<MintedNft[]>;
  mintUsd(options: { to: DevnetUser; amount: Amount }): Promise<void>;
  /** Adds or updates your own contracts, and returns their addresses. Their imports are pointed at this devnet. */
  deploy(options: DeployOptions): Promise<Contracts>;
  /** `age` makes the rate that old. Over an hour, it is refused. */
  setFlowRate(options: { dollars: Amount; age?: Duration }): Promise<void>;
  /** The time that the contracts see, as of the latest block. */
  now(): Promise<Date>;
  advanceTime(duration: Duration): Promise<void>;
  /** Stops the clock at a time, or where it stands. `advanceTime` still moves it. */
  freezeTime(at?: Date): Promise<void>;
  resumeTime(): Promise<void>;
  snapshot(): Promise<Snapshot>;
  /** Goes back to a snapshot, by default the last one taken, or else to the start. */
  restore(snapshot?: Snapshot): Promise<void>;
  /**
   * Starts Flow's dev wallet, for signing in from a browser. It listens on every interface and serves its throwaway key.
   * By default it offers the first ten of `accounts()`, or a new funded one if there are none.
   */
  startWallet(options?: { accounts?: readonly DevnetUser[] }): Promise<DevWallet>;
  /** Safe to repeat. A devnet also ends with the process. `saveTo` keeps the chain and its keys, for `from`. */
  stop(options?: { saveTo?: string }): Promise<void>;
}

const WALLET_ACCOUNTS = 10;

/** Starts a private chain on free loopback ports, with the contracts deployed and Flow's checks and fees on. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const { blockTime, flags, from, metering: wanted, ...toolchain } = optionsOf(options);
  checkMetering(wanted);
  const {
    database: copyFrom,
    serviceKey,
    admin,
    metering: found = "emulator",
    ...saved
  } = await (from === undefined ? readFresh(toolchain, wanted) : readSave(from));
  const metering = wanted ?? found;
  if (metering === "emulator" && found === "mainnet") {
    const message = `"${from}" was saved with mainnet's metering, which it keeps. Leave metering out, or start afresh.`;
    throw new FindKitError("INVALID_ARGUMENT", message);
  }
  const emulator = await startEmulator({ ...toolchain, blockTime, flags, copyFrom, servicePrivateKey: serviceKey });
  const { accessNode, adminUrl } = emulator;
  const connect = (contracts: Contracts): FindKit => createFindKit({ network: "emulator", accessNode, contracts });
  let { contracts } = saved;
  let latest: Snapshot;
  try {
    if (from !== undefined) contracts = await upgrade(accountOf(connect(contracts), admin.address, admin.privateKey));
    if (metering !== found) await meterAsMainnet(connect(contracts).client, serviceKey);
    latest = await takeSnapshot(connect(contracts).client);
  } catch (error) {
    await emulator.stop();
    throw error;
  }
  const kit = connect(contracts);
  const service = accountOf(kit, EMULATOR_SERVICE, serviceKey);
  const adminAccount = accountOf(kit, admin.address, admin.privateKey);
  let made = saved.accounts.map(({ address, privateKey }) => accountOf(kit, address, privateKey));
  // A restored chain has lost the later accounts, and gives their addresses out again.
  const madeBy = new Map([[latest.id, made]]);
  const wallets: DevWallet[] = [];
  const held = (): TestAccount[] => [service, adminAccount, ...made];
  const users = usersOf(kit, held);
  const stop = stopOnce({ blockTime, checkSave: prepareSave, end });

  async function run<Args>(transaction: Transaction<Args>, args: Args, account = service): Promise<void> {
    await account.kit.send(build(kit.client, transaction, args));
  }

  async function create(count: number, options: AccountOptions = {}): Promise<TestAccount[]> {
    const accounts = await createAccounts(service.kit, count, optionsOf(options));
    made = [...made, ...accounts];
    return accounts;
  }

  async function mint(count: number, options: MintOptions & { id?: IdInput }): Promise<MintedNft[]> {
    return mintNfts(users, service, count, optionsOf(options));
  }

  /** Signed by the recipient where that is possible, so that a missing vault can be set up. */
  async function mintUsd(options: { to: DevnetUser; amount: Amount }): Promise<void> {
    const { to, amount } = optionsOf(options);
    const account = await users.find(to, "to");
    if (account !== undefined) return run(cadence.mintDollars, { amount }, account);
    return run(cadence.giveDollars, { to: await users.addressOf(to, "to"), amount });
  }

  async function offeredBy(given: readonly DevnetUser[] | undefined): Promise<TestAccount[]> {
    if (given === undefined) return made.length > 0 ? made.slice(0, WALLET_ACCOUNTS) : create(1);
    const list = batchOf("accounts", given, Infinity);
    return Promise.all(list.map((user, at) => users.accountOf(user, `accounts[${at}]`)));
  }

  async function end(saveTo: string | undefined): Promise<void> {
    await Promise.all(wallets.map((wallet) => wallet.stop()));
    if (saveTo === undefined) return emulator.stop();
    const accounts = made.map(({ address, privateKey }) => ({ address, privateKey }));
    await writeSave(saveTo, { serviceKey, admin, contracts, metering, accounts }, (to) =>
      emulator.stop({ saveTo: to }),
    );
  }

  return {
    kit,
    admin: adminAccount,
    service,
    accessNode,
    adminUrl,
    contracts,
    metering,
    accounts: () => [...made],
    createAccount: async (options) => (await create(1, options))[0] as TestAccount,
    createAccounts: create,
    mintNft: async (options) => (await mint(1, options))[0] as MintedNft,
    mintNfts: mint,
    mintUsd,
    deploy: async (options) => deploy(kit.client, users, held(), optionsOf(options)),
    setFlowRate: async (options) => {
      const { dollars, age = {} } = optionsOf(options);
      return run(cadence.setFlowRate, { dollarsPerFlow: dollars, age: toSeconds(age) });
    },
    now: () => query(kit.client, cadence.getTime, {}),
    advanceTime: async (duration) => run(cadence.advanceTime, { seconds: toSeconds(duration) }),
    freezeTime: (time) => run(cadence.freezeTime, { time }),
    resumeTime: () => run(cadence.resumeTime, {}),
    snapshot: async () => {
      latest = await takeSnapshot(kit.client);
      madeBy.set(latest.id, made);
      return latest;
    },
    restore: async (snapshot = latest) => {
      await restoreSnapshot(kit.client, adminUrl, snapshot);
      made = madeBy.get(snapshot.id) ?? made;
      if (snapshot.height < latest.height) latest = snapshot;
    },
    startWallet: async (options = {}) => {
      const wallet = await startWallet(service, await offeredBy(optionsOf(options).accounts ?? undefined), toolchain);
      wallets.push(wallet);
      return wallet;
    },
    stop: async (options = {}) => stop(optionsOf(options)),
  };
}

function optionsOf<Options extends object>(options: Options): Options {
  if (isRecord(options) && !("then" in options)) return options;
  throw invalid(`This takes an object of options, not ${Array.isArray(options) ? "an array" : quote(options)}.`);
}

async function readFresh(
  toolchain: ToolchainOptions,
  metering?: Metering,
): Promise<DevnetState & { database: string }> {
  const database = await ensureChain(toolchain, metering);
  return { ...(await readDescription(database)), accounts: [], database };
}

/** With the same contracts nothing is sent, so that a catalog entry that the user removed stays removed. */
async function upgrade({ kit: { client } }: TestAccount): Promise<Contracts> {
  const changes = await plan(client, { target: "devnet" });
  if (changes.waves.length > 0) await apply(client, changes);
  return changes.contracts;
}
