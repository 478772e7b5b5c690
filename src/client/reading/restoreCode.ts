import { textOfBase64 } from "../../values/base64";
import type { FindKitError } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { request } from "../node/http";
import { abortOf, remainsOf } from "../reports/cutReport";
import { reportOf, translateFlowError } from "../reports/flowErrors";
import { served } from "../seam/served";

/** The account whose contracts abort with our codes. Those of the public .find have none. */
const codedAccount = served(
  (client) => client.contracts.FIND,
  () => undefined,
);

/** For a caller to whom one abort is as good as another, and not worth a download of the contracts. */
export function leavingReportsCut(client: Client): Client {
  return Object.assign({ leavesReportsCut: true }, client);
}

/**
 * For a failure whose report was cut, and whose last lines do not show the code: looks for it in the deployed contracts
 * and in `cadence`. Any other error comes back as it is, with no request.
 */
export async function restoreCode(
  client: Client,
  error: FindKitError,
  { cadence = "", signal }: { cadence?: string } & ReadOptions,
): Promise<FindKitError> {
  const remains = error.code === "EXECUTION_FAILED" ? remainsOf(reportOf(error)) : null;
  const address = codedAccount(client);
  if (remains === null || address === undefined || "leavesReportsCut" in client) return error;
  const path = `/v1/accounts/${address}?expand=contracts`;
  const account = await request<{ contracts?: Record<string, string> }>(client, path, { signal }).catch(() => null);
  const abort = abortOf(remains, [cadence, ...Object.values(account?.contracts ?? {}).map(textOfBase64)]);
  const details = { cause: error.cause, transactionId: error.transactionId ?? undefined };
  return (abort !== null && translateFlowError(`error: panic: ${abort}`, details)) || error;
}
