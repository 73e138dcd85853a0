import { createHmac, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { webhookOf } from "@exdate/gateway";
import { describe, expect, it, onTestFinished } from "vitest";
import { example, openDesk, serverOf } from "./desk.ts";

const key = randomBytes(32);
const PATIENCE = { timeout: 30_000 };

/** Answers with `statuses` in turn, then with 204. */
async function receiver(...statuses: number[]) {
  const received = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    received.push({
      path: request.url,
      headers: request.headers,
      body,
      data: JSON.parse(body).data,
    });
    response.writeHead(statuses.shift() ?? 204, { location: "/elsewhere" }).end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const webhook = webhookOf(
    `http://127.0.0.1:${server.address().port}/alerts`,
    `whsec_${key.toString("base64")}`,
  );
  return {
    received,
    webhook,
    has: (count: number) => expect.poll(() => received.length, PATIENCE).toBe(count),
  };
}

/** Each is long past its cut-off, so it is held. */
async function raise(api, ...notices: string[]) {
  for (const notice of notices)
    await api.post("/v1/announcements", example(`notices/${notice}.txt`));
}

const drained = (api) =>
  expect.poll(() => api.get("/metrics"), PATIENCE).toContain("exdate_webhook_backlog 0");

describe("the webhook", () => {
  it("gets each alert once, signed, however many copies run", async () => {
    const { received, webhook, has } = await receiver();
    const desk = await openDesk({ channels: [webhook] });
    await serverOf(desk, { channels: [webhook] });
    await serverOf(desk, { channels: [webhook] });
    await raise(desk.api, "edf-2017", "elis-2017", "tf1-2016");
    await has(3);
    await drained(desk.api);

    expect(received.map(({ data }) => data.alertId)).toEqual(["1", "2", "3"]);
    expect(JSON.parse(received[0].body)).toMatchObject({
      type: "alert.held",
      data: { message: "its cut-off, on 2017-03-07, has passed" },
    });
    for (const { headers, body } of received) {
      const signed = `${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`;
      expect(headers["webhook-signature"]).toBe(
        `v1,${createHmac("sha256", key).update(signed).digest("base64")}`,
      );
    }
  });

  it("is tried again under the same id after a restart, and follows no redirect", async () => {
    const { received, webhook, has } = await receiver(307);
    const desk = await openDesk({ channels: [webhook] });
    await raise(desk.api, "edf-2017");
    await has(1);
    await desk.server.stop();
    const { api } = await serverOf(desk, { channels: [webhook] });
    await has(2);
    await drained(api);
    expect(received.map(({ path }) => path)).toEqual(["/alerts", "/alerts"]);
    expect(received[1].headers["webhook-id"]).toBe(received[0].headers["webhook-id"]);
  });

  it("goes on past a message that the endpoint refuses", async () => {
    const { received, webhook, has } = await receiver(503, 422, 422);
    await raise((await openDesk({ channels: [webhook] })).api, "edf-2017", "elis-2017");
    await has(4);
    expect(received.map(({ data }) => data.alertId)).toEqual(["1", "1", "1", "2"]);
  });

  it("needs an http address and a strong secret", () => {
    expect(() => webhookOf("alerts", `whsec_${key.toString("base64")}`)).toThrow("http or https");
    for (const secret of [undefined, "whsec_c2hvcnQ="])
      expect(() => webhookOf("http://127.0.0.1/", secret)).toThrow("EXDATE_WEBHOOK_SECRET");
  });
});
