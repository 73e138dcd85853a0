import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { lacksProgram, ROOT } from "../support/needs.ts";
import {
  button,
  cellsOf,
  checkScreen,
  confirm,
  launch,
  openTab,
  openWindow,
  post,
  serve,
  shows,
  signIn,
} from "./desk.ts";

const ISIN = "USABC0000009";
/** Ten minutes after the cut-off: the announcement comes late, so no step waits on a timer. */
const EVENING = "2027-03-09T17:10:00-05:00";

it.skipIf(lacksProgram("chromium"))(
  "takes a typed reverse split to its cash in lieu",
  { timeout: 300_000 },
  async () => {
    const { url, stop } = await serve(["--data", scratchFolder(), "--rehearse-from", EVENING]);
    onTestFinished(stop);
    const browser = await launch();
    onTestFinished(() => browser.close());
    const table = (name: string) =>
      readFileSync(join(ROOT, `examples/us/market/${name}.csv`), "utf8");
    await post(`${url}/v1/market-data/snapshots`, table("series"));
    await post(`${url}/v1/orders`, table("orders"));

    const page = await signIn(await openWindow(browser, url), "ann");
    await page.getByRole("link", { name: "New notice" }).click();
    await button(page, "Enter the terms by hand").click();
    await page.getByLabel("Market", { exact: true }).selectOption("XCBO");
    await page.getByLabel("Event").selectOption("split");
    const typed = {
      Notice: "M1",
      Company: "ABC Corp",
      ISIN,
      "Effective date": "2027-03-10",
      "Old shares": "8",
      "New shares": "1",
      Options: "ABC",
      "New roots": "abc=abc2",
    };
    for (const [label, value] of Object.entries(typed))
      await page.getByLabel(label, { exact: true }).fill(value);
    await checkScreen(page, "us-form");
    await button(page, "Submit as typed").click();

    const root = page.getByRole("table", { name: "Deliverables" }).locator("tbody tr");
    await shows(root, `12 ${ISIN} + cash in lieu of 0.5 ${ISIN}`);
    await button(page, "Release").click();
    await confirm(page, "2 orders", "The memo came late");
    await shows(page.getByRole("region", { name: "What happens next" }), "price for cash in lieu");
    await checkScreen(page, "us-overview");

    await button(page, "Propose a correction").click();
    await page.getByLabel("Price for cash in lieu").fill("18.01");
    await checkScreen(page, "us-correction");
    await confirm(page, "Proposes a correction", "Second memo");
    const second = await signIn(await openWindow(browser, url), "bob");
    await second.goto(page.url());
    await button(second, "Approve the correction").click();
    await confirm(second, "version 2", "As in the memo");
    await shows(page.getByRole("region", { name: "What happens next" }), "Nothing is awaited");
    await shows(root, "9.01");
    expect(await cellsOf(root)).toEqual(["ABC", "ABC2", "1", "100", `12 ${ISIN} + 9.01 in cash`]);

    await openTab(page, "Series");
    await shows(page.getByRole("table", { name: "Series" }), "9.01 in cash");
    await openTab(page, "Cancelled orders");
    await shows(page.getByRole("table", { name: "Cancelled orders" }), "270618C00002500");
  },
);
