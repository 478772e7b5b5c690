import { createFlowClient } from "@onflow/fcl";
import type { Devnet, TestAccount } from "findkit/testing";
import { milliseconds, onDevnet, RENT, repeat, scriptUnits, USD } from "./measure";
import type { Row } from "./report";

const COUNT = 1000;
const NAMES = Array.from({ length: COUNT }, (_, index) => `name-${index}`);

export async function names(): Promise<Row[]> {
  const units = await onDevnet({ flags: ["--computation-reporting"] }, computeUnits);
  return [...units, await onDevnet({}, batchSpeed)];
}

async function populate(net: Devnet): Promise<TestAccount> {
  const holder = await net.createAccount();
  const register = `FIND.register(signer, name: "name-\\(n)", owner: signer.address, years: 1, proof: {}, from: ${USD}, maxAmount: 5.0, rent: ${RENT})`;
  await repeat(holder, { to: COUNT, step: 125, auth: "FIND.Pay" }, register);
  return holder;
}

async function computeUnits(net: Devnet): Promise<Row[]> {
  const holder = await populate(net);
  const { kit } = await net.createAccount();
  const first = await kit.names.register({ name: "alice", maxAmount: "5" });
  const further = await kit.names.register({ name: "alice2", maxAmount: "5" });
  const payment = await holder.kit.names.pay({ to: "alice", amount: "1", tag: "tag", message: "A message" });
  const batch = await scriptUnits(net, () => kit.names.resolveMany(NAMES));
  const [loop] = await repeat(holder, { to: COUNT, step: COUNT, auth: "FIND.Pay" }, 'FIND.resolve("name-\\(n)")');
  const unit = "units";
  return [
    { what: "A new account's first name, set-up included", measured: first.computation, atMost: 90, unit },
    { what: "A further name", measured: further.computation, atMost: 45, unit },
    { what: "Paying to a name", measured: payment.computation, atMost: 35, unit },
    { what: "Each name resolved in a batch", measured: batch / COUNT, atMost: 0.6, unit },
    {
      what: "Each FIND.resolve in Cadence, loop included",
      measured: (loop?.computation ?? NaN) / COUNT,
      atMost: 1.94,
      unit,
    },
  ];
}

async function batchSpeed(net: Devnet): Promise<Row> {
  await populate(net);
  const fcl = createFlowClient({ accessNodeUrl: net.accessNode, computeLimit: 9999 });
  // The lightest script there is for one name, so that only the batching is compared.
  const cadence = `import FindRegistry from ${net.contracts.FindRegistry}
    access(all) fun main(name: String): Address? { return FindRegistry.borrowLiveLease(name)?.holder }`;
  const plain = await milliseconds(async () => {
    for (const name of NAMES) {
      await fcl.query({
        cadence,
        args: (arg: (...pair: unknown[]) => unknown, t: { String: unknown }) => [arg(name, t.String)],
      });
    }
  });
  const batched = await milliseconds(() => net.kit.names.resolveMany(NAMES));
  return {
    what: "resolveMany of 1,000 names, against one FCL query each",
    measured: plain / batched,
    atLeast: 20,
    unit: "times",
  };
}
