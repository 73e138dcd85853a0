import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { valueDateOf } from "@exdate/domain";
import { finalNoticePdf } from "@exdate/formats/final-notice";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { CHAIN, noticeWith } from "../../packages/domain/test/builders.ts";
import { ORANGE, openDesk, rowsOf, runOrange } from "../gateway/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { lacksProgram } from "../support/needs.ts";

const rowsIn = (csv) => parse(csv, { columns: true, bom: true });
const textOf = (pdf) => execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf }).toString();
const M05 = { member: "M05", accounts: ["M05-HOUSE", "M05-CLIENT"] };
const held = rowsOf("positions", ORANGE);
const heldByM05 = held.filter(({ account }) => M05.accounts.includes(account));

describe("positions before and after", () => {
  it("are in an action's folder, and the payments name their notice and value date", async () => {
    const out = scratchFolder();
    const notice = "examples/notices/orange-2021.txt";
    await exdate("run", notice, "--market", "examples/market", "--out", out);
    const table = (name) => rowsIn(readFileSync(join(out, "CA210218DE", name)));

    const positions = table("new-positions.csv");
    expect(positions.map(({ quantity }) => quantity).sort()).toEqual(
      held.map(({ quantity }) => quantity).sort(),
    );
    const tens = positions.filter((row) => row.contract === "FT1" && row.old_strike === "10.00");
    expect(new Set(tens.map((row) => `${row.new_strike} ${row.new_lot_size}`))).toEqual(
      new Set(["9.80 102"]),
    );
    const sets = table("payments.csv").map((row) => Object.values(row).toSpliced(1, 7).join());
    expect([...new Set(sets)]).toEqual([
      `equalisation,CA210218DE,1,${ORANGE},2021-06-15`,
      `variation-margin,CA210218DE,1,${ORANGE},2021-06-16`,
    ]);
  });

  it("are served a page at a time, and to a member for its own accounts alone", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk);
    const staff = await desk.withToken("staff", "viewer");
    const member = await desk.withToken("m05", "member", M05);
    const page = await staff.get(`${action}/positions?offset=1&limit=2`);
    expect(page).toMatchObject({ total: held.length, items: [{}, {}], members: ["M05"] });

    const own = await member.get(`${action}/positions.csv`);
    expect(rowsIn(own)).toHaveLength(heldByM05.length);
    expect(await staff.get(`${action}/positions.csv?member=M05`)).toBe(own);
    const other = held.find(({ account }) => !M05.accounts.includes(account)).account;
    expect(await member.get(`${action}/positions?account=${other}`)).toMatchObject({ total: 0 });
    expect((await staff.call("GET", `${action}/statement.csv?member=M99`)).status).toBe(404);
  });
});

it.for([
  ["equalisation", "2027-03-25", undefined, "2027-03-25"],
  // Good Friday, a weekend and Easter Monday follow.
  ["variation-margin", "2027-03-25", undefined, "2027-03-30"],
  ["equalisation", "2027-03-25", "2027-03-24", "2027-03-25"],
  ["equalisation", "2027-03-25", "2027-03-27", "2027-03-30"],
])("dates %s for %s, computed on %s, on %s", ([kind, effectiveDate, today, due]) => {
  expect(valueDateOf(kind, { market: "XPAR", effectiveDate }, { today })).toBe(due);
});

describe.skipIf(lacksProgram("pdftotext", "poppler-utils"))("documents for members", () => {
  it("a statement holds the member's positions and payments, and nobody else's", async () => {
    const desk = await openDesk({ issuer: { name: "Example Exchange" } });
    const action = await runOrange(desk);
    const member = await desk.withToken("m05", "member", M05);
    const lines = rowsIn(await member.get(`${action}/statement.csv`));
    const amounts = (rows) => rows.map(({ amount }) => amount).filter(Boolean);
    const payments = rowsIn(await member.get(`${action}/payments.csv`));
    expect(lines.filter(({ kind }) => kind === "position")).toHaveLength(heldByM05.length);
    expect(amounts(lines)).toEqual(amounts(payments));

    const equalisation = amounts(payments.filter(({ kind }) => kind === "equalisation"));
    const cents = equalisation.reduce((sum, amount) => sum + Math.round(amount * 100), 0);
    const text = textOf((await member.call("GET", `${action}/statement.pdf`)).bytes);
    expect(text).toMatch(/Example Exchange.*Statement for member M05/s);
    expect(text).toContain(`EUR ${(cents / 100).toFixed(2)}`);
    expect(text).toContain("due on 15 June 2021");
    expect(text).not.toMatch(/\bM(?!05)\d\d\b/);
  });

  it("a correction says what changed", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk);
    const decide = (name, decision) =>
      desk.named(name).post(`${action}/decisions`, { reason: "restated", ...decision });
    await decide("day-desk", { kind: "correct", cumPrice: "10.54" });
    await decide("night-desk", { kind: "approve" });
    const edition = async (version) =>
      textOf((await desk.api.call("GET", `${action}/final-notice.pdf?version=${version}`)).bytes);
    // 10.04 / 10.24
    expect(await edition(2)).toMatch(
      /What changed since version 1\s+Cum price +10.54\s+It was: 10.45\s+Ratio +0.98046875\s+It was: 0.98029557/,
    );
    expect(await edition(1)).not.toContain("What changed");
  });

  it("a rehearsal is marked on every page", async () => {
    const pdf = await finalNoticePdf(noticeWith({ series: CHAIN }), { isRehearsal: true });
    const pages = textOf(pdf).split("\f").slice(0, -1);
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.filter((page) => !page.includes("REHEARSAL"))).toEqual([]);
  });
});
