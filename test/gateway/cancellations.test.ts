import { expect, it } from "vitest";
import { operatorsRequest } from "../purge/builders.ts";
import { ORANGE, openDesk } from "./desk.ts";

const DAY_MS = 86_400_000;

it("carries out a cancellation at its closedFrom, and shows no refused request", async () => {
  const desk = await openDesk();
  const inDays = (days: number) => new Date(desk.clock.now() + days * DAY_MS).toISOString();
  const [closedFrom, reopensAt] = [inDays(7), inDays(8)];
  const order = { isin: ORANGE, contracts: ["FT1"], reason: "Migration", closedFrom, reopensAt };
  const backwards = await desk.api.call("POST", "/v1/cancellations", {
    ...order,
    reopensAt: inDays(6),
  });
  expect(backwards.json.detail).toMatch(/must be after closedFrom/);

  const { requestId } = await desk.api.post("/v1/cancellations", order);
  const get = (path: string) => desk.api.call("GET", `/v1/shares/${ORANGE}/${path}`);
  await desk.send("cancellation-requested", operatorsRequest({ requestId, contracts: ["FT6"] }));
  await desk.send("cancellation-requested", operatorsRequest({ contracts: [] }));
  expect((await get("cancellations/op1")).status).toBe(404);
  const progress = async () => (await get(`cancellations/${requestId}`)).json;
  expect(await progress()).toMatchObject({ state: "requested", contracts: ["FT1"] });
  expect((await get("contracts/FT1/status")).json.orders.open).toBe(true);
  expect((await get(`contracts/FT1/status?at=${closedFrom}`)).json.orders.open).toBe(false);

  await desk.advanceTo(closedFrom);
  expect(await progress()).toMatchObject({ state: "confirmed", contracts: ["FT1"] });
});
