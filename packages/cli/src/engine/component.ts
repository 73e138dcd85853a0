import {
  type RunningService,
  type Service,
  type Surroundings,
  startService,
} from "@exdate/runtime";

export interface Stoppable {
  stop(): Promise<void>;
}

/** A service with its outward side, if it has one: an HTTP server, a session with a venue. */
export interface Component {
  readonly service: Service;
  attach?(running: RunningService, surroundings: Surroundings): Promise<Stoppable>;
}

export interface RunningComponents extends Stoppable {
  readonly services: readonly RunningService[];
}

/**
 * Starts all of them or none. They stop in reverse, so that nothing takes in work for a service
 * that is gone.
 */
export async function startComponents(
  components: readonly Component[],
  surroundings: Surroundings,
): Promise<RunningComponents> {
  const started: Stoppable[] = [];
  const services: RunningService[] = [];
  const stop = async (): Promise<void> => {
    for (const each of started.splice(0).reverse()) await each.stop();
  };
  try {
    for (const { service, attach } of components) {
      const running = await startService(service, surroundings);
      services.push(running);
      started.push(running);
      if (attach !== undefined) started.push(await attach(running, surroundings));
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return { services, stop };
}

/**
 * Resolves at the first SIGINT or SIGTERM. A second one ends the process at once, which loses
 * nothing.
 */
export function untilSignalled(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}
