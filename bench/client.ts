import * as sdk from "@onflow/sdk";
import type { Built } from "findkit";
import type { Devnet, TestAccount } from "findkit/testing";
import { MAX_COMPUTE } from "../src/values/compute";
import { medians, milliseconds, onDevnet } from "./measure";
import type { Row } from "./report";

export function client(): Promise<Row[]> {
  return onDevnet({}, async (net) => {
    const alice = await net.createAccount();
    const payment = { to: net.admin.address, amount: "1" };
    const built = await alice.kit.names.pay.build(payment);
    const [bare, ours] = await medians(
      21,
      async () => {
        const body = await signAhead(net, alice, built);
        return milliseconds(() => postAndRead(net, body));
      },
      () => milliseconds(() => alice.kit.names.pay(payment)),
    );
    return [
      { what: "A sealed write, against posting it ready-signed", measured: ours / bare, atMost: 1.25, unit: "times" },
    ];
  });
}

async function getJson<Result>(url: string, init?: RequestInit): Promise<Result> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return (await response.json()) as Result;
}

async function signAhead({ accessNode }: Devnet, account: TestAccount, built: Built): Promise<string> {
  const address = account.address.slice(2);
  const [{ header }] = await getJson<[{ header: { id: string } }]>(`${accessNode}/v1/blocks?height=final`);
  const { sequence_number } = await getJson<{ sequence_number: string }>(`${accessNode}/v1/accounts/${address}/keys/0`);
  const envelope = sdk.encodeTransactionEnvelope({
    cadence: built.cadence,
    arguments: built.args,
    refBlock: header.id,
    computeLimit: MAX_COMPUTE,
    proposalKey: { address, keyId: 0, sequenceNum: Number(sequence_number) },
    payer: address,
    authorizers: [address],
    payloadSigs: [],
  } as never);
  const signature = Buffer.from(await account.signer.sign(Buffer.from(envelope, "hex"))).toString("base64");
  return JSON.stringify({
    script: Buffer.from(built.cadence).toString("base64"),
    arguments: built.args.map((arg) => Buffer.from(JSON.stringify(arg)).toString("base64")),
    reference_block_id: header.id,
    gas_limit: String(MAX_COMPUTE),
    payer: address,
    proposal_key: { address, key_index: "0", sequence_number },
    authorizers: [address],
    payload_signatures: [],
    envelope_signatures: [{ address, key_index: "0", signature }],
  });
}

async function postAndRead({ accessNode }: Devnet, body: string): Promise<void> {
  const { id } = await getJson<{ id: string }>(`${accessNode}/v1/transactions`, { method: "POST", body });
  const result = await getJson<{ status: string; error_message: string }>(`${accessNode}/v1/transaction_results/${id}`);
  if (result.status !== "Sealed" || result.error_message) throw new Error(`${result.status} ${result.error_message}`);
}
