import type { Bus, Delivery, Loop, Message, Service, Store, Surroundings } from "@exdate/runtime";
import { pino } from "pino";
import type { Agenda } from "./agenda.ts";
import { Crash, mortalCopy } from "./mortal-copy.ts";
import { DAY, HOUR, MINUTE, type Random } from "./random.ts";
import type { Topics } from "./topics.ts";

const BATCH_MESSAGES = 12;

const silent = pino({ level: "silent" });

/** How badly the infrastructure behaves. Rates are probabilities. */
export interface Weather {
  readonly crashRate: number;
  readonly repeatRate: number;
  readonly raceRate: number;
  readonly longestDelayMs: number;
  readonly maxMessageBytes: number;
}

export function inventWeather(random: Random, forcesParts: boolean): Weather {
  return {
    crashRate: random.pick([0, 0.005, 0.02, 0.04]),
    repeatRate: random.pick([0.02, 0.1, 0.3]),
    raceRate: random.pick([0.05, 0.2, 0.4]),
    longestDelayMs: random.pick([1000, 10 * MINUTE, 6 * HOUR]),
    maxMessageBytes: forcesParts ? 6000 : 1_000_000,
  };
}

export interface Site {
  readonly random: Random;
  readonly agenda: Agenda;
  readonly store: Store;
  readonly topics: Topics;
  readonly weather: Weather;
}

export interface Deployment {
  readonly bus: Bus;
  readonly mishaps: { crashes: number; repeats: number; lostRaces: number; parts: number };
  /** By event id, when the workflow had first committed a close. */
  readonly closesHandledAt: ReadonlyMap<string, number>;
  /** What the loops logged as errors, such as a timer whose handler threw. */
  readonly errors: readonly string[];
}

/** Two copies of each service, on a bus that delays, reorders and repeats. */
export function deploy(services: readonly Service[], site: Site): Deployment {
  const { random, agenda, topics, weather } = site;
  const mishaps = { crashes: 0, repeats: 0, lostRaces: 0, parts: 0 };
  const closesHandledAt = new Map<string, number>();
  const errors: string[] = [];
  let position = 0;

  function offer(message: Message): void {
    for (const group of groups) {
      // Some get the event as it was built, as in the sender's own process, and some its text.
      const built = ++position % 5 < 3 ? message.built : undefined;
      group({ ...message, built, position: String(position) });
    }
    if (!random.chance(weather.repeatRate)) return;
    mishaps.repeats++;
    agenda.at(agenda.now() + random.delay(5 * DAY), () => offer(message));
  }
  const bus = {
    maxMessageBytes: weather.maxMessageBytes,
    async send(messages) {
      for (const message of messages) {
        if (message.value.includes("exdate.part.v1")) mishaps.parts++;
        topics.record(message, agenda.now());
        offer(message);
      }
    },
  } as Bus;
  const store: Store = {
    ...site.store,
    async commit(service, changes) {
      const committed = await site.store.commit(service, changes);
      mishaps.lostRaces += committed.conflicts.length;
      return committed;
    },
  };
  const log = Object.assign(Object.create(silent), {
    child: () => log,
    error: (details: object, text: string) => errors.push(`${text}: ${JSON.stringify(details)}`),
  });

  const groups = services.map((service) =>
    startGroup(service, { store, bus, clock: agenda, log }, site, {
      crashed: () => mishaps.crashes++,
      handled({ type, value }) {
        if (type !== "exdate.close-reported.v1") return;
        const { id } = JSON.parse(String(value));
        if (!closesHandledAt.has(id)) closesHandledAt.set(id, agenda.now());
      },
    }),
  );
  return { bus, mishaps, closesHandledAt, errors };
}

/** Runs one service's consumer group, and returns the way to put a message on its topics. */
function startGroup(
  service: Service,
  surroundings: Surroundings,
  { random, agenda, store, weather }: Site,
  tell: { crashed(): void; handled(delivery: Delivery): void },
): (delivery: Delivery) => void {
  const boot = (): Loop => mortalCopy(service, surroundings, random, weather.crashRate);
  const copies = [boot(), boot()];
  const { topics, skipTypes } = copies[0].interest;
  /** On the topics, with no offset committed yet; each with the time at which it is fetched. */
  const backlog = new Map<Delivery, number>();
  let downUntil = 0;
  let hasCrashed = false;
  let timerAt = Infinity;

  /**
   * False if the group went down. A copy that crashes is replaced, and what it had not finished
   * comes again.
   */
  async function onCopies(work: (copy: Loop) => Promise<void>): Promise<boolean> {
    const chosen = random.chance(weather.raceRate) ? [0, 1] : [random.between(0, 1)];
    const outcomes = await Promise.allSettled(chosen.map((index) => work(copies[index])));
    const deaths = outcomes.filter((outcome, nth) => {
      if (outcome.status === "fulfilled") return false;
      if (!(outcome.reason instanceof Crash)) throw outcome.reason;
      copies[chosen[nth]] = boot();
      tell.crashed();
      return true;
    });
    if (deaths.length === 0) return true;
    hasCrashed = true;
    downUntil = agenda.now() + 1 + random.delay(random.chance(0.1) ? DAY : 10 * MINUTE);
    agenda.at(downUntil, turn);
    return false;
  }

  /**
   * In bounded batches, as a real bus gives them. A long one would never get through at these crash
   * rates.
   */
  async function handle(deliveries: readonly Delivery[]): Promise<boolean> {
    for (const waiting = random.shuffled(deliveries); waiting.length > 0; ) {
      const batch = waiting.splice(0, BATCH_MESSAGES);
      const isUp = await onCopies(async (copy) => {
        await copy.handle(random.shuffled(batch));
        for (const delivery of batch) if (backlog.delete(delivery)) tell.handled(delivery);
      });
      if (!isUp) return false;
    }
    return true;
  }

  /** The loop's contract: list the timers, catch up with all that is on the topics, then fire. */
  async function fireTimers(now: number): Promise<boolean> {
    const due = (await store.nextTimers(service.name, 250)).filter(({ dueAt }) => dueAt <= now);
    if (backlog.size > 0 && !(await handle([...backlog.keys()]))) return false;
    return onCopies((copy) => copy.fire(due, now));
  }

  async function turn(): Promise<void> {
    const now = agenda.now();
    if (now < downUntil) return;
    const fetched = [...backlog].filter(([, at]) => at <= now).map(([delivery]) => delivery);
    if (fetched.length === 0 && timerAt > now && !hasCrashed) return;
    if (timerAt <= now && !(await fireTimers(now))) return;
    const unhandled = fetched.filter((delivery) => backlog.has(delivery));
    if (unhandled.length > 0 && !(await handle(unhandled))) return;
    // Last, so that what a crash left in the outbox is overtaken by later messages.
    if (hasCrashed && !(await onCopies((copy) => copy.sendUnsent()))) return;
    hasCrashed = false;
    const [next] = await store.nextTimers(service.name, 1);
    if (next !== undefined && (next.dueAt !== timerAt || next.dueAt <= now))
      agenda.at(next.dueAt, turn);
    timerAt = next?.dueAt ?? Infinity;
  }

  return (delivery) => {
    if (!topics.includes(delivery.topic) || skipTypes.includes(delivery.type)) return;
    const at = agenda.now() + random.delay(weather.longestDelayMs);
    backlog.set(delivery, at);
    agenda.at(at, turn);
  };
}
