import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { lacksProgram, ROOT } from "../support/needs.ts";
import { button, confirm, launch, openTab, openWindow, serve, shows, signIn } from "./desk.ts";

/** With EXDATE_TEST_PICTURES=docs/pictures, this takes the guide's pictures again. */
async function picture(page, name: string) {
  const folder = process.env.EXDATE_TEST_PICTURES;
  await expect.poll(() => page.locator(".loading").count(), { timeout: 30_000 }).toBe(0);
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
}

async function open(page, company: string) {
  await page.getByRole("link", { name: "Today" }).click();
  await page.locator(".row-link", { hasText: company }).first().click();
  await page.getByRole("list", { name: "Lifecycle" }).waitFor();
}

describe.skipIf(lacksProgram("chromium"))("docs/guides/an-evening-at-the-desk.md", () => {
  it("can be followed, step by step", { timeout: 180_000 }, async () => {
    const [server, browser] = await Promise.all([serve(["--demo"]), launch()]);
    onTestFinished(server.stop);
    onTestFinished(() => browser.close());
    const page = await signIn(await openWindow(browser, server.url), "night desk");
    await shows(page.locator("h1"), "Not ready");
    await picture(page, "today");

    await open(page, "Orange");
    await shows(page.getByRole("region", { name: "Document" }), "orange-2021.txt");
    await openTab(page, "Overview");
    await shows(page.getByRole("region", { name: "Ratio" }), "Not approved");
    await picture(page, "action");
    await page.keyboard.press("n");
    await page
      .locator("input[type=file]")
      .setInputFiles(join(ROOT, "examples/notices/tf1-2016.txt"));
    await shows(page.getByRole("region", { name: "What was read" }), "special dividend");
    await picture(page, "new-notice");

    const guide = readFileSync(join(ROOT, "docs/guides/an-evening-at-the-desk.md"), "utf8");
    await open(page, "TF1");
    await button(page, "Give the close").click();
    await page.getByLabel("Official close").fill(/type `(.*?)`/.exec(guide)[1]);
    await shows(page.getByRole("dialog"), "At this close the ratio is 0.95532646.");
    await button(page, "Send the close").click();
    await shows(page.locator("main"), "someone else must approve");
    expect(await button(page, "Approve the results").isDisabled()).toBe(true);

    await open(page, "Elis");
    await openTab(page, "Sources");
    await button(page, "Choose the source").click();
    await page.getByRole("dialog").getByRole("radio").first().check();
    await confirm(page, "CA170119DE2", "The custodian swapped two digits");

    await open(page, "Orange");
    await button(page, "Approve the results").click();
    await confirm(page, "0.98029557", "Checked against the notice");
    await button(page, "Propose a correction").waitFor();
    await shows(page.getByRole("main"), "PDF");
  });
});
