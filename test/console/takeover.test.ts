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

const EXAMPLES = join(ROOT, "examples/made-up");
const example = (path: string) => readFileSync(join(EXAMPLES, path), "utf8");

it.skipIf(lacksProgram("chromium"))(
  "takes an offer from its first word to the cash, asking for what it lacks",
  { timeout: 180_000 },
  async () => {
    const clock = ["--rehearse-from", "2021-06-09T19:00:00+02:00"];
    const [server, browser] = await Promise.all([
      serve(["--data", scratchFolder(), ...clock]),
      launch(),
    ]);
    onTestFinished(async () => void (await Promise.all([browser.close(), server.stop()])));
    const send = (path: string, body: string) => post(`${server.url}/v1/${path}`, body);
    const { actionId } = await send("announcements", example("notices/valmorin-offer.txt"));
    const page = await signIn(await openWindow(browser, server.url), "night-desk");
    await page.locator(`a[href*="${actionId}"]`).first().click();
    const [main, dialog] = [page.getByRole("main"), page.getByRole("dialog")];
    async function submit(consequence: string) {
      await shows(dialog, consequence);
      await dialog.locator("[type=submit]").click();
      await dialog.waitFor({ state: "detached" });
    }

    await shows(main, "0 of the 10 trading days");
    await checkScreen(page, "takeover-waiting");
    await button(page, "Give the history").click();
    await dialog.getByLabel("Date, series").setInputFiles(join(EXAMPLES, "market/history.csv"));
    await submit("Records 1,200 past prices");
    await shows(main, "10 of the 10 trading days");

    await send("announcements", example("notices/valmorin-settlement.txt"));
    const body = new FormData();
    for (const table of ["series", "positions", "dividends"])
      body.set(table, new Blob([example(`market/${table}.csv`)]), `${table}.csv`);
    const snapshots = `${server.url}/v1/market-data/snapshots?only=FR00MADEUP16`;
    expect((await fetch(snapshots, { method: "POST", body })).status).toBe(202);
    await button(page, "Release").click();
    await confirm(page, "close for good", "Sent late");

    await button(page, "Give the rates").click();
    await dialog.getByLabel("One rate").fill("-0.5");
    await submit("Records 1 rate.");
    await shows(main, "Version 1");
    await checkScreen(page, "takeover-settled");
    await openTab(page, "Series");
    await shows(main, "11.5000");
    // With eight days to go, a call at 20.00 is worth its exercise at 31.50.
    const [value, cash] = (await cellsOf(main.locator("tbody tr").first())).slice(-2);
    expect([value, cash]).toEqual(["11.5000", "1,150.00"]);
    await checkScreen(page, "takeover-series");

    const contract = `${server.url}/v1/shares/FR00MADEUP16/contracts/VM1/status`;
    const { orders } = await (await fetch(`${contract}?at=2022-01-03T10:00:00Z`)).json();
    expect(orders).toMatchObject({ open: false, forGood: true });
  },
);
