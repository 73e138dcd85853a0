#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.ts";
import { complain } from "./terminal/output.ts";

// A reader that has seen enough, as in `exdate adjust ... | head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  throw error;
});

try {
  await program().parseAsync();
} catch (error) {
  process.exitCode = exitCodeOf(error);
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // By name, so that `--help` need not load the packages that define them.
  const meantForUser =
    error instanceof Error &&
    (["Refusal", "SetupError"].includes(error.name) || "syscall" in error);
  if (!meantForUser) throw error;
  complain(error.message);
  return 1;
}
