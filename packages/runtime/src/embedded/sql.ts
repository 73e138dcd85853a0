import type { DatabaseSyncInstance, StatementSyncInstance } from "@photostructure/sqlite";

/** Few sizes, so that few statements are prepared. */
const ROWS_A_STATEMENT = [128, 16, 4, 1];

export type Parameter = string | number | Buffer | null;

/** SQL text in, tuples out. Each statement is prepared once. */
export interface Sql {
  all<Row extends readonly unknown[]>(sql: string, ...parameters: Parameter[]): Row[];
  one<Row extends readonly unknown[]>(sql: string, ...parameters: Parameter[]): Row | undefined;
  run(sql: string, ...parameters: Parameter[]): void;
  /**
   * Runs `sql` with the rows in place of its `VALUES`, many at a time: a call costs more than a
   * small row does.
   */
  insert(sql: string, rows: readonly (readonly Parameter[])[]): void;
  /** Takes the write lock first, so that a second process waits instead of failing halfway. */
  transaction<Result>(work: () => Result): Result;
  close(): void;
}

export function wrap(database: DatabaseSyncInstance): Sql {
  const statements = new Map<string, StatementSyncInstance>();

  function execute(method: "all" | "get" | "run", sql: string, parameters: Parameter[]): unknown {
    if (parameters.some(holdsNul)) {
      const bytes = parameters.map((each) => (holdsNul(each) ? Buffer.from(each) : each));
      return database.prepare(castingNulTexts(sql, parameters))[method](...bytes);
    }
    let statement = statements.get(sql);
    if (statement === undefined) {
      statement = database.prepare(sql);
      statements.set(sql, statement);
    }
    return statement[method](...parameters);
  }

  return {
    all: <Row>(sql: string, ...parameters: Parameter[]) => execute("all", sql, parameters) as Row[],
    one: <Row>(sql: string, ...parameters: Parameter[]) =>
      execute("get", sql, parameters) as Row | undefined,
    run: (sql, ...parameters) => void execute("run", sql, parameters),
    insert(sql, rows) {
      for (let done = 0; done < rows.length; ) {
        const count = ROWS_A_STATEMENT.find((size) => done + size <= rows.length) ?? 1;
        const parameters: Parameter[] = [];
        for (const row of rows.slice(done, done + count)) parameters.push(...row);
        const row = `(${Array(parameters.length / count).fill("?")})`;
        execute("run", sql.replace("VALUES", `VALUES ${Array(count).fill(row)}`), parameters);
        done += count;
      }
    },
    transaction(work) {
      database.exec("BEGIN IMMEDIATE");
      try {
        const result = work();
        database.exec("COMMIT");
        return result;
      } catch (error) {
        if (database.isTransaction) database.exec("ROLLBACK");
        throw error;
      }
    },
    close() {
      if (database.isOpen) database.close();
    },
  };
}

/** The driver cuts a text off at its first NUL, which would make two keys into one. */
export function holdsNul(parameter: Parameter): parameter is string {
  return typeof parameter === "string" && parameter.includes("\0");
}

/** Such a text is passed as bytes instead, and SQLite turns it back. */
function castingNulTexts(sql: string, parameters: readonly Parameter[]): string {
  let index = 0;
  return sql.replaceAll("?", () =>
    holdsNul(parameters[index++] ?? null) ? "CAST(? AS TEXT)" : "?",
  );
}
