import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type RunningService, SetupError } from "@exdate/runtime";
import type { Metrics } from "./metrics.ts";

export interface Monitor {
  readonly url: string;
  close(): void;
}

interface Answer {
  readonly status: number;
  readonly body: string;
  readonly type?: string;
}

/**
 * For a supervisor and for Prometheus. It shows nothing private. `current` gives the service once
 * it has started.
 */
export async function startMonitor(
  { monitorHost, monitorPort }: { monitorHost: string; monitorPort: number },
  metrics: Metrics,
  current: () => RunningService | undefined,
): Promise<Monitor> {
  async function answer(path: string | undefined): Promise<Answer> {
    const running = current();
    if ((path === "/healthz" || path === "/readyz") && (await running?.isFull()))
      return { status: 503, body: "Redis takes no writes: its disk or its memory is full\n" };
    // A restart would not bring Kafka or Redis back, so an outage counts only for readiness.
    if (path === "/healthz") return { status: 200, body: "alive\n" };
    if (path !== "/readyz" && path !== "/metrics")
      return { status: 404, body: "try /healthz, /readyz or /metrics\n" };
    if (running === undefined) return { status: 503, body: "starting or stopping\n" };
    if (path === "/metrics")
      return { status: 200, body: await metrics.scrape(running), type: metrics.contentType };
    if (await metrics.isReady(running)) return { status: 200, body: "ready\n" };
    return { status: 503, body: "waiting for Kafka, Redis or an upgrade: see the log\n" };
  }

  const server = createServer(async (request, response) => {
    const {
      status,
      body,
      type = "text/plain; charset=utf-8",
    } = await answer(request.url?.split("?")[0]);
    response.writeHead(status, { "content-type": type, "cache-control": "no-store" }).end(body);
  });
  await once(server.listen(monitorPort, monitorHost), "listening").catch(
    (error: NodeJS.ErrnoException) => {
      throw new SetupError(
        `cannot listen on ${monitorHost}:${monitorPort} (${error.code}): give another --monitor-port`,
      );
    },
  );

  const { address, family, port } = server.address() as AddressInfo;
  return {
    url: `http://${family === "IPv6" ? `[${address}]` : address}:${port}`,
    close: () => server.close().closeAllConnections(),
  };
}
