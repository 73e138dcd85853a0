import { ClientError } from "@exdate/client/client-error";
import { Refusal } from "@exdate/domain";
import type { Runtime } from "@exdate/runtime";
import {
  DEFAULT_DATA_FOLDER,
  DEFAULT_TOPIC_PREFIX,
  type RuntimeFlags,
} from "../options/runtime.ts";
import { openRuntime, openTopics, type Topics } from "./open-runtime.ts";

export const SOURCE = "exdate/cli";
export const RUN_AGAIN =
  "This store was made by a replay, so no service is running: run `exdate run` on it again.";

export async function withTopics(
  flags: RuntimeFlags,
  work: (topics: Topics) => Promise<void>,
): Promise<void> {
  return using(await openTopics(flags, { mustExist: true }), work);
}

/** For commands that read the store, and change nothing in it. */
export async function withRuntime(
  flags: RuntimeFlags,
  work: (runtime: Runtime) => Promise<void>,
): Promise<void> {
  return using(await openRuntime(flags, { mustExist: true, readOnly: true }), work);
}

export function describeEngine({ runtime, data, topicPrefix }: RuntimeFlags): string {
  return runtime === "embedded"
    ? (data ?? DEFAULT_DATA_FOLDER)
    : `Kafka (${topicPrefix || DEFAULT_TOPIC_PREFIX}*)`;
}

/** The client's errors are meant for the user too. */
export function asRefusal(error: unknown): never {
  throw error instanceof ClientError ? new Refusal(error.message) : error;
}

async function using<Opened extends { close(): Promise<void> }>(
  opened: Opened,
  work: (opened: Opened) => Promise<void>,
): Promise<void> {
  try {
    await work(opened).catch(asRefusal);
  } finally {
    await opened.close();
  }
}
