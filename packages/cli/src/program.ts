import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { declareAdjust } from "./commands/adjust/command.ts";
import { declareArchive } from "./commands/archive/command.ts";
import { declareBackup } from "./commands/backup/command.ts";
import { declareCancel } from "./commands/cancel/command.ts";
import { declareDeadLetters } from "./commands/dead-letters/command.ts";
import { declareDecide } from "./commands/decide/command.ts";
import { declareEdsp } from "./commands/edsp/command.ts";
import { declareFollow } from "./commands/follow/command.ts";
import { declareInit } from "./commands/init/command.ts";
import { declareNotice } from "./commands/notice/command.ts";
import { declareRead } from "./commands/read/command.ts";
import { declareRebuild } from "./commands/rebuild/command.ts";
import { declareRulebooks } from "./commands/rulebooks/command.ts";
import { declareRun } from "./commands/run/command.ts";
import { declareServe } from "./commands/serve/command.ts";
import { declareService } from "./commands/service/command.ts";
import { declareStatus } from "./commands/status/command.ts";
import { declareSubmit } from "./commands/submit/command.ts";
import { declareToken } from "./commands/token/command.ts";
import { declareTopics } from "./commands/topics/command.ts";
import { declareVerify } from "./commands/verify/command.ts";
import { withConfigOption } from "./options/config.ts";

/**
 * Each command has one folder. Its `command.ts` declares the flags, and loads the work only when it
 * is called, so that exdate starts quickly.
 */
export function program(): Command {
  const exdate = new Command("exdate")
    .description("Adjusts listed equity options and futures for corporate actions.")
    .version(manifest.version)
    .showHelpAfterError("(add --help to see how it is used)")
    .exitOverride();
  withConfigOption(exdate);
  declareRead(exdate);
  declareNotice(exdate);
  declareAdjust(exdate);
  declareRun(exdate);
  declareVerify(exdate);
  declareEdsp(exdate);
  declareRulebooks(exdate);
  declareInit(exdate);
  declareServe(exdate);
  declareSubmit(exdate);
  declareStatus(exdate);
  declareDecide(exdate);
  declareCancel(exdate);
  declareFollow(exdate);
  declareToken(exdate);
  declareBackup(exdate);
  declareArchive(exdate);
  declareService(exdate);
  declareTopics(exdate);
  declareDeadLetters(exdate);
  declareRebuild(exdate);
  return exdate;
}
