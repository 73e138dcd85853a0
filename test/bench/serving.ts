import { spawn } from "node:child_process";
import { once } from "node:events";
import { CUT_OFF } from "./data.ts";

export const EXDATE = "dist/exdate.js";
/** For `node --import`: the process's last line on standard error is its peak memory in kB. */
export const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** `exdate serve` as a user runs it, on a clock that starts at the cut-off. */
export async function startServe(flags: string[]) {
  const clock = ["--rehearse-from", new Date(CUT_OFF).toISOString()];
  const args = [EXDATE, "serve", "--port", "0", "--log-level", "silent", ...clock, ...flags];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => child.kill());
  const [line] = await once(child.stdout, "data");
  async function stop() {
    child.kill();
    await once(child, "close");
  }
  return { child, stop, base: /http:\S+/.exec(line)[0].replace(/\/$/, "") };
}
