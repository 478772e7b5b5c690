import { join } from "node:path";
import { isDate } from "node:util/types";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../../values/error";
import { type Session, timedOut, unavailable } from "./session";

/**
 * What the thread runs. It is text, since a file would be TypeScript under ts-node and Jest, and in one of two module
 * formats once built. It answers once when it has started, and once for each message.
 */
const PROGRAM = `(async () => {
  const { parentPort, workerData } = await import("node:worker_threads");
  const load = (await import("node:module")).createRequire(workerData.loadFrom);
  const { PGlite, types } = load("@electric-sql/pglite");
  const wasm = () => load("node:fs").readFileSync(load.resolve("@electric-sql/pglite/pglite.wasm"));
  const compiled = workerData.compiled ?? (await WebAssembly.compile(wasm()));
  const pglite = await PGlite.create({
    pgliteWasmModule: compiled,
    dataDir: workerData.dataDir,
    extensions: { pg_trgm: load("@electric-sql/pglite/contrib/pg_trgm").pg_trgm },
    // As the pg driver gives them.
    parsers: { [types.INT8]: (text) => text },
  });
  async function answer(query) {
    if (query === null) await pglite.close();
    else if (query.params === undefined) await pglite.exec(query.text);
    else return (await pglite.query(query.text, query.params)).rows;
    return [];
  }
  parentPort.on("message", (query) =>
    answer(query).then(
      (rows) => parentPort.postMessage({ rows }),
      (error) => {
        const hasCrashed = error instanceof WebAssembly.RuntimeError || /FATAL|PANIC/.test(error.severity);
        if (hasCrashed) throw new Error(error.message);
        const fields = Object.entries(error).filter(([, value]) => typeof value === "string");
        parentPort.postMessage({ error: { ...Object.fromEntries(fields), message: error.message } });
      },
    ),
  );
  parentPort.postMessage({ rows: [compiled] });
})().catch((error) => setImmediate(() => { throw new Error(error.message ?? String(error)); }));`;

/** PostgreSQL's machine code, which each thread hands on so that the next starts sooner. */
let compiled: unknown;

type Reply = { rows: unknown[] } | { error: { message: string } };

/**
 * PGlite on a thread of its own. Nothing can interrupt its WebAssembly, so a query that is late ends the thread.
 * To the files that is a crash: the next engine replays the log, which holds all that was committed.
 */
export class Engine implements Session {
  private pending?: { resolve(rows: unknown[]): void; reject(error: unknown): void };
  private latest: Promise<unknown> = Promise.resolve();
  private ending?: Promise<unknown>;

  private constructor(private readonly thread: Worker) {
    thread.on("message", (reply: Reply) => {
      if ("rows" in reply) this.pending?.resolve(reply.rows);
      else this.pending?.reject(Object.assign(new Error(), reply.error));
    });
    thread.on("error", (cause) => this.end(unavailable(`The embedded database failed (${messageOf(cause)}).`, cause)));
    thread.on("exit", () => this.end());
  }

  static async start(dataDir: string): Promise<Engine> {
    const workerData = { dataDir, compiled, loadFrom: join(__dirname, "engine") };
    // The process's own flags could load a TypeScript compiler into the thread.
    const engine = new Engine(new Worker(PROGRAM, { eval: true, execArgv: [], workerData }));
    [compiled] = await engine.reply();
    return engine;
  }

  get isRunning(): boolean {
    return this.ending === undefined;
  }

  async run(text: string, params: unknown[] | undefined, timeout: number): Promise<unknown[]> {
    // A query that a transaction left behind may still be running.
    while (this.pending) await this.latest;
    if (!this.isRunning) throw stopped();
    this.thread.postMessage({ text, params });
    const deadline = setTimeout(() => this.end(timedOut()), timeout);
    const rows = await this.reply().finally(() => clearTimeout(deadline));
    return rows instanceof Array ? rows : adopted(rows);
  }

  /** Resolves once the thread has gone, and nothing has the files open. */
  async close(): Promise<void> {
    if (this.isRunning) {
      this.thread.postMessage(null);
      await this.reply().catch(() => undefined);
    }
    await this.end();
  }

  /** At once, and with no further write. */
  end(reason: unknown = stopped()): Promise<unknown> {
    this.pending?.reject(reason);
    return (this.ending ??= this.thread.terminate());
  }

  /** An idle database does not keep the process alive. */
  private reply(): Promise<unknown[]> {
    this.thread.ref();
    const reply = new Promise<unknown[]>((resolve, reject) => (this.pending = { resolve, reject })).finally(() => {
      this.pending = undefined;
      if (this.isRunning) this.thread.unref();
    });
    this.latest = reply.catch(() => undefined);
    return reply;
  }
}

function stopped(): Error {
  return unavailable("The embedded database was stopped.");
}

/** Inside a sandbox such as Jest's, what a thread sends is of the outer `Date` and `Array`, and fails `instanceof`. */
function adopted<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (isDate(value)) return new Date(value.getTime()) as Value;
  if (Array.isArray(value)) return Array.from(value, adopted) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, adopted(item)])) as Value;
}
