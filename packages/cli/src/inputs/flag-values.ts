import { Refusal } from "@exdate/domain";
import type { Amount } from "@exdate/schemas";
import type { z } from "zod";

/** What was typed after `flag`, if it fits `schema`. */
export function flagValue(
  flag: string,
  typed: string,
  schema: z.ZodType<string>,
  hint = "",
): string {
  const parsed = schema.safeParse(typed.trim());
  if (parsed.success) return parsed.data;
  throw new Refusal(`${flag}: ${parsed.error.issues[0]?.message}${hint}`);
}

/** A comma is refused, since "1,250" reads two ways. */
export function amountFlag(
  flag: string,
  typed: string | undefined,
  schema: z.ZodType<Amount>,
): Amount | undefined {
  if (typed === undefined) return undefined;
  const hint = /^-?[\d.]+$/.test(typed)
    ? ""
    : "; write it with a decimal point and nothing else, such as 10.45";
  return flagValue(flag, typed, schema, hint);
}
