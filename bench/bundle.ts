import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Rollup } from "vite";
import { VITE_ALIASES } from "../tools/exports";
import type { Row } from "./report";

const ROOT = join(__dirname, "..");

const FCL_ALONE = `import { createFlowClient } from "@onflow/fcl";
  globalThis.fcl = createFlowClient({ accessNodeUrl: "http://127.0.0.1:8888" });`;

const RESOLVING = `${FCL_ALONE}
  import { createClient } from "findkit/client";
  import { resolve } from "findkit/names";
  globalThis.resolveName = (name) => resolve(createClient({ network: "mainnet" }), name);`;

export const WHOLE_KIT = `import { createFindKit } from "findkit";
  globalThis.kit = createFindKit({ network: "mainnet" });`;

export async function bundle(): Promise<Row[]> {
  const fcl = await gzippedKilobytes(FCL_ALONE);
  const unit = "kB";
  return [
    { what: "A browser bundle of FCL alone, gzipped", measured: fcl, unit },
    { what: "What resolving names adds to it", measured: (await gzippedKilobytes(RESOLVING)) - fcl, atMost: 15, unit },
    { what: "What the whole kit adds to it", measured: (await gzippedKilobytes(FCL_ALONE + WHOLE_KIT)) - fcl, unit },
  ];
}

/** Of all the chunks, lazy ones included. */
async function gzippedKilobytes(source: string): Promise<number> {
  return (await chunksOf(source)).reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000;
}

/** Vite's production build of a module, without the packages that match `external`. */
export async function chunksOf(source: string, external: RegExp[] = []): Promise<Rollup.OutputChunk[]> {
  const { build } = await import("vite");
  const folder = await mkdtemp(join(tmpdir(), "findkit-bundle-"));
  try {
    const input = join(folder, "entry.js");
    await writeFile(input, source);
    const { output } = (await build({
      root: ROOT,
      configFile: false,
      logLevel: "error",
      resolve: {
        alias: VITE_ALIASES,
        // Finds FCL from the root, since the entry is outside it.
        dedupe: ["@onflow/fcl"],
      },
      build: { write: false, rollupOptions: { input, external } },
    })) as Rollup.RollupOutput;
    return output.filter((file) => file.type === "chunk");
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
