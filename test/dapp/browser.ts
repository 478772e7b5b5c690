import { existsSync } from "node:fs";
import { type Browser, chromium, type Page } from "playwright-core";

const PLACES = [
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

export const CHROMIUM = process.env.CHROMIUM ?? PLACES.find((path) => existsSync(path));

export function launch(): Promise<Browser> {
  // Covers the browser's own requests, which a route does not see.
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--disable-gpu"];
  return chromium.launch({ executablePath: CHROMIUM, args });
}

/** A new visitor, who can reach only `origins`. */
export async function newVisitor(browser: Browser, origins: string[]): Promise<Page> {
  const context = await browser.newContext({ reducedMotion: "reduce", viewport: { width: 900, height: 700 } });
  await context.route(
    (url) => !origins.includes(url.origin),
    (route) => route.abort(),
  );
  return context.newPage();
}

export async function chooseAccount(page: Page, label: string): Promise<void> {
  await page.frameLocator("#FCL_IFRAME").getByRole("button", { name: label }).click();
}

export async function signIn(page: Page, label: string): Promise<void> {
  await page.getByRole("button", { name: "Sign in" }).click();
  await chooseAccount(page, label);
  await page.getByRole("button", { name: "Sign out" }).waitFor();
}

/** Answers the wallet, and returns the text of the message that the transaction ends with. */
export async function answerWallet(page: Page, name: "Approve" | "Decline" = "Approve"): Promise<string> {
  await page.locator(".toast", { hasText: "Approve it in your wallet" }).waitFor();
  await page.frameLocator("#FCL_IFRAME").getByRole("button", { name }).click();
  return page.locator(".toast.done, .toast.failed").innerText();
}
