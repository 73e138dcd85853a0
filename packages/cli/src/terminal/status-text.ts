import { AWAITED, availableDecisions, describeTerms, nextStepOf } from "@exdate/domain";
import type { ActionStatus, Difference, Hold, Instant, Source } from "@exdate/schemas";
import { fieldInWords } from "@exdate/schemas/field-names";
import { acceptanceOf, nameOfHold, nameOfProposal, releasableNames } from "@exdate/schemas/holds";
import { listed } from "@exdate/schemas/words";
import type { Step } from "@exdate/workflow";
import { localTimeIn } from "./local-time.ts";
import { renderTable } from "./table.ts";

type ShowTime = (instant: Instant | undefined) => string;

export function listText(actions: readonly ActionStatus[]): string {
  const rows = actions.map(
    ({ actionId, notice, company, market, effectiveDate, state, holds, waitingFor }) => [
      actionId,
      notice,
      company ?? "",
      market ?? "",
      effectiveDate ?? "",
      state,
      holds.map(({ code }) => code).join(", "),
      waitingFor.join(", "),
    ],
  );
  const steps = actions.flatMap((action) => {
    const next = nextStepOf(action);
    const reasons = action.holds.map(({ reason }) => `Held: ${reason}.`);
    return next === undefined
      ? []
      : oneLine(
          `  ${action.notice}  ${[...reasons, next, cautionOf(action) ?? []].flat().join(" ")}`,
        );
  });
  const list = renderTable(
    ["Action", "Notice", "Company", "Market", "Effective", "State", "Held", "Waits for"],
    rows,
  );
  return steps.length === 0 ? list : `${list}\n\nNext steps\n${steps.join("\n")}`;
}

export function standingOf(action: ActionStatus): string {
  const holds = action.holds.map(({ reason }): Fact => ["Held", reason]);
  return facts([
    ["State", action.state],
    ...holds,
    ["Waits for", awaitedBy(action)],
    ["Next step", nextStepOf(action)],
    ["Caution", cautionOf(action)],
  ]);
}

export function acceptanceText(hold: Hold): string {
  return oneLine(`The release accepts ${nameOfHold(hold)}: ${acceptanceOf(hold)}`);
}

function cautionOf(action: ActionStatus): string | undefined {
  const names = releasableNames(action.holds);
  if (names.length < 2 || !availableDecisions(action).includes("release")) return undefined;
  return `A release accepts ${listed(names)} together, unless --holds names which.`;
}

export function actionText(action: ActionStatus, history: readonly Step[]): string {
  const timeZone = action.schedule?.timeZone ?? "UTC";
  const at = localTimeIn(timeZone);
  const { proposal, holds, sources } = action;
  const steps = history.map(({ time, state, cause, by }) => [
    at(time),
    state ?? "",
    by ?? "",
    cause,
  ]);
  const sections = [
    overviewOf(action, at, timeZone),
    ...holds.map(holdText),
    proposal &&
      oneLine(
        `Proposed ${nameOfProposal(proposal)}${proposal.by ? ` by ${proposal.by}` : ""}: ${proposal.reason}`,
      ) +
        differencesText(
          holds.some(({ code, differences }) => code === "change-proposed" && differences)
            ? []
            : proposal.differences,
        ),
    `Sources\n${renderTable(
      ["Source", "Notice", "Received", "By", "Standing", "Says"],
      sources.map((each) => sourceRow(each, action, at)),
    )}`,
    steps.length > 0 && `History\n${renderTable([timeZone, "State", "By", "Step"], steps)}`,
  ];
  return sections.filter(Boolean).join("\n\n");
}

function overviewOf(action: ActionStatus, at: ShowTime, timeZone: string): string {
  const { announcement, schedule, preview, publishedVersion } = action;
  const basis =
    preview?.close === undefined ? "" : `, at the close of ${preview.close} on ${preview.date}`;
  return facts([
    ["Action", action.actionId],
    ["Notice", action.notice],
    ["Share", [action.company, action.isin, action.market].filter(Boolean).join(", ")],
    ["Terms", announcement && describeTerms(announcement.terms, announcement.currency)],
    ["Cut-off", schedule && `${at(schedule.cutOffAt)} ${timeZone}`],
    ["Effective", action.effectiveDate],
    ["State", action.state],
    ["Preview", preview && `indicative only: ratio ${preview.ratio}${basis}`],
    ["Published", publishedVersion === undefined ? undefined : `version ${publishedVersion}`],
    ["Withdrawn", action.withdrawnVersion?.toString().replace(/^/, "version ")],
    ["Waits for", awaitedBy(action)],
    ["Next step", nextStepOf(action)],
    ["Caution", cautionOf(action)],
    ["Decisions", availableDecisions(action).join(", ")],
    ["Fingerprint", action.fingerprint],
  ]);
}

function holdText(hold: Hold): string {
  const { code, reason, differences = [], otherActions = [] } = hold;
  const name = nameOfHold(hold) === code ? code : `${code} (${nameOfHold(hold)})`;
  const others = otherActions.length === 0 ? "" : ` (see ${otherActions.join(", ")})`;
  return oneLine(`Held, ${name}: ${reason}${others}`) + differencesText(differences);
}

function differencesText(differences: readonly Difference[]): string {
  const rows = differences.map(({ field, was = "(none)", now = "(none)" }) => [
    fieldInWords(field),
    was,
    now,
  ]);
  return rows.length === 0 ? "" : `\n${renderTable(["Field", "Was", "Now"], rows)}`;
}

function sourceRow(source: Source, action: ActionStatus, at: ShowTime): string[] {
  const { id, notice, receivedAt, by = "", standing, announcement, advice } = source;
  const currency = announcement?.currency ?? action.announcement?.currency ?? "";
  const says =
    announcement &&
    `${describeTerms(announcement.terms, currency)}; effective ${announcement.effectiveDate}`;
  return [id, notice, at(receivedAt), by, standing, says ?? advice?.detail ?? ""];
}

function awaitedBy({ waitingFor }: ActionStatus): string {
  return waitingFor.map((each) => AWAITED[each]).join("; ");
}

type Fact = readonly [label: string, text: string | undefined];

function facts(all: readonly Fact[]): string {
  return all.flatMap(([label, text]) => (text ? label.padEnd(13) + oneLine(text) : [])).join("\n");
}

/** A reason is anyone's text, and must not pass for a line of ours. */
function oneLine(text: string): string {
  return text.replaceAll("\n", " ");
}
