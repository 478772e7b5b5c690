import type { Devnet } from "findkit/testing";
import { graphCosts } from "./graph";
import { tradeCosts, tradersOn } from "./market";
import { MANY, onDevnet, REPORTING } from "./measure";
import { nameCosts } from "./names";
import { type Row, units } from "./report";
import { thoughtCosts } from "./thoughts";

/** These targets come from the original .find's costs on the emulator's own weights, and hold only on those. */
export async function original(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const measure of [nameRows, followRows, marketRows, thoughtRows]) {
    rows.push(...(await onDevnet({ ...REPORTING, metering: "emulator" }, measure)));
  }
  return rows;
}

async function nameRows(net: Devnet): Promise<Row[]> {
  const { first, further, payment, inBatch, inCadence } = await nameCosts(net);
  return [
    units("A new account's first name, set-up included", first.computation, 90),
    units("A further name", further.computation, 45),
    units("Paying to a name", payment.computation, 35),
    units("Each name resolved in a batch", inBatch, 0.6),
    units("Each FIND.resolve in Cadence, loop included", inCadence, 1.94),
  ];
}

async function followRows(net: Devnet): Promise<Row[]> {
  const { follow, count } = await graphCosts(net, MANY);
  return [units(`A follow, at ${MANY} followers`, follow, 40), units(`The counts, at ${MANY} followers`, count)];
}

async function marketRows(net: Devnet): Promise<Row[]> {
  const { list, buy, offer, accept, bid } = await tradeCosts(await tradersOn(net));
  return [
    units("List, then buy", list.computation + buy.computation, 155),
    units("First bid in an escrowed auction", bid.computation, 75),
    units("Escrowed offer, then accepting it", offer.computation + accept.computation, 186),
  ];
}

async function thoughtRows(net: Devnet): Promise<Row[]> {
  const { further, reaction } = await thoughtCosts(await net.createAccount(), await net.createAccount());
  return [
    units("A further thought of 200 characters", further.computation, 21),
    units("A reaction", reaction.computation, 30),
  ];
}
