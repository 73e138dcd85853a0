import { Unavailable } from "../unavailable.ts";
import type { Argument, RedisConnection } from "./connection.ts";
import { MARK_KEY } from "./keys.ts";
import { gatherReads, type Read } from "./reads.ts";
import { STALE } from "./scripts.ts";

/**
 * Access to the shards for as long as they bear one mark, and the connection is unbroken. So no
 * step that began before Redis was wiped, replaced or repaired can end after it, and an empty Redis
 * is never mistaken for an empty store.
 */
export interface Pass {
  readonly generation: number;
  readonly connection: RedisConnection;
  run<Reply>(
    script: Parameters<RedisConnection["script"]>[0],
    shard: number,
    keys: readonly string[],
    args?: readonly Argument[],
  ): Promise<Reply>;
  readonly read: Read;
  command<Reply>(
    shard: number,
    name: string,
    key: string,
    ...args: readonly Argument[]
  ): Promise<Reply>;
  /** Rejects if a later generation may have missed something that is in the changelog by now. */
  confirm(): Promise<void>;
  /** Has Redis examined before the next pass is given. */
  revoke(): void;
}

export interface Marked {
  readonly generation: number;
  /** The generation's number or, while it is being repaired, a word. */
  readonly mark: string;
}

export interface Validity {
  isCurrent(): Promise<boolean>;
  onStale?(): void;
}

export function createPass(
  connection: RedisConnection,
  { generation, mark }: Marked,
  { isCurrent, onStale }: Validity,
): Pass {
  const run: Pass["run"] = async <Reply>(
    ...[script, shard, keys, args = []]: Parameters<Pass["run"]>
  ) => {
    const fullKeys = [MARK_KEY, ...keys].map((key) => connection.keyIn(shard, key));
    try {
      return (await connection.script(script, fullKeys, [mark, ...args])) as Reply;
    } catch (error) {
      if (!(error as Error).message.includes(STALE)) throw error;
      onStale?.();
      throw new Unavailable(`Redis at ${connection.address} has lost data, or is being repaired`);
    }
  };
  return {
    generation,
    connection,
    run,
    read: gatherReads((shard, keys, args) => run("read", shard, keys, args)),
    command: (shard, name, key, ...args) => run("command", shard, [key], [name, ...args]),
    async confirm() {
      if (await isCurrent()) return;
      // This may be an old primary, so Sentinel or the DNS is asked again.
      connection.reconnect();
      throw new Unavailable(`another Redis may have taken over from ${connection.address}`);
    },
    revoke: () => onStale?.(),
  };
}
