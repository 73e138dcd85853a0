export { roleGrantsOf } from "./access/claims.ts";
export type { SignOnSettings } from "./access/provider.ts";
export { endSessions } from "./access/sessions.ts";
export {
  createToken,
  createTokens,
  isValidToken,
  listTokens,
  revokeToken,
} from "./access/tokens.ts";
export { gatewayArchivist } from "./archiving.ts";
export type { Channel } from "./channels/channel.ts";
export { slackOf, teamsOf } from "./channels/chats.ts";
export { mailOf } from "./channels/mail.ts";
export { webhookOf } from "./channels/webhook.ts";
export { openInbox } from "./inbox/inbox.ts";
export type { InboxSettings } from "./inbox/reading.ts";
export * as outboxRecord from "./outbox.ts";
export { reportTrouble } from "./projection/alerts.ts";
export { type GatewayServer, type ServerOptions, startServer } from "./server.ts";
export { gateway } from "./service.ts";
