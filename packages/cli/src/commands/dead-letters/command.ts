import type { Command } from "commander";
import { withEngineOptions } from "../../options/operator.ts";
import type { RuntimeFlags } from "../../options/runtime.ts";
import type { ListFlags } from "./dead-letters.ts";

const NOTES = `
A service that handled the message the first time knows it by its id, and passes over it.
If it still cannot be read, it comes back as a new dead letter.`;

export function declareDeadLetters(exdate: Command): void {
  const deadLetters = exdate
    .command("dead-letters")
    .description("list the messages that failed, or send them again");

  const list = deadLetters
    .command("list")
    .description("show each message that could not be handled, and why")
    .option("--json", "print JSON, with each message's original bytes in base64");
  withEngineOptions(list).action(async (flags: ListFlags) => {
    const { listDeadLetters } = await import("./dead-letters.ts");
    await listDeadLetters(flags);
  });

  const resend = deadLetters
    .command("resend")
    .description("put messages back on their topics, as they were")
    .argument("<id...>", "as `exdate dead-letters list` shows them")
    .addHelpText("after", NOTES);
  withEngineOptions(resend).action(async (ids: string[], flags: RuntimeFlags) => {
    const { resendDeadLetters } = await import("./dead-letters.ts");
    await resendDeadLetters(ids, flags);
  });
}
