import { type Command, Option } from "commander";
import { type RuntimeFlags, withRuntimeOptions } from "../../options/runtime.ts";
import type { CreateTokenFlags } from "./tokens.ts";

const ROLES = ["viewer", "operator", "approver", "member"] satisfies CreateTokenFlags["role"][];

const EXAMPLES = `
Examples:
  exdate token create night-desk --role operator
  exdate token create m05-feed --role member --member M05 --account M05-HOUSE --account M05-CLIENT`;

const work = () => import("./tokens.ts");

export function declareToken(exdate: Command): void {
  const token = exdate
    .command("token")
    .summary("create, list and revoke the API's tokens")
    .description(
      "Tokens are kept in the store as hashes. A change holds at once, on every running server.",
    );

  const create = token
    .command("create")
    .description("print a new token, once; from the first one on, the API needs a token")
    .argument("<name>", "the person or program, as the history will name them")
    .addOption(new Option("--role <role>", "what it may do").choices(ROLES).makeOptionMandatory())
    .option("--member <id>", "for a member: whose orders it sees")
    .option(
      "--account <id>",
      "for a member: an account whose payments it sees; may be repeated",
      collected,
    )
    .addHelpText("after", EXAMPLES);
  withRuntimeOptions(create).action(async (name: string, flags: CreateTokenFlags) =>
    (await work()).create(name, flags),
  );

  const list = token
    .command("list")
    .description("show every token's name and role")
    .option("--json", "print JSON");
  withRuntimeOptions(list).action(async (flags: RuntimeFlags & { json?: boolean }) =>
    (await work()).list(flags),
  );

  const revoke = token
    .command("revoke")
    .description("end a token")
    .argument("<name>", "the name that it was created under");
  withRuntimeOptions(revoke).action(async (name: string, flags: RuntimeFlags) =>
    (await work()).revoke(name, flags),
  );
}

function collected(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
