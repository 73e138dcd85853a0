import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { expect, onTestFinished } from "vitest";
import { framed, timestamp } from "./messages.ts";
import { addressOf, until } from "./venue.ts";

async function listen(onConnection: (socket: Socket) => void) {
  const sockets: Socket[] = [];
  const server = createServer((socket) => {
    sockets.push(socket.setNoDelay().on("error", () => socket.destroy()));
    onConnection(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

/** Calls `take` with each whole message, written with "|" between its fields. */
function onMessages(socket: Socket, take: (message: string) => void) {
  let rest = "";
  socket.on("data", (bytes) => {
    const text = rest + bytes.toString("latin1").replaceAll("\u0001", "|");
    const messages = text.split(/(?<=\|10=\d{3}\|)/);
    rest = /\|10=\d{3}\|$/.test(text) ? "" : messages.pop();
    for (const message of messages) take(message);
  });
}

/** Changes the first message that matches, and no later one. */
export function garbleOnce(pattern: RegExp, garble: (message: string) => string) {
  let isDone = false;
  return (message: string) => {
    if (isDone || !pattern.test(message)) return message;
    isDone = true;
    return garble(message);
  };
}

const unchanged = (message: string) => message;

/** The address of a line to the venue that may change each message on its way. */
export async function proxyTo(address: string, { fromVenue = unchanged, toVenue = unchanged }) {
  const url = new URL(address);
  const venuePort = Number(url.port);
  const forward = (from: Socket, to: Socket, change: typeof unchanged) => {
    onMessages(from, (message) => to.write(change(message).replaceAll("|", "\u0001"), "latin1"));
    from.on("close", () => to.end());
  };
  const port = await listen((member) => {
    const venue = connect(venuePort, "127.0.0.1").setNoDelay();
    venue.on("error", () => venue.destroy());
    forward(venue, member, fromVenue);
    forward(member, venue, toVenue);
  });
  url.port = String(port);
  return url.href;
}

/** A venue that says only what the test tells it to, for what QuickFIX/J would never send. */
export async function scriptedVenue() {
  const received: Record<string, string>[] = [];
  let taken = 0;
  let line: Socket;
  let answer = (_message: Record<string, string>) => {};
  const port = await listen((socket) => {
    line = socket;
    onMessages(socket, (message) => {
      received.push(Object.fromEntries(message.split("|").map((field) => field.split("="))));
      answer(received.at(-1));
    });
  });

  /** `header` changes the standard header, where undefined leaves a field out. */
  function send(number: number | undefined, message: string, header = {}) {
    const [type, ...body] = message.split("|");
    const standard = { 34: number, 49: "VENUE", 56: "EXDATE", 52: timestamp() };
    const { 8: beginString, ...tags } = { ...standard, ...header } as Record<string, unknown>;
    const given = Object.entries(tags).filter(([, value]) => value !== undefined);
    const fields = [type, ...given.map((field) => field.join("=")), ...body];
    line.write(framed(fields.join("|"), beginString as string));
  }

  return {
    url: (more = "") => addressOf(port, "VENUE", more),
    send,
    /** Waits for the next message from exdate. */
    async next() {
      await until(() => expect(received.length).toBeGreaterThan(taken));
      return received[taken++];
    },
    /** From now on it answers each TestRequest and Logout, numbering from `number`. */
    answerFrom(number: number) {
      let next = number;
      answer = ({ 35: type, 112: id }) => {
        if (type === "1") send(next++, `35=0|112=${id}`);
        if (type === "5") send(next++, "35=5");
      };
      received.slice(taken).forEach(answer);
    },
  };
}
