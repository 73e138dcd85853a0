import { z } from "zod";
import { Count } from "../index.ts";

const limit = z.coerce.number().int().min(1).max(1000).default(100);

/** For lists that grow: pass a page's `next` as `cursor` to get the one after it. */
export const CursorQuery = z.object({ cursor: z.string().max(1000).optional(), limit });
export type CursorQuery = z.infer<typeof CursorQuery>;

/**
 * The list ends where `next` is absent. A filtered page may be short, or even empty, before that.
 */
export function cursorPage<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), next: z.string().optional() });
}

/** For an action's tables, in which a reader jumps about. */
export const OffsetQuery = z.object({ offset: z.coerce.number().int().min(0).default(0), limit });
export type OffsetQuery = z.infer<typeof OffsetQuery>;

/** `total` counts the rows that pass the filters and that the caller may see. */
export function offsetPage<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), offset: Count, total: Count });
}

/** Strict, because a misspelt `dryRun` must not pass for the real thing. */
export const DryRunQuery = z.strictObject({ dryRun: z.stringbool().default(false) });
