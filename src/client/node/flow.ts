import * as sdk from "@onflow/sdk";
import { httpTransport } from "@onflow/transport-http";
import { MAX_COMPUTE } from "../../values/compute";
import type { CadenceValue } from "../cadence/encode";
import type { Client, ReadOptions } from "../client";
import { requestAccount } from "./accountState";
import { request } from "./http";

export type Interaction = Parameters<typeof sdk.createSignableVoucher>[0];

interface FlowOptions extends ReadOptions {
  /** Takes a signed transaction and the body of its post, which is not made here. It returns the id. */
  onSigned?: (interaction: Interaction, body: unknown) => string;
}

/** FCL's SDK with no global state, and with our retries, timeouts and errors under its transport. */
export function connect(client: Client, { signal, onSigned }: FlowOptions): ReturnType<typeof sdk.createSdkClient> {
  return sdk.createSdkClient({
    accessNodeUrl: client.accessNode,
    // FCL wants a default. Each transaction has its own limit set before it is signed.
    computeLimit: MAX_COMPUTE,
    transport: {
      subscribe: httpTransport.subscribe,
      send: async (interaction, context, settings) => {
        // FCL also comes here to look up the sequence number of a wallet's key.
        const resolved = await interaction;
        const httpRequest = async ({ path, body }: { path: string; body?: unknown }): Promise<unknown> => {
          if (sdk.isTransaction(resolved)) return { id: onSigned?.(resolved, body) };
          if (path.startsWith("/v1/accounts/")) return requestAccount(client, path, { signal });
          // FCL gives a GET a body of null.
          return request(client, path, { signal, body: body ?? undefined });
        };
        return httpTransport.send(interaction, context, { ...settings, httpRequest } as typeof settings);
      },
    },
  });
}

/** Hands FCL arguments that are encoded already. */
export function encodedArguments(args: CadenceValue[]): ReturnType<typeof sdk.args> {
  const asIs = { label: "Encoded", asArgument: (value: unknown) => value, asInjection: (value: unknown) => value };
  return sdk.args(args.map((value) => sdk.arg(value as never, asIs as never)));
}
