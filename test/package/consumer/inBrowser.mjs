// Runs a bundle with a browser's globals and none of Node's, against a node that knows one answer.
import { readFileSync } from "node:fs";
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

const bundle = new SourceTextModule(readFileSync(process.argv[2], "utf8"), { context });
await bundle.link((specifier) => Promise.reject(new Error(`The bundle imports ${specifier}`)));
await bundle.evaluate();
await new Promise(setImmediate);
console.log(JSON.stringify({ requestsOnLoad: requests, answer: await bundle.namespace.lookUp("alice") }));
