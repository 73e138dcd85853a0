import { createHash, randomUUID } from "node:crypto";
import { fingerprint } from "@exdate/domain";
import { createEvent, type Host, type Transaction } from "@exdate/runtime";
import type { EventData, EventName, ExdateEvent } from "@exdate/schemas";
import type { FastifyRequest } from "fastify";
import { ApiProblem } from "../http/problems.ts";
import { REMEMBERED, REQUESTS } from "../tables.ts";

// Every service drops an event whose id it has seen, so a write is safe to retry exactly when its
// ids come out the same.

const KEY = /^[ -~]{1,255}$/;
export const REMEMBERED_MS = 7 * 86_400_000;

/**
 * The id that the request's `Idempotency-Key` gives it, if it has one. A key is its caller's own.
 */
export async function keyedId(
  host: Host,
  request: FastifyRequest,
  content: unknown,
): Promise<string | undefined> {
  const key = request.headers["idempotency-key"];
  if (key === undefined) return undefined;
  if (typeof key !== "string" || !KEY.test(key)) {
    throw new ApiProblem(
      "bad-request",
      "Idempotency-Key must be 1 to 255 printable ASCII characters.",
    );
  }
  const slot = fingerprint(["key", request.caller.name, key]);
  const asked = fingerprint([request.routeOptions.url, { ...(request.params as object) }, content]);
  const fresh = { content: asked, id: fingerprint([slot, asked]).slice(0, 32) };
  const known = await host.transact(
    REQUESTS,
    async (tx) => (await tx.get(REMEMBERED, slot)) ?? remember(slot, fresh, REMEMBERED_MS, tx),
  );
  if (known.content === asked) return known.id;
  throw new ApiProblem(
    "idempotency-key-reused",
    "This key came before with another request. Use a new key for each.",
  );
}

/** Whoever brings an input: a caller of the API, or the inbox. */
export interface Sender {
  readonly name: string;
  /** The id of the events that carry this content. A retry gets the same one. */
  idFor(content: unknown): Promise<string>;
}

export function senderOf(host: Host, request: FastifyRequest): Sender {
  return {
    name: request.caller.name,
    idFor: async (content) => (await keyedId(host, request, content)) ?? freshId(),
  };
}

export function freshId(): string {
  return randomUUID().replaceAll("-", "");
}

export function hashOfBytes(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

type Remembered = NonNullable<typeof REMEMBERED.row>;

export function remember(
  slot: string,
  row: Remembered,
  forMs: number,
  tx: Transaction,
): Remembered {
  tx.put(REMEMBERED, slot, row);
  tx.setTimer(slot, tx.now + forMs);
  return row;
}

/** Its author is the caller, whatever the body says. */
export function eventBy<Name extends EventName>(
  host: Host,
  author: Pick<Sender, "name">,
  name: Name,
  id: string,
  data: EventData<Name>,
): ExdateEvent {
  return createEvent(name, data, {
    id,
    source: "exdate/gateway",
    time: host.clock.now(),
    author: author.name,
  });
}
