import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Client, createFindKit, type FindKit } from "findkit";
import { openDatabase } from "findkit/indexer";
import { hasCode } from "../src/values/error";
import { jsonOf } from "../src/values/json";
import { startPostgres } from "../tools/postgres";
import { load } from "./index/load";
import { collectionOf, nameOf, pick, tagOf, wordOf } from "./index/population";
import { addressOf } from "./index/wire";
import type { Row } from "./report";

// Each client has one request out at a time. It waits 0.5 to 1.5 seconds between an answer and its next request, so 200
// of them make about 200 a second. A second run has no pause, and shows what the machine can do at most.
// Half start on each process. One that gets no answer asks the other process, and stays there: its time covers both
// tries. The clients, both processes and PostgreSQL share this machine, and nothing writes to the index meanwhile.

const CLIENTS = 200;
const THINK_MS = 1000;
const PROFILES = Number(process.env.FINDKIT_BENCH_PROFILES ?? 100_000);
const SECONDS = Number(process.env.FINDKIT_BENCH_SECONDS ?? 60);
const ACCOUNTS_ASKED = Math.min(250, PROFILES / 10);
const limit = 25;

type Search = FindKit["search"];
type Question = (search: Search) => Promise<{ items: unknown[] }>;

const QUESTIONS = Array.from({ length: ACCOUNTS_ASKED }, (_, at) => pick(PROFILES, at, 0)).flatMap((n): Question[] => [
  (search) => search.profiles({ identity: wordOf(n).slice(0, 5), limit }),
  (search) => search.profiles({ identity: `name:${nameOf(n)}`, exact: true, limit }),
  (search) => search.profiles({ tags: [tagOf(n, 22)], limit }),
  (search) => search.names({ prefix: wordOf(n).slice(0, 3), limit }),
  (search) => search.listings({ collection: collectionOf(n), token: "USD", limit }),
  (search) => search.feed({ followedBy: addressOf(n), limit }),
  (search) => search.feed({ tag: tagOf(n, 29), limit }),
  (search) => search.feed({ author: addressOf(n), limit }),
]);

interface Api {
  process: ChildProcess;
  search: Search;
}

interface Outcome {
  milliseconds: number;
  isAfterKill: boolean;
  hasFailedOver: boolean;
  question: number;
  isAnswered: boolean;
  /** Kept only if it is not the one from before the run. */
  oddAnswer?: string;
}

export async function clients(): Promise<Row[]> {
  const postgres = await startPostgres();
  const folder = mkdtempSync(join(tmpdir(), "findkit-bench-"));
  const started: ChildProcess[] = [];
  try {
    const url = await postgres.createDatabase();
    const client = await fill(url);
    writeFileSync(join(folder, "flow.json"), jsonOf({ networks: { [client.network]: client.accessNode } }));
    writeFileSync(join(folder, "findkit.json"), jsonOf({ [client.network]: client.contracts }));
    const start = (): Promise<Api> => startApi(client, folder, url, started);
    const survivor = await start();
    const paced = await run(await start(), survivor, THINK_MS);
    const flatOut = await run(await start(), survivor, 0);
    return [...rowsOf(`${CLIENTS} clients that pause for a second`, paced, 100), ...rowsOf("With no pause", flatOut)];
  } finally {
    for (const child of started) child.kill("SIGKILL");
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
}

async function fill(url: string): Promise<Client> {
  const database = await openDatabase({ url, queryTimeout: 600_000 });
  try {
    const { client } = await load(database, PROFILES);
    // What autovacuum does within minutes of a first load.
    await database.exec("vacuum analyze");
    return client;
  } finally {
    await database.close();
  }
}

/** The real command, with its default log, which is thrown away. */
async function startApi({ network }: Client, folder: string, url: string, started: ChildProcess[]): Promise<Api> {
  const main = join(__dirname, "..", "src", "tools", "cli", "main.ts");
  const flags = ["--no-index", "--port", "0", "--json", "--network", network, "-f", join(folder, "flow.json")];
  const child = spawn(process.execPath, ["-r", "ts-node/register", main, "serve", ...flags], {
    env: { ...process.env, DATABASE_URL: url, FINDKIT_API_KEYS: "" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  started.push(child);
  const said = String(await Promise.race([once(child.stdout, "data"), once(child, "exit")]));
  if (!said.includes('"url"')) throw new Error(`findkit serve did not start: ${said}`);
  const { url: api } = JSON.parse(said) as { url: string };
  return { process: child, search: createFindKit({ network: "emulator", api }).search };
}

/** Asked one at a time, which also warms the process up. */
async function answersOf({ search }: Api): Promise<string[]> {
  const answers = [];
  for (const question of QUESTIONS) answers.push(jsonOf((await question(search)).items));
  if (answers.filter((answer) => answer === "[]").length * 2 > answers.length)
    throw new Error("Most questions find nothing, so a wrong answer could pass.");
  return answers;
}

/** An answer is right if a quiet process gives it before the run or after it: a name may expire in between. */
async function run(victim: Api, survivor: Api, think: number): Promise<{ outcomes: Outcome[]; wrong: number }> {
  await answersOf(survivor);
  const before = await answersOf(victim);
  const outcomes: Outcome[] = [];
  const end = performance.now() + SECONDS * 1000;

  async function browse(user: number): Promise<void> {
    let api = user % 2 === 0 ? victim : survivor;
    await sleep((think * user) / CLIENTS);
    for (let turn = 0; performance.now() < end; turn++) {
      const question = pick(QUESTIONS.length, user, turn * 2);
      const ask = QUESTIONS[question] as Question;
      const [start, first] = [performance.now(), api];
      const page = await ask(api.search)
        .catch((error: unknown) => {
          if (!hasCode(error, "SERVER_UNAVAILABLE")) return null;
          api = api === victim ? survivor : victim;
          return ask(api.search);
        })
        .catch(() => null);
      const milliseconds = performance.now() - start;
      const answer = page === null ? undefined : jsonOf(page.items);
      outcomes.push({
        milliseconds,
        question,
        isAfterKill: victim.process.killed,
        hasFailedOver: api !== first,
        isAnswered: page !== null,
        oddAnswer: answer === before[question] ? undefined : answer,
      });
      if (think > 0) await sleep(think / 2 + pick(think, user, turn * 2 + 1));
    }
  }

  const kill = sleep(SECONDS * 500).then(() => victim.process.kill("SIGKILL"));
  await Promise.all([kill, ...Array.from({ length: CLIENTS }, (_, user) => browse(user))]);
  const after = await answersOf(survivor);
  const isWrong = ({ oddAnswer, question }: Outcome): boolean =>
    oddAnswer !== undefined && oddAnswer !== after[question];
  return { outcomes, wrong: outcomes.filter(isWrong).length };
}

function rowsOf(title: string, { outcomes, wrong }: Awaited<ReturnType<typeof run>>, atMost?: number): Row[] {
  const p95 = (some: Outcome[]): number =>
    some.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b)[Math.floor(some.length * 0.95)] ?? NaN;
  const those = (fits: (outcome: Outcome) => boolean): Outcome[] => outcomes.filter(fits);
  return [
    { what: `${title}: requests`, measured: outcomes.length / SECONDS, unit: "a sec." },
    { what: "  wrong answers", measured: wrong, atMost: 0, unit: "" },
    { what: "  requests with no answer", measured: those((each) => !each.isAnswered).length, atMost: 0, unit: "" },
    {
      what: "  clients that changed process",
      measured: those((each) => each.hasFailedOver).length,
      atLeast: 1,
      unit: "",
    },
    { what: "  p95", measured: p95(outcomes), atMost, unit: "ms" },
    { what: "  p95 after the kill", measured: p95(those((each) => each.isAfterKill)), atMost, unit: "ms" },
  ];
}
