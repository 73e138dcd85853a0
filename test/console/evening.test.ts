import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extractText } from "unpdf";
import { describe, expect, it, onTestFinished } from "vitest";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { lacksProgram, lacksShared, shared } from "../support/needs.ts";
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

/**
 * Orange's last cum date, ten minutes after the cut-off: the notice comes late, so no step waits on
 * a timer.
 */
const EVENING = "2021-06-14T18:40:00+02:00";

// Made-up market data, with the prices of the worked example in docs/rules.md.
const SERIES = `contract,expiry,right,strike,lot_size,settlement_price
FT1,2021-12-17,call,10.00,100,2.50
FT6,2021-12-17,,,100,10.1780`;
const POSITIONS = `account,contract,expiry,right,strike,quantity,DC
M01-HOUSE,FT1,2021-12-17,call,10.00,300,D
M02-HOUSE,FT1,2021-12-17,call,10.00,300,C`;
const ORDERS = `order_id,member,isin,contract,expiry,right,strike,side,price,quantity,time_in_force,entered_at
A-1,M01,FR0000133308,FT1,2021-12-17,call,10.00,buy,2.40,5,GTC,2021-06-14T10:00:00+02:00
B-1,M02,FR0000133308,FT1,2021-12-17,call,10.00,sell,2.60,7,GTC,2021-06-14T11:00:00+02:00
B-2,M02,FR0000133308,FT6,2021-12-17,,,sell,10.20,1,GTC,2021-06-14T12:00:00+02:00`;

async function openDesk() {
  const folder = scratchFolder();
  async function token(name: string, ...role: string[]) {
    const { stdout, stderr, code } = await exdate(
      "token",
      "create",
      name,
      "--data",
      folder,
      "--role",
      ...role,
    );
    expect(code, stderr).toBe(0);
    return stdout.trim();
  }
  const author = await token("day-desk", "approver");
  const [approver, viewer, member] = await Promise.all([
    token("night-desk", "approver"),
    token("audit", "viewer"),
    token("m01-desk", "member", "--member", "M01", "--account", "M01-HOUSE"),
  ]);
  const server = await serve(["--data", folder, "--approve", "both", "--rehearse-from", EVENING]);
  onTestFinished(server.stop);
  const browser = await launch();
  onTestFinished(() => browser.close());
  await post(`${server.url}/v1/orders`, ORDERS, author);
  return {
    folder,
    tokens: { author, approver, viewer, member },
    newWindow: () => openWindow(browser, server.url),
  };
}

describe.skipIf(lacksShared() || lacksProgram("chromium"))("an evening at the desk", () => {
  it("takes a pasted notice through two people's hands to its PDF", {
    timeout: 300_000,
  }, async () => {
    const { folder, tokens, newWindow } = await openDesk();
    const day = await newWindow();
    await day.getByLabel("Token").fill("not-a-token");
    await day.keyboard.press("Enter");
    await shows(day.getByRole("alert"), "does not know that token");
    await checkScreen(day, "sign-in");
    await signIn(day, tokens.author);
    await shows(day.locator("h1"), "Nothing is due, and nothing needs a person.");
    await shows(day.getByRole("banner"), "This is not the real time.");
    await shows(day.getByRole("banner"), "Mon 14 Jun 2021 18:4");
    await checkScreen(day, "today-empty");
    const night = await signIn(await newWindow(), tokens.approver);

    // The day desk pastes the notice, and may not approve what it entered.
    await day.keyboard.press("n");
    await day.getByLabel("Paste the notice").waitFor();
    await checkScreen(day, "new-notice");
    await day.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await day.evaluate(
      (text) => navigator.clipboard.writeText(text),
      readFileSync(shared("notices/orange-2021.txt"), "utf8"),
    );
    await day.keyboard.press("ControlOrMeta+v");
    const read = day.getByRole("region", { name: "What was read" });
    await shows(read, "A special dividend of EUR 0.20, with an ordinary dividend of EUR 0.30");
    await shows(day.locator(".source .warning"), "is garbled");
    await shows(read, "it will be held");
    await shows(day.locator(".source mark"), "FR0000133308");
    await checkScreen(day, "review");
    await button(day, "Submit").click();
    await shows(
      night.locator("h1"),
      "Not ready for tomorrow’s open: its one action needs a person.",
    );
    await shows(
      night.getByRole("region", { name: "Needs a person" }),
      "Its cut-off, on 2021-06-14, has passed.",
    );
    const actionUrl = new URL(
      (await night.locator(".row-link").first().getAttribute("href")) ?? "",
      night.url(),
    ).href;
    await day.goto(actionUrl);
    expect(await button(day, "Approve the announcement").isDisabled()).toBe(true);

    // The night desk, which saw it arrive without reloading, approves and releases it.
    await night.keyboard.press("j");
    await night.keyboard.press("Enter");
    await button(night, "Approve the announcement").click();
    await confirm(night, "Approves CA210218DE.", "Checked against the exchange's site");
    await button(night, "Approve the announcement").waitFor({ state: "detached" });
    await button(night, "Release").click();
    await shows(night.getByRole("dialog"), "This cannot be taken back.");
    expect(
      await button(night.getByRole("dialog"), "Release").isDisabled(),
      "without a reason",
    ).toBe(true);
    await checkScreen(night, "decision");
    await confirm(night, "Cancels 3 orders in FT1, FT6 at once.", "The notice is for tonight");

    // The day desk gives what is awaited.
    await button(day, "Give the close").click();
    await day.getByLabel("Official close").fill("10,45");
    await shows(day.getByRole("dialog"), "Write digits with a decimal point");
    expect(await button(day, "Send the close").isDisabled()).toBe(true);
    await day.getByLabel("Official close").fill("10.45");
    await shows(day.getByRole("dialog"), "At this close the ratio is 0.98029557.");
    await checkScreen(day, "give-close");
    await button(day, "Send the close").click();
    await button(day, "Give the series").click();
    for (const [label, text] of Object.entries({ Series: SERIES, Positions: POSITIONS })) {
      writeFileSync(join(folder, `${label}.csv`), text);
      await day
        .getByRole("dialog")
        .getByLabel(label)
        .setInputFiles(join(folder, `${label}.csv`));
    }
    await shows(day.getByRole("dialog"), "may say which are short");
    const mapping = day.getByLabel("The mapping");
    await mapping.fill(
      (await mapping.inputValue()).replace('"?"', '"long"').replace('"?"', '"short"'),
    );
    await button(day, "Use the mapping").click();
    await shows(day.getByRole("dialog"), "Records 2 series of 1 share.");
    await checkScreen(day, "give-series");
    await button(day, "Send the series").click();

    // Until they are approved the results are marked so, and a member sees none.
    await shows(night.getByRole("region", { name: "Results to approve" }), "0.98029557");
    await openTab(night, "Overview");
    await shows(night.getByRole("region", { name: "Ratio" }), "Not approved.");
    await checkScreen(night, "unapproved");
    const member = await signIn(await newWindow(), tokens.member);
    await member.goto(`${actionUrl}/series`);
    await shows(member.getByRole("main"), "No results yet.");
    await button(night, "Approve the results").click();
    await confirm(
      night,
      "Publishes version 1 of the Final Notice: ratio 0.98029557, 2 series.",
      "Recomputed",
    );

    const [pdf] = await Promise.all([
      night.waitForEvent("download"),
      button(night, "Download PDF of version 1").click(),
    ]);
    expect(pdf.suggestedFilename()).toMatch(/CA210218DE.*\.pdf$/);
    const { text } = await extractText(new Uint8Array(readFileSync(await pdf.path())), {
      mergePages: true,
    });
    for (const figure of ["Orange", "0.98029557", "9.80", "9.9774"]) expect(text).toContain(figure);
    await shows(
      night.getByRole("row").filter({ hasText: "The notice is for tonight" }),
      "night-desk",
    );
    await checkScreen(night, "published");

    await openTab(night, "Series");
    const rows = night.getByRole("table", { name: "Series" }).locator("tbody tr");
    await rows.first().waitFor();
    expect([await cellsOf(rows.nth(0)), await cellsOf(rows.nth(1))]).toEqual([
      ["FT1", "2021-12-17", "Call", "10.00", "9.80", "100", "102", "", "", "0.02"],
      ["FT6", "2021-12-17", "Future", "", "", "100", "102", "10.1780", "9.9774", ""],
    ]);
    await openTab(night, "Cancelled orders");
    await shows(night.getByRole("main"), "1–3 of 3");
    await checkScreen(night, "orders");
    await openTab(night, "Payments");
    await shows(night.getByRole("row", { name: "M02-HOUSE" }), "−6.00");
    await checkScreen(night, "payments");
    await night.keyboard.press("t");
    await shows(night.locator("h1"), "Ready for tomorrow’s open: its one action is published.");

    // A member sees its own orders and money. Neither it nor a viewer is offered anything to
    // decide.
    await openTab(member, "Cancelled orders");
    await shows(member.getByRole("main"), "1–1 of 1");
    await openTab(member, "Payments");
    await shows(member.getByRole("main"), "Net EUR 6.00");
    const viewer = await signIn(await newWindow(), tokens.viewer);
    await viewer.goto(actionUrl);
    await button(viewer, "Download PDF of version 1").waitFor();
    for (const [page, pages] of [
      [member, ["Today", "Actions"]],
      [viewer, ["Today", "Actions", "Alerts", "Market data", "Audit"]],
    ] as const) {
      const links = await page
        .getByRole("navigation", { name: "Pages" })
        .getByRole("link")
        .allInnerTexts();
      expect(links.map((link) => link.trim())).toEqual(pages);
      expect(
        await page.getByRole("region", { name: "What happens next" }).getByRole("button").count(),
      ).toBe(0);
    }

    // A correction makes a second version: (10.55 - 0.50) / (10.55 - 0.30) = 0.980487804...
    await button(day, "Propose a correction").click();
    await day.getByRole("dialog").getByLabel("Cum price").fill("10.55");
    await confirm(day, "Proposes a correction.", "The exchange restated the close");
    await night.goto(actionUrl);
    await button(night, "Approve the correction").click();
    await confirm(night, "Publishes version 2 of the Final Notice: ratio 0.98048780", "Agreed");
    await shows(viewer.getByRole("region", { name: "Final Notice" }), "Version 1 (superseded)");
    await viewer.getByLabel("Results").selectOption("Version 1");
    await shows(viewer.getByRole("region", { name: "Ratio" }), "Superseded by version 2.");
    await checkScreen(viewer, "versions");

    await exdate("token", "revoke", "audit", "--data", folder);
    await viewer.keyboard.press("a");
    await shows(viewer.getByRole("alert"), "It may have expired, or been revoked.");
  });
});
