import { type Channel, mailOf, slackOf, teamsOf, webhookOf } from "@exdate/gateway";
import type { AlertFlags } from "../options/alerts.ts";

/** A channel that is set by halves is refused now, not when the first alert is due. */
export async function channelsOf(flags: AlertFlags): Promise<Channel[]> {
  const { smtp, mailFrom, mailTo, slackWebhook, teamsWebhook, webhook } = flags;
  const channels: Channel[] = [];
  if (smtp || mailFrom || mailTo) {
    const to = mailTo?.split(",").map((address) => address.trim()) ?? [];
    const password = process.env.EXDATE_SMTP_PASSWORD;
    channels.push(await mailOf({ server: smtp, password, from: mailFrom, to }));
  }
  if (slackWebhook) channels.push(slackOf(slackWebhook));
  if (teamsWebhook) channels.push(teamsOf(teamsWebhook));
  if (webhook !== undefined) channels.push(webhookOf(webhook, process.env.EXDATE_WEBHOOK_SECRET));
  return channels;
}
