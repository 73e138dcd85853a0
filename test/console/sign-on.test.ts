import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CLIENT, openProvider } from "../audit/provider.ts";
import { clientOf, example, feed, ORANGE } from "../gateway/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { lacksProgram } from "../support/needs.ts";
import { button, checkScreen, confirm, launch, openWindow, serve, shows } from "./desk.ts";

const ACCOUNTS = {
  u1: { preferred_username: "day-desk", roles: ["approver"] },
  u2: { preferred_username: "night-desk", roles: ["approver"] },
  u3: { preferred_username: "visitor" },
};

async function signOn(page, account: string) {
  await button(page, "Sign in with your work account").click();
  await page.getByLabel("Account").fill(account);
  await button(page, "Log in").click();
}

describe.skipIf(lacksProgram("chromium"))("two people who sign in through a provider", () => {
  it("send a notice and approve it on the evidence", { timeout: 240_000 }, async () => {
    const provider = await openProvider(ACCOUNTS);
    const data = join(scratchFolder(), "desk");
    vi.stubEnv("EXDATE_OIDC_CLIENT_SECRET", CLIENT.secret);
    onTestFinished(() => void vi.unstubAllEnvs());
    const [{ url, stop }, browser] = await Promise.all([
      serve([
        ...["--data", data, "--approve", "both", "--rehearse-from", "2021-06-14T18:40:00+02:00"],
        ...["--oidc-issuer", provider.issuer, "--oidc-client-id", CLIENT.id],
      ]),
      launch(),
    ]);
    onTestFinished(() => Promise.all([stop(), browser.close()]).then(() => undefined));
    const token = ["token", "create", "clearing", "--role", "operator", "--expires", "1h"];
    const [{ stdout }] = await Promise.all([
      exdate(...token, "--by", "admin", "--data", data),
      provider.serve(url),
    ]);

    // A notice as a web page, with a script that must never run.
    const page = `<!doctype html><script>alert(1)</script><pre>${example("notices/orange-2021.txt")}</pre>`;
    const file = { name: "orange.html", mimeType: "text/html", buffer: Buffer.from(page) };
    const day = await openWindow(browser, url, provider.issuer);
    await signOn(day, "u3");
    await shows(day.getByRole("alert"), "Your account has no role");
    await checkScreen(day, "sign-on");
    await day.context().clearCookies();
    await signOn(day, "u1");
    await day.getByRole("link", { name: "New notice" }).click();
    await day.getByLabel("Or from disk").setInputFiles(file);
    await button(day, "Submit").click();
    await button(day, "Release").click();
    await confirm(day, "What this does", "The notice came late");
    await shows(day.getByRole("main"), "is its author; someone else");
    const action = day.url();

    const night = await openWindow(browser, url, provider.issuer);
    await night.goto(action);
    await signOn(night, "u2");
    await shows(night.getByRole("region", { name: "Document" }), "orange.html from day-desk");
    await button(night, "Approve the announcement").click();
    await confirm(night, "What this does", "Checked against the notice");
    await day.getByRole("link", { name: "Market data" }).click();
    await shows(day.getByRole("main"), "Missing");
    const clearing = clientOf(url, { authorization: `Bearer ${stdout.trim()}` });
    await checkScreen(day, "market-data-missing");
    await feed(clearing, ORANGE);
    await shows(day.getByRole("row", { name: /^Positions/ }), "clearing");

    await shows(night.getByRole("region", { name: "Results to approve" }), "10.45 on Mon 14 Jun");
    await shows(night.getByRole("region", { name: "Checks" }), "near the previous close");
    await shows(night.getByRole("region", { name: /^Payments that/ }), "M05-HOUSE");
    await checkScreen(night, "evidence");
    await night.getByRole("row", { name: /^M05-HOUSE/ }).scrollIntoViewIfNeeded();
    await checkScreen(night, "evidence-payments");
    await night.getByLabel("By series").check();
    await shows(night.getByRole("table", { name: "Payments by series" }), "Per contract");
    const saved = night.waitForEvent("download");
    await night.getByRole("button", { name: /^Download Original/ }).click();
    expect(readFileSync(await (await saved).path())).toEqual(file.buffer);

    // Even at its own address, with the cookie, it is saved and not drawn.
    const actionId = /actions\/([^/]+)/.exec(action)[1];
    const savedAgain = night.waitForEvent("download");
    await night.evaluate(`location.assign("v1/actions/${actionId}/sources/CA210218DE/document")`);
    expect((await savedAgain).suggestedFilename()).toBe("orange.html");
    expect(await night.evaluate("document.cookie")).toBe("");

    await button(night, "Approve the results").click();
    await shows(night.getByRole("dialog"), "Equalisation: EUR");
    await checkScreen(night, "approve-on-evidence");
    await confirm(night, "What this does", "The close agrees");
    await shows(night.getByRole("main"), "Published as version 1");

    await night.getByRole("link", { name: "Audit", exact: true }).click();
    const trail = night.getByRole("table", { name: "Audit trail" });
    await shows(trail, "The results are approved: The close agrees");
    await shows(trail, "Token clearing created");
    await checkScreen(night, "audit");
    await night.getByLabel("Person").fill("day-desk");
    await expect.poll(() => trail.innerText()).not.toContain("night-desk");
    await shows(trail, "Signed in as approver through");

    // After a sign-out the provider asks who is there, though it still knows the last person.
    await day.getByRole("button", { name: /^day-desk/ }).click();
    await button(day, "Sign out").click();
    await button(day, "Sign in with your work account").click();
    await day.getByLabel("Account").waitFor();
    await exdate("token", "sign-out", "night-desk", "--data", data);
    await night.getByRole("link", { name: "Actions" }).click();
    await shows(night.getByRole("main"), "Your session has ended");
  });
});
