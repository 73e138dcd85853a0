import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readEvents } from "@exdate/runtime";
import { expect, onTestFinished } from "vitest";
import { engineOn } from "../cluster/halves.ts";
import { announcement, book, event, isinOf, RATIO } from "../cluster/market.ts";
import { distinct } from "../cluster/processes.ts";
import { notice, snapshot } from "../lifecycle/desk.ts";
import { all } from "../support/cluster.ts";
import { RELEASE_FOLDER } from "../support/release.ts";

// Release 0.1.0 itself leaves one share in each phase that it could reach. Today's code then opens
// its store, and must finish every one of them.

const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY] = [14, 15, 16, 17].map((day) => `2021-06-${day}`);
const evening = (date: string) => Date.parse(`${date}T17:00:00Z`);
/** (10.54 - 0.30 - 0.20) / (10.54 - 0.30) = 10.04 / 10.24, which is exact. */
const CORRECTED_RATIO = "0.98046875";

/** Each share's last cum date, and the phase in which today's code must find it. */
const PHASES = {
  failedChecks: [WEDNESDAY, "announced.checking"],
  unapproved: [WEDNESDAY, "announced.awaitingApproval"],
  scheduled: [WEDNESDAY, "effectiveDatePending.scheduled"],
  contradicted: [WEDNESDAY, "effectiveDatePending.held"],
  replaced: [WEDNESDAY, "effectiveDatePending.awaitingApproval"],
  purgeRequested: [TUESDAY, "orderCancellation.purge.requested"],
  purgeFailed: [TUESDAY, "orderCancellation.purge.failed"],
  purged: [MONDAY, "orderCancellation.purge.confirmed"],
  computed: [MONDAY, "adjustmentComputed.underReview.awaitingApproval"],
  withPublisher: [MONDAY, "adjustmentComputed.withPublisher"],
  marginAwaited: [MONDAY, "finalNoticePublished.margin.awaited"],
  marginPaid: [MONDAY, "finalNoticePublished.margin.paid"],
  correctionProposed: [MONDAY, "finalNoticePublished.correction.open.proposed"],
  correctionWithPublisher: [MONDAY, "finalNoticePublished.correction.withPublisher"],
  withdrawn: [WEDNESDAY, "withdrawn"],
};
const NAMES = Object.keys(PHASES);
const CORRECTED = ["correctionProposed", "correctionWithPublisher"];
const DAY_AFTER = { [MONDAY]: TUESDAY, [TUESDAY]: WEDNESDAY, [WEDNESDAY]: THURSDAY };
const isin = (name: string) => isinOf(NAMES.indexOf(name));
const nameOf = (code: string) => NAMES.find((name) => isin(name) === code);
const lastCum = (name: string) => PHASES[name][0];
const effective = (name: string) => DAY_AFTER[lastCum(name)];
const purgedOn = (date: string) =>
  NAMES.filter((name) => lastCum(name) === date && name !== "withdrawn");

function secondNotice(name: string, changes = {}) {
  const fields = { isin: isin(name), notice: `second-${name}`, effectiveDate: effective(name) };
  return event("announced", notice({ ...fields, ...changes }), `second/${name}`);
}

function closingData(name: string) {
  const day = { isin: isin(name), date: lastCum(name) };
  return [
    event("close-reported", { ...day, close: "10.45" }),
    event("snapshot-taken", { ...snapshot(), ...day }),
  ];
}

/** The effective date's series, on the new terms, with the future settled at 10.00. */
function settlementPrices(name: string) {
  const day = snapshot({ isin: isin(name), date: effective(name) }, "10.00", "102");
  day.series[0].strike = "9.80";
  return event("snapshot-taken", day, `settled/${name}`);
}

async function decide(engine, kind: string, names: string[], fields = {}) {
  const chosen = (await engine.actions()).filter((action) => names.includes(nameOf(action.isin)));
  const decision = { kind, by: `who-may-${kind}`, reason: "checked", ...fields };
  await engine.send(
    chosen.map(({ isin, actionId, fingerprint }) =>
      event("decided", { isin, actionId, ...decision }, `${kind}/${isin}/${fingerprint}`),
    ),
  );
}

function releasedEngine() {
  const program = readFileSync(join(import.meta.dirname, "released-engine.mjs"), "utf8");
  const child = spawn(process.execPath, ["--import=tsx", "--input-type=module", "-e", program], {
    cwd: join(RELEASE_FOLDER, "test"),
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  onTestFinished(() => void child.kill());
  const died = once(child, "exit").then(() => Promise.reject(new Error("the release stopped")));
  died.catch(() => undefined);
  const remote = (call: string) => async (argument?) => {
    child.send({ call, argument });
    const [{ answer }] = await Promise.race([once(child, "message"), died]);
    return answer;
  };
  const calls = ["open", "start", "send", "advanceTo", "actions", "close"];
  return Object.fromEntries(calls.map((call) => [call, remote(call)]));
}

/** `place` is an embedded store's `folder`, or a cluster's `settings`. */
export async function leaveInEachPhase(place) {
  const engine = releasedEngine();
  await engine.open(place);
  await engine.start({ at: Date.parse(`${MONDAY}T10:00:00Z`), without: [] });
  const onSaturday = { effectiveDate: "2021-06-19" };
  await engine.send(
    NAMES.flatMap((name) => [
      ...book(isin(name)),
      announcement(
        isin(name),
        name === "failedChecks" ? onSaturday : { effectiveDate: effective(name) },
      ),
    ]),
  );
  const unaccepted = ["failedChecks", "unapproved", "withdrawn"];
  const accepted = NAMES.filter((name) => !unaccepted.includes(name));
  await decide(engine, "approve", accepted);
  await decide(engine, "withdraw", ["withdrawn"]);
  await engine.send([
    secondNotice("contradicted", {
      terms: { type: "special-dividend", ordinary: "0.30", special: "0.25" },
    }),
    secondNotice("replaced", {
      replaces: `N-${isin("replaced")}`,
      contracts: { option: ["FT1", "FT3"], future: ["FT6"] },
    }),
  ]);

  await engine.advanceTo(evening(MONDAY));
  const published = ["marginAwaited", "marginPaid", ...CORRECTED];
  await engine.send(["computed", "withPublisher", ...published].flatMap(closingData));
  await decide(engine, "approve", published);
  await decide(engine, "correct", CORRECTED, { cumPrice: "10.54" });

  await engine.start({ at: evening(MONDAY), without: ["order-book-purge", "notice-publisher"] });
  await decide(engine, "approve", ["withPublisher", "correctionWithPublisher"]);
  await engine.advanceTo(evening(TUESDAY));
  const failing = (await engine.actions()).find((action) => action.isin === isin("purgeFailed"));
  await engine.send([
    settlementPrices("marginPaid"),
    event("purge-failed", {
      isin: failing.isin,
      actionId: failing.actionId,
      requestId: failing.requestId,
      attempt: 1,
      cause: "silent",
      detail: "the venue did not answer",
    }),
  ]);
  await engine.close();
}

export async function expectEachPhaseToFinish(runtime) {
  const phasesOf = (actions) =>
    Object.fromEntries(actions.map((action) => [nameOf(action.isin), action.phase]));
  const untouched = await engineOn(runtime, evening(TUESDAY), { only: ["workflow"] });
  expect(phasesOf(await untouched.actions())).toEqual(
    Object.fromEntries(NAMES.map((name) => [name, expect.arrayContaining([PHASES[name][1]])])),
  );
  await untouched.stop();

  const engine = await engineOn(runtime, evening(TUESDAY));
  await engine.send([
    secondNotice("failedChecks", { replaces: `N-${isin("failedChecks")}` }),
    ...["purged", ...purgedOn(TUESDAY)].flatMap(closingData),
  ]);
  await decide(engine, "choose-source", ["contradicted"], { source: `N-${isin("contradicted")}` });
  await decide(engine, "approve", ["failedChecks", "unapproved", "replaced", "correctionProposed"]);
  await decide(engine, "approve", ["purged", "computed", ...purgedOn(TUESDAY)]);
  await engine.advanceTo(evening(WEDNESDAY));
  await engine.send(purgedOn(WEDNESDAY).flatMap(closingData));
  await decide(engine, "approve", purgedOn(WEDNESDAY));
  await engine.advanceTo(evening(THURSDAY));
  const adjusted = NAMES.filter((name) => name !== "withdrawn");
  await engine.send(adjusted.map(settlementPrices));

  const unfinished = (await engine.actions()).filter(
    ({ waitingFor, holds }) => waitingFor.length + holds.length > 0,
  );
  expect(unfinished).toEqual([]);
  await expectEachStepOnce(runtime.bus, adjusted);
}

async function expectEachStepOnce(bus, adjusted: string[]) {
  async function sent(name: string, describe) {
    const events = distinct(await all(readEvents(bus, [name])));
    return events.map(({ data }) => `${nameOf(data.isin)} ${describe(data)}`).sort();
  }
  const each = (names: string[], text: string) => names.map((name) => `${name} ${text}`);

  expect(await sent("dead-lettered", JSON.stringify)).toEqual([]);
  expect(await sent("orders-cancelled", ({ orders }) => orders.map((o) => o.orderId))).toEqual(
    each(adjusted, "a,b").sort(),
  );
  expect(await sent("adjustment-published", ({ finalNotice }) => finalNotice.ratio)).toEqual(
    [...each(adjusted, RATIO), ...each(CORRECTED, CORRECTED_RATIO)].sort(),
  );
  expect(await sent("payments-computed", ({ kind, sequence }) => `${kind} ${sequence}`)).toEqual(
    [
      ...each(adjusted, "equalisation 1"),
      ...each(CORRECTED, "equalisation 2"),
      ...each(adjusted, "variation-margin 1"),
    ].sort(),
  );
}
