// Runs a bundle with a browser's globals and none of Node's, against a node that knows one answer.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createContext, runInContext, SourceTextModule } from "node:vm";

const WEB_GLOBALS = `AbortController AbortSignal Headers Request Response TextDecoder TextEncoder URL URLSearchParams
  atob btoa clearTimeout console crypto performance queueMicrotask setTimeout`.split(/\s+/);
const ANSWER = {
  type: "Array",
  value: [{ type: "Optional", value: { type: "Address", value: "0x01cf0e2f2f715450" } }],
};

let requests = 0;
const context = createContext({
  ...Object.fromEntries(WEB_GLOBALS.map((name) => [name, globalThis[name]])),
  fetch: async () => {
    requests++;
    return Response.json(btoa(JSON.stringify(ANSWER)));
  },
});
runInContext("globalThis.window = globalThis.self = globalThis", context);

const chunks = new Map();

function chunkAt(url) {
  const options = {
    context,
    identifier: url.href,
    initializeImportMeta: (meta) => (meta.url = url.href),
    importModuleDynamically: (specifier, importer) => run(linked(specifier, importer)),
  };
  if (!chunks.has(url.href)) chunks.set(url.href, new SourceTextModule(readFileSync(url, "utf8"), options));
  return chunks.get(url.href);
}

function linked(specifier, importer) {
  if (!specifier.startsWith(".")) throw new Error(`The bundle imports ${specifier}`);
  return chunkAt(new URL(specifier, importer.identifier));
}

async function run(chunk) {
  if (chunk.status === "unlinked") await chunk.link(linked);
  await chunk.evaluate();
  return chunk;
}

const bundle = await run(chunkAt(pathToFileURL(process.argv[2])));
await new Promise(setImmediate);
console.log(JSON.stringify({ requestsOnLoad: requests, answer: await bundle.namespace.lookUp("alice") }));
