import type { Channel } from "./channel.ts";
import { httpUrlOf, postJson } from "./http.ts";
import { wordingOf } from "./wording.ts";

// A company's or a file's name comes from outside, so it goes only where no markup is read.

/** A Slack incoming webhook, which takes Block Kit. */
export function slackOf(address: string): Channel {
  const url = httpUrlOf(address, "--slack-webhook");
  const plain = (text: string): object => ({
    type: "section",
    text: { type: "plain_text", text, emoji: false },
  });
  return {
    name: "slack",
    send(outgoing, stopping) {
      const { title, paragraphs, linkText } = wordingOf(outgoing);
      const link = { type: "mrkdwn", text: `<${escapedForSlack(outgoing.link)}|${linkText}>` };
      const message = {
        // Beside blocks, this is what a notification shows.
        text: escapedForSlack(title),
        mrkdwn: false,
        unfurl_links: false,
        blocks: [title, ...paragraphs].map(plain).concat({ type: "section", text: link }),
      };
      return postJson(url, { body: JSON.stringify(message) }, stopping);
    },
  };
}

/** These three start a link or a mention, such as <!channel>. */
function escapedForSlack(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A Teams webhook, made with Workflows, which takes an Adaptive Card. */
export function teamsOf(address: string): Channel {
  const url = httpUrlOf(address, "--teams-webhook");
  // A TextBlock would read Markdown. A TextRun does not.
  const plain = (text: string, weight = "Default"): object => ({
    type: "RichTextBlock",
    inlines: [{ type: "TextRun", text, weight }],
  });
  return {
    name: "teams",
    send(outgoing, stopping) {
      const { title, paragraphs, linkText } = wordingOf(outgoing);
      const content = {
        $schema: "http://adaptivecards.io/schemas/adaptive-card.json",
        type: "AdaptiveCard",
        version: "1.2",
        body: [plain(title, "Bolder"), ...paragraphs.map((text) => plain(text))],
        actions: [{ type: "Action.OpenUrl", title: linkText, url: outgoing.link }],
      };
      const contentType = "application/vnd.microsoft.card.adaptive";
      const message = {
        type: "message",
        attachments: [{ contentType, contentUrl: null, content }],
      };
      return postJson(url, { body: JSON.stringify(message) }, stopping);
    },
  };
}
