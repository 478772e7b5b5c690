import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { tryLock } from "../../../src/services/disk/lock";
import { RUN_TYPESCRIPT } from "../../support/child";

let folder, path;
const children = [];
beforeEach(() => (path = join((folder = mkdtempSync(join(tmpdir(), "lock-test-"))), "lock")));
afterEach(() => {
  for (const child of children.splice(0)) child.kill("SIGKILL");
  rmSync(folder, { recursive: true });
});

async function contender() {
  const child = spawn(process.execPath, [...RUN_TYPESCRIPT, join(__dirname, "hosts", "holdLock.ts"), path]);
  children.push(child);
  const said = async () => String(await once(child.stdout, "data"));
  await said();
  return {
    child,
    take: async () => (child.stdin.write("go"), (await said()) === "true"),
    kill: () => (child.kill("SIGKILL"), once(child, "exit")),
  };
}

async function owner() {
  const other = await contender();
  expect(await other.take()).toBe(true);
  return other;
}

function rewriteOwner(fields: Record<number, string | number>) {
  writeFileSync(path, Object.assign(readFileSync(path, "utf8").split("\n"), fields).join("\n"));
}

function isTaken(): boolean {
  const lock = tryLock(path);
  lock?.release();
  return lock !== null;
}

test("a stopped process keeps its lock however long it is silent, even from another container", async () => {
  (await owner()).child.kill("SIGSTOP");
  utimesSync(path, 0, 0);
  expect(isTaken()).toBe(false);
  rewriteOwner({ 0: 2 ** 30, 1: "another-container" });
  utimesSync(path, 0, 0);
  expect(isTaken()).toBe(false);
});

test.each([
  ["its id is in use again", { 0: process.pid }],
  ["it ran in another container", { 0: 1, 1: "another-container" }],
])("a killed process's lock is free at once, though %s", async (_, fields) => {
  await (await owner()).kill();
  rewriteOwner(fields);
  expect(isTaken()).toBe(true);
  expect(readdirSync(folder)).toEqual([]);
});

test("of several that find a lock abandoned, one gets it", async () => {
  await (await owner()).kill();
  const all = await Promise.all(Array.from({ length: 4 }, contender));
  expect((await Promise.all(all.map(({ take }) => take()))).filter(Boolean)).toHaveLength(1);
});

test("an owner on another machine counts as gone once it is silent", async () => {
  await (await owner()).kill();
  rewriteOwner({ 1: "another-machine", 3: "another-kernel" });
  expect(isTaken()).toBe(false);
  utimesSync(path, 0, 0);
  expect(isTaken()).toBe(true);
});

test("a lock that release 0.1.0 left is broken if its process has gone", () => {
  writeFileSync(path, `${process.pid}\n${hostname()}\ntoken`);
  expect(isTaken()).toBe(false);
  rewriteOwner({ 0: 2 ** 30 });
  expect(isTaken()).toBe(true);
});
