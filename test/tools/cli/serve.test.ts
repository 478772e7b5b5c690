import { createFindKit } from "../../../src";
import { withDevnet } from "../../support";
import { failure, findkit, folderWith } from "./support";

let net, cwd, patron, poor;
withDevnet(async (started) => {
  net = started;
  patron = await net.createAccount();
  poor = await net.createAccount({ flow: "0" });
  cwd = folderWith({
    "flow.json": {
      networks: { emulator: net.accessNode },
      accounts: { patron: { address: patron.address, key: patron.privateKey } },
    },
    "findkit.json": { emulator: net.contracts },
  });
});

test("one server sponsors a write and then finds it, and has its index to itself", async () => {
  const interrupt = new AbortController();
  let ended;
  const url = await new Promise<string>((resolve, reject) => {
    const stdout = { write: (text) => resolve(JSON.parse(text).url) };
    ended = findkit(cwd, "serve --port 0 --sponsor --signer patron --json", { stdout, signal: interrupt.signal });
    void ended.then(({ err }) => reject(new Error(err)));
  });
  try {
    const kit = createFindKit({
      network: "emulator",
      accessNode: net.accessNode,
      contracts: net.contracts,
      signer: poor.signer,
      sponsor: url,
      api: url,
    });
    await kit.profiles.edit({ name: "Penniless" });
    let found = [];
    for (let tries = 0; found.length === 0 && tries < 300; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      found = (await kit.search.profiles({ identity: "pennil" }).catch(() => ({ items: [] }))).items;
    }
    expect(found).toMatchObject([{ address: poor.address }]);
    expect(await findkit(cwd, "serve --port 0")).toMatchObject(failure(1, "DATABASE_LOCKED"));
  } finally {
    interrupt.abort();
  }
  expect((await ended).code).toBe(0);
  expect(await findkit(cwd, "serve --no-search")).toMatchObject(failure(2, "nothing to serve"));
});
