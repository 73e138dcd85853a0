import { isSameData } from "@exdate/domain";
import { EVENT_NAMES, eventReader, type Message, nameOf } from "@exdate/runtime";
import { type EventName, type ExdateEvent, PART_TYPE } from "@exdate/schemas";
import { refusalsByRelease } from "../support/released-reader.ts";

/** An event, with the instant at which it first stood whole on its topic. */
export type Posted<Name extends EventName = EventName> = ExdateEvent<Name> & {
  readonly postedAt: number;
};

/** All that was ever sent, as an auditor would read it. */
export interface Topics {
  record(message: Message, now: number): void;
  watch(listener: (event: Posted) => void): void;
  /** Each event once, however often it was sent. */
  all<Name extends EventName>(name: Name): Posted<Name>[];
  readonly journal: readonly Posted[];
  /** Messages that break their schema, or reuse an id for other content. */
  readonly faults: readonly string[];
}

/**
 * Checking every event against its schema is a seventh of the work, so most years only read them.
 */
export function createTopics(checksSchemas: boolean): Topics {
  const read = eventReader(EVENT_NAMES);
  const contents = new Map<string, string>();
  const journal: Posted[] = [];
  const byName = new Map<EventName, Posted[]>(EVENT_NAMES.map((name) => [name, []]));
  const faults: string[] = [];
  const listeners: ((event: Posted) => void)[] = [];
  return {
    journal,
    faults,
    watch: (listener) => void listeners.push(listener),
    all: <Name extends EventName>(name: Name) => byName.get(name) as Posted<Name>[],
    record(message, now) {
      const isPart = message.value.includes(PART_TYPE);
      const event: ExdateEvent | undefined =
        isPart || checksSchemas
          ? read({ ...message, built: undefined })
          : JSON.parse(`${message.value}`);
      if (event === undefined) {
        if (!isPart) faults.push(`unreadable: ${message.value}`);
        return;
      }
      if (checksSchemas && message.built && !isSameData(message.built, event))
        faults.push(`${event.id} is not the same when it is handed on as when it is parsed`);
      const [key, content] = [
        `${event.source} ${event.id}`,
        JSON.stringify([event.type, event.data]),
      ];
      const known = contents.get(key);
      if (known !== undefined && known !== content)
        faults.push(`the id ${key} carries two contents`);
      if (known !== undefined) return;
      contents.set(key, content);
      if (checksSchemas) faults.push(...refusalsByRelease(event));
      const posted = { ...event, postedAt: now };
      journal.push(posted);
      byName.get(nameOf(event)).push(posted);
      for (const listener of listeners) listener(posted);
    },
  };
}
