import { randomUUID } from "node:crypto";
import { typeOf } from "@exdate/runtime";
import {
  Envelope,
  EVENTS,
  type EventData,
  type EventName,
  type ExdateEvent,
} from "@exdate/schemas";
import type { z } from "zod";
import { ClientError } from "./client-error.ts";
import type { SubmitOptions } from "./types.ts";

const PROBLEMS_SHOWN = 10;

/**
 * An event that the services will be able to read. It bears no time unless one is given: the engine
 * may be on a rehearsal's or a replay's clock, and stamps what arrives without one.
 */
export function checkedEvent<Name extends EventName>(
  name: Name,
  data: EventData<Name>,
  { id = randomUUID(), source, time, author }: SubmitOptions & { readonly source: string },
): ExdateEvent<Name> {
  const parsed: object = checked(name, EVENTS[name].data as z.ZodType<object>, data);
  const subject = "isin" in parsed ? parsed.isin : undefined;
  const attributes = {
    id,
    source,
    type: typeOf(name, data),
    time,
    subject,
    datacontenttype: "application/json",
    author,
  };
  return {
    ...checked(name, Envelope, { specversion: "1.0", ...attributes }),
    data: parsed,
  } as ExdateEvent<Name>;
}

export function checked<Value>(what: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value, {
    error: ({ input }) => (input === undefined ? "is missing" : undefined),
  });
  if (result.success) return result.data;
  const { issues } = result.error;
  const problems = issues
    .slice(0, PROBLEMS_SHOWN)
    .map(({ path, message }) => [what, path.join("."), message].filter(Boolean).join(": "));
  if (issues.length > PROBLEMS_SHOWN) problems.push(`and ${issues.length - PROBLEMS_SHOWN} more`);
  throw new ClientError("invalid", problems.join("\n"));
}
