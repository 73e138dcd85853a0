import { once } from "node:events";
import { connect, isIP } from "node:net";
import { connect as connectTls } from "node:tls";
import type { FixSettings } from "../settings.ts";
import type { Codec, Fields } from "./codec.ts";

/** Beyond this many unread messages, the venue is left to wait. */
const INBOX_LIMIT = 2000;

export interface Connection {
  write(bytes: Buffer): void;
  /**
   * What has come, waiting up to `waitMs` for it. Throws once the line is down and all that it
   * brought is taken.
   */
  receive(waitMs: number): Promise<Fields[]>;
  close(): void;
}

/** With TLS, the venue's certificate and name are checked before anything is written. */
export async function openConnection(
  settings: FixSettings,
  codec: Codec,
  signal: AbortSignal,
): Promise<Connection> {
  const { host, port, tls } = settings;
  const socket =
    tls === undefined
      ? connect({ host, port })
      : connectTls({
          host,
          port,
          secureContext: tls,
          rejectUnauthorized: true,
          servername: isIP(host) ? "" : host,
        });
  const inbox: Fields[] = [];
  let down: Error | undefined;
  let wake = (): void => undefined;
  const decode = codec.decoder((message) => inbox.push(message));

  socket.setNoDelay(true);
  socket.on("data", (bytes: Buffer) => {
    try {
      decode(bytes);
    } catch (error) {
      socket.destroy(
        new Error(`the venue sent what is not sound FIX: ${(error as Error).message}`),
      );
    }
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

  const deadline = setTimeout(
    () => socket.destroy(new Error("the venue does not answer")),
    settings.timeoutMs,
  );
  try {
    await once(socket, tls === undefined ? "connect" : "secureConnect", { signal });
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    clearTimeout(deadline);
  }

  return {
    write: (bytes) => void socket.write(bytes),
    async receive(waitMs) {
      if (inbox.length === 0 && down === undefined) {
        await new Promise<void>((resolve) => {
          const timer = setTimeout(() => setImmediate(resolve), waitMs);
          wake = () => resolve(clearTimeout(timer));
        });
      }
      if (inbox.length === 0 && down !== undefined) throw down;
      socket.resume();
      return inbox.splice(0);
    },
    close: () => void socket.destroy(),
  };
}
