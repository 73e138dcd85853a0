import { type KnownRows, recentScopes } from "./known-rows.ts";
import type { Bus, OutboxEntry, ScopeChange, Store } from "./ports.ts";
import { type UnitOfWork, unitOfWork } from "./unit-of-work.ts";

const UNSENT_AT_A_TIME = 200;

/** Work for one scope. It may be run more than once, so it must have no effect outside its unit. */
export interface Job {
  readonly scope: string;
  readonly messageId?: string;
  run(unit: UnitOfWork): Promise<void>;
}

/** One scope's change, and its rows as they are once that is committed. */
interface Decided {
  readonly change: ScopeChange;
  readonly rows: KnownRows;
}

export interface Committer {
  /** Commits the jobs as one batch, then sends what they put in the outbox. */
  commit(jobs: readonly Job[]): Promise<void>;
  /** Sends what a crash left in the outbox. */
  sendUnsent(): Promise<void>;
}

export function createCommitter(service: string, store: Store, bus: Bus): Committer {
  // One batch at a time: a copy gains nothing by losing the version check to itself.
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn(work: () => Promise<void>): Promise<void> {
    const turn = queue.then(work);
    queue = turn.catch(() => undefined);
    return turn;
  }

  async function send(outbox: readonly OutboxEntry[]): Promise<void> {
    if (outbox.length === 0) return;
    await bus.send(outbox.map(({ message }) => message));
    await store.acknowledge(service, outbox);
  }

  const recent = recentScopes(store, service);

  async function decide(scope: string, jobs: readonly Job[]): Promise<Decided | []> {
    const place = { service, scope };
    const messageIds = jobs.map(({ messageId }) => messageId).filter((id) => id !== undefined);
    const state = await store.open(place, messageIds);
    const rows = recent.take(scope, state.version);
    const unit = unitOfWork(store, place, state, rows);
    for (const job of jobs) await job.run(unit);
    const change = unit.change(bus.maxMessageBytes);
    return change === undefined ? [] : { change, rows };
  }

  async function commit(jobs: readonly Job[]): Promise<void> {
    let pending = [...byScope(jobs)];
    while (pending.length > 0) {
      const decided = (await Promise.all(pending.map((each) => decide(...each)))).flat();
      if (decided.length === 0) return;
      const changes = decided.map(({ change }) => change);
      const { versions, conflicts, outbox } = await store.commit(service, changes);
      for (const { change, rows } of decided) {
        const version = versions.get(change.scope);
        if (version !== undefined) recent.keep(change.scope, version, rows);
      }
      await send(outbox);
      // Another copy got there first: decide again, on what it wrote.
      pending = pending.filter(([scope]) => conflicts.includes(scope));
    }
  }

  async function sendUnsent(): Promise<void> {
    for (;;) {
      const unsent = await store.unsent(service, UNSENT_AT_A_TIME);
      if (unsent.length === 0) return;
      await send(unsent);
    }
  }

  return { commit: (jobs) => inTurn(() => commit(jobs)), sendUnsent: () => inTurn(sendUnsent) };
}

function byScope(jobs: readonly Job[]): Map<string, Job[]> {
  const groups = new Map<string, Job[]>();
  for (const job of jobs) {
    const group = groups.get(job.scope);
    if (group === undefined) groups.set(job.scope, [job]);
    else group.push(job);
  }
  return groups;
}
