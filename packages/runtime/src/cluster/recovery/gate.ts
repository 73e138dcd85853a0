import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Bus } from "../../ports.ts";
import { SetupError } from "../../setup-error.ts";
import type { Checkpoint } from "../changelog/survey.ts";
import type { RedisConnection } from "../redis/connection.ts";
import { AUDITOR_KEY, HOME_SHARD, STORE_KEY } from "../redis/keys.ts";
import { createPass, type Pass } from "../redis/pass.ts";
import { Unavailable } from "../unavailable.ts";
import { type Depth, examine, type Verdict } from "./examine.ts";
import { readFence } from "./fence.ts";
import { repair } from "./repair.ts";

const RECHECK_MS = 500;
/** A fault that needs an operator is not looked at again so soon: a look can be a whole repair. */
const RECHECK_REFUSAL_MS = 3000;
export const REPAIR_POLL_MS = 200;
/** How often one of the copies moves the checkpoint on, which bounds what a reconnection reads. */
const AUDIT_MS = 30_000;

const FAULTS = {
  empty: "is empty, but the topics show earlier work",
  behind: "is behind the changelog, as after a restored backup or lost writes",
  "partly repaired": "is only partly rebuilt",
};

export interface GateOptions {
  readonly log: Logger;
  /** Refuse a Redis that needs repair, and leave one of an earlier format as it is. */
  readonly readOnly?: boolean | undefined;
  readonly auditMs?: number;
}

/**
 * Gives a pass only while Redis is in step with the changelog. It looks again whenever Redis may
 * have changed, and repairs it if need be.
 */
export interface Gate {
  /** Waits for any repair. */
  open(): Promise<void>;
  /** Rejects at once during a repair, so that the service says that it is not ready. */
  pass(): Promise<Pass>;
  close(): void;
}

interface Admission {
  readonly admitted: Promise<Pass>;
  /** The same, unless a repair is under way. */
  offered: Promise<Pass>;
}

export function createGate(redis: RedisConnection, bus: Bus, options: GateOptions): Gate {
  const { auditMs = AUDIT_MS } = options;
  const closing = new AbortController();
  let current: Admission | undefined;
  redis.onDisconnect(() => {
    current = undefined;
  });

  function begin(): Admission {
    const forget = (): void => {
      if (current === admission) current = undefined;
    };
    let onRepair = (): void => undefined;
    const repairBegan = new Promise<never>((_resolve, reject) => {
      onRepair = () => reject(new Unavailable(`Redis at ${redis.address} is being repaired`));
    });
    const admitted = admit(redis, bus, { ...options, forget, onRepair });
    const admission: Admission = { admitted, offered: Promise.race([admitted, repairBegan]) };
    admission.offered.catch(() => undefined);
    admitted
      .catch((error) => {
        const waitMs = error instanceof Unavailable ? RECHECK_MS : RECHECK_REFUSAL_MS;
        setTimeout(forget, waitMs).unref();
      })
      .then(() => {
        admission.offered = admitted;
      });
    return admission;
  }

  function admission(): Admission {
    current ??= begin();
    return current;
  }

  async function keepAuditing(): Promise<void> {
    for (;;) {
      await sleep(auditMs, undefined, { ref: false, signal: closing.signal });
      // Whoever needs the store next meets the same failure, and reports it.
      await current?.admitted.then((pass) => audit(pass, bus, auditMs)).catch(() => undefined);
    }
  }
  if (!options.readOnly) keepAuditing().catch(() => undefined);

  return {
    open: async () => void (await admission().admitted),
    pass: () => admission().offered,
    close: () => closing.abort(),
  };
}

interface Admitting extends GateOptions {
  forget(): void;
  onRepair(): void;
}

async function admit(redis: RedisConnection, bus: Bus, options: Admitting): Promise<Pass> {
  const { log, readOnly, forget, onRepair } = options;
  const session = redis.session();
  for (;;) {
    // The fence is read first: a generation that the examination misses will have raised it.
    const { holds } = readOnly ? { holds: async () => false } : await readFence(bus);
    const verdict = await examine(session, bus);
    if (verdict.kind === "in step" && (readOnly || verdict.change === undefined)) {
      const marked = { generation: verdict.generation, mark: String(verdict.mark) };
      const pass = createPass(session, marked, { isCurrent: holds, onStale: forget });
      if (!readOnly) await saveCheckpoint(pass, verdict.checkpoint);
      return pass;
    }
    if (verdict.kind === "under repair") {
      onRepair();
      await sleep(REPAIR_POLL_MS);
      continue;
    }
    const { depth, reason } = remedyFor(verdict, redis, readOnly);
    onRepair();
    const restored = await repair(session, bus, { mark: verdict.mark, depth, log });
    if (restored !== undefined && reason !== undefined)
      log.warn({ reason, scopes: restored.length }, "brought Redis in step with the changelog");
  }
}

function remedyFor(
  verdict: Verdict,
  { address, isFoundBySentinel }: RedisConnection,
  readOnly: boolean | undefined,
): { readonly depth: Depth; readonly reason?: string } {
  if (verdict.kind === "new" || verdict.kind === "under repair") return { depth: "rebuilding" };
  if (verdict.kind === "in step")
    return { depth: "repairing", reason: `Redis at ${address} ${verdict.change}` };

  const reason = `Redis at ${address} ${FAULTS[verdict.kind]}`;
  // An empty Redis may be the wrong one, unless Sentinel chose it.
  if (readOnly || (verdict.kind === "empty" && !isFoundBySentinel))
    throw new SetupError(`${reason}: run \`exdate rebuild\` with these settings`);
  if (verdict.kind === "partly repaired") return { depth: verdict.depth, reason };
  return { depth: verdict.kind === "empty" ? "rebuilding" : "repairing", reason };
}

async function audit(pass: Pass, bus: Bus, everyMs: number): Promise<void> {
  await pass.confirm();
  const turn = await pass.command(HOME_SHARD, "SET", AUDITOR_KEY, 1, "NX", "PX", everyMs);
  if (turn === null) return;
  const verdict = await examine(pass.connection, bus);
  if (verdict.kind === "in step") await saveCheckpoint(pass, verdict.checkpoint);
  else pass.revoke();
}

async function saveCheckpoint(pass: Pass, checkpoint: Checkpoint): Promise<void> {
  await pass.command(HOME_SHARD, "HSET", STORE_KEY, "checkpoint", JSON.stringify(checkpoint));
}
