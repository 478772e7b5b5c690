import { AwaitedFees } from "../../../src/services/sponsor/awaitedFees";
import { Budget, YOUNG_MS } from "../../../src/services/sponsor/budget";
import { ledgerInMemory } from "../../../src/services/sponsor/ledger/inMemory";
import type { Payment } from "../../../src/services/sponsor/ledger/ledger";
import type { Address } from "../../../src/values/address";
import { withMadeUpNode, type MadeUpNode } from "../../support/madeUpNode";
import { type FaultProxy, GET_RESULT, withProxy } from "../../support/proxy";

const ANN: Address = "0x00000000000000a1";
const REFERENCE = "ab".repeat(32);
const validity = {
  reference_block_id: REFERENCE,
  proposal_key: { address: ANN, key_index: "0", sequence_number: "7" },
};

let node: MadeUpNode, proxy: FaultProxy;
let budget: Budget, fees: AwaitedFees;
let chain: { height: number; sequenceNumber: number | null; result: object };
withMadeUpNode((started) => (node = started));
withProxy(
  () => node,
  (started) => (proxy = started),
);
beforeEach(() => {
  const ledger = ledgerInMemory();
  budget = new Budget(ledger, { perAccount: 100n, total: 100n, period: 86_400_000 });
  fees = new AwaitedFees(proxy.kit().client, ledger, budget, new AbortController().signal);
  chain = { height: 601, sequenceNumber: 7, result: { status: "Unknown" } };
  proxy.on(GET_RESULT, () => ({ body: chain.result }));
  proxy.on(/blocks\/ab/, () => ({ body: [{ header: { id: REFERENCE, height: "0" } }] }));
  proxy.on(/height=sealed/, () => ({ body: [{ header: { id: "head", height: `${chain.height}` } }] }));
  proxy.on(/keys\/0/, () =>
    chain.sequenceNumber === null ? { status: 503 } : { body: { sequence_number: `${chain.sequenceNumber}` } },
  );
});
afterEach(() => jest.restoreAllMocks());

const book = (key: string): Promise<Payment> =>
  budget.book({ key, kind: "signature", account: ANN, turn: "t", ids: [key], units: "10", validity }, async () => null);

async function leftLater(): Promise<bigint> {
  const later = Date.now() + YOUNG_MS;
  jest.spyOn(Date, "now").mockReturnValue(later);
  await fees.settle(ANN);
  return (await budget.left(ANN)).own;
}

test.each([
  ["is released once it has expired", {}, 100n],
  ["stays booked while it can run", { height: 600 }, 90n],
  ["stays booked if it may have run under another id", { sequenceNumber: 8 }, 90n],
  ["stays booked while the node cannot tell", { sequenceNumber: null }, 90n],
])("a signature that the node never saw %s", async (_, state, left) => {
  await book("a");
  Object.assign(chain, state);
  expect(await leftLater()).toBe(left);
});

test("one that was released does not pass for the one that took its turn", async () => {
  await book("a");
  expect(await leftLater()).toBe(100n);
  await book("b");
  Object.assign(chain, { sequenceNumber: 8, result: { status: "Sealed", error_message: "[Error Code: 1007]" } });
  expect(await leftLater()).toBe(90n);
});

test("requests that come together look each booking up once", async () => {
  await Promise.all([book("a"), book("b")]);
  await Promise.all(Array.from({ length: 10 }, () => fees.settle(ANN)));
  expect(proxy.count()).toBe(2);
});
