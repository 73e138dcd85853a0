import { SetupError } from "@exdate/runtime";
import { Identifier } from "@exdate/schemas";
import type { Role } from "@exdate/schemas/api";
import type { Identity } from "./people.ts";

export type Claims = Readonly<Record<string, unknown>>;
/** A value of the roles claim, and the role that it gives. */
export type RoleGrants = readonly (readonly [value: string, role: Role])[];

/** The strongest first. A member needs its accounts named, so only a token can be one. */
const ROLES: readonly Role[] = ["approver", "operator", "viewer"];

/** From "approver=ca-leads,operator=ca-desk". Without a list, a role's own name gives it. */
export function roleGrantsOf(list: string | undefined): RoleGrants {
  if (list === undefined) return ROLES.map((role) => [role, role]);
  // A directory's name for a group has commas of its own, as in "cn=desk,ou=groups".
  const items = list.split(/,(?=\s*(?:viewer|operator|approver|member)\s*=)/);
  return items.map((item) => {
    const [, name, value] = /^\s*(\w+)\s*=\s*(.*\S)\s*$/.exec(item) ?? [];
    const role = ROLES.find((each) => each === name);
    // A comma outside such a name is a misspelt role, which must not become part of a value.
    if (role && value && (!value.includes(",") || /^\w+=/.test(value))) return [value, role];
    throw new SetupError(
      `--oidc-roles: write ${JSON.stringify(item)} as ROLE=VALUE, with one of ${ROLES.join(", ")}`,
    );
  });
}

/** A claim's name may hold dots, as an address does. Otherwise they lead into it. */
export function claimAt(claims: Claims, path: string): unknown {
  if (Object.hasOwn(claims, path)) return claims[path];
  return path
    .split(".")
    .reduce<unknown>(
      (value, key) => (Object.hasOwn(Object(value), key) ? (value as Claims)[key] : undefined),
      claims,
    );
}

/** The claim is a list, one value, or an object whose keys are the values. */
export function roleIn(claim: unknown, grants: RoleGrants): Role | undefined {
  const isKeyed = typeof claim === "object" && claim !== null && !Array.isArray(claim);
  const values = isKeyed
    ? Object.entries(claim).flatMap(([key, value]) => (value ? key : []))
    : [claim].flat();
  return ROLES.find((role) =>
    grants.some(([value, granted]) => granted === role && values.includes(value)),
  );
}

export function identityIn(
  claims: Claims & { readonly iss: string; readonly sub: string },
  nameClaim: string,
): Identity {
  const email = claims.email_verified === false ? undefined : claims.email;
  const names = [claimAt(claims, nameClaim), email, claims.sub.slice(0, 200)].flatMap(
    (name) => Identifier.safeParse(typeof name === "string" && name.trim()).data ?? [],
  );
  return { issuer: claims.iss, subject: claims.sub, names: [...new Set(names)] };
}
