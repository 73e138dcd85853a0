import type { Observer, RunningService } from "@exdate/runtime";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

const LATENESS_BUCKETS_SECONDS = [0.01, 0.05, 0.25, 1, 5, 30, 300, 3600];
/** A scrape must answer even while Kafka or Redis does not. */
const PROBE_TIMEOUT_MS = 3000;
/** Counting reads every action. */
const ACTIONS_MAX_AGE_MS = 10_000;

export interface Metrics {
  readonly observer: Observer;
  readonly contentType: string;
  /** The store and the bus both answer. */
  isReady(running: RunningService): Promise<boolean>;
  /** What cannot be measured just now is left out, not reported as zero. */
  scrape(running: RunningService): Promise<string>;
}

interface Naming {
  readonly name: string;
  readonly help: string;
  readonly labelNames: string[];
  readonly registers: Registry[];
}

export function createMetrics(service: string): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  const named = (name: string, help: string, ...labels: string[]): Naming => ({
    name: `exdate_${name}`,
    help,
    labelNames: ["service", ...labels],
    registers: [registry],
  });
  const ready = new Gauge(named("ready", "1 while Kafka and Redis both answer."));
  const lag = new Gauge(
    named("lag_messages", "Messages that the service's copies, together, have yet to handle."),
  );
  const actions = new Gauge(
    named("actions", "Actions by state. Every copy of the workflow reports them all.", "state"),
  );
  const deadLetters = new Counter(
    named("dead_letters_total", "Messages that this copy could not handle."),
  );
  const lateness = new Histogram({
    ...named(
      "timer_lateness_seconds",
      "From a timer's due time to its firing, by the service's clock.",
    ),
    buckets: LATENESS_BUCKETS_SECONDS,
  });
  deadLetters.inc({ service }, 0);
  lateness.zero({ service });

  const lagOf = probe(0, (running) => running.lag());
  const actionsOf = probe(ACTIONS_MAX_AGE_MS, async (running) =>
    service === "workflow"
      ? (await import("@exdate/workflow")).countActionsByState(running)
      : undefined,
  );

  return {
    contentType: registry.contentType,
    observer: {
      deadLettered: () => deadLetters.inc({ service }),
      timerFired: (_service, lateMs) => lateness.observe({ service }, lateMs / 1000),
    },
    isReady: async (running) => running.isReady() && (await lagOf(running)) !== undefined,
    async scrape(running) {
      const [messages, counts = {}] = await Promise.all([lagOf(running), actionsOf(running)]);
      ready.set({ service }, Number(running.isReady() && messages !== undefined));
      lag.reset();
      if (messages !== undefined) lag.set({ service }, messages);
      actions.reset();
      for (const [state, count] of Object.entries<number>(counts))
        actions.set({ service, state }, count);
      return registry.metrics();
    },
  };
}

/**
 * Asks one question at a time, however many are waiting. Undefined if it fails or takes too long.
 */
function probe<Answer>(
  maxAgeMs: number,
  ask: (running: RunningService) => Promise<Answer>,
): (running: RunningService) => Promise<Answer | undefined> {
  let answer: Promise<Answer | undefined> | undefined;
  const forget = (): void => {
    answer = undefined;
  };
  return (running) => {
    answer ??= ask(running)
      .catch(() => undefined)
      .finally(() => setTimeout(forget, maxAgeMs).unref());
    const timeout = new Promise<undefined>((resolve) =>
      setTimeout(() => resolve(undefined), PROBE_TIMEOUT_MS).unref(),
    );
    return Promise.race([answer, timeout]);
  };
}
