import { once } from "node:events";
import { connect, isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { type Frame, frameReader } from "../wire/framing.ts";
import type { SessionSettings } from "./settings.ts";

/** The longest wait for a message, and so how soon a new request is noticed. */
export const POLL_MS = 250;
/** Beyond this many unread messages, the venue is left to wait. */
const INBOX_LIMIT = 2000;
const CLOSE_WAIT_MS = 2000;

export interface Arrival {
  readonly frame: Frame;
  readonly receivedAt: number;
}

export interface Connection {
  write(bytes: Buffer): void;
  /** What has come, if anything. Throws once the line is down and all that it brought is taken. */
  receive(): Promise<Arrival[]>;
  close(): void;
}

/** With TLS, the venue's certificate and name are checked before anything is written. */
export async function openConnection(
  settings: SessionSettings,
  signal: AbortSignal,
): Promise<Connection> {
  const { host, port, tls, timeoutMs } = settings;
  const servername = isIP(host) ? "" : host;
  const socket =
    tls === undefined
      ? connect({ host, port })
      : connectTls({ host, port, servername, secureContext: tls, rejectUnauthorized: true });
  const connection = connectionOver(socket.setNoDelay(true));
  const giveUp = (): void => void socket.destroy(new Error("the venue does not answer"));
  const deadline = setTimeout(giveUp, timeoutMs);
  try {
    await once(socket, tls === undefined ? "connect" : "secureConnect", { signal });
    return connection;
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    clearTimeout(deadline);
  }
}

function connectionOver(socket: Socket): Connection {
  const read = frameReader();
  const inbox: Arrival[] = [];
  let down: Error | undefined;
  let wake = (): void => undefined;

  socket.on("data", (bytes: Buffer) => {
    for (const frame of read(bytes)) inbox.push({ frame, receivedAt: Date.now() });
    if (inbox.length >= INBOX_LIMIT) socket.pause();
    wake();
  });
  socket.on("error", (error) => {
    down ??= error;
  });
  socket.on("close", () => {
    down ??= new Error("the venue closed the connection");
    wake();
  });

  return {
    write: (bytes) => void socket.write(bytes),
    async receive() {
      if (inbox.length === 0 && down === undefined) {
        await new Promise<void>((resolve) => {
          // After a busy spell, the socket gets a turn before the venue is taken to be silent.
          const timer = setTimeout(() => setImmediate(resolve), POLL_MS);
          wake = () => resolve(clearTimeout(timer));
        });
      }
      if (inbox.length === 0 && down !== undefined) throw down;
      socket.resume();
      return inbox.splice(0);
    },
    // Closing at once could discard our Logout, which tells the venue why we left.
    close() {
      socket.removeAllListeners("data").resume().end().unref();
      setTimeout(() => socket.destroy(), CLOSE_WAIT_MS).unref();
    },
  };
}
