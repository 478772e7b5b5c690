import type { Contracts } from "../client/networks";
import { query } from "../client/query";
import { build, type Transaction } from "../client/source";
import { addContracts } from "../deploy/contracts";
import * as cadence from "../generated/devnet";
import { createFindKit, type FindKit } from "../kit";
import { startEmulator } from "../toolchain/emulator";
import type { ToolchainOptions } from "../toolchain/options";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";
import { type Duration, toSeconds } from "../values/time";
import { type AccountOptions, accountOf, createAccounts, SERVICE_ADDRESS, type TestAccount } from "./accounts";
import { ensureChain, readDescription } from "./chain";
import { type MintedNft, mintNfts, type MintOptions } from "./nfts";
import { restoreSnapshot, type Snapshot, takeSnapshot } from "./snapshots";

export interface DevnetOptions extends ToolchainOptions {
  /** Milliseconds between blocks. By default each transaction gets its own block at once. */
  blockTime?: number;
  /** Further flags for the emulator. */
  flags?: string[];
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
  createAccount(options?: AccountOptions): Promise<TestAccount>;
  /** Much faster than one at a time. */
  createAccounts(count: number, options?: AccountOptions): Promise<TestAccount[]>;
  /** Mints a standard NFT, in the catalog as "DevNFT". By default its id is its uuid. */
  mintNft(options: MintOptions & { id?: IdInput }): Promise<MintedNft>;
  mintNfts(count: number, options: MintOptions): Promise<MintedNft[]>;
  mintUsd(options: { to: TestAccount; amount: Amount }): Promise<void>;
  /** Adds your own contracts, as Cadence by name, and returns their addresses. `import "FIND"` works in them. */
  deploy(options: { to: TestAccount; contracts: Record<string, string> }): Promise<Contracts>;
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
  /** Safe to repeat. A devnet also ends with the process. */
  stop(): Promise<void>;
}

/** Starts a private chain on free loopback ports, with the contracts deployed and Flow's checks and fees on. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const { blockTime, flags, ...toolchain } = options;
  const copyFrom = await ensureChain(toolchain);
  const { serviceKey, admin, contracts } = await readDescription(copyFrom);
  const emulator = await startEmulator({ ...toolchain, blockTime, flags, copyFrom, servicePrivateKey: serviceKey });
  const { accessNode, adminUrl } = emulator;
  const kit = createFindKit({ network: "emulator", accessNode, contracts });
  const service = accountOf(kit, SERVICE_ADDRESS, serviceKey);
  const adminAccount = accountOf(kit, admin.address, admin.privateKey);
  const made = new Map([service, adminAccount].map((account) => [account.address, account]));
  let latest = await takeSnapshot(kit.client);

  async function run<Args>(transaction: Transaction<Args>, args: Args, account = service): Promise<void> {
    await account.kit.send(build(kit.client, transaction, args));
  }

  async function create(count: number, options?: AccountOptions): Promise<TestAccount[]> {
    const accounts = await createAccounts(service.kit, count, options);
    for (const account of accounts) made.set(account.address, account);
    return accounts;
  }

  /** Signed by the recipient where that is possible, so that a missing collection can be set up. */
  async function mint(count: number, options: MintOptions & { id?: IdInput }): Promise<MintedNft[]> {
    const recipient = await kit.names.resolve(options.to);
    return mintNfts((recipient && made.get(recipient)) ?? service, count, options);
  }

  return {
    kit,
    admin: adminAccount,
    service,
    accessNode,
    adminUrl,
    contracts,
    createAccount: async (options) => (await create(1, options))[0] as TestAccount,
    createAccounts: create,
    mintNft: async (options) => (await mint(1, options))[0] as MintedNft,
    mintNfts: mint,
    mintUsd: ({ to, amount }) => run(cadence.mintDollars, { amount }, to),
    deploy: ({ to, contracts }) =>
      addContracts(
        kit.client,
        to.signer,
        Object.entries(contracts).map(([name, code]) => ({ name, code })),
      ),
    setFlowRate: async ({ dollars, age = {} }) =>
      run(cadence.setFlowRate, { dollarsPerFlow: dollars, age: toSeconds(age) }),
    now: () => query(kit.client, cadence.getTime, {}),
    advanceTime: async (duration) => run(cadence.advanceTime, { seconds: toSeconds(duration) }),
    freezeTime: (time) => run(cadence.freezeTime, { time }),
    resumeTime: () => run(cadence.resumeTime, {}),
    snapshot: async () => (latest = await takeSnapshot(kit.client)),
    restore: async (snapshot = latest) => {
      await restoreSnapshot(kit.client, adminUrl, snapshot);
      if (snapshot.height < latest.height) latest = snapshot;
    },
    stop: () => emulator.stop(),
  };
}
