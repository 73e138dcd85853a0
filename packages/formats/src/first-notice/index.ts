import { chooseMethod, completeAnnouncement, policyFor, type RuleSettings } from "@exdate/domain";
import type { Announcement } from "@exdate/schemas";
import { htmlOf } from "../final-notice/html.ts";
import type { Letterhead } from "../final-notice/letterhead.ts";
import { pdfOf } from "../final-notice/pdf.ts";
import { textOf } from "./text.ts";
import { firstNoticeOutline } from "./wording.ts";

export type FirstNoticeFormat = "text" | "html" | "pdf";

/** The notice that an exchange publishes before the event. The announcement must pass its checks. */
export async function firstNotice(
  given: Announcement,
  format: FirstNoticeFormat,
  settings: Letterhead & Partial<RuleSettings> = {},
): Promise<string | Uint8Array> {
  const announcement = completeAnnouncement(given, settings);
  const { terms, issueDate, lastCumDate } = announcement;
  const policy = policyFor(announcement, settings);
  const awaitsPrice = terms.type === "mixed-offer" && !terms.bidderPrice && !policy.method;
  const method = awaitsPrice ? "undecided" : chooseMethod({ announcement, policy }).name;
  const { mentions, conditional, condition } = given;
  const outline = firstNoticeOutline({ ...announcement, mentions, conditional, condition }, method);
  if (format === "pdf") return pdfOf(outline, issueDate ?? lastCumDate, settings);
  return format === "html" ? htmlOf(outline, settings) : textOf(outline, settings);
}
