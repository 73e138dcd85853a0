import type { Topic } from "@exdate/schemas";
import type { OutboxEntry, ScopeChange, Store } from "../ports.ts";
import type { Sql } from "./database.ts";

const SCOPE_ID = "(SELECT id FROM scopes WHERE service = ? AND scope = ?)";
/** One statement for many keys: crossing into SQLite costs more than a look-up does. */
const LISTED = "(SELECT value FROM json_each(?))";

export function sqliteStore(sql: Sql): Store {
  return {
    async open({ service, scope }, messageIds) {
      const [version, seen] = sql.one<[number, string]>(
        `SELECT version, (SELECT json_group_array(message_id) FROM inbox WHERE scope_id = scopes.id AND message_id IN ${LISTED})
         FROM scopes WHERE service = ? AND scope = ?`,
        JSON.stringify(messageIds),
        service,
        scope,
      ) ?? [0, "[]"];
      return { version, seen: new Set<string>(JSON.parse(seen)) };
    },

    async get({ service, scope }, keys) {
      if (keys.length === 1) {
        const query = `SELECT value FROM rows WHERE scope_id = ${SCOPE_ID} AND key = ?`;
        return [sql.one<[string]>(query, service, scope, ...keys)?.[0]];
      }
      const query = `SELECT key, value FROM rows WHERE scope_id = ${SCOPE_ID} AND key IN ${LISTED}`;
      const found = new Map(sql.all<[string, string]>(query, service, scope, JSON.stringify(keys)));
      return keys.map((key) => found.get(key));
    },

    async scan({ service, scope }, { above, below, limit, reverse }) {
      const query = `SELECT key, value FROM rows WHERE scope_id = ${SCOPE_ID} AND key > ? AND key < ?
                     ORDER BY key ${reverse ? "DESC" : "ASC"} LIMIT ?`;
      return sql.all<[string, string]>(query, service, scope, above, below, limit ?? -1);
    },

    async timer({ service, scope }, name) {
      const query = "SELECT due_at FROM timers WHERE service = ? AND scope = ? AND name = ?";
      return sql.one<[number]>(query, service, scope, name)?.[0];
    },

    async commit(service, changes) {
      return sql.transaction(() => {
        const conflicts: string[] = [];
        const outbox = changes.flatMap((change) => {
          const scopeId = raiseVersion(sql, service, change);
          if (scopeId !== undefined) return write(sql, service, scopeId, change);
          conflicts.push(change.scope);
          return [];
        });
        return { conflicts, outbox };
      });
    },

    async scopes(service) {
      return sql.all<[string]>("SELECT scope FROM scopes WHERE service = ? ORDER BY scope", service).flat();
    },

    async nextTimers(service, limit) {
      const query = "SELECT scope, name, due_at FROM timers WHERE service = ? ORDER BY due_at LIMIT ?";
      return sql
        .all<[string, string, number]>(query, service, limit)
        .map(([scope, name, dueAt]) => ({ scope, name, dueAt }));
    },

    async unsent(service, limit) {
      const query = "SELECT id, topic, type, key, value FROM outbox WHERE service = ? ORDER BY id LIMIT ?";
      return sql
        .all<[number, Topic, string | null, string | null, string]>(query, service, limit)
        .map(([id, topic, type, key, value]) => ({
          id: String(id),
          message: { topic, type: type ?? undefined, key: key ?? undefined, value },
        }));
    },

    async acknowledge(_service, entries) {
      sql.run(`DELETE FROM outbox WHERE id IN ${LISTED}`, `[${entries.map(({ id }) => id).join()}]`);
    },

    async claim(name, value) {
      sql.run("INSERT OR IGNORE INTO claims VALUES (?, ?)", name, value);
      return sql.one<[string]>("SELECT value FROM claims WHERE name = ?", name)?.[0] ?? value;
    },
  };
}

/** The scope's id, or undefined if its version is no longer the one that the change was decided on. */
function raiseVersion(sql: Sql, service: string, { scope, version }: ScopeChange): number | undefined {
  const stored = sql.one<[number, number]>(
    "SELECT id, version FROM scopes WHERE service = ? AND scope = ?",
    service,
    scope,
  );
  if ((stored?.[1] ?? 0) !== version) return undefined;
  if (stored === undefined)
    return Number(sql.run("INSERT INTO scopes VALUES (NULL, ?, ?, 1)", service, scope).lastInsertRowid);
  sql.run("UPDATE scopes SET version = version + 1 WHERE id = ?", stored[0]);
  return stored[0];
}

function write(sql: Sql, service: string, scopeId: number, change: ScopeChange): OutboxEntry[] {
  if (change.inbox.length > 0) {
    sql.run("INSERT OR IGNORE INTO inbox SELECT ?, value FROM json_each(?)", scopeId, JSON.stringify(change.inbox));
  }

  const deleted: string[] = [];
  for (const [key, json] of change.rows) {
    if (json === null) deleted.push(key);
    else
      sql.run("INSERT INTO rows VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value", scopeId, key, json);
  }
  if (deleted.length > 0)
    sql.run(`DELETE FROM rows WHERE scope_id = ? AND key IN ${LISTED}`, scopeId, JSON.stringify(deleted));

  for (const [name, dueAt] of change.timers) {
    if (dueAt === null)
      sql.run("DELETE FROM timers WHERE service = ? AND scope = ? AND name = ?", service, change.scope, name);
    else sql.run("INSERT OR REPLACE INTO timers VALUES (?, ?, ?, ?)", service, change.scope, name, dueAt);
  }

  return change.messages.map((message) => {
    const { topic, type = null, key = null, value } = message;
    const { lastInsertRowid } = sql.run(
      "INSERT INTO outbox VALUES (NULL, ?, ?, ?, ?, ?)",
      service,
      topic,
      type,
      key,
      value,
    );
    return { id: String(lastInsertRowid), message };
  });
}
