import { nextStepOf } from "@exdate/domain";
import { ALERT_TITLES } from "@exdate/schemas/alert-titles";
import { sentence } from "@exdate/schemas/words";
import type { Outgoing } from "./channel.ts";

/** Slack refuses a section of more than 3,000 characters. The console has the whole message. */
const LONGEST_MESSAGE = 2000;

/** An alert as a person reads it, in plain text. Each channel keeps it from being read as markup. */
export interface Wording {
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly linkText: string;
}

export function wordingOf({ alert, action, clock }: Outgoing): Wording {
  const share = action && `${action.company ?? action.isin}, ${action.notice}`;
  const title = [ALERT_TITLES[alert.kind], share].filter(Boolean).join(": ");
  const characters = [...alert.message];
  const message =
    characters.length > LONGEST_MESSAGE
      ? `${characters.slice(0, LONGEST_MESSAGE).join("")}…`
      : alert.message;
  const asksForStep = alert.kind === "held" || alert.kind === "input-missing";
  const paragraphs = [
    sentence(message),
    alert.open ? asksForStep && action && nextStepOf(action) : "This alert has since been closed.",
    action?.effectiveDate && `${action.isin}, effective ${action.effectiveDate}.`,
  ];
  return {
    title: clock === "live" ? title : `Rehearsal. ${title}`,
    paragraphs: paragraphs.filter((each) => typeof each === "string"),
    linkText: action ? "Open the action" : "Open the alerts",
  };
}
