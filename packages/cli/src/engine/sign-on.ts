import { roleGrantsOf, type SignOnSettings } from "@exdate/gateway";
import { SetupError } from "@exdate/runtime";
import { SIGN_ON_DEFAULTS, type SignOnFlags } from "../options/sign-on.ts";

export function signOnOf(flags: SignOnFlags): SignOnSettings | undefined {
  const chosen = { ...SIGN_ON_DEFAULTS, ...flags };
  const { oidcIssuer: issuer, oidcClientId: clientId } = chosen;
  if (!issuer && !clientId) return undefined;
  if (!issuer || !clientId)
    throw new SetupError("sign-on needs both --oidc-issuer and --oidc-client-id");
  return {
    issuer,
    clientId,
    clientSecret: process.env.EXDATE_OIDC_CLIENT_SECRET || undefined,
    scopes: [...new Set(["openid", ...chosen.oidcScopes.split(/[\s,]+/)])].join(" ").trim(),
    nameClaim: chosen.oidcNameClaim,
    rolesClaim: chosen.oidcRolesClaim,
    roles: roleGrantsOf(chosen.oidcRoles),
    sessionMs: chosen.sessionMinutes * 60_000,
  };
}
