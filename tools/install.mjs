// Installs the npm dependencies unless they match the lock file. It runs before any of them exist.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
// npm writes this once everything is unpacked, so an interrupted install has none.
const record = join(root, "node_modules", ".package-lock.json");

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(lockFile, "utf8")).packages;
}

function installedPackages() {
  try {
    return packagesIn(record);
  } catch {
    return {};
  }
}

function isUpToDate() {
  const installed = installedPackages();
  return Object.entries(packagesIn(join(root, "package-lock.json"))).every(([path, wanted]) => {
    // The empty path is the project itself, and an optional package may be for another platform.
    if (!(path in installed)) return path === "" || wanted.optional === true;
    return installed[path].version === wanted.version && existsSync(join(root, path));
  });
}

if (!isUpToDate()) {
  console.error("findkit: Installing the npm dependencies. This takes about a minute.");
  rmSync(record, { force: true });
  // No dependency needs its install script, and ours is a build that running from source does not use.
  // The shell is for Windows, where npm is a batch file.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) {
    rmSync(record, { force: true });
    console.error("findkit: The npm dependencies were not installed. Fix what npm reports, and run this again.");
    process.exitCode = 1;
  }
}
