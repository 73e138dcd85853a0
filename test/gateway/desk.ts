import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createToken, gateway, startServer } from "@exdate/gateway";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { workflow } from "@exdate/workflow";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../support/needs.ts";
import { replayOf } from "../support/replay.ts";

export const ORANGE = "FR0000133308";
export const EDF = "FR0010242511";
export const ORANGE_MORNING = "2021-06-14T09:00:00+02:00";
export const ORANGE_CUT_OFF = "2021-06-14T18:30:00+02:00";

export const example = (path: string) => readFileSync(join(ROOT, "examples", path));

/** One share's lines of an example table, under its header. */
export function tableOf(name: string, isin: string) {
  const [header, ...lines] = example(`market/${name}.csv`).toString().trim().split("\n");
  return [header, ...lines.filter((line) => line.includes(isin))].join("\n");
}

/** The same lines as objects, read without the code under test. */
export function rowsOf(name: string, isin: string) {
  const [header, ...lines] = tableOf(name, isin)
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((cells) =>
    Object.fromEntries(header.map((column, index) => [column, cells[index]])),
  );
}

/** The examples also hold orders entered on the effective date, which must stay. */
export const orangeOrdersToCancel = () =>
  rowsOf("orders", ORANGE).filter((row) => row.entered_at < "2021-06-15");

export function formOf(files: Record<string, string | Uint8Array>) {
  const form = new FormData();
  for (const [field, content] of Object.entries(files))
    form.set(field, new Blob([content]), `${field}.csv`);
  return form;
}

export function clientOf(url: string, ownHeaders = {}) {
  async function call(method: string, path: string, body?, headers = {}) {
    const isRaw =
      body === undefined ||
      typeof body === "string" ||
      body instanceof Uint8Array ||
      body instanceof FormData;
    const response = await fetch(url + path, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: { ...ownHeaders, ...headers },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = response.headers.get("content-type")?.includes("json")
      ? JSON.parse(bytes.toString())
      : undefined;
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      text: bytes.toString(),
      json,
    };
  }
  const succeeding = async (answer: ReturnType<typeof call>) => {
    const { status, json, text } = await answer;
    expect(status, text.slice(0, 500)).toBeLessThan(300);
    return json ?? text;
  };
  return {
    url,
    headers: ownHeaders,
    call,
    get: (path: string) => succeeding(call("GET", path)),
    post: (path: string, body, headers = {}) => succeeding(call("POST", path, body, headers)),
  };
}

/** A server on loopback for the gateway of a replay, stopped when the test ends. */
export async function serverOf({ replay }, options = {}) {
  const host = { ...replay.host("gateway"), caughtUp: replay.settle };
  const server = await startServer(host, { address: "127.0.0.1", port: 0, ...options });
  onTestFinished(() => server.stop());
  return {
    host,
    server,
    api: clientOf(server.url),
    named: (name: string) => clientOf(server.url, { "exdate-user": encodeURIComponent(name) }),
    async withToken(name: string, role: string, more = {}) {
      const token = await createToken(host, { name, role, ...more });
      return { ...clientOf(server.url, { authorization: `Bearer ${token}` }), token };
    },
  };
}

/** All four services on the real loop, behind the real server, on a clock that the test moves. */
export async function openDesk({ at = ORANGE_MORNING, settings = {}, ...options } = {}) {
  const world = await replayOf(
    [workflow(settings), orderBookPurge(), noticePublisher(), gateway()],
    at,
  );
  return { ...world, ...(await serverOf(world, options)) };
}

/** Sends a share's example market data and orders. */
export async function feed(api, isin: string) {
  await api.post("/v1/orders", tableOf("orders", isin));
  await api.post("/v1/market-data/closes", tableOf("prices", isin));
  const tables = Object.fromEntries(
    ["series", "positions", "dividends"].map((name) => [name, tableOf(name, isin)]),
  );
  await api.post("/v1/market-data/snapshots", formOf(tables));
}

/** Orange's real notice, taken past its cut-off. Returns the action's path. */
export async function runOrange(
  desk,
  api = desk.api,
  notice: Uint8Array | object = example("notices/orange-2021.txt"),
) {
  const { actionId } = await api.post("/v1/announcements", notice);
  await feed(api, ORANGE);
  await desk.advanceTo(ORANGE_CUT_OFF);
  return `/v1/actions/${encodeURIComponent(actionId)}`;
}

/** A live stream's events, as they come. */
export async function streamOf({ url, headers }, path = "/v1/events", more = {}) {
  const closing = new AbortController();
  onTestFinished(() => closing.abort());
  const response = await fetch(url + path, {
    headers: { ...headers, ...more },
    signal: closing.signal,
  });
  const events = [];
  const ended = (async () => {
    let text = "";
    for await (const piece of response.body.pipeThrough(new TextDecoderStream())) {
      const frames = (text + piece).split("\n\n");
      text = frames.pop();
      for (const frame of frames) {
        const data = /^data: (.*)$/m.exec(frame)?.[1];
        if (data) events.push({ id: Number(/^id: (\d+)$/m.exec(frame)[1]), ...JSON.parse(data) });
      }
    }
  })().catch(() => undefined);
  return {
    response,
    events,
    ended,
    until: (test) => expect.poll(() => events.some(test), { timeout: 30_000 }).toBe(true),
  };
}
