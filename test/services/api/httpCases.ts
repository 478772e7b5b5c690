import { createFindKit } from "../../../src";
import { openApiRoutes } from "../../../src/services/api/openApi";
import { SEARCHES } from "../../../src/services/api/routes";
import { refused } from "../../support/refused";
import { account, type World } from "./world";

const alice = account(1);

interface Document {
  paths: Record<string, object>;
  components: { schemas: Record<string, object> };
}

export function httpCases(world: World): void {
  async function get(path: string, query: Record<string, string> = {}): Promise<[number, unknown]> {
    const response = await fetch(`${world.server.url}${path}?${new URLSearchParams(query)}`);
    return [response.status, await response.json()];
  }

  test("every route answers a GET as its schema says", async () => {
    world.profile(alice, { texts: { name: "123" }, tags: ["art"] });
    world.register("alice", alice, 5);
    world.list(1, alice, "1");
    world.sell(2, alice, account(2), "1");
    world.publish(1, alice, { medias: ["a.png"], mediaTypes: ["image/png"] });
    await world.seal();
    const queries: Record<string, Record<string, string>> = {
      "/search/profiles": { identity: "123", tags: '["art"]', count: "true", limit: "1" },
      "/search/market/stats": { collection: "Art" },
      "/search/thread": { id: "1" },
      "/search/notifications": { user: "alice" },
    };
    for (const { path, response } of SEARCHES) {
      const [status, body] = await get(path, queries[path]);
      expect([path, status, body]).toEqual([path, 200, response.parse(body)]);
    }
    expect(await get("/search/profiles", queries["/search/profiles"])).toMatchObject([200, { total: 1 }]);
  });

  test("bad input is refused with its cause", async () => {
    const { search } = world;
    const forged = Buffer.from(JSON.stringify(["feed", "9".repeat(19)])).toString("base64url");
    await refused(search.feed({ limit: 251 }), "PAGE_SIZE_INVALID");
    await refused(search.feed({ cursor: "nonsense" }), "INVALID_ARGUMENT");
    await refused(search.feed({ cursor: forged }), "INVALID_ARGUMENT");
    await refused(search.feed({ author: "a\0" }), "NAME_INVALID");
    await refused(search.feed({ author: "nobody" }), "NOT_FOUND");
    await refused(search.listings({ minPrice: "1e9" }), "AMOUNT_INVALID");
    await refused(search.thread({ id: -1 }), "ID_INVALID");
    await refused(search.profiles({ identity: "a".repeat(257) }), "INVALID_ARGUMENT");
    await refused(search.profiles({ credentials: [{ min: 1 }] }), "INVALID_ARGUMENT");
    await refused(search.marketStats({ collection: "Art", since: new Date(NaN) }), "INVALID_ARGUMENT");
    await refused(createFindKit({ network: "emulator" }).search.feed(), "INVALID_ARGUMENT");
    expect(await get("/search/feed", { tags: "art" })).toMatchObject([
      400,
      { error: { message: expect.stringContaining('"tags"') } },
    ]);
    expect(await get("/search/profiles", { tags: "art" })).toMatchObject([
      400,
      { error: { message: "tags must be written as JSON." } },
    ]);
  });

  test("it is ready while the index is current", async () => {
    const ready = async (lag: number, silence: number): Promise<[number, unknown]> => {
      const values = [10 + lag, new Date(Date.now() - silence * 1000)];
      await world.database.query("update checkpoint set next_height = 11, head_height = $1, polled_at = $2", values);
      return get("/ready");
    };
    expect((await get("/ready"))[0]).toBe(503);
    expect(await ready(2, 0)).toEqual([200, { ok: true, height: 10, head: 12 }]);
    expect((await ready(101, 0))[0]).toBe(503);
    expect((await ready(0, 61))[0]).toBe(503);
  });

  test("the OpenAPI document holds the routes that are on, and no loose reference", async () => {
    const document = (await get("/openapi.json"))[1] as Document;
    expect(Object.keys(document.paths)).toEqual([
      "/health",
      "/ready",
      "/openapi.json",
      ...SEARCHES.map((each) => each.path),
    ]);
    const references = new Set([...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, each]) => each));
    expect(references).toEqual(
      new Set(Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`)),
    );
    const sponsoring = await openApiRoutes({ search: false, sponsor: true }).request("/openapi.json");
    expect(Object.keys(((await sponsoring.json()) as Document).paths).slice(3)).toEqual([
      "/sponsor",
      "/sponsor/sign",
      "/sponsor/accounts",
    ]);
  });
}
