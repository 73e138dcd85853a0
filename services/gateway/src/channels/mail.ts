import { SetupError } from "@exdate/runtime";
import { z } from "zod";
import { isLoopback } from "../access/loopback.ts";
import { type Channel, type Failure, SEND_TIMEOUT_MS } from "./channel.ts";
import { wordingOf } from "./wording.ts";

export interface MailSettings {
  /** smtp://[user@]host[:port], or smtps:// for TLS from the start. */
  readonly server: string | undefined;
  readonly password?: string | undefined;
  readonly from: string | undefined;
  readonly to: readonly string[];
}

interface SmtpError {
  readonly code?: string;
  readonly command?: string;
  readonly responseCode?: number;
}

const PORTS: Readonly<Record<string, number>> = { "smtp:": 25, "smtps:": 465 };
const Address = z.email({ pattern: z.regexes.html5Email });

/** One message an alert, in plain text. The library is loaded only if mail is used. */
export async function mailOf({ server, password, from, to }: MailSettings): Promise<Channel> {
  if (!server || !from || to.length === 0)
    throw new SetupError("alerts by e-mail need --smtp, --mail-from and --mail-to");
  const bad = [from, ...to].find((address) => !Address.safeParse(address).success);
  if (bad !== undefined) throw new SetupError(`${JSON.stringify(bad)} is not an e-mail address`);
  const connection = connectionTo(server, password);
  const transport = (await import("nodemailer")).createTransport(connection);

  return {
    name: "mail",
    async send(outgoing) {
      const { title, paragraphs, linkText } = wordingOf(outgoing);
      try {
        const { rejected } = await transport.sendMail({
          from: { name: "exdate", address: from },
          to: [...to],
          subject: `[exdate] ${title}`,
          text: `${[...paragraphs, `${linkText}:\n${outgoing.link}`].join("\n\n")}\n`,
          // A mail server drops a second message with the same id, as after a crash.
          messageId: `<${outgoing.id}@${from.split("@")[1]}>`,
          headers: { "Auto-Submitted": "auto-generated" },
        });
        if (rejected.length === 0) return undefined;
        return { reason: `the server refuses ${rejected.join(", ")}`, blames: "some-readers" };
      } catch (error) {
        return failureOf(error as SmtpError);
      }
    },
  };
}

function connectionTo(server: string, password: string | undefined) {
  const url = URL.canParse(server) ? new URL(server) : undefined;
  const usualPort = url && PORTS[url.protocol];
  if (!url?.hostname || usualPort === undefined || url.password || url.search) {
    throw new SetupError(
      "--smtp must be smtp://[user@]host[:port] or smtps://…; a password goes in EXDATE_SMTP_PASSWORD",
    );
  }
  const user = decodeURIComponent(url.username);
  if (user && !password) throw new SetupError("--smtp names a user: set EXDATE_SMTP_PASSWORD");
  const host = url.hostname.replace(/^\[(.*)\]$/, "$1");
  return {
    host,
    port: Number(url.port || usualPort),
    secure: url.protocol === "smtps:",
    auth: user ? { user, pass: password } : undefined,
    // A password never crosses a network in the clear. A relay on this machine needs no certificate.
    requireTLS: user !== "" && !isLoopback(host),
    ignoreTLS: isLoopback(host),
    connectionTimeout: SEND_TIMEOUT_MS,
    greetingTimeout: SEND_TIMEOUT_MS,
    socketTimeout: SEND_TIMEOUT_MS,
  };
}

/** By RFC 5321, a 5xx answer is final. Given to the content, it says nothing of the next message. */
function failureOf({ code = "no answer", command, responseCode }: SmtpError): Failure {
  const isFinal = responseCode !== undefined && responseCode >= 500;
  return {
    reason: responseCode === undefined ? code : `SMTP ${responseCode} at ${command}`,
    blames: isFinal && command === "DATA" ? "message" : "receiver",
  };
}
