import { FindKitError, quote } from "./error";

/** `0x` and 16 lower-case hex digits. */
export type Address = `0x${string}`;

/** Matches an `Address`, and no other way to write one. */
export const NORMAL_ADDRESS = /^0x[0-9a-f]{16}$/;

export const EMULATOR_SERVICE: Address = "0xf8d6e0586b0a20c7";

/** Takes an address with or without `0x`, in either case, and with or without its leading zeros. */
export function parseAddress(input: string): Address {
  const digits = typeof input === "string" ? /^(?:0x)?([0-9a-f]+)$/i.exec(input.trim())?.[1] : undefined;
  if (digits?.length === 40) {
    throw new FindKitError("ADDRESS_INVALID", `${quote(input)} is a 20-byte Ethereum address. Give a Flow address.`);
  }
  if (digits === undefined || digits.length > 16) {
    throw new FindKitError("ADDRESS_INVALID", `${quote(input)} is not a Flow address: 0x and up to 16 hex digits.`);
  }
  return `0x${digits.toLowerCase().padStart(16, "0")}`;
}

/** Where a name would serve too, "beef" is a name: an address needs its `0x` or all of its digits. */
export function readsAsAddress(input: string): boolean {
  return /^(0x|[0-9a-f]{16}$|[0-9a-f]{40}$)/i.test(input.trim());
}

/** An address or a public key without its `0x`, if it has one. */
export function bareHex(hex: string): string {
  return hex.replace(/^0x/, "");
}

/** The identifier of a type or an event that one of `contracts` declares. */
export function typeIn(contracts: Readonly<Record<string, Address>>, contract: string, name: string): string {
  return `A.${contracts[contract]?.slice(2)}.${contract}.${name}`;
}
