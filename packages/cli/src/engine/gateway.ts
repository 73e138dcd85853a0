import { gateway, type ServerOptions, startServer } from "@exdate/gateway";
import { hasVenueAnswered, orderBookPurge } from "@exdate/order-book-purge";
import { createLoop } from "@exdate/runtime";
import { loadIssuer } from "../inputs/issuer.ts";
import { modelOf } from "../inputs/model.ts";
import { loadRules } from "../inputs/policy.ts";
import { FOLDER_DEFAULTS } from "../options/folders.ts";
import type { GatewayFlags } from "../options/gateway.ts";
import { choresOf } from "../unattended/folders.ts";
import { claimFolder, tendFolder } from "../unattended/tend-folder.ts";
import { channelsOf } from "./channels.ts";
import type { Component } from "./component.ts";
import { signOnOf } from "./sign-on.ts";

const MIB = 1024 * 1024;

export interface GatewayExtras extends Pick<ServerOptions, "banner"> {
  onListening?(url: string): void;
}

export async function gatewayComponent(
  flags: GatewayFlags,
  { banner, onListening }: GatewayExtras = {},
): Promise<Component> {
  const { host: address, port, rateLimit, maxUpload, cutOffMinutes, publicUrl } = flags;
  const options: ServerOptions = {
    address,
    port,
    banner,
    cutOffMinutes,
    model: modelOf(flags),
    ...(await loadRules(flags)),
    publicUrl,
    fourEyes: {
      publication: flags.approve === "publication" || flags.approve === "both",
      decisions: flags.approveDecisions === true,
    },
    issuer: await loadIssuer(flags),
    signOn: signOnOf(flags),
    channels: await channelsOf(flags),
    ...(rateLimit && { requestsPerMinute: rateLimit }),
    ...(maxUpload && { maxUploadBytes: maxUpload * MIB }),
  };
  const choresFor = await choresOf({ ...FOLDER_DEFAULTS, ...flags }, options);
  return {
    service: gateway(),
    async attach(running, surroundings) {
      const chores = choresFor(running, surroundings.bus);
      for (const chore of chores) claimFolder(running, chore);
      // This loop only reads the purge's rows. It is never run.
      const purge = createLoop(orderBookPurge(), surroundings);
      const server = await startServer(running, {
        ...options,
        folders: chores.map(({ name }) => name),
        hasVenueAnswered: () => hasVenueAnswered(purge),
      });
      const parts = [server, ...chores.map((chore) => tendFolder(running, chore))];
      onListening?.(server.url);
      return { stop: async () => void (await Promise.all(parts.map((part) => part.stop()))) };
    },
  };
}
