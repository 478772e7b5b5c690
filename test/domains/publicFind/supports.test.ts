import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createFindKit, type FunctionName, supports } from "../../../src";
import { functionsOn } from "../../../src/client/seam/supports";
import { refused } from "../../support";
import { SAMPLES, SPECIAL } from "./samples";

// A node, an API and a sponsor that refuse everything. Each call has its own path there, and stops once it has asked.
const calls = new Map<string, AbortController>();
const server = createServer(({ url }, response) => {
  calls.get(url.split("/")[1]).abort();
  response.writeHead(400).end("{}");
});
const sign = jest.fn();
const kit = createFindKit({ network: "mainnet" });
beforeAll(() => new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening)));
afterAll(() => void server.close());

const reference = readFileSync("docs/reference.md", "utf8");

/** A sample for each argument and option that the reference shows as required. */
function argumentsOf(name: string): unknown[] {
  const [domain, verb] = name.includes(".") ? name.split(".") : ["client", name];
  const section = reference.slice(reference.indexOf(`## findkit/${domain}\n`));
  const [, parameters] = new RegExp(`^- \`${verb}\\(client(.*?)\\)\``, "m").exec(section);
  const [positional, options = ""] = parameters.split("{");
  const required = (text) => text.match(/\b\w+\b(?!\?)/g) ?? [];
  const given = Object.fromEntries(required(options).map((key) => [key, SAMPLES[key]]));
  return [...required(positional).map((key) => SAMPLES[key]), { ...given, ...SPECIAL[name] }];
}

/** What a call does first, which is to refuse or to ask a server. */
async function outcomeOf(name: string): Promise<string> {
  const url = `http://127.0.0.1:${server.address().port}/${name}`;
  const signer = { address: "0x01", sign };
  const watched = createFindKit({ network: "mainnet", accessNode: url, api: url, sponsor: url, signer, retries: 0 });
  const call = name.split(".").reduce((holder, key) => holder[key], watched);
  const { signal } = calls.set(name, new AbortController()).get(name);
  const args = argumentsOf(name);
  Object.assign(args.at(-1), { signal });
  const error = await (async () => (await call(...args))?.next?.())().catch((thrown) => thrown);
  return signal.aborted ? "asks" : error?.code === "NOT_ON_THIS_DEPLOYMENT" ? "refuses" : String(error);
}

test("the list has every function of a kit, and no other", () => {
  const members = Object.entries(kit).filter(([key]) => !["client", "as", "fcl", "supports"].includes(key));
  const names = members.flatMap(([key, member]) =>
    typeof member === "function" ? key : Object.keys(member).map((verb) => `${key}.${verb}`),
  );
  expect([...functionsOn("both"), ...functionsOn("ours")].sort()).toEqual(names.sort());
});

test("on the public .find a function refuses before any request exactly if it is not supported", async () => {
  const wrong = {};
  for (const name of [...functionsOn("both"), ...functionsOn("ours")]) {
    const outcome = await outcomeOf(name);
    // A kit with no contracts may search the index of any deployment, so it is the index that refuses.
    if (outcome !== (kit.supports(name) || name.startsWith("search.") ? "asks" : "refuses")) wrong[name] = outcome;
  }
  expect(wrong).toEqual({});
  expect(sign).not.toHaveBeenCalled();
});

test("a findkit deployment supports everything, and an unknown name is an error", async () => {
  const own = createFindKit({ network: "mainnet", contracts: { FIND: "0x01", FindRegistry: "0x01" } });
  const name: FunctionName = "names.setRecords";
  expect([supports(own.client, name), supports(kit.client, name)]).toEqual([true, false]);
  const { message } = await refused(() => kit.supports("names.setRecord"), "INVALID_ARGUMENT");
  expect(message).toContain("Did you mean names.setRecords?");
  for (const odd of [undefined, "names", "constructor"]) await refused(() => kit.supports(odd), "INVALID_ARGUMENT");
});

test.each([
  ["mainnet", "0x097bafa4e0b48eef"],
  ["testnet", "0x35717efbbce11c74"],
])("the %s preset builds for its public .find", async (network, address) => {
  const { cadence } = await createFindKit({ network }).names.pay.build({ to: "alice", amount: "1" });
  expect(cadence).toContain(`import Sender from ${address}`);
});
