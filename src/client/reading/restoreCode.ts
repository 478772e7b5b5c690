import { textOfBase64 } from "../../values/base64";
import type { FindKitError } from "../../values/error";
import type { Client, ReadOptions } from "../client";
import { request } from "../node/http";
import { abortOf, remainsOf } from "../reports/cutReport";
import { reportOf, translateFlowError } from "../reports/flowErrors";
import { lazily } from "../seam/lazily";
import { served } from "../seam/served";

/** For a caller to whom one abort is as good as another, and not worth a download of the contracts. */
export function leavingReportsCut(client: Client): Client {
  return Object.assign({ leavesReportsCut: true }, client);
}

/**
 * For a failure whose report was cut, and whose last lines do not show the code: looks for it in the deployed contracts
 * and in `cadence`. Any other error comes back as it is, with no request.
 */
async function searchContracts(
  client: Client,
  error: FindKitError,
  { cadence = "", signal }: { cadence?: string } & ReadOptions,
): Promise<FindKitError> {
  const remains = error.code === "EXECUTION_FAILED" ? remainsOf(reportOf(error)) : null;
  const address = client.contracts.FIND;
  if (remains === null || address === undefined || "leavesReportsCut" in client) return error;
  const path = `/v1/accounts/${address}?expand=contracts`;
  const account = await request<{ contracts?: Record<string, string> }>(client, path, { signal }).catch(() => null);
  const abort = abortOf(remains, [cadence, ...Object.values(account?.contracts ?? {}).map(textOfBase64)]);
  const details = { cause: error.cause, transactionId: error.transactionId ?? undefined };
  return (abort !== null && translateFlowError(`error: panic: ${abort}`, details)) || error;
}

/** Gives a failure the code that its report does not show. The public .find's contracts have no codes to search for. */
export const restoreCode = served(
  searchContracts,
  lazily(() => import("../reports/publicFind/aborts").then(({ withOurCode }) => withOurCode)),
);
