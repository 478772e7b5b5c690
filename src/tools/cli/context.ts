import type { ClientOptions } from "../../client/client";
import { createFindKit, type FindKit } from "../../kit";
import { type Address, parseAddress, readsAsAddress } from "../../values/address";
import { FindKitError } from "../../values/error";
import { visible } from "../../values/text";
import { accountAddress } from "./config/accounts";
import { contractsOf } from "./config/contracts";
import { type AccountSigner, accountSigner } from "./config/keys";
import { type Target, targetOf } from "./config/networks";
import { loadProject, type Project } from "./config/project";
import type { Io } from "./terminal/io";
import { outline, Output } from "./terminal/output";

export interface GlobalOptions {
  network: string;
  configPath?: string;
  accessNode?: string;
  signer?: string;
  payer?: string;
  json?: boolean;
  yes?: boolean;
}

/** What every command shares. It reads nothing until asked, so use it inside an action. */
export class Context {
  readonly output: Output;
  private loaded?: Project;

  constructor(
    readonly io: Io,
    readonly options: () => GlobalOptions,
  ) {
    this.output = new Output(io, () => options().json === true);
  }

  get project(): Project {
    return (this.loaded ??= loadProject(this.io, this.options().configPath));
  }

  get target(): Target {
    return targetOf(this.project, this.options().network, this.options().accessNode);
  }

  /** Only an emulator has a default. */
  get signerName(): string {
    const name = this.options().signer ?? (this.target.live ? null : "emulator-account");
    if (name === null) throw new FindKitError("SIGNER_REQUIRED", "Name an account of flow.json with --signer.");
    return name;
  }

  /** Of an account in flow.json, or an address as it is. It reads no key. */
  address(account = this.signerName): Address {
    const isAddress = readsAsAddress(account) && account.length <= 18;
    return isAddress ? parseAddress(account) : accountAddress(this.project, account);
  }

  signer(account = this.signerName): Promise<AccountSigner> {
    return accountSigner(this.project, account);
  }

  /** For reads. It has no key. */
  kit(overrides: Partial<ClientOptions> = {}): FindKit {
    const { name, network, accessNode } = this.target;
    const contracts = overrides.contracts ?? contractsOf(this.project, name, network);
    return createFindKit({ network, accessNode, ...overrides, contracts });
  }

  /** Knows the signer's address and has no key, for building a transaction or asking where a job stands. */
  keylessKit(): FindKit {
    const sign = (): never => {
      throw new FindKitError("SIGNER_REQUIRED", "No key is loaded while a transaction is built.");
    };
    return this.kit({ signer: { address: this.address(), sign } });
  }

  /** With the keys of `--signer` and `--payer`. */
  async signingKit(overrides: Partial<ClientOptions> = {}): Promise<FindKit> {
    const { payer } = this.options();
    return this.kit({
      signer: await this.signer(),
      payer: payer === undefined ? undefined : await this.signer(payer),
      ...overrides,
    });
  }

  /** Shows an action with its network, on stderr. */
  show(action: string, details: object): void {
    const { name, accessNode } = this.target;
    // A URL's path can hold a provider's API key.
    const network = `${name} (${URL.canParse(accessNode) ? new URL(accessNode).host : "no URL"})`;
    this.output.heading(action);
    this.output.note(...outline({ network, ...details }).map((line) => `  ${line}`));
  }

  /** The signer and payer, for `show`. */
  parties(): { signer: string; payer?: string } {
    const label = (account: string): string => `${account} (${this.address(account)})`;
    const { payer } = this.options();
    return { signer: label(this.signerName), payer: payer && label(payer) };
  }

  /** Call before any write: shows network, signer and `details`, and throws `ABORTED` unless it may go ahead. */
  async confirm(action: string, details: object = {}): Promise<void> {
    this.show(action, { ...this.parties(), ...details });
    await this.askIfLive();
  }

  async askIfLive(): Promise<void> {
    if (this.target.live) await this.ask(`${this.target.name} is a live network`);
  }

  /** Throws `ABORTED` unless the user agrees, or gave `--yes`. */
  async ask(reason: string): Promise<void> {
    if (this.options().yes) return;
    if (this.io.ask === undefined) {
      throw new FindKitError("ABORTED", `${reason}, and there is no terminal to ask on. Pass --yes.`);
    }
    if (!/^y(es)?$/i.test((await this.io.ask(`${visible(reason)}. Go ahead? [y/N] `)).trim())) {
      throw new FindKitError("ABORTED", "Declined. Nothing was signed or sent.");
    }
  }
}
