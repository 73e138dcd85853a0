import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, it, onTestFinished, vi } from "vitest";
import { ORANGE, orangeOrdersToCancel } from "../gateway/desk.ts";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import { contentsOf, fileOf, NOTICE, visibleIn } from "./folders.ts";
import { mailServer } from "./mail-server.ts";

const until = (test: () => unknown) => vi.waitUntil(test, { timeout: 60_000, interval: 10 });
const REHEARSAL = ["--rehearse-from", "2021-06-14T18:00:00+02:00", "--port", "0"];

function serve(flags: string[]) {
  const { child, finished, output } = startExdate(["serve", ...REHEARSAL, ...flags], {
    env: { EXDATE_SETTLE_SECONDS: "1" },
  });
  const kill = () => (child.kill("SIGKILL") ? finished : undefined);
  onTestFinished(async () => void (await kill()));
  return { kill, output };
}

/** As if the server had been down until 18:30, which is the cut-off. */
function windClockToCutOff(data: string) {
  const database = new DatabaseSync(join(data, "exdate.db"));
  const set = "UPDATE claims SET value = json_set(value, '$.anchoredAt', ?) WHERE name = 'clock'";
  database.prepare(set).run(Date.now() - 30 * 60_000);
  database.close();
}

const filesUnder = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(warnings|reason)\.txt$/.test(entry.name))
    .map(({ name }) => name)
    .sort();

it("takes an evening from the inbox to the outbox with no request, though it is killed three times", {
  timeout: 180_000,
}, async () => {
  const root = scratchFolder();
  const [inbox, outbox, data] = ["in", "out", "data"].map((name) => join(root, name));
  const { mails, port } = await mailServer();
  const flags = [
    ...["--inbox", inbox, "--outbox", outbox, "--data", data],
    ...[
      "--smtp",
      `smtp://127.0.0.1:${port}`,
      "--mail-from",
      "a@desk.example",
      "--mail-to",
      "b@desk.example",
    ],
  ];
  const drop = (table: string) => writeFileSync(join(inbox, `${table}.csv`), fileOf(table, ORANGE));
  const expected = exdate(
    "run",
    "examples/notices/orange-2021.txt",
    "--market",
    "examples/market",
    "--out",
    join(root, "run"),
  );

  // It is killed with the files picked up, and not yet all read.
  let server = serve(flags);
  await until(() => server.output.stdout.includes("exdate is at"));
  writeFileSync(join(inbox, "orange.txt"), NOTICE);
  for (const table of ["prices", "dividends", "series", "orders"]) drop(table);
  await until(() => !visibleIn(inbox).includes("orders.csv"));
  await server.kill();

  // It is killed with the series waiting for their positions.
  server = serve(flags);
  writeFileSync(join(inbox, "prices-late.csv"), `date,isin,close\n2021-06-14,${ORANGE},ten\n`);
  await until(() => mails.length > 0 && filesUnder(join(inbox, "done")).length === 4);
  await server.kill();
  expect(filesUnder(join(inbox, "waiting"))).toEqual(["series.csv"]);

  // The positions come after the cut-off. It is killed as it writes the folder.
  windClockToCutOff(data);
  server = serve(flags);
  drop("positions");
  await until(
    () => readdirSync(join(outbox, ".exdate/drafts")).length + visibleIn(outbox).length > 0,
  );
  await server.kill();

  server = serve(flags);
  await until(() => server.output.stdout.includes("exdate is at") && visibleIn(outbox).length > 0);
  const [written, byRun] = [outbox, join(root, "run")];
  expect((await expected).code).toBe(0);
  const [folder, asRun] = [written, byRun].map((each) => contentsOf(join(each, "CA210218DE")));
  expect(visibleIn(outbox)).toEqual(["CA210218DE"]);
  expect(Object.keys(folder)).toEqual(Object.keys(asRun));
  for (const name of ["final-notice.json", "series.csv", "payments.csv"])
    expect(folder[name], name).toBe(asRun[name]);
  expect(JSON.parse(folder["final-notice.json"])).toMatchObject({
    version: 1,
    ratio: "0.98029557",
  });
  const cancelled = folder["cancelled-orders.csv"].trim().split("\n").slice(1);
  expect(cancelled.map((line) => line.split(",")[0]).sort()).toEqual(
    orangeOrdersToCancel()
      .map(({ order_id }) => order_id)
      .sort(),
  );
  expect(folder["events.jsonl"].match(/"exdate.announced.v1"/g)).toHaveLength(1);

  expect(filesUnder(join(inbox, "done"))).toEqual([
    "dividends.csv",
    "orange.txt",
    "orders.csv",
    "positions.csv",
    "prices.csv",
    "series.csv",
  ]);
  expect(filesUnder(join(inbox, "refused"))).toEqual(["prices-late.csv"]);
  expect(new Set(mails.map(({ messageId }) => messageId)).size).toBe(1);
  expect(mails[0].text).toContain("The inbox refused prices-late.csv line 2");
});

it("leads from `init` to a published action, with a second person's approvals", {
  timeout: 180_000,
}, async () => {
  const root = join(scratchFolder(), "desk");
  const config = ["--config", join(root, "exdate.toml")];
  const { stdout } = await exdate("init", root, "--approver", "supervisor");
  const [operator, approver] = stdout.match(/exd_\S+/g);
  expect(statSync(config[1]).mode & 0o777).toBe(0o600);
  const settings = readFileSync(config[1], "utf8");
  expect(await exdate("init", root)).toMatchObject({ code: 1, stdout: "" });
  expect(readFileSync(config[1], "utf8")).toBe(settings);

  writeFileSync(join(root, "inbox/orange.txt"), NOTICE);
  for (const table of ["prices", "series", "positions"])
    writeFileSync(join(root, `inbox/${table}.csv`), fileOf(table, ORANGE));
  async function approveAs(token: string, { output }, waits: string) {
    const api = `${await until(() => /http:\S+/.exec(output.stdout)?.[0])}/v1`;
    const headers = { authorization: `Bearer ${token}` };
    const alert = await until(async () => {
      const { items } = await (await fetch(`${api}/alerts?open=true`, { headers })).json();
      return items.find(({ message }) => message.startsWith(waits));
    });
    const body = JSON.stringify({ kind: "approve", reason: `${waits} is checked` });
    const path = `${api}/actions/${alert.actionId}/decisions`;
    return (await fetch(path, { method: "POST", headers, body })).status;
  }

  let server = serve(config);
  expect(await approveAs(operator, server, "the announcement")).toBe(403);
  expect(await approveAs(approver, server, "the announcement")).toBe(200);
  await server.kill();
  windClockToCutOff(join(root, "data"));
  server = serve(config);
  expect(await approveAs(approver, server, "the Final Notice")).toBe(200);
  await until(() => visibleIn(join(root, "outbox")).length > 0);
  expect(visibleIn(join(root, "outbox/CA210218DE"))).toContain("final-notice.pdf");

  // A rehearsal's files must not pass for real ones.
  const live = await exdate("serve", ...config, "--port", "0", "--data", join(root, "live"));
  expect([live.code, live.stderr]).toEqual([1, expect.stringContaining("give another --inbox")]);
});
