import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives new folders, which are removed after the file's tests. Call it at the top of the file. */
export function withScratch(): () => string {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "findkit-release-")));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return () => mkdtempSync(join(parent, "folder-"));
}
