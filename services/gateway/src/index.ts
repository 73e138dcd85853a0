export { createToken, listTokens, revokeToken } from "./access/tokens.ts";
export { gatewayArchivist } from "./archiving.ts";
export { type GatewayServer, type ServerOptions, startServer } from "./server.ts";
export { gateway } from "./service.ts";
export { type Webhook, webhookOf } from "./webhook/endpoint.ts";
