import type { AddressInfo } from "node:net";
import { SetupError } from "@exdate/runtime";
import { isLoopback } from "./access/loopback.ts";
import { tokensRequired } from "./access/tokens.ts";
import { createApp } from "./app.ts";
import type { GatewayHost, GatewaySettings } from "./settings.ts";
import type { Webhook } from "./webhook/endpoint.ts";
import { startWebhook } from "./webhook/sender.ts";

/** How long a stop waits for the requests in hand. */
const CLOSE_GRACE_MS = 10_000;

export interface ServerOptions extends Partial<GatewaySettings> {
  readonly address: string;
  /** 0 picks a free one. */
  readonly port: number;
  readonly webhook?: Webhook | undefined;
}

export interface GatewayServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** The gateway's outward side: the HTTP server and, if one is set, the webhook. */
export async function startServer(
  host: GatewayHost,
  options: ServerOptions,
): Promise<GatewayServer> {
  const { address, port, webhook, ...settings } = options;
  if (!isLoopback(address) && !(await tokensRequired(host))) {
    throw new SetupError(
      `without tokens the server listens on loopback only, not on ${address}: run "exdate token create" first`,
    );
  }
  const app = await createApp(host, settings);
  await app.listen({ host: address, port }).catch(async (error: NodeJS.ErrnoException) => {
    await app.close();
    if (error.code !== "EADDRINUSE") throw error;
    throw new SetupError(
      `port ${port} on ${address} is in use: stop what listens there, or give another --port`,
    );
  });
  const sender = webhook && startWebhook(host, webhook);
  const bound = app.server.address() as AddressInfo;
  return {
    url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async stop() {
      const impatience = setTimeout(() => app.server.closeAllConnections(), CLOSE_GRACE_MS);
      await Promise.all([app.close(), sender?.stop()]);
      clearTimeout(impatience);
    },
  };
}
