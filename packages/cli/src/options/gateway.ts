import type { Command } from "commander";
import { type AlertFlags, withAlertOptions } from "./alerts.ts";
import { type FolderFlags, withFolderOptions } from "./folders.ts";
import { type IssuerFlags, issuerOption } from "./issuer.ts";
import { setting, wholeNumber, withGroup } from "./runtime.ts";
import { type SignOnFlags, withSignOnOptions } from "./sign-on.ts";
import type { WorkflowFlags } from "./workflow.ts";

/**
 * The workflow's flags are optional here: they shape dry runs and indicative results, never a Final
 * Notice.
 */
export interface GatewayFlags
  extends AlertFlags,
    IssuerFlags,
    SignOnFlags,
    Partial<FolderFlags>,
    Partial<
      Pick<
        WorkflowFlags,
        | "policy"
        | "rulebooks"
        | "holidays"
        | "cutOffMinutes"
        | "model"
        | "approve"
        | "approveDecisions"
      >
    > {
  readonly host: string;
  readonly port: number;
  readonly rateLimit?: number;
  readonly maxUpload?: number;
}

const DEFAULT_PORT = 8080;

export function withGatewayOptions(command: Command): Command {
  const options = [
    setting(
      "--host <address>",
      "where to listen; anything but loopback needs a token or sign-on",
    ).default("127.0.0.1"),
    setting("--port <n>", "0 picks a free one")
      .argParser(wholeNumber(0, 65_535))
      .default(DEFAULT_PORT),
    setting("--rate-limit <n>", "requests a minute for each token (default: 6000)").argParser(
      wholeNumber(1, 1e9),
    ),
    setting("--max-upload <MiB>", "the largest table or list of records (default: 64)").argParser(
      wholeNumber(1, 500),
    ),
    issuerOption(),
  ];
  withGroup(command, "API:", options);
  return withAlertOptions(withSignOnOptions(withFolderOptions(command)));
}
