import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { mailOf, slackOf, teamsOf } from "@exdate/gateway";
import { describe, expect, it, onTestFinished } from "vitest";
import { example, feed, ORANGE, ORANGE_CUT_OFF, openDesk } from "../gateway/desk.ts";
import { mailServer } from "./mail-server.ts";

const PATIENCE = { timeout: 30_000 };
const FOUR_EYES = { approveAnnouncements: true, approvePublication: true };
const ADDRESSES = { from: "exdate@desk.example", to: ["night@desk.example", "day@desk.example"] };

async function chat(status = 200) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push(await json(request));
    response.writeHead(status).end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { received, url: `http://127.0.0.1:${server.address().port}/hook` };
}

const arrived = (list: unknown[], count: number) =>
  expect.poll(() => list.length, PATIENCE).toBe(count);

describe("a waiting approval", () => {
  it("has one open alert, for the announcement and then for the results", async () => {
    const desk = await openDesk({ settings: FOUR_EYES });
    const open = async () => (await desk.api.get("/v1/alerts?open=true")).items;
    const { actionId } = await desk.api.post(
      "/v1/announcements",
      example("notices/orange-2021.txt"),
    );
    const approve = async () => {
      const { fingerprint } = (await desk.api.get(`/v1/actions/${actionId}`)).status;
      const decision = { kind: "approve", reason: "checked", fingerprint };
      await desk.named("supervisor").post(`/v1/actions/${actionId}/decisions`, decision);
    };
    // Each close is a step of the action, and none may raise the alert again.
    await feed(desk.api, ORANGE);
    expect(await open()).toMatchObject([
      { kind: "approval-awaited", actionId, message: expect.stringContaining("the announcement") },
    ]);
    await approve();
    expect(await open()).toEqual([]);
    await desk.advanceTo(ORANGE_CUT_OFF);
    expect(await open()).toMatchObject([{ message: expect.stringContaining("the Final Notice") }]);
    await approve();
    expect(await open()).toEqual([]);
    expect((await desk.api.get("/v1/alerts")).items).toHaveLength(2);
  });
});

describe("an alert by e-mail", () => {
  it("reaches a real SMTP server that asks for a login, with a link to the action", async () => {
    const { mails, port } = await mailServer({ login: ["desk", "pass word"], busyFor: 1 });
    const server = `smtp://desk@127.0.0.1:${port}`;
    const channels = [await mailOf({ server, password: "pass word", ...ADDRESSES })];
    const publicUrl = "https://desk.example/exdate/";
    const { api } = await openDesk({ settings: FOUR_EYES, channels, publicUrl });
    const { actionId } = await api.post("/v1/announcements", example("notices/orange-2021.txt"));

    await arrived(mails, 1);
    expect(mails[0].recipients).toEqual(ADDRESSES.to);
    expect(mails[0].subject).toMatch(/^\[exdate] Rehearsal. To approve: Orange.*CA210218DE$/);
    expect(mails[0].text).toContain(`https://desk.example/exdate/#/actions/${actionId}\n`);
  });

  it("is not sent twice to one reader because another is unknown", async () => {
    const { mails, port } = await mailServer({ unknown: "day@desk.example" });
    const channels = [await mailOf({ server: `smtp://127.0.0.1:${port}`, ...ADDRESSES })];
    const { api } = await openDesk({ channels });
    await api.post("/v1/announcements", example("notices/edf-2017.txt"));
    await expect
      .poll(() => api.get("/metrics"), PATIENCE)
      .toSatisfy((text) => mails.length > 0 && text.includes('backlog{channel="mail"} 0'));
    expect(mails.map(({ recipients }) => recipients)).toEqual([["night@desk.example"]]);
  });

  it.for([
    [{ server: undefined }, "need --smtp, --mail-from and --mail-to"],
    [{ server: "127.0.0.1:25" }, "--smtp must be"],
    [{ server: "smtp://desk:secret@127.0.0.1" }, "a password goes in EXDATE_SMTP_PASSWORD"],
    [{ server: "smtp://desk@127.0.0.1" }, "set EXDATE_SMTP_PASSWORD"],
    [{ to: ["a@desk.example; b@desk.example"] }, "is not an e-mail address"],
  ])("is refused at the start with %j", async ([change, why]) => {
    await expect(mailOf({ server: "smtp://127.0.0.1", ...ADDRESSES, ...change })).rejects.toThrow(
      why,
    );
  });
});

describe("Slack and Teams", () => {
  it("get a link, and a company's name as text, while another channel is down", async () => {
    const [slack, teams, { port }] = [
      await chat(),
      await chat(202),
      await mailServer({ busyFor: 99 }),
    ];
    const mail = await mailOf({ server: `smtp://127.0.0.1:${port}`, ...ADDRESSES });
    const channels = [mail, slackOf(slack.url), teamsOf(teams.url)];
    const { api } = await openDesk({ settings: FOUR_EYES, channels });
    const notice = example("notices/orange-2021.txt");
    const { reading } = await api.post("/v1/announcements?dryRun=true", notice);
    const company = "<!channel> [A&B](x)";
    const { actionId } = await api.post("/v1/announcements", { ...reading.data, company });
    await arrived(slack.received, 1);
    await arrived(teams.received, 1);

    const [title, link] = [
      `Rehearsal. To approve: ${company}, CA210218DE`,
      `${api.url}/#/actions/${actionId}`,
    ];
    const [{ text, blocks }] = slack.received;
    expect(text).toContain("&lt;!channel&gt; [A&amp;B]");
    expect(blocks[0].text).toMatchObject({ type: "plain_text", text: title });
    expect(blocks.at(-1).text).toEqual({ type: "mrkdwn", text: `<${link}|Open the action>` });
    const [{ contentType, content }] = teams.received[0].attachments;
    expect(contentType).toBe("application/vnd.microsoft.card.adaptive");
    expect(content.body[0].inlines).toMatchObject([{ type: "TextRun", text: title }]);
    expect(content.actions).toMatchObject([{ type: "Action.OpenUrl", url: link }]);
  });
});
