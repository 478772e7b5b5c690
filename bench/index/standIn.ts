import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { CONTRACT_ACCOUNT, eventsOf, PROFILES_A_BLOCK, setUpEvents } from "./population";
import { composite } from "./wire";

// A stand-in for an access node, in a process of its own. It makes each block when it is asked for.
const head = Number(process.argv[2]) / PROFILES_A_BLOCK;
const now = Math.floor(Date.now() / 1000);
const idOf = (height: number): string => height.toString(16).padStart(64, "0");

let window = { range: "", byType: new Map<string, Map<number, object[]>>() };

/** The indexer asks for one type after another in a range, so the range is made once. */
function eventsIn(start: number, end: number): Map<string, Map<number, object[]>> {
  if (window.range === `${start} ${end}`) return window.byType;
  const byType = new Map<string, Map<number, object[]>>();
  for (let height = start; height <= end; height++) {
    const accounts = Array.from({ length: PROFILES_A_BLOCK }, (_, place) => (height - 1) * PROFILES_A_BLOCK + place);
    const transactions = height === 0 ? [setUpEvents()] : accounts.map((account) => eventsOf(account, now));
    transactions.forEach((events, transaction) =>
      events.forEach(([name, fields], index) => {
        const type = `A.${CONTRACT_ACCOUNT}.${name}`;
        const payload = Buffer.from(JSON.stringify(composite("Event", type, fields))).toString("base64");
        const blocks = byType.get(type) ?? new Map<number, object[]>();
        const event = {
          type,
          transaction_id: idOf(height * 100 + transaction),
          transaction_index: `${transaction}`,
          event_index: `${index}`,
          payload,
        };
        byType.set(type, blocks.set(height, [...(blocks.get(height) ?? []), event]));
      }),
    );
  }
  window = { range: `${start} ${end}`, byType };
  return byType;
}

function answer({ pathname, searchParams }: URL): object[] {
  if (pathname === "/v1/blocks") {
    const asked = Number(searchParams.get("height"));
    const height = Number.isNaN(asked) ? head : asked;
    return [{ header: { id: idOf(height), height: String(height) } }];
  }
  const [start, end] = [Number(searchParams.get("start_height")), Number(searchParams.get("end_height"))];
  const blocks = eventsIn(start, end).get(searchParams.get("type") ?? "");
  return Array.from({ length: end - start + 1 }, (_, offset) => ({
    block_id: idOf(start + offset),
    block_height: String(start + offset),
    block_timestamp: new Date((now - head + start + offset) * 1000).toISOString(),
    events: blocks?.get(start + offset) ?? [],
  }));
}

const server = createServer((request, response) =>
  response.end(JSON.stringify(answer(new URL(request.url ?? "", "http://127.0.0.1")))),
);
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => process.send?.((server.address() as AddressInfo).port));
process.on("disconnect", () => process.exit());
