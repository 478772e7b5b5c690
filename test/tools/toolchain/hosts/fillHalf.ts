// Starts to fill the cache entry "entry", and finishes only when given a line.
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureCached } from "../../../../src/tools/toolchain/install/cache";

void ensureCached("entry", async (staging) => {
  writeFileSync(join(staging, "first-half"), "");
  console.log("ready");
  await once(process.stdin, "data");
  mkdirSync(join(staging, "second-half"), { recursive: true });
});
