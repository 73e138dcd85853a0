import { fingerprint } from "@exdate/domain";
import { createEvent, createLoop, type Surroundings, table } from "@exdate/runtime";
import type { ExdateEvent } from "@exdate/schemas";
import type { Input } from "./timeline.ts";

const SCOPE = "journal";

/** By an input's name and subject. One small row for each input, kept as long as the store. */
const SENT = table<{ readonly digest: string; readonly number: number }>("sent");
/** One row: where the clock stood, while a run has not ended. */
const CLOCK = table<number>("clock");

/** An input that this store has not had, as the next version of its subject. */
export interface Fresh {
  readonly input: Input;
  readonly key: string;
  readonly digest: string;
  readonly number: number;
}

/**
 * What a replay has sent and how far its clock has come, so that the next one takes up from there.
 */
export interface Journal {
  fresh(inputs: readonly Input[]): Promise<Fresh[]>;
  /**
   * A kill between the sending and the note of it repeats the events under the same ids, which is
   * harmless.
   */
  send(inputs: readonly Fresh[]): Promise<void>;
  interruptedAt(): Promise<number | undefined>;
  noteClock(instant: number | undefined): Promise<void>;
}

export function openJournal(surroundings: Surroundings): Journal {
  const host = createLoop(
    { name: "replay", reads: [], onEvent: async () => undefined },
    surroundings,
  );
  return {
    async fresh(inputs) {
      const byKey = new Map(inputs.map((input) => [`${input.name}/${input.subject}`, input]));
      const sent = await host.rows(SCOPE).getMany(SENT, [...byKey.keys()]);
      return [...byKey].flatMap(([key, input], index) => {
        const digest = fingerprint(input.data).slice(0, 16);
        return sent[index]?.digest === digest
          ? []
          : [{ input, key, digest, number: (sent[index]?.number ?? 0) + 1 }];
      });
    },
    async send(inputs) {
      if (inputs.length === 0) return;
      await host.publish(inputs.map(eventOf));
      await host.transact(SCOPE, async (tx) => {
        for (const { key, digest, number } of inputs) tx.put(SENT, key, { digest, number });
      });
    },
    interruptedAt: () => host.rows(SCOPE).get(CLOCK, ""),
    noteClock: (instant) =>
      host.transact(SCOPE, async (tx) =>
        instant === undefined ? tx.delete(CLOCK, "") : tx.put(CLOCK, "", instant),
      ),
  };
}

function eventOf({ input: { name, data, at }, key, digest, number }: Fresh): ExdateEvent {
  // A figure that was changed in its file since the last run must outrank the one sent then.
  const numbered = "date" in data ? { ...data, number } : data;
  return createEvent(name, numbered, {
    id: `${key}/${number}/${digest}`,
    source: "exdate/replay",
    time: at,
  });
}
