/** The error of a script that finds the shard wiped, rebuilt or rolled back. */
export const STALE = "EXDATE_STALE";

/**
 * Every script's first key is its shard's mark, and its first argument the mark that the caller
 * expects.
 */
const PRELUDE = `
if redis.call('GET', KEYS[1]) ~= ARGV[1] then return redis.error_reply('${STALE} mark') end
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end
local cursor = 1
local function take()
  cursor = cursor + 1
  return ARGV[cursor]
end
`;

const READS = {
  /**
   * Keys: versions, pending, inbox. Arguments: scope, message ids. Returns the version, any pending
   * commit and the time, the ids seen.
   */
  open: `
    local version, pending, inbox = redis.call('HGET', key(), args[1]), redis.call('HGET', key(), args[1]), key()
    local reply = {version or '0', pending or '', pending and now() or 0}
    for i = 2, #args do
      if redis.call('ZSCORE', inbox, args[i]) then reply[#reply + 1] = args[i] end
    end
    return reply`,

  /** Keys: a hash. Arguments: its fields. */
  get: `return redis.call('HMGET', key(), unpack(args))`,

  /** Keys: keys, rows. Arguments: command, from, to, limit. Returns the keys and their rows. */
  scan: `
    local keys, rows = redis.call(args[1], key(), args[2], args[3], 'LIMIT', 0, args[4]), key()
    return {keys, #keys > 0 and redis.call('HMGET', rows, unpack(keys)) or {}}`,
};

export type ReadKind = keyof typeof READS;

const BODIES = {
  /**
   * Keys: some scopes' keys. Arguments: a row's key, and its table's bounds. Returns the numbers,
   * from 0, of the scopes that have that row or none of its table.
   */
  search: `
    local found = {}
    for at = 2, #KEYS do
      if redis.call('ZSCORE', KEYS[at], ARGV[2])
        or redis.call('ZLEXCOUNT', KEYS[at], ARGV[3], ARGV[4]) == 0 then found[#found + 1] = at - 2 end
    end
    return found`,

  /** Runs one command on one key. Arguments: the command's name, then what follows the key. */
  command: `return redis.call(ARGV[2], KEYS[2], unpack(ARGV, 3))`,

  /**
   * Many reads. Keys: those of each in turn. Arguments: each one's kind, a count, and that many
   * arguments.
   */
  read: `
    local used = 1
    local function key()
      used = used + 1
      return KEYS[used]
    end
    local reads = {}
    ${Object.entries(READS)
      .map(([kind, body]) => `function reads.${kind}(args) ${body} end`)
      .join("\n")}
    local replies = {}
    while cursor < #ARGV do
      local kind, count = take(), tonumber(take())
      replies[#replies + 1] = reads[kind]({unpack(ARGV, cursor + 1, cursor + count)})
      cursor = cursor + count
    end
    return replies`,

  /**
   * Keys: versions, due, pending, then each scope's rows, keys, timers, inbox, head and log.
   * Returns 1 for each scope that was written and 0 for a conflict. Run a second time, it knows its
   * own token and writes nothing.
   */
  commit: `
    local owner, token, inboxLifetime, at = take(), take(), take(), now()
    local reply = {}
    for first = 5, #KEYS, 6 do
      local rows, keys, timers, inbox, head, log = unpack(KEYS, first, first + 5)
      local scope, read, version, entry, name = take(), take(), take(), take(), take()
      local ids, writes, settings = tonumber(take()), tonumber(take()), tonumber(take())
      if (redis.call('HGET', KEYS[2], scope) or '0') ~= read then
        cursor = cursor + ids + 2 * writes + 2 * settings
        reply[#reply + 1] = redis.call('HGET', head, 'token') == token and 1 or 0
      else
        -- A full Redis refuses only a script's first write, and only one that adds: so this one comes first.
        redis.call('HSET', KEYS[2], scope, version)
        redis.call('HSET', KEYS[4], scope, cjson.encode({version, owner, at}))
        redis.call('HSET', head, 'token', token, 'entry', entry)
        redis.call('HINCRBY', head, 'logBytes', #entry + #name)
        redis.call('SADD', log, name)
        if ids > 0 then
          redis.call('ZREMRANGEBYSCORE', inbox, '-inf', at - inboxLifetime)
          for _ = 1, ids do redis.call('ZADD', inbox, at, take()) end
          redis.call('PEXPIRE', inbox, inboxLifetime)
        end
        for _ = 1, writes do
          local key, json = take(), take()
          if json == '' then
            if redis.call('HDEL', rows, key) == 1 then redis.call('ZREM', keys, key) end
          elseif redis.call('HSET', rows, key, json) == 1 then
            redis.call('ZADD', keys, 0, key)
          end
        end
        for _ = 1, settings do
          local timer, dueAt = take(), take()
          local member = cjson.encode({scope, timer})
          if dueAt == '' then
            redis.call('HDEL', timers, timer)
            redis.call('ZREM', KEYS[3], member)
          else
            redis.call('HSET', timers, timer, dueAt)
            redis.call('ZADD', KEYS[3], dueAt, member)
          end
        end
        reply[#reply + 1] = 1
      end
    end
    return reply`,

  /**
   * Keys: versions, pending, then each scope's head. Arguments: each one's scope, version, and 1 if
   * all is sent. Fails unless Redis still holds the commits. Returns scope, log bytes and snapshot
   * bytes of those that it closed.
   */
  settle: `
    local reply = {}
    for head = 4, #KEYS do
      local scope, version, isDone = take(), take(), take() == '1'
      local stored = redis.call('HGET', KEYS[2], scope) or '0'
      if tonumber(stored) < tonumber(version) then return redis.error_reply('${STALE} version') end
      if isDone and stored == version and redis.call('HDEL', KEYS[3], scope) == 1 then
        redis.call('HDEL', KEYS[head], 'entry')
        reply[#reply + 1] = {scope, unpack(redis.call('HMGET', KEYS[head], 'logBytes', 'snapshotBytes'))}
      end
    end
    return reply`,

  /** Keys: pending. Returns the time, then each scope and its pending commit. */
  pending: `return {now(), redis.call('HGETALL', KEYS[2])}`,

  /**
   * Keys: pending, head. Arguments: scope, the pending commit as it was seen, its new owner.
   * Returns its entry.
   */
  adopt: `
    if redis.call('HGET', KEYS[2], ARGV[2]) ~= ARGV[3] then return false end
    redis.call('HSET', KEYS[2], ARGV[2], cjson.encode({cjson.decode(ARGV[3])[1], ARGV[4], now()}))
    return redis.call('HGET', KEYS[3], 'entry')`,

  /**
   * Keys: versions, head, log. Arguments: scope, version, bytes added to the log, those of a new
   * snapshot if there is one, names. 0 if the version moved.
   */
  register: `
    if redis.call('HGET', KEYS[2], ARGV[2]) ~= ARGV[3] then return 0 end
    if ARGV[5] ~= '' then redis.call('HSET', KEYS[3], 'logBytes', 0, 'snapshotBytes', ARGV[5]) end
    redis.call('HINCRBY', KEYS[3], 'logBytes', ARGV[4])
    for i = 6, #ARGV do redis.call('SADD', KEYS[4], ARGV[i]) end
    return 1`,

  /** Keys: a staging hash for each record. Arguments: its key and value; an empty one deletes. */
  stage: `
    for i = 2, #KEYS do
      local key, value = take(), take()
      if value == '' then redis.call('HDEL', KEYS[i], key) else redis.call('HSET', KEYS[i], key, value) end
    end`,

  /** Keys: versions, due, pending, the scope's timers, then its other keys. Arguments: scope. */
  forget: `
    for _, timer in ipairs(redis.call('HKEYS', KEYS[5])) do
      redis.call('ZREM', KEYS[3], cjson.encode({ARGV[2], timer}))
    end
    redis.call('HDEL', KEYS[2], ARGV[2])
    redis.call('HDEL', KEYS[4], ARGV[2])
    redis.call('UNLINK', unpack(KEYS, 5))`,

  /** Deletes its keys. */
  erase: `for i = 2, #KEYS do redis.call('UNLINK', KEYS[i]) end`,
};

/**
 * The one script that spans the shards. Keys: store, repairer, every mark. Arguments: the first
 * mark as it was seen, the new mark, the repairer and its lease, then fields of the store. 0 if the
 * mark has changed.
 */
const REPLACE_MARKS = `
if (redis.call('GET', KEYS[3]) or '') ~= ARGV[1] then return 0 end
redis.call('HSET', KEYS[1], unpack(ARGV, 5))
if ARGV[3] == '' then redis.call('DEL', KEYS[2]) else redis.call('SET', KEYS[2], ARGV[3], 'PX', ARGV[4]) end
for i = 3, #KEYS do redis.call('SET', KEYS[i], ARGV[2]) end
return 1`;

export type ScriptName = keyof typeof BODIES | "replaceMarks";

export const SCRIPTS = [
  ...Object.entries(BODIES).map(([name, body]) => ({ name, lua: PRELUDE + body })),
  { name: "replaceMarks", lua: REPLACE_MARKS },
];
