import { createToken, endSessions, roleGrantsOf, startServer } from "@exdate/gateway";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { clientOf, example, openDesk, serverOf } from "../gateway/desk.ts";
import { HOUR_MS, openProvider, settingsFor, visitor } from "./provider.ts";

const APPROVAL = { kind: "approve", reason: "Checked" };

async function deskWith(accounts, chosen = {}, publicUrl?: string) {
  const provider = await openProvider(accounts);
  const signOn = { ...settingsFor(provider.issuer), ...chosen };
  const desk = await openDesk({ signOn, publicUrl, settings: { approveAnnouncements: true } });
  const { url } = desk.server;
  await provider.serve(publicUrl ?? url);
  async function signIn(account: string) {
    const browser = visitor();
    const { location } = await browser.visit(await browser.logIn(url, account));
    return { ...clientOf(url, { cookie: browser.cookie(), origin: url }), location };
  }
  const trail = async (kind: string) => {
    const auditor = await desk.withToken(`auditor of ${kind}`, "viewer");
    const { items } = await auditor.get(`/v1/audit?kind=${kind}`);
    return items
      .map(({ by, what }) => `${by}: ${what.replace(provider.issuer, "ISSUER")}`)
      .reverse();
  };
  return { ...desk, url, provider, signOn, signIn, trail };
}

const statusOf = async (caller) => (await caller.call("GET", "/v1/today")).status;

async function announce(author) {
  const { actionId } = await author.post("/v1/announcements", example("notices/orange-2021.txt"));
  return async (approver) =>
    (await approver.call("POST", `/v1/actions/${actionId}/decisions`, APPROVAL)).status;
}

function later(ms: number) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + ms });
  onTestFinished(() => void vi.useRealTimers());
}

describe("sign-on", () => {
  it("gives the strongest role in the claim, refuses whoever has none, and notes both", async () => {
    const withGroups = (name, roles) => ({ preferred_username: name, realm_access: { roles } });
    const accounts = {
      u1: withGroups("day-desk", ["cn=desk,ou=groups", "staff"]),
      u2: withGroups("night-desk", ["cn=desk,ou=groups", "leads"]),
      u3: withGroups("visitor", ["approver"]),
    };
    const roles = roleGrantsOf("viewer=staff,operator=cn=desk,ou=groups,approver=leads");
    const desk = await deskWith(accounts, { rolesClaim: "realm_access.roles", roles });
    expect(await statusOf(desk.api)).toBe(401);

    const [day, night, refused] = [
      await desk.signIn("u1"),
      await desk.signIn("u2"),
      await desk.signIn("u3"),
    ];
    expect(await day.get("/v1/session")).toMatchObject({ name: "day-desk", role: "operator" });
    expect(await night.get("/v1/session")).toMatchObject({ name: "night-desk", role: "approver" });
    expect(refused.location).toBe(`${desk.url}/#/?sign-on=no-role`);
    expect(await statusOf(refused)).toBe(401);

    accounts.u2.realm_access.roles = [];
    await desk.signIn("u2");
    expect(await statusOf(night)).toBe(401);
    expect(await desk.trail("sign-in")).toEqual([
      "day-desk: Signed in as operator through ISSUER, as subject u1",
      "night-desk: Signed in as approver through ISSUER, as subject u2",
      "visitor: Sign-in refused through ISSUER, as subject u3: no role",
      "night-desk: Sign-in refused through ISSUER, as subject u2: no role",
    ]);
  });

  it("begins on one copy and ends on another, with a cookie that scripts and other sites lack", async () => {
    const home = "https://exdate.example/desk";
    const desk = await deskWith({ u1: { roles: ["operator"] } }, {}, home);
    const other = await serverOf(desk, { signOn: desk.signOn, publicUrl: home });
    const browser = visitor();
    const page = encodeURIComponent("#/actions/a1");
    const callback = await browser.logIn(desk.url, "u1", `?page=${page}`);
    const { location, set } = await browser.visit(callback.replace(home, other.server.url));
    expect(location).toBe(`${home}/#/actions/a1`);
    expect(set.at(-1)).toMatch(
      /^__Host-exdate-session-\w+=[\w-]{43}; Max-Age=3600; Path=\/; HttpOnly; SameSite=Strict; Secure$/,
    );
    const headers = { cookie: browser.cookie(), origin: "https://exdate.example" };
    const [here, there] = [desk.url, other.server.url].map((url) => clientOf(url, headers));
    expect(await here.get("/v1/session")).toMatchObject({ name: "u1" });

    const range = { above: "", below: "~", limit: undefined, reverse: false };
    const stored = await desk.store.scan({ service: "gateway", scope: "access" }, range);
    expect(JSON.stringify(stored)).not.toContain(/=([\w-]{43})/.exec(set.at(-1))[1]);

    expect((await here.call("DELETE", "/v1/session")).status).toBe(200);
    expect(await statusOf(there)).toBe(401);
  });

  it("takes the provider's answer once, and only in the browser that asked", async () => {
    const desk = await deskWith({ u1: { roles: ["operator"] } });
    const [own, another] = [visitor(), visitor()];
    const callback = await own.logIn(desk.url, "u1", "?page=//elsewhere.example");
    const faultOf = async (browser) => new URL((await browser.visit(callback)).location).hash;
    expect(await faultOf(another)).toBe("#/?sign-on=stale");
    await another.visit(`${desk.url}/auth/sign-in`);
    expect(await faultOf(another)).toBe("#/?sign-on=failed");
    expect(another.cookie()).not.toContain("exdate-session");

    const cookie = own.cookie();
    expect((await own.visit(callback)).location).toBe(`${desk.url}/#//elsewhere.example`);
    const again = await fetch(callback, { headers: { cookie }, redirect: "manual" });
    expect(again.headers.get("location")).toContain("sign-on=failed");
  });

  it("takes no cookie from another origin's page, nor a write that hides its origin", async () => {
    const desk = await deskWith({ u1: { roles: ["operator"] } });
    const { headers } = await desk.signIn("u1");
    const bare = clientOf(desk.url, { cookie: headers.cookie });
    const post = async (more) =>
      (await bare.call("POST", "/v1/announcements", example("notices/orange-2021.txt"), more))
        .status;
    for (const origin of ["https://elsewhere.example", "null", "http://127.0.0.1:1"])
      expect(await post({ origin })).toBe(403);
    expect(await post({})).toBe(403);
    const sameSite = { "sec-fetch-site": "same-site" };
    expect((await bare.call("GET", "/v1/today", undefined, sameSite)).status).toBe(403);
    expect((await bare.call("GET", "/auth/methods", undefined, sameSite)).status).toBe(200);
    expect((await bare.get("/v1/actions")).items).toEqual([]);
    expect(await post({ origin: desk.url })).toBe(202);
  });

  it("ends a session on time, or when an administrator says so; tokens expire too", async () => {
    const desk = await deskWith({
      u1: { roles: ["viewer"], email: "u1@desk.example" },
      u2: { roles: "viewer" },
    });
    const [first, second] = [await desk.signIn("u1"), await desk.signIn("u2")];
    const expiresAt = new Date(Date.now() + HOUR_MS).toISOString();
    const feed = await desk.withToken("feed", "operator", { expiresAt });
    expect(await endSessions(desk.host, "U1@desk.example", "admin")).toBe(1);
    expect(await Promise.all([first, second, feed].map(statusOf))).toEqual([401, 200, 200]);
    later(HOUR_MS);
    expect(await Promise.all([second, feed].map(statusOf))).toEqual([401, 401]);
    expect(await statusOf(await desk.withToken("feed", "operator"))).toBe(200);
  });

  it("leaves tokens working while the provider is down", async () => {
    const desk = await deskWith({});
    desk.provider.stop();
    expect((await visitor().visit(`${desk.url}/auth/sign-in`)).location).toContain("=unreachable");
    expect(await statusOf(await desk.withToken("feed", "operator"))).toBe(200);
  });

  it.each([
    [{ signOn: settingsFor("http://login.example") }, "--oidc-issuer must be an https address"],
    [{ publicUrl: "http://exdate.example" }, "--public-url must be an https address"],
    [{ address: "0.0.0.0" }, "sign-on needs --public-url"],
  ])(
    "does not start in the clear, or with no address to come back to (%#)",
    async (options, reason) => {
      const { host } = await openDesk();
      const usual = { address: "127.0.0.1", port: 0, signOn: settingsFor("http://localhost:1") };
      await expect(startServer(host, { ...usual, ...options })).rejects.toThrow(reason);
    },
  );

  it.each(["aprover=leads", "viewer=staff,aprover=leads", "member=m05", "leads"])(
    "refuses the roles %s",
    (list) => expect(() => roleGrantsOf(list)).toThrow("--oidc-roles"),
  );
});

describe("four eyes", () => {
  const approver = (name: string) => ({
    preferred_username: name,
    email: `${name}@desk.example`,
    roles: ["approver"],
  });

  it.each([
    ["has their name", { name: "Day-Desk" }],
    ["has their address", { name: "day-desk@desk.example" }],
    ["names their subject", { name: "script", person: "u1" }],
  ])("takes a person and a token that %s for one, whichever came first", async (_, grant) => {
    for (const isTokenFirst of [true, false]) {
      const desk = await deskWith({ u1: approver("day-desk"), u2: approver("night-desk") });
      if (!isTokenFirst) await desk.signIn("u1");
      const secret = await createToken(desk.host, { ...grant, role: "approver" });
      const approve = await announce(clientOf(desk.url, { authorization: `Bearer ${secret}` }));
      expect(await approve(await desk.signIn("u1"))).toBe(409);
      expect(await approve(await desk.signIn("u2"))).toBe(200);
    }
  });

  it("knows a person who is renamed, and tells them from whoever gets their old name", async () => {
    const accounts = { u1: approver("day-desk"), u2: approver("day-desk") };
    const desk = await deskWith(accounts);
    const approve = await announce(await desk.signIn("u1"));
    accounts.u1 = approver("late-desk");
    expect(await approve(await desk.signIn("u1"))).toBe(409);
    expect(await approve(await desk.withToken("late-desk", "approver"))).toBe(409);
    const successor = await desk.signIn("u2");
    expect((await successor.get("/v1/session")).name).toMatch(/^day-desk \(\w{6}\)$/);
    expect(await approve(successor)).toBe(200);
  });
});
