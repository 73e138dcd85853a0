import type { Command } from "commander";
import { setting, withGroup } from "./runtime.ts";

export interface AlertFlags {
  readonly publicUrl?: string;
  readonly smtp?: string;
  readonly mailFrom?: string;
  /** Separated by commas. */
  readonly mailTo?: string;
  readonly slackWebhook?: string;
  readonly teamsWebhook?: string;
  readonly webhook?: string;
}

/** Passwords and secrets have no flags, because other users of a machine can read a command line. */
export function withAlertOptions(command: Command): Command {
  const options = [
    setting(
      "--public-url <url>",
      "where people open the console, for sign-on and the links in alerts",
    ),
    setting(
      "--smtp <url>",
      "smtp://[user@]host[:port], or smtps://; the password is read from EXDATE_SMTP_PASSWORD",
    ),
    setting("--mail-from <address>", "the sender of alerts by e-mail"),
    setting("--mail-to <list>", "their readers, separated by commas"),
    setting("--slack-webhook <url>", "a Slack incoming webhook"),
    setting("--teams-webhook <url>", "a Teams workflow's webhook"),
    setting("--webhook <url>", "where alerts are posted, signed with EXDATE_WEBHOOK_SECRET"),
  ];
  return withGroup(command, "Alerts:", options);
}
