import { type Command, Option } from "commander";
import { invalid, quote } from "../../../values/error";
import type { Duration } from "../../../values/time";

/** How one flag becomes one option of a function. */
export interface Field<Value> {
  help: string;
  /** For the example in the help. */
  sample: string;
  isOptional?: boolean;
  /** Giving the flag again adds to it. */
  isList?: boolean;
  parse(text: string, flag: string): Value;
}

/** An option that a function gains is a compile error until it has a flag. */
export type Fields<Options> = { [Key in keyof Required<Options>]: Field<Options[Key]> };

const UNITS: Record<string, string> = { d: "days", h: "hours", m: "minutes", s: "seconds" };

export function parseInteger(text: string, label: string): number {
  if (!/^-?\d{1,15}$/.test(text.trim())) throw invalid(`${label} is ${quote(text)}. Give a whole number.`);
  return Number(text);
}

export function parseBoolean(text: string, label: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw invalid(`${label} is ${quote(text)}. Give true or false.`);
  return text.toLowerCase() === "true";
}

export function parseDuration(text: string, label: string): Duration {
  const [, count, unit = ""] = /^(\d+)([dhms])$/.exec(text.trim()) ?? [];
  if (count === undefined) throw invalid(`${label} is ${quote(text)}. Give a duration such as 30s, 15m, 1h or 7d.`);
  return { [`${UNITS[unit]}`]: Number(count) };
}

export function splitPair(text: string, label: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw invalid(`${label} has ${quote(text)}. Write it as key=value.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

export function text(help: string, sample: string): Field<string> {
  return { help, sample, parse: (given) => given };
}

export function integer(help: string, sample: string): Field<number> {
  return { help, sample, parse: parseInteger };
}

export function boolean(help: string): Field<boolean> {
  return { help: `true or false: ${help}`, sample: "true", parse: parseBoolean };
}

export function choice<const Value extends string>(...values: [Value, ...Value[]]): Field<Value> {
  const parse = (given: string, flag: string): Value => {
    if (!values.includes(given as Value))
      throw invalid(`${flag} is ${quote(given)}. Give one of ${values.join(", ")}.`);
    return given as Value;
  };
  return { help: `one of ${values.join(", ")}`, sample: values[0], parse };
}

export function optional<Value>(field: Field<Value>): Field<Value | undefined> {
  return { ...field, isOptional: true };
}

/** Empty only as `[]`: in a rule an empty list matches everything, which an unset shell variable must not. */
export function list<Item>(item: Field<Item>): Field<Item[]> {
  const parse = (given: string, flag: string): Item[] => {
    if (given === "[]") return [];
    const parts = given.split(",").map((part) => part.trim());
    if (parts.includes("")) throw invalid(`${flag} has an empty item. For an empty list, write [].`);
    return parts.map((part) => item.parse(part, flag));
  };
  return { help: `${item.help}, separated by commas`, sample: item.sample, isList: true, parse };
}

export function dictionary(help: string, sample: string): Field<Record<string, string>> {
  const pairs = list({ help, sample, parse: splitPair });
  const parse = (given: string, flag: string): Record<string, string> => {
    const entries = pairs.parse(given, flag);
    if (new Map(entries).size < entries.length) throw invalid(`${flag} has one key twice.`);
    return Object.fromEntries(entries);
  };
  return { ...pairs, parse };
}

/** Adds a flag for each field. Returns the required ones as an example, and the way to read what was given. */
export function addFields<Options>(command: Command, fields: Fields<Options>): { sample: string[]; read(): Options } {
  const flags = Object.entries<Field<unknown>>(fields).map(([key, field]) => ({ key, field, flag: `--${kebab(key)}` }));
  for (const { field, flag } of flags) {
    const collect = (given: string, earlier: string | undefined): string => {
      if (earlier !== undefined && !field.isList) throw invalid(`${flag} is given twice.`);
      return earlier === undefined ? given : `${earlier},${given}`;
    };
    command.addOption(
      new Option(`${flag} <value>`, field.help + (field.isOptional ? "" : " (required)")).argParser(collect),
    );
  }
  // Checked here and not by commander, which would call a mistyped flag missing and suggest nothing.
  const entryOf = ({ key, field, flag }: (typeof flags)[number]): [string, unknown][] => {
    const given = command.getOptionValue(key) as string | undefined;
    if (given === undefined && !field.isOptional) throw invalid(`${flag} is missing: ${field.help}.`);
    return given === undefined ? [] : [[key, field.parse(given, flag)]];
  };
  return {
    sample: flags.flatMap(({ field, flag }) => (field.isOptional ? [] : [flag, field.sample])),
    read: () => Object.fromEntries(flags.flatMap(entryOf)) as Options,
  };
}

export function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
