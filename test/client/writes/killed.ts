// Runs a job until `killFrom` items are done, sends one more batch, and is killed before it learns the result.
import { createFindKit, localSigner } from "../../../src";

interface Order {
  accessNode: string;
  contracts: Record<string, string>;
  address: string;
  privateKey: string;
  kind: "mint" | "airdrop";
  job: never;
  killFrom: number;
}

process.once("message", async ({ accessNode, contracts, address, privateKey, kind, job, killFrom }: Order) => {
  const kit = createFindKit({
    network: "emulator",
    accessNode,
    contracts,
    signer: localSigner({ address, privateKey }),
  });
  let started = false;
  const options = {
    ...(job as object),
    onProgress: ({ done }) => (started = done >= killFrom),
    onStatus: ({ status }) => started && status === "submitted" && process.kill(process.pid, "SIGKILL"),
  } as never;
  await (kind === "mint" ? kit.forge.mint(options) : kit.airdrops.send(options));
  process.disconnect();
});
