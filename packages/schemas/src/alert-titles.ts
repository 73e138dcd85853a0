import type { DeskAlert } from "./api/overview.ts";

/** What the console, an e-mail and a chat message all call each kind of alert. */
export const ALERT_TITLES: Readonly<Record<DeskAlert["kind"], string>> = {
  held: "Held",
  "approval-awaited": "To approve",
  "input-missing": "Input missing",
  "not-published": "Not published",
  "late-cut-off": "Late cut-off",
  "order-still-live": "Order still live",
  "dead-letter": "Dead letter",
  "file-refused": "File refused",
  "positions-missing": "Positions missing",
  "folder-failing": "Folder failing",
};
