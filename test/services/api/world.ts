import { type Address, type BlockEvent, createFindKit, type EventData, type FindKit, parseAddress } from "../../../src";
import { type Database, openDatabase } from "../../../src/services/indexer";
import { createCheckpoint } from "../../../src/services/indexer/checkpoint";
import type { Sql } from "../../../src/services/indexer/database/database";
import { ingest } from "../../../src/services/indexer/ingest";
import { type RunningServer, startServer } from "../../../src/services/server";
import { withPostgres } from "../../support/postgres";

export const DAY = 86_400_000;
export const USD = "A.01.Dollar.Vault";
export const FLOW = "A.01.FlowToken.Vault";
export const ART = "A.01.Art.NFT";

export const account = (number: number): Address => parseAddress(number.toString(16));
export const inDays = (days: number): Date => new Date(Date.now() + days * DAY);

interface ProfileFields extends Partial<Pick<EventData["Profile.Updated"], "tags" | "links" | "isPrivate">> {
  texts?: Record<string, string>;
}

/** An index that is fed made-up events, with a server and a kit on it. */
export class World {
  database!: Database;
  server!: RunningServer;
  kit!: FindKit;
  private height = 0;
  private pending: BlockEvent[] = [];

  get search(): FindKit["search"] {
    return this.kit.search;
  }

  emit<Type extends keyof EventData>(type: Type, data: Partial<EventData[Type]>, blockTime = new Date()): void {
    const place = { blockHeight: ++this.height, transactionIndex: 0, eventIndex: 0, transactionId: "", blockId: "" };
    this.pending.push({ type, data, blockTime, ...place } as unknown as BlockEvent);
  }

  /** Indexes what has been emitted. */
  async seal(through = (sql: Sql): Sql => sql): Promise<void> {
    await this.database.transaction((sql) => ingest(through(sql), this.pending.splice(0)));
  }

  async setDaysAhead(days: number): Promise<void> {
    await this.database.query("update checkpoint set clock_offset_ms = $1", [days * DAY]);
  }

  profile(account: Address, fields: ProfileFields = {}): void {
    this.emit("Profile.Created", { account, userName: "" });
    this.edit(account, fields);
  }

  edit(account: Address, fields: ProfileFields): void {
    this.emit("Profile.Updated", { account, texts: {}, tags: [], links: [], isPrivate: false, ...fields });
  }

  register(name: string, owner: Address, days = 365): bigint {
    const generation = BigInt(this.height + 1);
    this.emit("FIND.Register", { name, owner, generation, validUntil: inDays(days), lockedUntil: inDays(days + 90) });
    return generation;
  }

  attest(account: Address, issuer: Address, slug: string, value: number, category = "", readableValue?: string): void {
    const credential = { account, issuer, slug, value, category, readableValue, issuedAt: new Date() };
    this.emit("FindCredentials.Attested", credential);
  }

  follow(follower: Address, following: Address, validUntil: Date | null = null): void {
    this.emit("Profile.Follow", { follower, following, tags: [], validUntil, listed: true });
  }

  publish(id: number, creator: Address, fields: Partial<EventData["FindThoughts.Published"]> = {}): void {
    this.emit("FindThoughts.Published", {
      ...{ id: BigInt(id), creator, header: "", body: `Thought ${id}`, tags: [], kind: "post", created: new Date() },
      ...{ category: null, medias: [], mediaTypes: [], nft: null, quoteOf: null, replyTo: null, mirrorOf: null },
      ...fields,
    });
  }

  list(id: number, seller: Address, price: string, fields: Partial<EventData["FindMarket.OrderOpened"]> = {}): void {
    const terms = { maker: seller, reservedFor: null, validUntil: null, details: {} };
    this.emit("FindMarket.OrderOpened", { ...tradeOf(id, seller, price, fields.name), ...terms, ...fields });
  }

  sell(
    id: number,
    seller: Address,
    buyer: Address,
    price: string,
    fields: Partial<EventData["FindMarket.Sold"]> = {},
    at?: Date,
  ): void {
    this.emit("FindMarket.Sold", { ...tradeOf(id, seller, price, fields.name), buyer, ...fields }, at);
  }
}

function tradeOf(
  id: number,
  seller: Address,
  price: string,
  name?: string | null,
): Partial<EventData["FindMarket.Sold"]> {
  const asset = name
    ? { assetType: "name", subject: `@${name}`, nftId: null, name }
    : { assetType: ART, subject: String(id), nftId: BigInt(id), name: null };
  return { orderId: BigInt(id), tenant: "find", way: "sale", seller, token: USD, price, ...asset };
}

/** One database for a block of tests, emptied before each. */
export function withWorld(engine: string): World {
  const world = new World();
  const newDatabase = withPostgres();
  const { client } = createFindKit({ network: "emulator" });
  beforeAll(async () => {
    world.database = await openDatabase(engine === "PostgreSQL" ? { url: await newDatabase() } : {});
    world.server = await startServer(client, { database: world.database });
    world.kit = createFindKit({ network: "emulator", api: world.server.url });
  });
  beforeEach(async () => {
    const tables = await world.database.query<{ tablename: string }>(
      "select tablename from pg_tables where schemaname = 'public' and tablename <> 'findkit_migrations'",
    );
    await world.database.exec(tables.map(({ tablename }) => `delete from ${tablename}`).join(";"));
    await createCheckpoint(world.database, client, 0);
    world.emit("FTRegistry.TokenSet", { alias: "USD", type: USD });
    world.emit("FTRegistry.TokenSet", { alias: "FLOW", type: FLOW });
    world.emit("FindCatalog.EntrySet", { alias: "Art", type: ART, verified: true });
  });
  afterAll(async () => {
    await world.server.stop();
    await world.database.close();
  });
  return world;
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
