import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { isinOf } from "../cluster/market.ts";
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

const MORNING = "2021-06-14T10:00:00+02:00";

/** A made-up event. Each test takes a share of its own. */
function announcement(isin: string, notice: string, more = {}) {
  const terms = { type: "special-dividend", ordinary: "0", special: "1.00" };
  const listed = { market: "XPAR", currency: "EUR", contracts: { option: ["XX1"] } };
  return {
    isin,
    notice,
    company: `Company ${notice}`,
    effectiveDate: "2021-06-15",
    terms,
    ...listed,
    ...more,
  };
}

describe.skipIf(lacksProgram("chromium"))(
  "the console, on a server without tokens",
  { timeout: 180_000 },
  () => {
    let folder: string;
    let server: Awaited<ReturnType<typeof serve>>;
    let browser: Browser;
    const start = (port?: string) => serve(["--data", folder, "--rehearse-from", MORNING], port);
    const send = (path: string, body: string | object) => post(`${server.url}/v1/${path}`, body);
    const desk = async () => signIn(await openWindow(browser, server.url), "équipe de nuit");

    async function find(page: Page, search: string) {
      await page.keyboard.press("/");
      await page.keyboard.type(search);
      await shows(page.getByRole("main"), `Matching “${search}”`);
      await expect.poll(() => page.locator(".row-link").count(), { timeout: 30_000 }).toBe(1);
      await page.keyboard.press("Enter");
      await page.keyboard.press("Enter");
      await page.getByRole("list", { name: "Lifecycle" }).waitFor();
    }

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "exdate-test-"));
      [server, browser] = await Promise.all([start(), launch()]);
    });

    afterAll(async () => {
      await Promise.all([browser?.close(), server?.stop()]);
      rmSync(folder, { recursive: true, force: true });
    });

    it("shows one event on its two markets together", async () => {
      const isin = "FR0000131104";
      const listings = ["XPAR", "XEUR"].map((market) => ({
        market,
        contract: "XX1",
        kind: "option",
      }));
      await send("market-data/contracts", { isin, listings });
      await send(
        "announcements",
        announcement(isin, "BOTH", { market: undefined, contracts: undefined }),
      );
      const page = await desk();
      await page
        .getByRole("row", { name: `${isin} · Paris` })
        .getByRole("link")
        .click();
      await page
        .getByRole("table", { name: "Markets" })
        .getByRole("link", { name: "Eurex" })
        .click();
      await shows(page.getByRole("main"), `${isin} · XEUR`);
      await checkScreen(page, "markets");
      await openTab(page, "Rulebook");
      await shows(page.getByRole("main"), "eurex-pre-2025");
    });

    it("resolves an action that is held because two sources disagree", async () => {
      const isin = "FR0000120271";
      await send("market-data/closes", { isin, date: "2021-06-11", close: "40.00" });
      await send("announcements", announcement(isin, "FIRST"));
      await send(
        "announcements",
        announcement(isin, "SECOND", { terms: { type: "special-dividend", special: "2.00" } }),
      );
      const page = await desk();
      await shows(
        page.getByRole("region", { name: "Needs a person" }),
        "Choose the source that is right.",
      );
      await checkScreen(page, "today");
      await page.keyboard.press("l");
      await button(page, "Acknowledge").click();
      await shows(page.getByRole("main"), "Acknowledged by équipe de nuit");
      await checkScreen(page, "alerts");

      await find(page, isin);
      await page.getByRole("img", { name: "The ratio goes from" }).waitFor();
      await checkScreen(page, "held");
      await button(page, "Choose the source").click();
      await shows(page.getByRole("dialog").locator("mark"), "1.00\n2.00");
      await page.getByRole("radio", { name: "SECOND" }).check();
      await shows(page.getByRole("dialog"), "Goes by SECOND");
      await checkScreen(page, "choose-source");
      await confirm(page, "Goes by SECOND", "The issuer confirms 2.00");
      await shows(
        page.getByRole("region", { name: "What happens next" }),
        "It waits for the cut-off",
      );
      await shows(page.getByRole("region", { name: "Ratio" }), "0.95000000");
      await page.getByLabel("Try a cum price").fill("50");
      await shows(page.locator(".key-figure"), "0.96000000");
      await openTab(page, "Sources");
      expect(
        await cellsOf(page.getByRole("region", { name: "Revisions" }).locator("tbody tr")),
      ).toEqual(["Special dividend", "1.00", "2.00"]);
      await checkScreen(page, "sources");
      await page.keyboard.press("t");
      await shows(page.locator("h1"), "Under way for tomorrow’s open, but orders are not");
    });

    it("orders two actions of one day", async () => {
      const isin = "FR0000120578";
      const { actionId } = await send("announcements", announcement(isin, "CASH"));
      await send(
        "announcements",
        announcement(isin, "SPLIT", { terms: { type: "split", oldShares: "1", newShares: "2" } }),
      );
      const page = await desk();
      await page.goto(`${server.url}/#/actions/${actionId}`);
      await button(page, "Set the order").click();
      await shows(page.getByRole("dialog"), "Applies CASH, then SPLIT");
      await button(page, "Move SPLIT earlier").click();
      await shows(page.getByRole("dialog"), "Applies SPLIT, then CASH");
      await checkScreen(page, "order");
      await confirm(page, "Applies SPLIT, then CASH", "The dividend is per new share");
      await shows(
        page.getByRole("region", { name: "What happens next" }),
        "It waits for the cut-off",
      );
    });

    it("releases only the holds that are ticked", async () => {
      const isin = "FR0000125486";
      await send("announcements", announcement(isin, "FIRST"));
      const late = announcement(isin, "TWIN", { effectiveDate: "2021-06-10" });
      const { actionId } = await send("announcements", late);
      const page = await desk();
      await page.goto(`${server.url}/#/actions/${actionId}`);
      await button(page, "Release").click();
      await page.getByLabel("Its cut-off, on 2021-06-09, has passed.").check();
      await checkScreen(page, "release");
      await confirm(page, "It stays held: it may be the same event as FIRST", "It came late");
      const needs = page.getByRole("region", { name: "What happens next" });
      await needs.getByText("has passed").waitFor({ state: "detached" });
      await shows(needs, "It may be the same event as FIRST");
    });

    it("declares a missing dividend, and turns a correction of the terms down", async () => {
      const terms = { type: "special-dividend", special: "1.00" };
      const { actionId } = await send(
        "announcements",
        announcement("FR0000120628", "MT", { source: "iso-15022", terms }),
      );
      const page = await desk();
      await page.goto(`${server.url}/#/actions/${actionId}`);
      await button(page, "Declare the dividend").click();
      await page.getByLabel("Ordinary dividend per share").fill("0.40");
      await confirm(page, "to be 0.40", "From the issuer's release");
      await shows(page.locator(".action-heading"), "with an ordinary dividend of EUR 0.40");

      await button(page, "Propose a correction").click();
      await page.getByLabel("Change the terms").check();
      await page.getByLabel("Special dividend", { exact: true }).fill("1.10");
      await checkScreen(page, "correction");
      await confirm(page, "Proposes a correction.", "A typing error?");
      await shows(page.getByRole("region", { name: "What happens next" }).locator("mark"), "1.10");
      await checkScreen(page, "proposal");
      await button(page, "Reject the correction").click();
      await confirm(page, "Turns the proposed correction down.", "It was right");
      await shows(
        page.getByRole("region", { name: "What happens next" }),
        "It waits for the cut-off",
      );
      await shows(page.locator(".action-heading"), "A special dividend of EUR 1.00");
    });

    it("takes no decision on an action that changed while the dialog was open", async () => {
      const isin = "FR0000120321";
      await send("announcements", announcement(isin, "OLD"));
      const page = await desk();
      await find(page, isin);
      await button(page, "Withdraw").click();
      const dialog = page.getByRole("dialog");
      await shows(dialog, "Ends OLD for good");
      await dialog.getByLabel("Reason").fill("Called off");
      await send(
        "announcements",
        announcement(isin, "NEW", { replaces: "OLD", effectiveDate: "2021-06-22" }),
      );
      await shows(dialog, "The action has changed since you opened this.");
      expect(await button(dialog, "Withdraw").isDisabled()).toBe(true);

      await page.keyboard.press("Escape");
      await dialog.waitFor({ state: "detached" });
      await page.keyboard.press("Enter");
      const sent = page.waitForRequest(/decisions$/);
      await confirm(page, "Ends NEW for good", "Called off");
      expect((await sent).postDataJSON()).toEqual({
        kind: "withdraw",
        reason: "Called off",
        fingerprint: expect.any(String),
      });
      await shows(page.locator("[aria-current=step]"), "Withdrawn");
    });

    it("shows a refusal at its line, and submits a dropped file with a field corrected", async () => {
      const notice = readFileSync(join(ROOT, "examples/notices/orange-2021.txt"), "utf8");
      const damaged = notice.replace("FR0000133308", "FR0000133309");
      const page = await desk();
      await page.keyboard.press("n");
      await page.getByLabel("Paste the notice").fill(damaged);
      await button(page, "Read it").click();
      await shows(page.locator(".source .danger"), "FR0000133309");
      await shows(
        page.getByRole("alert"),
        `Line ${damaged.split("\n").findIndex((line) => line.includes("FR0000133309")) + 1}:`,
      );
      expect(await button(page, "Submit as typed").isDisabled()).toBe(true);
      await checkScreen(page, "refused");

      await page.evaluate((text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "orange.txt"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, notice);
      await button(page, "Correct a field").click();
      await page.getByLabel("Special dividend", { exact: true }).fill("0.25");
      await shows(
        page.getByRole("region", { name: "What was read" }),
        "A special dividend of EUR 0.25",
      );
      await checkScreen(page, "correct-a-field");
      await button(page, "Submit as typed").click();
      await shows(
        page.locator(".action-heading"),
        "A special dividend of EUR 0.25, with an ordinary dividend of EUR 0.30",
      );
      await shows(page.getByRole("main"), "the special dividend was read as 0.20, and is now 0.25");
    });

    it("opens a notice that it cannot read whole as a form, with its doubts to tick", async () => {
      const notice = readFileSync(join(ROOT, "examples/notices/orange-2021.txt"), "utf8")
        .replaceAll("FR0000133308", "FR0000120073")
        .replace("CA210218DE", "CA210218DE7")
        .replace(
          /Each share goes ex .*/,
          "A special dividend of EUR 2.00, half of which goes ex now.",
        )
        .replace(/Ratio = .*/, "");
      const page = await desk();
      await page.keyboard.press("n");
      await page.getByLabel("Paste the notice").fill(notice);
      await button(page, "Read it").click();
      const special = page.getByLabel("Special dividend", { exact: true });
      expect(await special.inputValue()).toBe("2.00");
      expect(await page.getByLabel("ISIN", { exact: true }).inputValue()).toBe("FR0000120073");
      await shows(page.locator(".field.doubtful"), "Special dividend");
      await shows(page.locator(".source .danger"), "half of which");
      await special.fill("1.00");
      await shows(page.getByRole("main"), "A special dividend of EUR 1.00");
      expect(await button(page, "Submit as typed").isDisabled()).toBe(true);
      await checkScreen(page, "draft");

      await page
        .getByRole("checkbox", { name: /Line 16: cannot tell what "half of which"/ })
        .check();
      await button(page, "Submit as typed").click();
      await shows(page.locator(".action-heading"), "A special dividend of EUR 1.00");
      await shows(page.getByRole("main"), 'hecked by hand: cannot tell what "half of which"');
    });

    it("takes terms by hand, with no document", async () => {
      const page = await desk();
      await page.keyboard.press("n");
      await button(page, "Enter the terms by hand").click();
      const fields = {
        Notice: "HAND1",
        ISIN: "FR0000121972",
        "Effective date": "2021-09-15",
        Options: "OR1",
        "Special dividend": "4.50",
      };
      for (const [label, value] of Object.entries(fields))
        await page.getByLabel(label, { exact: true }).fill(value);
      await page.getByLabel("Market", { exact: true }).selectOption("XPAR");
      await shows(page.getByRole("main"), "A special dividend of EUR 4.50");
      await checkScreen(page, "by-hand");
      await button(page, "Submit as typed").click();
      await shows(page.locator(".action-heading"), "A special dividend of EUR 4.50");
    });

    it("keeps markup in a company's name, a notice's number and a reason as text", async () => {
      const company = `<script>alert(1)</script><img src=x onerror=alert(2)>`;
      const page = await desk();
      const planted = page.locator("body :is(script, img, b)");
      await page.keyboard.press("n");
      await page
        .getByLabel("Paste the notice")
        .fill(JSON.stringify(announcement("FR0000121014", "../<b>x</b>?#", { company })));
      await button(page, "Read it").click();
      await shows(page.locator(".facts"), company);
      expect(await planted.count()).toBe(0);
      await button(page, "Submit").click();
      await page.waitForURL(/#\/actions/);
      await page.keyboard.press("t");
      await shows(page.getByRole("region", { name: "Under way" }), company);
      expect(await planted.count()).toBe(0);
      await page.keyboard.press("a");
      await shows(page.getByRole("table", { name: "Actions" }), "../<b>x</b>?#");
      await checkScreen(page, "actions");
      await find(page, "<script>");
      await shows(page.locator("h1"), company);
      await button(page, "Withdraw").click();
      await confirm(page, company, "<b>bold</b>");
      await shows(page.getByRole("region", { name: "History" }), "<b>bold</b>");
      expect(await planted.count()).toBe(0);
      await checkScreen(page, "withdrawn");
    });

    it("cancels orders apart from any action, after saying how many", async () => {
      const isin = "FR0000131104";
      const order = {
        member: "M01",
        seriesId: "S",
        side: "buy",
        price: "1",
        quantity: "1",
        timeInForce: "GTC",
      };
      const orders = Array.from({ length: 1300 }, (_, n) => ({
        ...order,
        orderId: `O${n}`,
        contract: n < 1204 ? "BN1" : "BN6",
        enteredAt: "2021-06-14T09:00:00+02:00",
      }));
      await send("orders", { isin, orders });
      const page = await desk();
      await page.keyboard.press("c");
      await page.getByLabel("ISIN of the share").fill(isin);
      await page.getByLabel("Contracts").fill("bn1");
      await page.getByLabel("Keep them closed until").fill("2021-06-14T12:00");
      await page.getByLabel("Reason").fill("The share is suspended");
      await checkScreen(page, "cancel-orders");
      await button(page, "Review").click();
      await shows(page.getByRole("dialog"), "Cancels 1,204 orders in BN1 at once.");
      await button(page, "Cancel the orders").click();
      await shows(page.getByRole("main"), "Confirmed: 1,204 orders cancelled in BN1.");
      const status = await (
        await fetch(`${server.url}/v1/shares/${isin}/contracts/BN1/status`)
      ).json();
      expect(Date.parse(status.orders.reopensAt)).toBe(Date.parse("2021-06-14T12:00:00+02:00"));
    });

    it("says when the server is gone, and resumes where it stopped", async () => {
      const page = await desk();
      await page.keyboard.press("?");
      await page.getByRole("dialog").waitFor();
      await checkScreen(page, "keys");
      await page.keyboard.press("Escape");
      await send("announcements", announcement(isinOf(700), "BEFORE"));
      await shows(page.getByRole("main"), "Company BEFORE");
      await server.stop();
      await shows(page.getByRole("alert"), "Live updates are lost.");
      await page.keyboard.press("a");
      await button(page, "Try again").first().waitFor();
      await checkScreen(page, "lost");

      const resumed = page.waitForResponse(/v1\/events/, { timeout: 90_000 });
      server = await start(new URL(server.url).port);
      await send("announcements", announcement("FR0000120644", "MEANWHILE"));
      expect((await resumed).request().headers()["last-event-id"]).toMatch(/^\d+$/);
      await shows(page.getByRole("table", { name: "Actions" }), "Company MEANWHILE");
      expect(await page.getByRole("alert").count()).toBe(0);
    });

    it("holds one page of 50,000 series, and reaches the last", async () => {
      const isin = "FR0000120073";
      const strikes = Array.from(
        { length: 50_000 },
        (_, n) => `XX1,2021-12-17,call,${n + 1}.00,100,1.00`,
      );
      await send(
        `market-data/snapshots?isin=${isin}&date=2021-06-11`,
        ["contract,expiry,right,strike,lot_size,settlement_price", ...strikes].join("\n"),
      );
      await send(
        "announcements",
        announcement(isin, "LARGE", { terms: { type: "split", oldShares: "1", newShares: "4" } }),
      );
      const page = await desk();
      await find(page, "LARGE");
      await openTab(page, "Series");
      await shows(page.getByRole("main"), "1–50 of 50,000");
      await shows(page.getByRole("main"), "Indicative.");
      await button(page, "Last").click();
      await shows(page.getByRole("main"), "49,951–50,000 of 50,000");
      expect((await cellsOf(page.locator("tbody tr").last())).slice(3, 7)).toEqual([
        "50,000.00",
        "12,500.00",
        "100",
        "400",
      ]);
      expect(await page.locator("*").count()).toBeLessThan(1000);
      await checkScreen(page, "series");
    });
  },
);
