import { type Amount, FindKitError } from "findkit";

export function fullName(name: string): string {
  return name.includes(".") ? name : `${name}.find`;
}

export function handleOf(name: string | null, address: string): string {
  return name === null ? `${address.slice(0, 6)}…${address.slice(-4)}` : fullName(name);
}

export function money(amount: Amount, token: string): string {
  const [whole = "0", fraction] = amount.split(".");
  return `${BigInt(whole).toLocaleString("en")}${fraction ? `.${fraction.padEnd(2, "0")}` : ""} ${token}`;
}

export function day(date: Date): string {
  return date.toLocaleDateString("en", { dateStyle: "medium" });
}

export function moment(date: Date): string {
  return date.toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** A kit's message without the code that leads it. */
export function explain(error: unknown): string {
  if (error instanceof FindKitError) return error.message.replace(`${error.code}: `, "");
  return error instanceof Error ? error.message : String(error);
}
