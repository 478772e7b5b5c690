import { rawTransaction, refused } from "../../support";

/** Leaves the account with a lease collection and no profile, on which the public .find's reverse lookup aborts. */
export function withLeasesAlone(account) {
  return rawTransaction(
    account,
    `signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    let leases = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
    signer.capabilities.publish(leases, at: FIND.LeasePublicPath)`,
  );
}

/** Asserts that each call fails with this code, and that none makes a request. */
export async function refusedAtOnce(code, calls) {
  const requests = jest.spyOn(globalThis, "fetch");
  try {
    for (const call of calls) await refused(call, code);
    expect(requests).not.toHaveBeenCalled();
  } finally {
    requests.mockRestore();
  }
}
