import { type Command, Option } from "commander";
import type { Client, HistoricNode } from "../../../client/client";
import type { EventType } from "../../../client/events/decoding";
import { readWindows } from "../../../client/events/range";
import { checkTypes, emittedTypes } from "../../../client/events/selection";
import { leftOut } from "../../../client/events/window";
import { eventDecoders } from "../../../client/generated/events";
import { behind, outlastLag } from "../../../client/node/lag";
import type { BlockEvent } from "../../../domains/events";
import { parseInteger } from "../arguments/fields";
import { historicNodeOption } from "../arguments/historicNodes";
import { unknownName } from "../arguments/suggest";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { toJson } from "../terminal/output";

interface Flags {
  from?: string;
  to?: string;
  follow?: boolean;
  stream: boolean;
  historicNode?: HistoricNode[];
}

const RECENT_BLOCKS = 250;

export function register(program: Command, context: Context): void {
  const { output } = context;
  const { signal } = context.io;
  const print = (event: BlockEvent): void =>
    output.result(event, [`${event.blockHeight} ${event.type} ${toJson(event.data)}`]);

  program
    .command("events [types...]")
    .description("print events, one a line, by type or by contract (default: FIND)")
    .option("--from <height>", `the first block (default: the last ${RECENT_BLOCKS}, or with --follow the next)`)
    .addOption(new Option("--to <height>", "the last block").conflicts("follow"))
    .option("--follow", "go on until Ctrl-C")
    .option("--no-stream", "with --follow: poll, and open no WebSocket")
    .addOption(historicNodeOption())
    .addHelpText("after", examples("events --follow", "events FIND.Register FindMarket --from 0 --json"))
    .action(async (given: string[], flags: Flags) => {
      const from = flags.from === undefined ? undefined : parseInteger(flags.from, "--from");
      const { client, events } = context.kit({ historicNodes: flags.historicNode });
      const types = (given.length > 0 ? given : ["FIND"]).flatMap((each) => typesOf(client, each));
      checkTypes(client, types);
      // Asked first, since a subscription would wait for a mistyped node for ever.
      const head = await events.head({ signal });
      if (flags.follow) {
        const start = from ?? head + 1;
        output.note(`Following from block ${start}.`);
        const onError = ({ message }: Error): void => output.warn(message);
        const { stream } = flags;
        for await (const event of events.subscribe({ types, from: start, stream, signal, onError })) print(event);
        return;
      }
      const to = flags.to === undefined ? head : parseInteger(flags.to, "--to");
      let next = from ?? Math.max(0, to - RECENT_BLOCKS + 1);
      // A script that reads the output has no cursor to tell it that the node stopped short.
      await outlastLag(client, signal, async () => {
        for await (const { items, undecoded, cursor } of readWindows(client, types, {
          from: next,
          to: Math.min(to, head),
          signal,
        })) {
          items.forEach(print);
          for (const event of undecoded) output.warn(leftOut(event).message);
          next = cursor;
        }
        if (next <= Math.min(to, head)) throw behind(client, `has no events yet for block ${next}`);
      });
    });
}

/** A contract stands for those of its events that the deployment has. */
function typesOf(client: Client, given: string): EventType[] {
  const all = Object.keys(eventDecoders) as EventType[];
  const types = all.filter((type) => type === given || type.startsWith(`${given}.`));
  const emitted = types.filter((type) => emittedTypes(client).includes(type));
  if (types.length > 0) return emitted.length > 0 ? emitted : types;
  const contracts = [...new Set(all.map((type) => type.replace(/\..*/, "")))];
  throw unknownName("event or contract", given, [...contracts, ...all], `The contracts are ${contracts.join(", ")}.`);
}
