import type { Amount } from "../../values/amount";
import type { User } from "../../values/name";
import type { TokenName } from "../../values/token";

export interface QuoteOptions {
  name: string;
  /** 1 to 10. Default 1. */
  years?: number;
  /** Default "USD", and on the public .find "FLOW". */
  token?: TokenName;
}

export interface LeaseOptions extends QuoteOptions {
  /** The most to pay, in the token. Only the price is taken. */
  maxAmount: Amount;
}

export type RegisterProgress =
  /** Keep `secret`: passing it to `register` resumes this commitment. It is sent once the callback has resolved. */
  { step: "committing"; secret: string } | { step: "waiting"; seconds: number } | { step: "registering" };

export interface RegisterOptions extends LeaseOptions {
  /** Who gets the name. By default the signer, who pays either way. */
  owner?: User;
  /** From a registrar's `namespaces.signPermit`, for an invite-only namespace. */
  permit?: string;
  /** For a commit-reveal namespace: resumes the commitment made with it. By default a new random one. */
  secret?: string;
  /** Whatever a third party's policy asks for. */
  proof?: Record<string, string>;
  onProgress?: (progress: RegisterProgress) => unknown;
}

export interface AddonOptions extends Omit<LeaseOptions, "years"> {
  /** "forge" or "premiumForge", unless the admin has added more. */
  addon: string;
}

export interface PayOptions {
  to: User;
  amount: Amount;
  /** Default "USD", and on the public .find "FLOW". */
  token?: TokenName;
  /** Up to 64 characters. */
  tag?: string;
  /** Up to 256 characters. */
  message?: string;
}
