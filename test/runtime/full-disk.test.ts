import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { notice } from "../lifecycle/desk.ts";
import { fillUp, lacksSmallDisk, smallDisk } from "../support/disk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { lacksProgram } from "../support/needs.ts";
import { PATIENCE, serving } from "./serving.ts";

describe("/healthz of an embedded store", () => {
  it.skipIf(lacksSmallDisk())("is 503 while the disk is full, before any write fails", async () => {
    const disk = smallDisk();
    const { get } = await serving(disk);
    expect((await get("/healthz")).status).toBe(200);
    const filler = fillUp(disk);
    expect((await get("/healthz")).status).toBe(503);

    const backup = await exdate("backup", join(disk, "copy"), "--data", disk);
    expect(backup).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: .*is full/) });
    expect(existsSync(join(disk, "copy/exdate.db"))).toBe(false);

    rmSync(filler);
    expect((await get("/healthz")).status).toBe(200);
  });

  it.skipIf(lacksProgram("prlimit", "util-linux"))("is 503 while a quota is used up", async () => {
    const { get, post, child } = await serving(scratchFolder());
    const limit = (bytes: string) => spawnSync("prlimit", [`-p${child.pid}`, `--fsize=${bytes}:`]);
    limit("1");
    expect((await post("/v1/announcements", notice())).status).toBe(503);
    expect((await get("/healthz")).status).toBe(503);
    limit("unlimited");
    await vi.waitFor(async () => expect((await get("/healthz")).status).toBe(200), PATIENCE);
  });
});
