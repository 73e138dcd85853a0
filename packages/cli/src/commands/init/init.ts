import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "@exdate/domain";
import { createTokens } from "@exdate/gateway";
import { inGatewayStore } from "../../engine/gateway-store.ts";
import { authorOf } from "../../inputs/author.ts";
import { SETTINGS_FILE } from "../../options/config.ts";
import { print } from "../../terminal/output.ts";
import { shellWord } from "../../terminal/shell-word.ts";
import { renderTable } from "../../terminal/table.ts";
import { FOLDERS, SETTINGS_TEXT } from "./settings-text.ts";

export interface InitFlags {
  readonly operator: string;
  readonly approver: string;
}

const COLUMNS = ["Name", "Role", "Token"];

export async function init(folder: string, { operator, approver }: InitFlags): Promise<void> {
  const file = join(folder, SETTINGS_FILE);
  if (existsSync(file)) {
    const message = "a desk is set up here already; `exdate token create` makes more tokens";
    throw new Refusal({ file, message });
  }
  if (operator.toLowerCase() === approver.toLowerCase())
    throw new Refusal("four eyes need two people: give the operator and the approver two names");

  const grants = [
    { name: operator, role: "operator" },
    { name: approver, role: "approver" },
  ] as const;
  for (const name of [FOLDERS.inbox, FOLDERS.outbox])
    mkdirSync(join(folder, name), { recursive: true });
  const store = { runtime: "embedded", data: join(folder, FOLDERS.data) } as const;
  const tokens = await inGatewayStore(store, { mustExist: false }, (host) =>
    createTokens(host, grants, authorOf()),
  );
  // It comes last, so that no settings lead to a store without tokens. It is its owner's alone,
  // because the address of a chat's webhook is a secret.
  writeFileSync(file, SETTINGS_TEXT, { flag: "wx", mode: 0o600 });

  const rows = grants.map(({ name, role }, index) => [name, role, tokens[index] ?? ""]);
  print(`Wrote ${file}, with four eyes on.\n`);
  print(renderTable(COLUMNS, rows));
  print("\nKeep the tokens now: only their hashes are stored. Then start the desk:\n");
  print(`  exdate serve --config ${shellWord(file)}`);
}
