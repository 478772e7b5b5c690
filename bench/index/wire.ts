// Values in JSON-Cadence, as a node sends them.

export interface Wire {
  type: string;
  value: unknown;
}

export const nil: Wire = { type: "Optional", value: null };
export const string = (value: string): Wire => ({ type: "String", value });
export const bool = (value: boolean): Wire => ({ type: "Bool", value });
export const id = (value: number): Wire => ({ type: "UInt64", value: String(value) });
export const int = (value: number): Wire => ({ type: "Int", value: String(value) });
export const fixed = (value: number): Wire => ({ type: "UFix64", value: value.toFixed(8) });
export const array = (value: Wire[]): Wire => ({ type: "Array", value });
export const address = (account: number): Wire => ({ type: "Address", value: addressOf(account) });

export function addressOf(account: number): string {
  return `0x${(account + 1).toString(16).padStart(16, "0")}`;
}

export function texts(entries: Record<string, string>): Wire {
  return {
    type: "Dictionary",
    value: Object.entries(entries).map(([key, value]) => ({ key: string(key), value: string(value) })),
  };
}

export function composite(type: "Event" | "Struct", typeId: string, fields: Record<string, Wire>): Wire {
  return { type, value: { id: typeId, fields: Object.entries(fields).map(([name, value]) => ({ name, value })) } };
}
