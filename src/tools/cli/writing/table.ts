import type { Command } from "commander";
import type { Client } from "../../../client/client";
import type { Write } from "../../../client/writes/write";
import { FindKitError } from "../../../values/error";
import { addFields, type Fields, kebab } from "../arguments/fields";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { perform, withWriteFlags, type WriteFlags } from "./write";

/** Fills in one command. */
export type Row = (command: Command, context: Context) => void;

/** A function that a module gains is a compile error until it has a row. */
export type Table<Module> = Record<keyof Module, Row>;

export function addTable(parent: Command, context: Context, table: Record<string, Row>): void {
  for (const [name, row] of Object.entries(table)) row(parent.command(kebab(name)), context);
}

export function action<Options>(
  description: string,
  fields: Fields<Options>,
  act: (context: Context, options: Options, flags: WriteFlags) => Promise<void>,
): Row {
  return (command, context) => {
    const { sample, read } = addFields(command, fields);
    const path = (each: Command): string[] => (each.parent ? [...path(each.parent), each.name()] : []);
    command
      .description(description)
      .addHelpText("after", examples([...path(command), ...sample].join(" ")))
      .action((flags: WriteFlags) => act(context, read(), flags));
  };
}

export function writes<Options>(write: Write<Options>, description: string, fields: NoInfer<Fields<Options>>): Row {
  const row = action<Options>(description, fields, (context, options, flags) =>
    perform(context, flags, {
      build: ({ client }) => write.build(client, { ...options, signal: context.io.signal }),
      // The write itself splits a list that is too long for one transaction.
      send: ({ client }, waiting) => write(client, { ...options, ...waiting }),
    }),
  );
  return (command, context) => {
    row(command, context);
    withWriteFlags(command);
  };
}

export function reads<Options>(
  description: string,
  fields: Fields<Options>,
  read: (client: Client, options: Options) => Promise<unknown>,
): Row {
  return action(description, fields, async (context, options) =>
    context.output.result(found(await read(context.kit().client, options), "There is none of that name.")),
  );
}

export function found<Value>(value: Value | null, otherwise: string): Value {
  if (value === null) throw new FindKitError("NOT_FOUND", otherwise);
  return value;
}
