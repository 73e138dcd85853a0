import { expect, it } from "vitest";
import { openDesk } from "../gateway/desk.ts";
import { mt564, RIGHT, SHARE } from "./movements.ts";

const exDate = "2031-06-17";
const RHDI = mt564({
  ...{ event: "RHDI", exDate },
  options: [{ type: "SECU", moves: [{ security: RIGHT, rates: { ADEX: "1/1" } }] }],
});
const EXRI = mt564({
  ...{ event: "EXRI", underlying: RIGHT, exDate: null },
  options: [{ type: "EXER", moves: [{ security: SHARE, rates: { NEWO: "1/4", PRPP: "EUR10" } }] }],
});
const terms = { type: "rights-issue", newShares: "1", heldShares: "4", subscriptionPrice: "10" };

async function desk() {
  const { api } = await openDesk();
  await api.post(
    "/v1/market-data/contracts",
    `isin,market,contract,kind\n${SHARE.isin},XPAR,AC1,option\n`,
  );
  return { api, dryRun: (body) => api.post("/v1/announcements?dryRun=true", body) };
}

it("a dry run joins half of a rights issue with the half that has come", async () => {
  const { api, dryRun } = await desk();
  expect((await dryRun(EXRI)).concerns).toEqual([expect.stringContaining("exercise of rights")]);
  await api.post("/v1/announcements", RHDI);
  expect(await dryRun(EXRI)).toMatchObject({ concerns: [], complete: { terms } });
});

it("a file of two messages is submitted whole", async () => {
  const { api } = await desk();
  const { readings, actionId } = await api.post("/v1/announcements", RHDI + EXRI);
  expect(readings).toHaveLength(2);
  await expect
    .poll(async () => (await api.get("/v1/actions")).items)
    .toMatchObject([{ actionId, held: false }]);
});

it("a dry run names a condition, and a notice that is mentioned", async () => {
  const { api, dryRun } = await desk();
  const notice = { notice: "N1", isin: SHARE.isin, effectiveDate: exDate, terms };
  await api.post("/v1/announcements", JSON.stringify(notice));
  const later = { notice: "N2", effectiveDate: "2031-11-18", mentions: ["N1"], conditional: true };
  expect((await dryRun(JSON.stringify({ ...notice, ...later }))).concerns).toEqual([
    expect.stringContaining("N2 is conditional"),
    expect.stringContaining("same event as N1"),
  ]);
});
