import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import {
  EDF,
  example,
  formOf,
  ORANGE,
  ORANGE_CUT_OFF,
  openDesk,
  tableOf,
} from "../gateway/desk.ts";
import { lacksProgram, ROOT } from "../support/needs.ts";
import { button, checkScreen, launch, openTab, openWindow, shows, signIn } from "./desk.ts";

it.skipIf(lacksProgram("chromium"))(
  "a desk with no orders is promised nothing, and its upload and download keep to the screen",
  { timeout: 180_000 },
  async () => {
    const [desk, browser] = await Promise.all([openDesk(), launch()]);
    onTestFinished(() => browser.close());
    const { actionId } = await desk.api.post(
      "/v1/announcements",
      example("notices/orange-2021.txt"),
    );
    await desk.api.post("/v1/market-data/closes", tableOf("prices", ORANGE));
    await desk.api.post("/v1/market-data/snapshots", formOf({ series: tableOf("series", EDF) }));
    await desk.advanceTo(ORANGE_CUT_OFF);

    // As from the link in an alert, which must outlast the sign-in.
    const page = await openWindow(browser, desk.api.url);
    await page.goto(`${desk.api.url}/#/actions/${actionId}`);
    await signIn(page, "night-desk");
    // There are no results yet, and `openWindow` fails the test at any 404.
    await openTab(page, "Series");
    await shows(page.getByRole("main"), "No results yet.");
    await openTab(page, "Overview");
    await button(page, "Give the series").click();
    await page.getByLabel("Series (CSV").setInputFiles(join(ROOT, "examples/market/series.csv"));
    await page.getByLabel("Positions").setInputFiles(join(ROOT, "examples/market/positions.csv"));
    await shows(page.getByRole("dialog"), "The rows of 5 other shares are left out");
    await button(page, "Send the series").click();
    await shows(page.locator(".action-heading"), "Final Notice published");
    const snapshots = await desk.sent("snapshot-taken");
    expect(snapshots.map(({ isin }) => isin)).toEqual([EDF, EDF, ORANGE, ORANGE]);
    await shows(page.getByRole("main"), "Orders are not connected.");
    expect(await page.getByRole("main").innerText()).not.toMatch(/orders (are )?cancelled/i);

    await openTab(page, "Payments");
    await page.getByLabel("Account").fill("M05-HOUSE");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Download CSV of the payments").click(),
    ]);
    const rows = readFileSync(await download.path(), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    expect(new Set(rows.map((row) => row.split(",", 2).join()))).toEqual(
      new Set(["equalisation,M05-HOUSE"]),
    );
    await checkScreen(page, "payments-unconnected");

    await page.goto(`${desk.api.url}/#/`);
    await shows(page.locator("h1"), "Published for tomorrow’s open, but orders are not connected.");
    await shows(page.getByRole("region", { name: "Connections" }), "Orders\nNot connected");
    await checkScreen(page, "today-unconnected");
    await desk.api.post("/v1/orders", tableOf("orders", ORANGE));
    await desk.advanceTo("2021-06-14T18:31:00+02:00");
    await shows(page.locator("h1"), "Ready for tomorrow’s open");
  },
);
