// Runs TypeScript in a test's child process. ts-node would compile every module anew in each, for seconds.
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { version } = require("typescript/package.json");
const { compilerOptions } = require("../../tsconfig.json");

const CACHE = join(__dirname, "..", "..", "node_modules", ".cache", "findkit-tests");

function compile(fileName) {
  const source = readFileSync(fileName, "utf8");
  const key = createHash("sha256").update(JSON.stringify([version, compilerOptions, source]));
  const cached = join(CACHE, key.digest("hex"));
  if (existsSync(cached)) return readFileSync(cached, "utf8");
  const { outputText } = require("typescript").transpileModule(source, { fileName, compilerOptions });
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${cached}.${process.pid}`, outputText);
  renameSync(`${cached}.${process.pid}`, cached);
  return outputText;
}

require.extensions[".ts"] = (module, fileName) => module._compile(compile(fileName), fileName);
