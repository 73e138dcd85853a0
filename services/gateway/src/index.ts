export { createToken, createTokens, listTokens, revokeToken } from "./access/tokens.ts";
export { gatewayArchivist } from "./archiving.ts";
export type { Channel } from "./channels/channel.ts";
export { slackOf, teamsOf } from "./channels/chats.ts";
export { mailOf } from "./channels/mail.ts";
export { webhookOf } from "./channels/webhook.ts";
export { type GatewayServer, type ServerOptions, startServer } from "./server.ts";
export { gateway } from "./service.ts";
