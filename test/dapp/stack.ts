import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { type ClientOptions, createFindKit, type FindKit } from "findkit";

export interface Stack {
  page: string;
  api: string;
  /** Of every server that it printed. */
  origins: string[];
  /** Reads the same chain as the page. */
  kit: FindKit;
  stop(): Promise<void>;
}

/** Runs what `npm run dev` runs, and reads the URLs that it prints. */
export async function startStack(): Promise<Stack> {
  const child = spawn(process.execPath, ["-r", "ts-node/register", "examples/dapp/main.ts"], {
    cwd: join(__dirname, "../.."),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const stop = async (): Promise<void> => void (child.kill(), await exited);
  const urls: Record<string, string> = {};
  for await (const line of createInterface(child.stdout)) {
    const [, label, url] = /^ {2}(.+?) +(http:\S+)$/.exec(line) ?? [];
    if (label && url) urls[label] = url;
    if (label === "Page") break;
  }
  try {
    const { Page: page, API: api } = urls;
    if (!page || !api) throw new Error("The dapp ended before it printed its URLs.");
    const kit = createFindKit((await (await fetch(`${page}/config.json`)).json()) as ClientOptions);
    return { page, api, origins: Object.values(urls), kit, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
