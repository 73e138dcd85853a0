import { type Command, Option } from "commander";
import { type RuntimeFlags, withRuntimeOptions } from "../../options/runtime.ts";
import type { CreateTokenFlags, TokenFlags } from "./tokens.ts";

const ROLES = ["viewer", "operator", "approver", "member"] satisfies CreateTokenFlags["role"][];

const EXAMPLES = `
Examples:
  exdate token create night-desk --role operator --expires 90d
  exdate token create m05-feed --role member --member M05 --account M05-HOUSE --account M05-CLIENT`;

const BY = [
  "--by <name>",
  "who does this, for the audit trail (default: your account here)",
] as const;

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
    .option("--expires <when>", "such as 90d, 12h or 2030-12-31 (default: never)")
    .option("--person <name>", "whose it is, by their sign-on name, e-mail address or subject")
    .option(...BY)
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
    .argument("<name>", "the name that it was created under")
    .option(...BY);
  withRuntimeOptions(revoke).action(async (name: string, flags: TokenFlags) =>
    (await work()).revoke(name, flags),
  );

  const signOut = token
    .command("sign-out")
    .description("end a person's sign-on sessions; their tokens stay valid")
    .argument("<person>", "their name in the history, their e-mail address or their subject")
    .option(...BY);
  withRuntimeOptions(signOut).action(async (person: string, flags: TokenFlags) =>
    (await work()).signOut(person, flags),
  );
}

function collected(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
