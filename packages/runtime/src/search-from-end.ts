import type { Topic } from "@exdate/schemas";
import type { Bus, ReadOptions } from "./ports.ts";

const FIRST_REACH = 64;
const GROWTH = 8;

/**
 * Gives `search` ever longer ends of the topics, until it finds something or has seen them whole.
 * What was sent lately is so found at a cost that does not grow with all that came before it.
 */
export async function searchFromEnd<Found>(
  bus: Bus,
  topics: readonly Topic[],
  search: (options: ReadOptions) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  const ends = [...(await bus.mark(topics))];
  for (let reach = FIRST_REACH; ; reach *= GROWTH) {
    const after = new Map(ends.map(([id, end]) => [id, Math.max(0, end - reach)]));
    // To reach back past what has expired is no loss to report.
    const found = await search({ after, onGap: () => undefined });
    if (found !== undefined || ends.every(([, end]) => end <= reach)) return found;
  }
}
