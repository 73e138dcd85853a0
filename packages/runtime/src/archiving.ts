import type { ActionStatus } from "@exdate/schemas";
import type { Entry, Host, Table } from "./service.ts";

/** A finished action on its way to the archive. */
export interface Leaving {
  readonly status: ActionStatus;
  /** The number of the last line of its history. */
  readonly sequence: number;
}

/** Some rows of one table that may belong to the actions. */
export interface Holding<Row = unknown> {
  readonly scope: string;
  readonly table: Table<Row>;
  readonly prefix?: string;
  /** The id of the action that a row belongs to. Other rows are left alone. */
  ownerOf(entry: Entry<Row>): string | undefined;
  /** The rows are copied but not deleted, because `close` decides what is left of them. */
  readonly stays?: boolean;
}

/**
 * One service's part in `exdate archive`. Its holdings are copied to files; then the action is
 * closed; then the copied rows are deleted. The service may be running throughout.
 */
export interface Archivist {
  /** Why the service is not done with the action, and what to do about it. */
  obstacleTo?(action: Leaving, host: Host): Promise<string | undefined>;
  holdings(actions: readonly Leaving[], host: Host): Promise<Holding[]>;
  /** Leaves what is needed to refuse a repeat. It is run again if the command was cut short. */
  close(action: Leaving, host: Host): Promise<void>;
}
