import {
  type Bus,
  type Clock,
  liveClock,
  type Runtime,
  rehearsalClock,
  SetupError,
  type Store,
} from "@exdate/runtime";
import type { Logger } from "pino";
import { type ClockFlags, DEFAULT_DATA_FOLDER, type RuntimeFlags } from "../options/runtime.ts";
import { clusterSettings, kafkaSettings } from "./cluster-settings.ts";
import { createLog } from "./log.ts";

export interface OpenOptions {
  /** Embedded: refuse a folder that holds no store, instead of creating one. */
  readonly mustExist?: boolean;
  /** Cluster: the prefix when none is set. */
  readonly defaultPrefix?: string;
  /** Cluster: create the topics that are missing, instead of refusing to start. */
  readonly createTopics?: boolean;
  /** Cluster: refuse a Redis that is behind, instead of repairing it, and migrate nothing. */
  readonly readOnly?: boolean;
  readonly log?: Logger;
}

/** Loads only the runtime that was chosen. */
export async function openRuntime(
  flags: RuntimeFlags,
  options: OpenOptions = {},
): Promise<Runtime> {
  const {
    mustExist,
    defaultPrefix,
    createTopics,
    readOnly,
    log = createLog({ logLevel: "warn" }),
  } = options;
  if (flags.runtime === "embedded") {
    const { openEmbedded } = await import("@exdate/runtime/embedded");
    return openEmbedded(flags.data ?? DEFAULT_DATA_FOLDER, { mustExist });
  }
  const settings = clusterSettings(flags, defaultPrefix);
  const { openCluster } = await import("@exdate/runtime/cluster");
  return openCluster(settings, { log, createTopics, readOnly });
}

/** For commands that only send or read messages. On the cluster it needs no Redis. */
export interface Topics {
  readonly bus: Bus;
  readonly store: Pick<Store, "claimed">;
  close(): Promise<void>;
}

export async function openTopics(
  flags: RuntimeFlags,
  options: Pick<OpenOptions, "mustExist" | "log"> = {},
): Promise<Topics> {
  if (flags.runtime === "embedded") return openRuntime(flags, options);
  const settings = kafkaSettings(flags);
  const { openKafka } = await import("@exdate/runtime/kafka");
  return openKafka(settings, { log: options.log ?? createLog({ logLevel: "warn" }) });
}

/** The live clock, or a rehearsal's. The store refuses a kind that it has not run on. */
export function openClock(store: Store, { rehearseFrom, speed }: ClockFlags): Promise<Clock> {
  if (rehearseFrom !== undefined) return rehearsalClock(store, rehearseFrom, speed ?? 1);
  if (speed !== undefined)
    throw new SetupError("--speed is for a rehearsal: give --rehearse-from too");
  return liveClock(store);
}
