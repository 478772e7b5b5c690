import { type Built, toUnits } from "findkit";
import type { Devnet, TestAccount } from "findkit/testing";
import { setTimeout as sleep } from "node:timers/promises";
import { MAX_COMPUTE } from "../src/values/compute";
import { milliseconds, onDevnet, plainFcl } from "./measure";
import type { Row } from "./report";

const WRITES = 200;
const BASELINE_WRITES = 20;

export function throughput(): Promise<Row[]> {
  return onDevnet({ blockTime: 1000 }, async (net) => {
    const [sender, payee] = (await net.createAccounts(2, { keys: 20 })) as [TestAccount, TestAccount];
    const payment = { to: payee.address, amount: "1" };
    const balance = async (): Promise<bigint> =>
      toUnits(await net.kit.tokens.balance({ user: payee.address, token: "USD" }));
    const built = await sender.kit.names.pay.build(payment);
    const oneByOne = await milliseconds(async () => {
      for (let sent = 0; sent < BASELINE_WRITES; sent++) await sendWithFcl(net, sender, built);
    });

    const before = await balance();
    const spread = await milliseconds(() =>
      Promise.all(Array.from({ length: WRITES }, () => sender.kit.names.pay(payment))),
    );
    const arrived = Number(((await balance()) - before) / toUnits("1"));
    const [plainRate, rate] = [(BASELINE_WRITES / oneByOne) * 1000, (WRITES / spread) * 1000];
    return [
      { what: "Writes awaited one by one with plain FCL", measured: plainRate, unit: "a sec." },
      { what: "200 writes on 20 proposal keys", measured: rate, unit: "a sec." },
      { what: "The second against the first", measured: rate / plainRate, atLeast: 10, unit: "times" },
      { what: "Writes lost or doubled", measured: Math.abs(arrived - WRITES), atMost: 0, unit: "" },
    ];
  });
}

/** FCL's own `onceSealed` cannot run on such a client, so this polls as it would: once a second. */
async function sendWithFcl({ accessNode }: Devnet, { address, signer }: TestAccount, built: Built): Promise<void> {
  const addr = address.slice(2);
  const signingFunction = async ({ message }: { message: string }): Promise<object> => ({
    addr,
    keyId: 0,
    signature: Buffer.from(await signer.sign(Buffer.from(message, "hex"))).toString("hex"),
  });
  const asIs = { label: "Encoded", asArgument: (value: unknown) => value };
  const id = await plainFcl(accessNode).mutate({
    cadence: built.cadence,
    args: (arg: (...pair: unknown[]) => unknown) => built.args.map((value) => arg(value, asIs)),
    authz: (account: object) => ({ ...account, tempId: `${addr}-0`, addr, keyId: 0, signingFunction }),
    limit: MAX_COMPUTE,
  });
  for (;;) {
    const result = (await (await fetch(`${accessNode}/v1/transaction_results/${id}`)).json()) as {
      status: string;
      error_message: string;
    };
    if (result.error_message) throw new Error(result.error_message);
    if (result.status === "Sealed") return;
    await sleep(1000);
  }
}
