// Installs the npm dependencies unless they match the lock file. It runs before any of them exist.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const root = join(import.meta.dirname, "..");
// npm writes this once everything is unpacked, so an interrupted install has none.
const record = join(root, "node_modules", ".package-lock.json");
const lock = join(root, ".install.pid");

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

function isLockHeld() {
  try {
    return process.kill(Number(readFileSync(lock, "utf8")), 0);
  } catch {
    return false;
  }
}

/** An interrupted npm goes on deleting files for a while, which would ruin an install that started meanwhile. */
async function takeLock() {
  for (let attempt = 0; ; attempt++) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    if (attempt === 4) console.error(`findkit: Waiting for another install. If there is none, delete ${lock}.`);
    await sleep(250);
    if (!isLockHeld()) rmSync(lock, { force: true });
  }
}

function install() {
  console.error("findkit: Installing the npm dependencies. This takes about a minute.");
  rmSync(record, { force: true });
  // Ctrl-C reaches npm too. Outliving it keeps the lock held while it cleans up.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => (process.exitCode = 1));
  // No dependency needs its install script, and ours is a build that running from source does not use.
  const args = ["ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  // On Windows, npm is a batch file.
  const { status } = spawnSync("npm", args, {
    cwd: root,
    shell: process.platform === "win32",
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    rmSync(record, { force: true });
    console.error("findkit: The npm dependencies were not installed. Run this again once npm can finish.");
    process.exitCode = 1;
  }
}

if (!isUpToDate()) {
  await takeLock();
  if (!isUpToDate()) install();
  rmSync(lock, { force: true });
}
