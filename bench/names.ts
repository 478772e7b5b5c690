import type { Devnet, TestAccount } from "findkit/testing";
import {
  type Cost,
  loop,
  milliseconds,
  onDevnet,
  plainFcl,
  RENT,
  repeat,
  REPORTING,
  scriptUnits,
  USD,
} from "./measure";
import { costRows, type Row, units } from "./report";

const COUNT = 1000;
const NAMES = Array.from({ length: COUNT }, (_, index) => `name-${index}`);

/** As many as one transaction can resolve on mainnet's weights, with room to spare. */
const RESOLVED_IN_CADENCE = { mainnet: 250, emulator: COUNT };

interface NameCosts {
  first: Cost;
  further: Cost;
  payment: Cost;
  /** Compute units for each name. */
  inBatch: number;
  inCadence: number;
}

export async function names(): Promise<Row[]> {
  const { first, further, payment, inBatch, inCadence } = await onDevnet(REPORTING, nameCosts);
  return [
    ...costRows("A new account's first name, set-up included", first),
    ...costRows("A further name", further),
    ...costRows("Paying to a name", payment),
    units("Each name resolved in a batch", inBatch),
    units("Each FIND.resolve in Cadence, loop included", inCadence),
  ];
}

export async function batching(): Promise<Row[]> {
  return [await onDevnet({}, batchSpeed)];
}

async function populate(net: Devnet): Promise<TestAccount> {
  const holder = await net.createAccount();
  const register = `FIND.register(signer, name: "name-\\(n)", owner: signer.address, years: 1, proof: {}, from: ${USD}, maxAmount: 5.0, rent: ${RENT})`;
  await repeat(holder, { to: COUNT, most: 125, auth: "FIND.Pay" }, register);
  return holder;
}

/** The devnet needs `--computation-reporting`. */
export async function nameCosts(net: Devnet): Promise<NameCosts> {
  const holder = await populate(net);
  const { kit } = await net.createAccount();
  const first = await kit.names.register({ name: "alice", maxAmount: "5" });
  const further = await kit.names.register({ name: "alice2", maxAmount: "5" });
  const payment = await holder.kit.names.pay({ to: "alice", amount: "1", tag: "tag", message: "A message" });
  const batch = await scriptUnits(net, () => kit.names.resolveMany(NAMES));
  const to = RESOLVED_IN_CADENCE[net.metering];
  const resolved = await loop(holder, { to, auth: "FIND.Pay" }, 'FIND.resolve("name-\\(n)")');
  return { first, further, payment, inBatch: batch / COUNT, inCadence: resolved.computation / to };
}

async function batchSpeed(net: Devnet): Promise<Row> {
  await populate(net);
  const fcl = plainFcl(net.accessNode);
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
