import type { Argument } from "./connection.ts";
import type { ReadKind } from "./scripts.ts";

/** Keeps each script short. */
const READS_A_SCRIPT = 64;

export type Read = <Reply>(
  kind: ReadKind,
  shard: number,
  keys: readonly string[],
  args: readonly Argument[],
) => Promise<Reply>;

interface Gathering {
  readonly keys: string[];
  readonly args: Argument[];
  readonly replies: Promise<unknown[]>;
  count: number;
}

/**
 * A batch's scopes are read side by side, and a call costs more than a read: so those of one turn
 * share a script.
 */
export function gatherReads(
  run: (shard: number, keys: string[], args: Argument[]) => Promise<unknown[]>,
): Read {
  const open = new Map<number, Gathering>();

  function begin(shard: number): Gathering {
    const replies = new Promise((resolve) => process.nextTick(resolve)).then(() => {
      if (open.get(shard) === gathering) open.delete(shard);
      return run(shard, gathering.keys, gathering.args);
    });
    const gathering: Gathering = { keys: [], args: [], replies, count: 0 };
    open.set(shard, gathering);
    return gathering;
  }

  return async <Reply>(...[kind, shard, keys, args]: Parameters<Read>) => {
    const gathering = open.get(shard) ?? begin(shard);
    gathering.keys.push(...keys);
    gathering.args.push(kind, args.length, ...args);
    const index = gathering.count++;
    if (gathering.count === READS_A_SCRIPT) open.delete(shard);
    return (await gathering.replies)[index] as Reply;
  };
}
