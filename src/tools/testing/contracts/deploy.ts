import { type CadenceValue, encode } from "../../../client/cadence/encode";
import { build, type Built } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import { type Contracts, standardContracts } from "../../../client/networks";
import { query } from "../../../client/reading/query";
import { send } from "../../../client/sending/send";
import { putContracts } from "../../../generated/deploy";
import { getContractNames } from "../../../generated/devnet";
import type { Address } from "../../../values/address";
import { invalid, quote } from "../../../values/error";
import { isRecord } from "../../../values/json";
import { readAccount } from "../../deploy/account";
import { toHex } from "../../deploy/contracts";
import type { TestAccount } from "../accounts";
import type { DevnetUser, Users } from "../users";
import { addressesIn, type Holders, link, type Linked } from "./imports";
import { encodeInit, type InitArguments } from "./initArguments";
import { explained } from "./refusal";
import { type InitParameter, initParameters } from "./source";

export interface DeployOptions {
  /** The devnet must have its key. */
  to: DevnetUser;
  /** Cadence, by the contract's name, in any order. */
  contracts: Record<string, string>;
  /** For each contract whose `init` takes any. Deploying again does not run `init`, and so does not use them. */
  args?: Record<string, InitArguments>;
}

const ACCOUNTS_A_SCRIPT = 500;

/** Adds or updates a user's contracts, one a transaction. One that is there as given is left alone. */
export async function deploy(
  client: Client,
  users: Users,
  accounts: readonly TestAccount[],
  { to, contracts, args = {} }: DeployOptions,
): Promise<Contracts> {
  checkSources(contracts, args);
  const { address, signer } = await users.accountOf(to, "to");
  const present = await readAccount(client, address);
  const others = [...accounts.map((account) => account.address), ...addressesIn(Object.values(contracts))];
  const own = new Map([...present.keys(), ...Object.keys(contracts)].map((name) => [name, [address]]));
  const holders: Holders = [own, ...(await holdersOn(client, others))];

  // All are built first, so that a mistake in the last one's arguments leaves nothing deployed.
  const steps = new Map<string, Built>();
  for (const contract of link(contracts, address, holders)) {
    const { name, code } = contract;
    if (present.get(name) === code) continue;
    const parameters = present.has(name) ? [] : initParameters(code);
    const given = !present.has(name) && Object.hasOwn(args, name) ? args[name] : undefined;
    const values = await encodeInit(name, parameters, given ?? [], users);
    const plain = build(client, putContracts, { names: [name], codes: [toHex(code)] });
    steps.set(name, values.length > 0 ? addWithInit(contract, parameters, values) : plain);
  }
  for (const [name, built] of steps) {
    await send({ ...client, signer }, built).catch((error: unknown) => Promise.reject(explained(name, error)));
  }
  return Object.fromEntries(Object.keys(contracts).map((name) => [name, address]));
}

function checkSources(contracts: unknown, args: unknown): void {
  if (!isRecord(contracts)) throw invalid(`contracts is ${quote(contracts)}. Give the Cadence of each by its name.`);
  for (const [name, code] of Object.entries(contracts)) {
    if (!/^[a-z_]\w*$/i.test(name)) throw invalid(`${quote(name)} is not the name of a contract.`);
    if (typeof code !== "string" || !/\bcontract\s/.test(code)) {
      throw invalid(
        `contracts.${name} is ${quote(code)}. Give the text of a contract, as readFileSync(path, "utf8") does.`,
      );
    }
  }
  if (!isRecord(args)) throw invalid(`args is ${quote(args)}. Give the arguments of each contract by its name.`);
  const stranger = Object.keys(args).find((name) => !Object.hasOwn(contracts, name));
  if (stranger !== undefined) throw invalid(`args has ${quote(stranger)}, which is not among the contracts.`);
}

/** findkit's contracts, then Flow's, then the user's. The chain is asked, so a restored or reopened devnet is right. */
async function holdersOn(client: Client, others: Address[]): Promise<Holders> {
  const flows = new Set(Object.values(standardContracts("emulator")));
  const addresses = [...new Set([...flows, ...others])];
  const [standard, users] = [new Map<string, Address[]>(), new Map<string, Address[]>()];
  for (let start = 0; start < addresses.length; start += ACCOUNTS_A_SCRIPT) {
    const some = addresses.slice(start, start + ACCOUNTS_A_SCRIPT);
    const names = await query(client, getContractNames, { addresses: some });
    some.forEach((address, at) => {
      const group = flows.has(address) ? standard : users;
      for (const name of names[at] ?? []) group.set(name, [...(group.get(name) ?? []), address]);
    });
  }
  return [new Map(Object.entries(client.contracts).map(([name, address]) => [name, [address]])), standard, users];
}

/** A transaction's parameters are fixed in its text, so each `init` needs its own. */
function addWithInit({ name, code, imports }: Linked, parameters: InitParameter[], values: CadenceValue[]): Built {
  const declared = parameters.map(({ type }, at) => `, argument${at}: ${type}`).join("");
  const passed = parameters.map((_, at) => `, argument${at}`).join("");
  const cadence = `${imports.join("\n")}
    transaction(name: String, code: String${declared}) {
        prepare(signer: auth(AddContract) &Account) {
            signer.contracts.add(name: name, code: code.decodeHex()${passed})
        }
    }`;
  const args = [encode("String", name, "name"), encode("String", toHex(code), "code"), ...values];
  return { name: "devnet/addWithInit", cadence, args };
}
