import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createFindKit } from "../../../src";
import { openDatabase } from "../../../src/services/indexer";
import { refused, withDevnet } from "../../support";
import { DATABASES, withPostgres } from "../../support/postgres";
import { POST_SCRIPT, startProxy } from "../../support/proxy";
import { failure, findkit, folderWith } from "./support";

const postgres = withPostgres();
let net, cwd, patron, poor;
withDevnet(async (started) => {
  net = started;
  patron = await net.createAccount();
  poor = await net.createAccount({ flow: "0" });
  cwd = folderWith({
    "flow.json": {
      networks: { emulator: net.accessNode },
      accounts: {
        patron: { address: patron.address, key: patron.privateKey },
        poor: { address: poor.address, key: poor.privateKey },
      },
    },
    "findkit.json": { emulator: net.contracts },
  });
});

const KEYS = ["a-key-in-the-environment", "a-key-in-a-file-of-keys"];

/** Runs `findkit serve` in this process while `use` does, and gives what it printed. */
async function serving(flags: string, env, use: (url: string) => Promise<void>) {
  const interrupt = new AbortController();
  let ended;
  const url = await new Promise<string>((resolve, reject) => {
    const stdout = { write: (text) => resolve(JSON.parse(text).url) };
    ended = findkit(cwd, `serve --port 0 --json ${flags}`, { stdout, env, signal: interrupt.signal });
    void ended.then(({ err }) => reject(new Error(err)));
  });
  await use(url).finally(() => (interrupt.abort(), ended));
  return ended;
}

async function until(read, fits) {
  for (let tries = 0; ; tries++) {
    const value = await read();
    if (fits(value) || tries === 300) return value;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

const ready = async (url) => (await fetch(`${url}/ready`)).text();

test("one server sponsors a write and then finds it, for those with a key, and has its index to itself", async () => {
  writeFileSync(join(cwd, "keys"), `# The shop\r\n${KEYS[1]}\r\n`);
  const flags = "--sponsor --signer patron --total-budget 7 --api-keys-file keys";
  const { code, err } = await serving(flags, { FINDKIT_API_KEYS: KEYS[0] }, async (url) => {
    const { accessNode, contracts } = net;
    const kitWith = (apiKey) =>
      createFindKit({
        network: "emulator",
        accessNode,
        contracts,
        signer: poor.signer,
        sponsor: url,
        api: url,
        apiKey,
      });
    await refused(kitWith(undefined).profiles.edit({ name: "Keyless" }), "API_KEY_REFUSED");
    await kitWith(KEYS[0]).profiles.edit({ name: "Penniless" });
    const search = () => kitWith(KEYS[1]).search.profiles({ identity: "pennil" });
    expect((await until(search, ({ items }) => items.length > 0)).items).toMatchObject([{ address: poor.address }]);
    expect(
      await until(
        () => ready(url),
        (text) => text.includes('"ok"'),
      ),
    ).toContain('"ok":true');

    const metrics = await (await fetch(`${url}/metrics`, { headers: { "x-api-key": KEYS[0] } })).text();
    expect(metrics).toMatch(/^findkit_sponsor_budget_flow 7$/m);
    expect(metrics).toMatch(/^findkit_sponsor_spent_flow 0\.\d+$/m);
    expect(await findkit(cwd, "serve --port 0")).toMatchObject(failure(1, "DATABASE_LOCKED"));
  });
  expect(code).toBe(0);
  const log = err.split("\n").filter((line) => line.startsWith("{"));
  expect(log.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ level: "info", msg: "request", route: "/sponsor/sign", status: 200 }),
  );
  expect(err).not.toMatch(new RegExp([...KEYS, patron.privateKey].join("|")));
});

test("a sponsor is not ready while it cannot pay, or cannot reach its node", async () => {
  const proxy = await startProxy(net);
  const flags = `--sponsor --no-search --signer poor --access-node ${proxy.url}`;
  const env = DATABASES.includes("PostgreSQL") ? { DATABASE_URL: await postgres() } : {};
  await serving(flags, env, async (url) => {
    const readyWith = async (words) =>
      expect(
        await until(
          () => ready(url),
          (text) => text.includes(words),
        ),
      ).toContain(words);
    await readyWith("too little FLOW");
    await patron.kit.names.pay({ to: poor.address, amount: "1", token: "FLOW" });
    await readyWith('"ok":true');
    proxy.on(POST_SCRIPT, () => "drop", Infinity);
    await readyWith("NODE_UNAVAILABLE");
  }).finally(() => proxy.stop());
});

(DATABASES.includes("PostgreSQL") ? test : test.skip)(
  "a signal ends a start that waits for another's migration",
  async () => {
    const url = await postgres();
    const [other, interrupt] = [await openDatabase({ url }), new AbortController()];
    const outcome = await other.transaction(async (sql) => {
      await sql.exec("lock table findkit_migrations");
      const ended = findkit(cwd, "serve --port 0", { env: { DATABASE_URL: url }, signal: interrupt.signal });
      await until(
        () => other.query("select 1 from pg_locks where not granted"),
        (rows) => rows.length > 0,
      );
      interrupt.abort();
      return ended;
    });
    await other.close();
    expect(outcome).toMatchObject({ code: 0, out: "", err: expect.stringContaining("stopping") });
  },
);

test("the database's password is in no message", async () => {
  // It has no port, only a socket that is not there, whose name the driver's error repeats.
  const env = { DATABASE_URL: `postgres://me:hunter22@/index?host=${encodeURIComponent(join(cwd, "hunter22"))}` };
  const outcome = await findkit(cwd, "serve --json", { env });
  expect(outcome).toMatchObject(failure(1, "DATABASE_UNAVAILABLE"));
  expect(outcome.err).toContain("[secret]");
  expect(outcome.out + outcome.err).not.toContain("hunter22");
});

test.each([
  ["--no-search", {}, "nothing to serve"],
  ["--trust-proxy everyone", {}, "not an IP address"],
  ["--api-keys-file missing", {}, "Cannot read"],
  ["--port 0", { FINDKIT_API_KEYS: "short" }, "API key 1 must be"],
])("serve %s is refused at the start", async (flags, env, reason) => {
  expect(await findkit(cwd, `serve ${flags}`, { env })).toMatchObject(failure(2, reason));
});
