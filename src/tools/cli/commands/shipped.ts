import type { Command } from "commander";
import { build, runsOn, type Source } from "../../../client/cadence/source";
import { query } from "../../../client/reading/query";
import { scripts, transactions } from "../../../generated/sources";
import { invalid } from "../../../values/error";
import { parseArguments, usageOf } from "../arguments/namedArguments";
import { unknownName } from "../arguments/suggest";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { shippedClient } from "../writing/shippedClient";
import { perform, withWriteFlags, type WriteFlags } from "../writing/write";

interface Kind<Shipped> {
  noun: string;
  entries: { source: Shipped; doc: string }[];
  run(source: Shipped, args: never, flags: WriteFlags): Promise<void>;
}

export function register(program: Command, context: Context): void {
  const tx = withWriteFlags(program.command("tx")).addHelpText(
    "after",
    examples("tx", "tx setPrimary --describe", "tx names/setPrimary name=alice --signer me"),
  );
  runByName(tx, context, {
    noun: "transaction",
    entries: transactions,
    run: (source, args, flags) =>
      perform(context, flags, { build: ({ client }) => build(shippedClient(client), source, args) }),
  });

  const script = program
    .command("script")
    .addHelpText(
      "after",
      examples("script getBalance user=alice token=FLOW", `script names/resolve 'names=["alice"]'`),
    );
  runByName(script, context, {
    noun: "script",
    entries: scripts,
    run: async (source, args) =>
      context.output.result(await query(shippedClient(context.kit().client), source, args, context.io)),
  });
}

function runByName<Shipped extends Source<never>>(command: Command, context: Context, kind: Kind<Shipped>): void {
  const { output } = context;
  const summaryOf = ({
    source,
    doc,
  }: Kind<Shipped>["entries"][number]): { name: string; doc: string; arguments: string[] } => ({
    name: source.name,
    doc,
    arguments: source.parameters.map(usageOf),
  });
  command
    .description(`run any shipped ${kind.noun}, or list them`)
    .argument("[name]", "with its folder where two share a name")
    .argument("[arguments...]", "each as name=value, with lists and dictionaries as JSON")
    .option("--describe", "show what it does and takes")
    .action(async (name: string | undefined, pairs: string[], flags: WriteFlags & { describe?: boolean }) => {
      const { client } = context.kit();
      const usable = kind.entries.filter(({ source }) => runsOn(client, source.name));
      if (name === undefined) {
        return output.result(
          usable.map(summaryOf),
          usable.map(({ source, doc }) => `${source.name.padEnd(44)} ${doc}`),
        );
      }
      const entry = entryNamed(kind, usable, name);
      if (flags.describe) return output.result(summaryOf(entry));
      return kind.run(entry.source, parseArguments(entry.source, pairs) as never, flags);
    });
}

function entryNamed<Shipped extends Source<never>>(
  { noun, entries }: Kind<Shipped>,
  usable: Kind<Shipped>["entries"],
  typed: string,
): { source: Shipped; doc: string } {
  const name = typed.replace(/^(\.\/)?(transactions|scripts)\/|\.cdc$/g, "");
  const named = entries.filter(({ source }) => source.name === name || source.name.endsWith(`/${name}`));
  const here = named.filter((entry) => usable.includes(entry));
  // A name without its folder means this deployment's, and a twin for Dapper only if there is no other.
  const plain = here.filter(({ source }) => !/^(dapper|publicDapper)\//.test(source.name));
  const matches = [plain, here].find(({ length }) => length > 0) ?? named;
  const namesOf = (some: typeof entries): string[] => some.map(({ source }) => source.name);
  if (matches[0] === undefined) throw unknownName(noun, name, namesOf(usable), "Give no name to list them.");
  if (matches.length > 1) throw invalid(`Say which: ${namesOf(matches).join(" or ")}.`);
  return matches[0];
}
