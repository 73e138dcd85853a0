import { request } from "node:http";
import { createToken, listTokens, revokeToken, startServer } from "@exdate/gateway";
import { describe, expect, it } from "vitest";
import {
  example,
  ORANGE,
  openDesk,
  orangeOrdersToCancel,
  rowsOf,
  runOrange,
  streamOf,
} from "./desk.ts";

const ALL = ["viewer", "operator", "approver", "member"];
const STAFF = ["viewer", "operator", "approver"];
const DESK = ["operator", "approver"];
const PUBLIC = ["nobody", ...ALL];

/** Written apart from the routes, so that a route that is added or loosened fails here. */
const WHO_MAY = {
  "GET /healthz": PUBLIC,
  "GET /openapi.json": PUBLIC,
  "GET /metrics": STAFF,
  "GET /auth/methods": PUBLIC,
  "GET /auth/sign-in": PUBLIC,
  "GET /auth/callback": PUBLIC,
  "GET /v1/session": ALL,
  "POST /v1/session": ALL,
  "DELETE /v1/session": ALL,
  "GET /v1/today": ALL,
  "GET /v1/calendar.ics": ALL,
  "GET /v1/advices": ALL,
  "GET /v1/events": ALL,
  "GET /v1/alerts": STAFF,
  "POST /v1/alerts/{alertId}/acknowledgement": DESK,
  "POST /v1/announcements": DESK,
  "POST /v1/documents/text": DESK,
  "POST /v1/market-data/closes": DESK,
  "POST /v1/market-data/snapshots": DESK,
  "POST /v1/market-data/contracts": DESK,
  "POST /v1/orders": DESK,
  "POST /v1/orders/closed": DESK,
  "POST /v1/cancellations": DESK,
  "GET /v1/actions": ALL,
  "GET /v1/actions/{actionId}": ALL,
  "GET /v1/actions/{actionId}/preview": ALL,
  "GET /v1/actions/{actionId}/results": ALL,
  "GET /v1/actions/{actionId}/series": ALL,
  "GET /v1/actions/{actionId}/cancelled-orders": ALL,
  "GET /v1/actions/{actionId}/cancelled-orders.csv": ALL,
  "GET /v1/actions/{actionId}/payments": ALL,
  "GET /v1/actions/{actionId}/payments.csv": ALL,
  "GET /v1/actions/{actionId}/final-notice.{format}": ALL,
  "GET /v1/actions/{actionId}/first-notice.{format}": STAFF,
  "GET /v1/actions/{actionId}/positions": ALL,
  "GET /v1/actions/{actionId}/positions.csv": ALL,
  "GET /v1/actions/{actionId}/statement.{format}": ALL,
  "POST /v1/actions/{actionId}/decisions": DESK,
  "GET /v1/rulebooks": ALL,
  "POST /v1/market-data/rates": DESK,
  "POST /v1/market-data/history": DESK,
  "GET /v1/actions/{actionId}/sources/{notice}/document": STAFF,
  "GET /v1/actions/{actionId}/sources/{notice}/text": STAFF,
  "GET /v1/actions/{actionId}/evidence": STAFF,
  "GET /v1/actions/{actionId}/evidence/payments": STAFF,
  "GET /v1/documents/{sha256}": STAFF,
  "GET /v1/market-data": STAFF,
  "GET /v1/audit": STAFF,
  "GET /v1/audit.csv": STAFF,
  "GET /v1/shares/{isin}/contracts/{contract}/status": ALL,
  "GET /v1/shares/{isin}/terms": ALL,
  "GET /v1/shares/{isin}/adjustments": ALL,
  "GET /v1/shares/{isin}/cancellations/{requestId}": ALL,
  "GET /v1/shares/{isin}/cancellations/{requestId}/orders": ALL,
};

/** This server has no provider. test/audit/sign-on.test.ts has one. */
const NEED_SIGN_ON = ["/auth/sign-in", "/auth/callback"];

const M05 = { member: "M05", accounts: ["M05-HOUSE", "M05-CLIENT"] };

describe("every route in the OpenAPI document", () => {
  it("answers no token and each role as it should, and tells a member nothing of others", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk, desk.named("day-desk"));
    const correction = { kind: "correct", cumPrice: "10.30", reason: "Wrong close" };
    await desk.named("day-desk").post(`${action}/decisions`, correction);
    const { status } = await desk.api.get(action);
    const [{ sha256 }] = (await desk.api.get(`${action}/evidence`)).documents;
    const values = { ...status, sha256, contract: "FT1", format: "pdf", alertId: "1" };
    const callers = { nobody: desk.api };
    for (const role of ALL)
      callers[role] = await desk.withToken(`a-${role}`, role, role === "member" ? M05 : {});

    const { paths } = await desk.api.get("/openapi.json");
    const routes = Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        method: method.toUpperCase(),
        path,
        operation,
      })),
    );
    expect(routes.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(
      Object.keys(WHO_MAY).sort(),
    );

    for (const { method, path, operation } of routes) {
      const allowed = WHO_MAY[`${method} ${path}`];
      expect(operation["x-roles"] ?? PUBLIC).toEqual(allowed);
      const url = path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(values[name]));
      for (const [role, caller] of Object.entries(callers)) {
        const what = `${role}: ${method} ${path}`;
        const isStream = path === "/v1/events" && role !== "nobody";
        const answer = isStream
          ? (await streamOf(caller)).response
          : await caller.call(method, url, method === "POST" ? "{}" : undefined);
        if (!allowed.includes(role)) {
          expect(answer.status, what).toBe(role === "nobody" ? 401 : 403);
          expect(answer.headers.get("content-type"), what).toContain("application/problem+json");
        } else if (NEED_SIGN_ON.includes(path)) expect(answer.status, what).toBe(404);
        else if (method === "GET") expect(answer.status, what).toBe(200);
        else expect([200, 404, 422], what).toContain(answer.status);
        if (role === "member" && !isStream)
          expect(answer.text, what).not.toMatch(/\bM(?!05)\d\d\b|day-desk/);
      }
    }
  });

  it("refers only to schemas that the document holds", async () => {
    const document = await (await openDesk()).api.get("/openapi.json");
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(
      ([, target]) => target,
    );
    expect(references.length).toBeGreaterThan(30);
    for (const target of new Set(references))
      expect(document.components.schemas).toHaveProperty([
        target.replace("#/components/schemas/", ""),
      ]);
    expect(document.paths["/v1/announcements"].post.requestBody.content).toHaveProperty([
      "application/octet-stream",
    ]);
  });
});

describe("a member", () => {
  it("gets all of its own orders and payments, and counts nothing else", async () => {
    const desk = await openDesk();
    const action = await runOrange(desk);
    const member = await desk.withToken("m05", "member", M05);
    const ownOrders = orangeOrdersToCancel()
      .filter((row) => row.member === "M05")
      .map((row) => row.order_id);

    const orders = await member.get(`${action}/cancelled-orders`);
    expect(orders.items.map(({ order }) => order.orderId).sort()).toEqual(ownOrders.sort());
    expect(orders.byContract.reduce((sum, { count }) => sum + count, 0)).toBe(ownOrders.length);
    expect((await member.get(`${action}/cancelled-orders?member=M01`)).total).toBe(0);
    expect((await member.get(`${action}/cancelled-orders.csv`)).trim().split("\n")).toHaveLength(
      ownOrders.length + 1,
    );
    expect((await member.get(action)).cancelledOrders).toBe(ownOrders.length);

    const ownOptions = rowsOf("positions", ORANGE).filter(
      (row) => row.account.startsWith("M05") && row.right,
    );
    expect((await member.get(`${action}/payments`)).total).toBe(ownOptions.length);
    expect(await member.get(`${action}/payments?account=M01-HOUSE`)).toMatchObject({
      total: 0,
      net: "0.00",
    });

    const stream = await streamOf(member, "/v1/events?after=0");
    await stream.until(({ type }) => type === "payments-computed");
    const counts = stream.events
      .filter(({ type }) => type === "orders-cancelled")
      .map(({ count }) => count);
    expect(counts.reduce((sum, count) => sum + count)).toBe(ownOrders.length);
    expect(JSON.stringify(stream.events)).not.toMatch(/\bM\d\d\b/);
  });

  it("sees no result before it is approved, and no alert", async () => {
    const desk = await openDesk({ settings: { approvePublication: true } });
    const action = await runOrange(desk);
    await desk.api.post("/v1/announcements", example("notices/edf-2017.txt"));
    const [member, viewer] = [
      await desk.withToken("m05", "member", M05),
      await desk.withToken("audit", "viewer"),
    ];

    expect((await viewer.get(`${action}/results?version=unapproved`)).ratio).toBe("0.98029557");
    for (const version of ["unapproved", "indicative"]) {
      expect((await member.call("GET", `${action}/series?version=${version}`)).status).toBe(403);
    }
    for (const path of ["results", "final-notice.json", "results?version=0"]) {
      expect((await member.call("GET", `${action}/${path}`)).status).toBeOneOf([400, 404]);
    }
    expect((await viewer.get(action)).status).toHaveProperty("barredApprovers");
    expect((await member.get(action)).status).not.toHaveProperty("barredApprovers");
    expect(await viewer.get("/v1/today")).toMatchObject({ openAlerts: 2, attention: [{}, {}] });
    expect(await member.get("/v1/today")).toMatchObject({ openAlerts: 0, attention: [] });

    const stream = await streamOf(member, "/v1/events?after=0");
    await desk.send("advised", {
      notice: "END",
      isin: ORANGE,
      event: "MEET",
      reason: "no-adjustment",
      detail: "A meeting.",
    });
    await stream.until(({ type }) => type === "advice-recorded");
    expect(new Set(stream.events.map(({ type }) => type))).toEqual(
      new Set(["action-changed", "orders-cancelled", "advice-recorded"]),
    );
  });
});

describe("approval", () => {
  it("is for an approver who is not the author, whatever the request claims", async () => {
    const desk = await openDesk({ settings: { approveAnnouncements: true } });
    const [author, operator] = [
      await desk.withToken("day-desk", "approver"),
      await desk.withToken("clerk", "operator"),
    ];
    const { actionId } = await author.post(
      "/v1/announcements",
      example("notices/orange-2021.txt"),
      {
        "exdate-user": "other",
      },
    );
    const decisions = `/v1/actions/${actionId}/decisions`;
    const approval = { kind: "approve", reason: "Checked" };

    expect((await operator.call("POST", decisions, approval)).status).toBe(403);
    expect((await author.call("POST", decisions, { ...approval, by: "night-desk" })).status).toBe(
      422,
    );
    expect(
      (await author.call("POST", decisions, approval, { "exdate-user": "night-desk" })).json,
    ).toMatchObject({
      status: 409,
      detail: "day-desk is its author; someone else must approve it",
    });
    await (await desk.withToken("night-desk", "approver")).post(decisions, approval);
    const { history, summary } = await author.get(`/v1/actions/${actionId}`);
    expect(summary.state).toBe("effectiveDatePending");
    expect(history.flatMap(({ by }) => by ?? [])).toEqual(["day-desk", "night-desk"]);
  });
});

describe("a token", () => {
  it("is stored as a hash, and ends at once, its stream too; the last one leaves the server closed", async () => {
    const desk = await openDesk();
    const viewer = await desk.withToken("audit", "viewer");
    const stream = await streamOf(viewer);
    const range = { above: "", below: "~", limit: undefined, reverse: false };
    const stored = JSON.stringify(
      await desk.store.scan({ service: "gateway", scope: "access" }, range),
    );
    expect(stored).toContain("audit");
    expect(stored).not.toContain(viewer.token.slice(4));

    await revokeToken(desk.host, "audit");
    for (const caller of [viewer, desk.api])
      expect((await caller.call("GET", "/v1/actions")).status).toBe(401);
    await desk.send("advised", {
      notice: "N",
      isin: ORANGE,
      event: "MEET",
      reason: "no-adjustment",
      detail: "A meeting.",
    });
    await stream.ended;
    expect(stream.events).toEqual([]);
  });

  it("goes in an address for the calendar alone, and only if it cannot write", async () => {
    const desk = await openDesk();
    const [viewer, operator] = [
      await desk.withToken("audit", "viewer"),
      await desk.withToken("clerk", "operator"),
    ];
    expect(await desk.api.get(`/v1/calendar.ics?token=${viewer.token}`)).toContain(
      "BEGIN:VCALENDAR",
    );
    expect((await desk.api.call("GET", `/v1/calendar.ics?token=${operator.token}`)).status).toBe(
      403,
    );
    expect((await desk.api.call("GET", `/v1/actions?token=${viewer.token}`)).status).toBe(401);
  });

  it.each([
    [{ name: "Audit", role: "operator" }, "audit has a token already"],
    [{ name: "m", role: "member" }, "must name its member"],
    [{ name: "v", role: "viewer", member: "M05" }, "only the role member"],
    [{ name: "two\nlines", role: "viewer" }, "must be one line"],
  ])("is not created as %j", async (grant, reason) => {
    const { host, withToken } = await openDesk();
    await withToken("audit", "viewer");
    await expect(createToken(host, grant)).rejects.toThrow(reason);
    expect(await listTokens(host)).toHaveLength(1);
  });
});

describe("a server without tokens", () => {
  /** `fetch` does not let a caller set Host. The connection is always to the test's own server. */
  const statusWith = (url: string, headers) =>
    new Promise((resolve, reject) => {
      request(`${url}/v1/actions`, { headers }, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end();
    });

  it("refuses a foreign Host or Origin", async () => {
    const { url } = (await openDesk()).server;
    const { port } = new URL(url);
    for (const host of [`localhost:${port}`, `[::1]:${port}`])
      expect(await statusWith(url, { host, origin: `http://${host}` })).toBe(200);
    for (const host of ["desk.example", `127.0.0.1.example:${port}`, `localhost.example:${port}`]) {
      expect(await statusWith(url, { host })).toBe(403);
    }
    for (const origin of ["https://desk.example", "null", "http://127.0.0.1:1"])
      expect(await statusWith(url, { origin })).toBe(403);
  });

  it("does not listen beyond loopback", async () => {
    const { host } = await openDesk();
    await expect(startServer(host, { address: "0.0.0.0", port: 0 })).rejects.toThrow(
      "loopback only",
    );
  });
});
