import type { AddressInfo } from "node:net";
import { SetupError } from "@exdate/runtime";
import { isLoopback } from "./access/loopback.ts";
import { privateUrlOf } from "./access/provider.ts";
import { tokensRequired } from "./access/tokens.ts";
import { createApp } from "./app.ts";
import { httpUrlOf } from "./channels/http.ts";
import { startSending } from "./channels/sender.ts";
import type { GatewayHost, GatewaySettings } from "./settings.ts";

/** How long a stop waits for the requests in hand. */
const CLOSE_GRACE_MS = 10_000;

export interface ServerOptions extends Partial<GatewaySettings> {
  readonly address: string;
  /** 0 picks a free one. */
  readonly port: number;
  /** Where people open the console, if not at the address above. */
  readonly publicUrl?: string | undefined;
}

export interface GatewayServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** The gateway's outward side: the HTTP server and the channels that alerts go to. */
export async function startServer(
  host: GatewayHost,
  options: ServerOptions,
): Promise<GatewayServer> {
  const { address, port, publicUrl, ...settings } = options;
  const outside = publicUrl === undefined ? undefined : httpUrlOf(publicUrl, "--public-url");
  if (settings.signOn !== undefined) {
    if (publicUrl === undefined && !isLoopback(address))
      throw new SetupError("sign-on needs --public-url, the address that people come back to");
    if (publicUrl !== undefined) privateUrlOf(publicUrl, "--public-url");
  } else if (!isLoopback(address) && !(await tokensRequired(host))) {
    throw new SetupError(
      `without tokens the server listens on loopback only, not on ${address}: run "exdate token create" first`,
    );
  }
  const app = await createApp(host, settings, () => new URL(`${consoleUrl}/`));
  await app.listen({ host: address, port }).catch(async (error: NodeJS.ErrnoException) => {
    await app.close();
    if (error.code !== "EADDRINUSE") throw error;
    throw new SetupError(
      `port ${port} on ${address} is in use: stop what listens there, or give another --port`,
    );
  });
  const bound = app.server.address() as AddressInfo;
  const url = `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
  const consoleUrl = outside ? outside.origin + outside.pathname.replace(/\/$/, "") : url;
  const senders = (settings.channels ?? []).map((channel) =>
    startSending({ host, channel, consoleUrl }),
  );
  return {
    url,
    async stop() {
      const impatience = setTimeout(() => app.server.closeAllConnections(), CLOSE_GRACE_MS);
      await Promise.all([app.close(), ...senders.map((sender) => sender.stop())]);
      clearTimeout(impatience);
    },
  };
}
