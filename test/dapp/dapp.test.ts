import type { Browser, Page } from "playwright-core";
import { answerWallet, chooseAccount, CHROMIUM, launch, newVisitor, signIn } from "./browser";
import { type Stack, startStack } from "./stack";

if (CHROMIUM === undefined) console.warn("Skipping the dapp's tests: install Chromium, or set CHROMIUM to its path.");

// The tests share a chain, so each changes only its own accounts and orders.
(CHROMIUM === undefined ? describe.skip : describe)("the example dapp in Chromium", () => {
  let stack: Stack;
  let browser: Browser;
  let page: Page;
  let crashes: string[];

  const open = (route: string): Promise<unknown> => page.goto(`${stack.page}/#/${route}`);
  const click = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();

  // The first start on a machine may build the emulator and the wallet.
  beforeAll(async () => {
    stack = await startStack();
    browser = await launch();
  }, 900_000);
  beforeEach(async () => {
    page = await newVisitor(browser, stack.origins);
    crashes = [];
    // The wallet's frame throws errors of its own when it cannot reach a CDN.
    page.on("pageerror", (error) => error.stack?.includes(stack.page) && crashes.push(error.message));
  });
  afterEach(async () => {
    await page.context().close();
    expect(crashes).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), stack?.stop()]));

  test("a newcomer registers a name by keyboard, signs in on the way, and stays signed in", async () => {
    await open("names");
    await page.getByRole("searchbox").fill("alice");
    await page.getByText("Taken").waitFor();
    await page.getByRole("searchbox").fill("Erin");
    await page.getByText("Available").waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await chooseAccount(page, "Account 5");
    expect(await answerWallet(page)).toContain("erin.find is yours");
    expect(await page.locator(".profile").innerText()).toContain(await stack.kit.names.resolve("erin"));

    await page.reload();
    await page.getByRole("banner").getByText("erin.find").waitFor();
    await click("Sign out");
    await page.getByRole("button", { name: "Sign in" }).waitFor();
  });

  test("a buyer declines, buys, lists it again, and bids in an auction", async () => {
    const { kit } = stack;
    await open("market");
    await signIn(page, "alice");
    await page.getByRole("link", { name: "harbour.find" }).click();
    await click("Buy");
    expect(await answerWallet(page, "Decline")).toContain("Nothing was sent");
    expect(await kit.names.resolve("harbour")).toBe(await kit.names.resolve("carol"));

    await click("Buy");
    expect(await answerWallet(page)).toContain("You bought harbour.find");
    expect(await kit.names.resolve("harbour")).toBe(await kit.names.resolve("alice"));

    await page.locator(".tile", { hasText: "harbour.find" }).getByRole("link", { name: "Sell" }).click();
    await page.getByRole("textbox", { name: "Price" }).fill("75.5");
    await click("List");
    expect(await answerWallet(page)).toContain("is on the market");
    expect((await kit.market.ordersFor({ asset: { name: "harbour" } })).items).toMatchObject([{ price: "75.5" }]);

    await open("market");
    await page.getByRole("link", { name: "Night Crossing" }).click();
    await page.getByLabel("Your bid").fill("20");
    await click("Place bid");
    expect(await answerWallet(page)).toContain("You have the top bid");
    expect((await kit.market.bids({ user: "alice" })).items).toMatchObject([{ price: "20" }]);
  });

  test("HTML and javascript: links in a post and a profile stay text", async () => {
    const script = "javascript:document.title='ran'";
    const html = `<img id=own src=x onerror="document.title='ran'">`;
    const live = page.locator(`#own, [href^="javascript:"], [src^="javascript:"]`);
    await open("feed");
    await signIn(page, "david");
    const body = `${html} ${script} https://site.example/a #boats`;
    await page.getByRole("textbox").fill(body);
    await click("Post");
    expect(await answerWallet(page)).toContain("Posted");
    const post = page.locator(".prose", { hasText: script });
    expect(await post.innerText()).toBe(body);
    expect(await post.locator("a").getAttribute("href")).toBe("https://site.example/a");
    expect((await stack.kit.thoughts.list({ author: "david" })).items[0]).toMatchObject({ body, tags: ["boats"] });

    await open("edit");
    for (const label of ["Display name", "About you"]) await page.getByLabel(label).fill(html);
    for (const label of ["Picture URL", "Website"]) await page.getByLabel(label).fill(script);
    await click("Save");
    expect(await answerWallet(page)).toContain("saved");
    await post.waitFor();
    expect(await page.locator(".profile h1").innerText()).toBe(html);
    expect(await page.locator(".profile").innerText()).toContain(`Website: ${script}`);
    expect(await live.count()).toBe(0);

    await open("people?q=david");
    expect(await page.locator("a.card h3").innerText()).toBe(html);
    expect(await live.count()).toBe(0);
  });

  test("on a phone, people search shows an outage, recovers, and says when nobody matches", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    const api = `${stack.api}/**`;
    await page.route(api, (route) => route.abort());
    await open("people?q=caro");
    await page.getByRole("alert").waitFor();
    await page.unroute(api);
    await click("Try again");
    expect(await page.locator("a.card h3").innerText()).toBe("Carol");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.getByRole("searchbox").fill("zzz");
    await page.getByText('Nobody matches "zzz".').waitFor();
  });
});
