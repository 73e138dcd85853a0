import type Database from "libsql";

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

export function wrap(database: Database.Database): Sql {
  const statements = new Map<string, Database.Statement>();
  function prepared(sql: string, returnsRows: boolean): Database.Statement {
    let statement = statements.get(sql);
    if (statement === undefined) {
      statement = returnsRows ? database.prepare(sql).raw() : database.prepare(sql);
      statements.set(sql, statement);
    }
    return statement;
  }
  return {
    all: <Row>(sql: string, ...parameters: Parameter[]) =>
      prepared(sql, true).all(parameters) as Row[],
    one: <Row>(sql: string, ...parameters: Parameter[]) =>
      prepared(sql, true).get(parameters) as Row | undefined,
    run: (sql, ...parameters) => void prepared(sql, false).run(parameters),
    insert(sql, rows) {
      for (let done = 0; done < rows.length; ) {
        const count = ROWS_A_STATEMENT.find((size) => done + size <= rows.length) ?? 1;
        const parameters: Parameter[] = [];
        for (const row of rows.slice(done, done + count)) parameters.push(...row);
        const row = `(${Array(parameters.length / count).fill("?")})`;
        prepared(sql.replace("VALUES", `VALUES ${Array(count).fill(row)}`), false).run(parameters);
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
        if (database.inTransaction) database.exec("ROLLBACK");
        throw error;
      }
    },
    close: () => void database.close(),
  };
}
