import type { Command } from "commander";
import { setting, wholeNumber, withGroup } from "./runtime.ts";

export const SIGN_ON_DEFAULTS = {
  oidcScopes: "openid profile email",
  oidcNameClaim: "preferred_username",
  oidcRolesClaim: "roles",
  sessionMinutes: 480,
};

export interface SignOnFlags extends Partial<typeof SIGN_ON_DEFAULTS> {
  readonly oidcIssuer?: string;
  readonly oidcClientId?: string;
  readonly oidcRoles?: string;
}

const MINUTES_A_WEEK = 7 * 24 * 60;

/** The client's secret has no flag, because other users of a machine can read a command line. */
export function withSignOnOptions(command: Command): Command {
  const { oidcScopes, oidcNameClaim, oidcRolesClaim, sessionMinutes } = SIGN_ON_DEFAULTS;
  const options = [
    setting("--oidc-issuer <url>", "an OpenID Connect provider, through which people sign in"),
    setting("--oidc-client-id <id>", "its secret, if any, is read from EXDATE_OIDC_CLIENT_SECRET"),
    setting("--oidc-scopes <list>", `separated by spaces (default: "${oidcScopes}")`),
    setting("--oidc-name-claim <claim>", `names a newcomer (default: ${oidcNameClaim})`),
    setting(
      "--oidc-roles-claim <claim>",
      `such as groups or realm_access.roles (default: ${oidcRolesClaim})`,
    ),
    setting(
      "--oidc-roles <list>",
      "the claim's value for each role, as approver=leads,operator=desk (default: the role's name)",
    ),
    setting(
      "--session-minutes <n>",
      `how long a sign-in lasts (default: ${sessionMinutes})`,
    ).argParser(wholeNumber(1, MINUTES_A_WEEK)),
  ];
  return withGroup(command, "Sign-on:", options);
}
