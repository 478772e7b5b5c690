import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Contracts } from "findkit";
import type { Devnet, TestAccount } from "findkit/testing";
import { ensureCached } from "../internals";
import { type Installed, installRelease, resolveAll } from "../packages";
import type { Release } from "../releases";
import { castOf, type Library } from "./cast";
import { createPeople, populate, type World } from "./populate";
import { failuresIn, fromJson, readChain, readIndex, type Readings, toJson } from "./readings";

/** A release's own code. It has today's types, which the tests of the surface show that it fits. */
export interface ReleasedCode {
  root: Library;
  deploy: typeof import("findkit/deploy");
  indexer: typeof import("findkit/indexer");
  server: typeof import("findkit/server");
  testing: typeof import("findkit/testing");
}

interface Notes {
  world: World;
  /** What the release itself read. */
  chain: Readings;
  search: Readings;
  indexedHeight: number;
  openApi: unknown;
  /** A second deployment on the same chain, of the live contracts. It holds nothing yet. */
  live: { contracts: Contracts; dollarToken: string };
}

export interface Fixture extends Notes {
  installed: Installed;
  code: ReleasedCode;
  /** Folders that the release wrote. They are cached, so copy one to change it. */
  savedDevnet: string;
  savedIndex: string;
}

const RECIPE = ["cast.ts", "fixture.ts", "populate.ts", "readings.ts"];

/** What a user of the release has stored. It is made once on a machine, by the release's own code. */
export async function fixtureOf(release: Release, folder: string): Promise<Fixture> {
  const installed = await installRelease(release, folder);
  const code = await load(installed);
  const recipe = createHash("sha256");
  for (const file of RECIPE) recipe.update(readFileSync(join(__dirname, file)));
  const key = `release-${release.commit}-stored-${recipe.digest("hex").slice(0, 16)}`;
  const cached = await ensureCached(key, (staging) => makeFixture(code, staging));
  const notes = fromJson<Notes>(readFileSync(join(cached, "notes.json"), "utf8"));
  return { ...notes, installed, code, savedDevnet: join(cached, "devnet"), savedIndex: join(cached, "index") };
}

/** The accounts of each deployment on the saved devnet, for `castOf`. */
export function accountsOf(net: Devnet, target: "devnet" | "live"): TestAccount[] {
  return target === "devnet" ? [net.admin, ...net.accounts().slice(0, 4)] : net.accounts().slice(4);
}

async function load(installed: Installed): Promise<ReleasedCode> {
  const paths = ["findkit", "findkit/deploy", "findkit/indexer", "findkit/server", "findkit/testing"];
  const files = await resolveAll(installed, paths);
  const [root, deploy, indexer, server, testing] = files.map((file) => jest.requireActual(file ?? ""));
  return { root, deploy, indexer, server, testing } as ReleasedCode;
}

async function makeFixture(code: ReleasedCode, folder: string): Promise<void> {
  const net = await code.testing.startDevnet();
  try {
    await createPeople(net);
    const cast = castOf(code.root, net, accountsOf(net, "devnet"));
    const world = await populate(net, cast, "devnet");
    const live = await deployLive(code, net);
    const chain = await readChain(cast, world);
    const indexed = await makeIndex(code, net, world, join(folder, "index"));
    expect(failuresIn({ ...chain, ...indexed.search })).toEqual([]);
    writeFileSync(join(folder, "notes.json"), toJson({ world, chain, live, ...indexed } satisfies Notes));
    await net.stop({ saveTo: join(folder, "devnet") });
  } finally {
    await net.stop();
  }
}

async function deployLive({ deploy }: ReleasedCode, net: Devnet): Promise<Notes["live"]> {
  const { client } = (await net.createAccount()).kit;
  await createPeople(net);
  const dollarToken = `A.${net.admin.address.slice(2)}.DevUSD.Vault`;
  const { contracts } = await deploy.apply(client, await deploy.plan(client, { target: "live", dollarToken }));
  return { contracts, dollarToken };
}

async function makeIndex(
  code: ReleasedCode,
  net: Devnet,
  world: World,
  directory: string,
): Promise<Pick<Notes, "search" | "indexedHeight" | "openApi">> {
  const { client } = net.kit;
  const database = await code.indexer.openDatabase({ directory });
  const indexer = await code.indexer.startIndexer(client, { database });
  const server = await code.server.startServer(client, { database, sponsor: { signer: net.admin.signer } });
  try {
    await indexer.caughtUp();
    return {
      search: await readIndex(code.root.createFindKit({ network: "emulator", api: server.url }), world),
      indexedHeight: await net.kit.events.head(),
      openApi: await (await fetch(`${server.url}/openapi.json`)).json(),
    };
  } finally {
    await Promise.all([server.stop(), indexer.stop()]);
    await database.close();
  }
}
