import { finalNoticeJson } from "@exdate/formats/final-notice";
import { expect, it, vi } from "vitest";
import { announcementOf, closeOf, snapshotOf } from "../bench/data.ts";
import { ORANGE_CUT_OFF, openDesk, serverOf } from "./desk.ts";

/** Past the size that is made on the event loop, and five pages of the store. */
const SERIES = 2100;

it("makes large downloads in another thread, from rows that the event loop never parses", async () => {
  const desk = await openDesk();
  const snapshot = snapshotOf(1, SERIES);
  const positions = snapshot.series.slice(0, 600).map(({ seriesId }, index) => ({
    account: `A${index % 2}`,
    seriesId,
    quantity: index % 2 ? "-1" : "1",
  }));
  const counts = { ...snapshot.counts, positions: positions.length };
  await desk.send("announced", announcementOf(1));
  await desk.send("close-reported", closeOf(1));
  await desk.send("snapshot-taken", { ...snapshot, positions, counts });
  await desk.advanceTo(ORANGE_CUT_OFF);
  const [{ actionId, finalNotice }] = await desk.sent("adjustment-published");
  const path = `/v1/actions/${actionId}`;

  const parsed = new Set<string>();
  const host = desk.replay.host("gateway");
  function rows(scope: string) {
    const noting = (read) => (table, which) => parsed.add(table.name) && read(table, which);
    const { get, getMany, scan } = host.rows(scope);
    return { get: noting(get), getMany: noting(getMany), scan: noting(scan) };
  }
  const rowTexts = { ...host.rowTexts };
  const replay = { ...desk.replay, host: () => ({ ...host, rows, rowTexts }) };
  const { api, withToken } = await serverOf({ replay });

  expect((await api.call("GET", `${path}/final-notice.json`)).text).toBe(
    finalNoticeJson(finalNotice),
  );
  const unknown = await api.call("GET", `${path}/statement.csv?member=nobody`);
  expect(unknown.json).toMatchObject({ status: 404, detail: expect.stringContaining("nobody") });

  const member = await withToken("m", "member", { member: "M1", accounts: ["A1"] });
  const lines = (await member.get(`${path}/positions.csv`)).trim().split("\n").slice(1);
  expect(lines).toHaveLength(300);
  expect(lines.every((line) => line.includes("A1"))).toBe(true);
  const statement = await member.call("GET", `${path}/statement.pdf`);
  expect(statement.bytes.subarray(0, 5).toString()).toBe("%PDF-");
  expect(statement.headers.get("content-disposition")).toContain("member-M1");

  vi.spyOn(rowTexts, "get").mockRejectedValueOnce(new Error("the store is down"));
  expect((await member.call("GET", `${path}/final-notice.csv`)).status).toBe(503);
  expect([...parsed].filter((name) => /pages|inputs/.test(name))).toEqual([]);
});
