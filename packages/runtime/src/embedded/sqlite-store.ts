import type { Topic } from "@exdate/schemas";
import type { OutboxEntry, ScopeChange, Store } from "../ports.ts";
import { type StoredMessage, withBodies } from "./bodies.ts";
import type { WatchedDatabase } from "./room.ts";
import type { Parameter, Sql } from "./sql.ts";

const SCOPE_ID = "(SELECT id FROM places WHERE service = ? AND scope = ?)";
/** One statement for many keys: crossing into SQLite costs more than a look-up does. */
const LISTED = "(SELECT value FROM json_each(?))";

/** With a bare `LIMIT ?`, SQLite prepares the statement anew at every call. */
const LIMITED = "LIMIT +?";

export function sqliteStore(sql: WatchedDatabase): Store {
  async function claimed(name: string): Promise<string | undefined> {
    return sql.one<[string]>("SELECT value FROM claims WHERE name = ?", name)?.[0];
  }

  return {
    async open({ service, scope }, messageIds) {
      sql.beginReading();
      const [version, seen] = sql.one<[number, string]>(
        `SELECT version, (SELECT json_group_array(message_id) FROM inbox WHERE scope_id = places.id AND message_id IN ${LISTED})
         FROM places WHERE service = ? AND scope = ?`,
        JSON.stringify(messageIds),
        service,
        scope,
      ) ?? [0, "[]"];
      return { version, seen: new Set<string>(JSON.parse(seen)) };
    },

    async get({ service, scope }, keys) {
      sql.checkFormat();
      if (keys.length === 1) {
        const query = `SELECT value FROM rows WHERE scope_id = ${SCOPE_ID} AND key = ?`;
        return [sql.one<[string]>(query, service, scope, ...keys)?.[0]];
      }
      const query = `SELECT key, value FROM rows WHERE scope_id = ${SCOPE_ID} AND key IN ${LISTED}`;
      const found = new Map(entries(sql, query, service, scope, JSON.stringify(keys)));
      return keys.map((key) => found.get(key));
    },

    async scan({ service, scope }, { above, below, limit, reverse }) {
      sql.checkFormat();
      const query = `SELECT key, value FROM rows WHERE scope_id = ${SCOPE_ID} AND key > ? AND key < ?
                     ORDER BY key ${reverse ? "DESC" : "ASC"} ${LIMITED}`;
      return entries(sql, query, service, scope, above, below, limit ?? -1);
    },

    async timer({ service, scope }, name) {
      const query = "SELECT due_at FROM timers WHERE service = ? AND scope = ? AND name = ?";
      return sql.one<[number]>(query, service, scope, name)?.[0];
    },

    async commit(service, changes) {
      return sql.transaction(() => {
        const scopeIds = raiseVersions(sql, service, changes);
        const accepted = changes.flatMap((change) => {
          const scopeId = scopeIds.get(change.scope);
          return scopeId === undefined ? [] : { scopeId, ...change };
        });
        writeState(sql, service, accepted);
        const conflicts = changes.map(({ scope }) => scope).filter((scope) => !scopeIds.has(scope));
        const versions = new Map(accepted.map(({ scope, version }) => [scope, version + 1]));
        return { versions, conflicts, outbox: writeOutbox(sql, service, accepted) };
      });
    },

    async scopes(service) {
      return sql
        .all<[string]>("SELECT scope FROM places WHERE service = ? ORDER BY scope", service)
        .flat();
    },

    async scopesToSearch(service, table, key) {
      sql.checkFormat();
      // The maximum of no rows is NULL. The character after ":" ends the table's keys.
      const query = `SELECT scope FROM places WHERE service = ? AND
        (SELECT max(key = ?) FROM rows WHERE scope_id = places.id AND key >= ? AND key < ?) IS NOT 0
        ORDER BY scope`;
      return sql.all<[string]>(query, service, `${table}:${key}`, `${table}:`, `${table};`).flat();
    },

    async nextTimers(service, limit) {
      sql.checkFormat();
      // A name comes back as JSON, in which a NUL does not end it.
      const query = `SELECT scope, json_quote(name), due_at FROM timers WHERE service = ?
                     ORDER BY due_at ${LIMITED}`;
      return sql
        .all<[string, string, number]>(query, service, limit)
        .map(([scope, name, dueAt]) => ({ scope, name: JSON.parse(name), dueAt }));
    },

    async unsent(service, limit) {
      sql.checkFormat();
      const query = `SELECT body_id, topic, type, key, value FROM unsent JOIN bodies ON id = body_id
                     WHERE service = ? ORDER BY body_id ${LIMITED}`;
      return sql
        .all<[number, Topic, string | null, string | null, string]>(query, service, limit)
        .map(([bodyId, topic, type, key, value]) =>
          entryOf({ topic, type: type ?? undefined, key: key ?? undefined, value, bodyId }),
        );
    },

    async acknowledge(_service, entries) {
      const ids = `[${entries.map(({ id }) => id).join()}]`;
      sql.transaction(() => sql.run(`DELETE FROM unsent WHERE body_id IN ${LISTED}`, ids));
    },

    async claim(name, value) {
      sql.transaction(() => sql.run("INSERT OR IGNORE INTO claims VALUES (?, ?)", name, value));
      return (await claimed(name)) ?? value;
    },

    claimed,
    isFull: async () => sql.isFull(),
  };
}

/**
 * A query's keys and values, fetched as two texts, which costs far less than a row each. JSON has
 * no line break.
 */
function entries(sql: Sql, query: string, ...parameters: Parameter[]): [string, string][] {
  const joined = `SELECT json_group_array(key), group_concat(value, char(10)) FROM (${query})`;
  const [keys = "[]", lines] = sql.one<[string, string | null]>(joined, ...parameters) ?? [];
  const values = lines?.split("\n") ?? [];
  return (JSON.parse(keys) as string[]).map((key, index) => [key, values[index] ?? ""]);
}

/** The ids of the scopes whose version is still the one that their change was decided on. */
function raiseVersions(
  sql: Sql,
  service: string,
  changes: readonly ScopeChange[],
): Map<string, number> {
  function column(name: "id" | "version", scopes: readonly string[]): Map<string, number> {
    const query = `SELECT json_group_array(json_array(scope, ${name})) FROM places WHERE service = ? AND scope IN ${LISTED}`;
    return new Map(
      JSON.parse(sql.one<[string]>(query, service, JSON.stringify(scopes))?.[0] ?? "[]"),
    );
  }
  const versions = column(
    "version",
    changes.map(({ scope }) => scope),
  );
  const current = changes.filter(({ scope, version }) => (versions.get(scope) ?? 0) === version);
  sql.insert(
    "INSERT INTO places (service, scope, version) VALUES ON CONFLICT DO UPDATE SET version = excluded.version",
    current.map(({ scope, version }) => [service, scope, version + 1]),
  );
  return column(
    "id",
    current.map(({ scope }) => scope),
  );
}

function writeState(
  sql: Sql,
  service: string,
  changes: readonly (ScopeChange & { readonly scopeId: number })[],
): void {
  const inbox: Parameter[][] = [];
  const rows: Parameter[][] = [];
  const timers: Parameter[][] = [];
  for (const change of changes) {
    const { scopeId, scope } = change;
    for (const messageId of change.inbox) inbox.push([scopeId, messageId]);

    const deleted: string[] = [];
    for (const [key, json] of change.rows) {
      if (json === null) deleted.push(key);
      else rows.push([scopeId, key, json]);
    }
    if (deleted.length > 0) {
      sql.run(
        `DELETE FROM rows WHERE scope_id = ? AND key IN ${LISTED}`,
        scopeId,
        JSON.stringify(deleted),
      );
    }

    for (const [name, dueAt] of change.timers) {
      if (dueAt !== null) timers.push([service, scope, name, dueAt]);
      else
        sql.run(
          "DELETE FROM timers WHERE service = ? AND scope = ? AND name = ?",
          service,
          scope,
          name,
        );
    }
  }
  sql.insert("INSERT OR IGNORE INTO inbox VALUES", inbox);
  sql.insert("INSERT INTO rows VALUES ON CONFLICT DO UPDATE SET value = excluded.value", rows);
  sql.insert("INSERT OR REPLACE INTO timers VALUES", timers);
}

function writeOutbox(sql: Sql, service: string, changes: readonly ScopeChange[]): OutboxEntry[] {
  const stored = withBodies(
    sql,
    changes.flatMap(({ messages }) => messages),
  );
  const rows = stored.map(({ bodyId, topic, type = null, key = null }) => [
    bodyId,
    service,
    topic,
    type,
    key,
  ]);
  sql.insert("INSERT INTO unsent VALUES", rows);
  return stored.map(entryOf);
}

function entryOf(message: StoredMessage): OutboxEntry {
  return { id: String(message.bodyId), message };
}
