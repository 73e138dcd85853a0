import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { expect, onTestFinished, vi } from "vitest";
import { startExdate } from "../support/exdate.ts";
import { which } from "../support/needs.ts";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const DESK = { width: 1440, height: 900 };
const PHONE = { width: 390, height: 800 };

/** The real `exdate serve`, by default on a free port. */
export async function serve(flags: string[], port = "0") {
  const { child, output, finished } = startExdate(["serve", "--port", port, ...flags]);
  const stop = async () => {
    child.kill();
    await finished;
  };
  try {
    const url = await vi.waitUntil(() => /http:\S+/.exec(output.stdout)?.[0], { timeout: 60_000 });
    return { url, stop };
  } catch {
    await stop();
    throw new Error(`exdate serve did not start: ${output.stderr}`);
  }
}

/** Sends a file or a record to the API, as a feed would. */
export async function post(url: string, body: string | object, token?: string) {
  const response = await fetch(url, {
    method: "POST",
    body: typeof body === "string" ? body : JSON.stringify(body),
    headers: token ? { authorization: `Bearer ${token}` } : { "exdate-user": "feed" },
  });
  const answer = await response.json();
  expect(response.ok, JSON.stringify(answer)).toBe(true);
  return answer;
}

export function launch() {
  return chromium.launch({
    executablePath: which("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  });
}

/**
 * A window of its own, in a time zone far from the market's. The test fails if the page throws,
 * breaks its content security policy, opens a dialog of the browser's, or asks any other origin for
 * anything.
 */
export async function openWindow(browser: Browser, url: string, provider = url): Promise<Page> {
  const context = await browser.newContext({ viewport: DESK, timezoneId: "Pacific/Auckland" });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
  page.on("console", (message) => {
    const isRefusedRequest = message.text().startsWith("Failed to load resource");
    if (message.type() === "error" && !isRefusedRequest) faults.push(message.text());
  });
  // The browser logs each of these. Only an address that the test made up may be missing.
  page.on("response", (response) => {
    const isMadeUp = /no-such|nothing/i.test(response.url());
    if (response.status() === 404 && !isMadeUp) faults.push(`404: ${response.url()}`);
  });
  context.on(
    "request",
    (request) =>
      ![url, provider].includes(new URL(request.url()).origin) && faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export async function signIn(page: Page, tokenOrName: string) {
  await page.getByLabel(/^(Token|Your name)$/).fill(tokenOrName);
  await page.keyboard.press("Enter");
  await page.getByText("Connected", { exact: true }).waitFor({ state: "attached" });
  return page;
}

export function button(within: Page | Locator, name: string) {
  return within.getByRole("button", { name, exact: true });
}

/** Waits until the element's text holds this, and on failure shows what it holds instead. */
export function shows(element: Locator, text: string) {
  return expect
    .poll(async () => (await element.allInnerTexts()).join("\n"), { timeout: 30_000 })
    .toContain(text);
}

export async function cellsOf(row: Locator) {
  return (await row.locator("td").allInnerTexts()).map((cell) => cell.trim());
}

export function openTab(page: Page, name: string) {
  return page
    .getByRole("navigation", { name: "Parts of the action" })
    .getByRole("link", { name })
    .click();
}

/** Confirms the decision whose dialog is open, once it shows the expected consequence. */
export async function confirm(page: Page, consequence: string, reason: string) {
  const dialog = page.getByRole("dialog");
  await shows(dialog, consequence);
  await dialog.getByLabel("Reason").fill(reason);
  await dialog.locator("[type=submit]").click();
  await dialog.waitFor({ state: "detached" });
}

async function violations(page: Page, rules?: string[]) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(readFileSync(AXE, "utf8"));
  const options = JSON.stringify({ runOnly: rules, resultTypes: ["violations"] });
  return page.evaluate(
    `axe.run(${options}).then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html.slice(0, 200))))`,
  );
}

/** With EXDATE_TEST_PICTURES set to a folder, each screen is also saved there, to be looked at. */
async function picture(page: Page, name: string) {
  const folder = process.env.EXDATE_TEST_PICTURES;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
}

/**
 * Every rule of axe at a desk in the light; then on a phone in the dark, contrast and that nothing
 * spills sideways.
 */
export async function checkScreen(page: Page, name: string) {
  await expect.poll(() => page.locator(".loading").count(), { timeout: 30_000 }).toBe(0);
  await picture(page, name);
  expect.soft(await violations(page), name).toEqual([]);
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await picture(page, `${name}-narrow`);
  expect.soft(await violations(page, ["color-contrast"]), `${name}, dark`).toEqual([]);
  expect
    .soft(await page.evaluate("document.documentElement.scrollWidth"), `${name}, narrow`)
    .toBe(PHONE.width);
  await page.setViewportSize(DESK);
  await page.emulateMedia({ colorScheme: "light" });
}
