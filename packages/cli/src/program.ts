import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { declareAdjust } from "./commands/adjust.ts";
import { declareBackup } from "./commands/backup.ts";
import { declareCancel } from "./commands/cancel.ts";
import { declareDeadLetters } from "./commands/dead-letters.ts";
import { declareDecide } from "./commands/decide.ts";
import { declareEdsp } from "./commands/edsp.ts";
import { declareFollow } from "./commands/follow.ts";
import { declareRead } from "./commands/read.ts";
import { declareRebuild } from "./commands/rebuild.ts";
import { declareRun } from "./commands/run.ts";
import { declareServe } from "./commands/serve.ts";
import { declareService } from "./commands/service.ts";
import { declareStatus } from "./commands/status.ts";
import { declareSubmit } from "./commands/submit.ts";
import { declareToken } from "./commands/token.ts";
import { declareTopics } from "./commands/topics.ts";
import { declareVerify } from "./commands/verify.ts";

/** Each file under `commands/` declares its flags, and loads its work only when called, to keep start-up short. */
export function program(): Command {
  const exdate = new Command("exdate")
    .description("Adjusts listed equity options and futures for corporate actions.")
    .version(manifest.version)
    .showHelpAfterError("(add --help to see how it is used)")
    .exitOverride();
  declareRead(exdate);
  declareAdjust(exdate);
  declareRun(exdate);
  declareVerify(exdate);
  declareEdsp(exdate);
  declareServe(exdate);
  declareSubmit(exdate);
  declareStatus(exdate);
  declareDecide(exdate);
  declareCancel(exdate);
  declareFollow(exdate);
  declareToken(exdate);
  declareBackup(exdate);
  declareService(exdate);
  declareTopics(exdate);
  declareDeadLetters(exdate);
  declareRebuild(exdate);
  return exdate;
}
