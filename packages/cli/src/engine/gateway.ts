import { gateway, type ServerOptions, startServer } from "@exdate/gateway";
import { modelOf } from "../inputs/model.ts";
import { loadRules } from "../inputs/policy.ts";
import type { GatewayFlags } from "../options/gateway.ts";
import { channelsOf } from "./channels.ts";
import type { Component } from "./component.ts";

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
    channels: await channelsOf(flags),
    ...(rateLimit && { requestsPerMinute: rateLimit }),
    ...(maxUpload && { maxUploadBytes: maxUpload * MIB }),
  };
  return {
    service: gateway(),
    async attach(running) {
      const server = await startServer(running, options);
      onListening?.(server.url);
      return server;
    },
  };
}
