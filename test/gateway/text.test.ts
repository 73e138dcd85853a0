import { documentText } from "@exdate/formats/announcement";
import { expect, it } from "vitest";
import { example, formOf, ORANGE, ORANGE_CUT_OFF, openDesk, tableOf } from "./desk.ts";

const SCRIPT = "<script>alert(1)</script>";
const FORMULA = "=cmd|' /C calc'!A0";

async function published(fields) {
  const { api, advanceTo } = await openDesk();
  const { reading } = await api.post(
    "/v1/announcements?dryRun=true",
    example("notices/orange-2021.txt"),
  );
  const { actionId } = await api.post("/v1/announcements", { ...reading.data, ...fields });
  await api.post("/v1/orders", tableOf("orders", ORANGE).replaceAll("M05", FORMULA));
  await api.post("/v1/market-data/closes", tableOf("prices", ORANGE));
  const positions = tableOf("positions", ORANGE).replaceAll("M05", FORMULA);
  await api.post(
    "/v1/market-data/snapshots",
    formOf({ series: tableOf("series", ORANGE), positions }),
  );
  await advanceTo(ORANGE_CUT_OFF);
  return { api, download: (file: string) => api.call("GET", `/v1/actions/${actionId}/${file}`) };
}

it("keeps a company's name as text in the page, the PDF and the calendar", async () => {
  const company = `${SCRIPT}; A,B \\n END:VEVENT`;
  const { api, download } = await published({ company });

  const page = await download("final-notice.html");
  expect(page.text).toContain("&lt;script&gt;");
  expect(page.text).not.toContain("<script");
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none';.* sandbox$/);
  expect(await documentText((await download("final-notice.pdf")).bytes)).toContain(SCRIPT);

  const json = await api.call("GET", "/v1/actions?q=%3Cscript");
  expect(json.json.items[0].company).toBe(company);
  expect(json.headers.get("x-content-type-options")).toBe("nosniff");

  const calendar = await api.get("/v1/calendar.ics");
  expect(
    Math.max(...calendar.split("\r\n").map((line) => Buffer.byteLength(line))),
  ).toBeLessThanOrEqual(75);
  const lines = calendar.replaceAll("\r\n ", "").split("\r\n");
  expect(lines).toContain(`SUMMARY:Ex-date: ${SCRIPT}\\; A\\,B \\\\n END:VEVENT`);
  expect(lines.filter((line) => /^(END:VEVENT|DTSTART)/.test(line))).toEqual([
    "DTSTART;VALUE=DATE:20210615",
    "END:VEVENT",
    "DTSTART:20210614T163000Z",
    "END:VEVENT",
  ]);
});

it("starts no cell of a CSV with a formula", async () => {
  const { download } = await published({ company: FORMULA, notice: FORMULA });
  for (const file of ["final-notice.csv", "cancelled-orders.csv", "payments.csv"]) {
    const { text } = await download(file);
    expect(text, file).toContain(`'${FORMULA}`);
    expect(text, file).not.toMatch(/(^|[,;])"?=/m);
  }
});

it.each(["../x", 'a"; filename="é\\b'])(
  "names a download safely for the notice number %s",
  async (notice) => {
    const { headers } = await (await published({ notice })).download("final-notice.csv");
    expect(headers.get("content-disposition")).toMatch(
      /^attachment; filename="[\w-][\w.-]*-final-notice-v1\.csv"$/,
    );
  },
);
