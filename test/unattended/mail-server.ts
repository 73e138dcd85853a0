import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

const refusal = (responseCode: number) => Object.assign(new Error("refused"), { responseCode });

/** A real SMTP server on loopback. It turns the first `busyFor` messages away for the time being. */
export async function mailServer({ login = undefined, busyFor = 0, unknown = "" } = {}) {
  const mails = [];
  let turnedAway = 0;
  const server = new SMTPServer({
    authOptional: login === undefined,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      username === login[0] && password === login[1]
        ? done(null, { user: username })
        : done(refusal(535)),
    onMailFrom: (_from, _session, done) => done(turnedAway++ < busyFor ? refusal(451) : null),
    onRcptTo: ({ address }, _session, done) => done(address === unknown ? refusal(550) : null),
    async onData(stream, { envelope }, done) {
      const { subject, text, messageId } = await PostalMime.parse(await buffer(stream));
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mails.push({ recipients, subject, text, messageId });
      done();
    },
  });
  // A client that is killed resets its connection.
  server.on("error", () => undefined);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return { mails, port: server.server.address().port };
}
