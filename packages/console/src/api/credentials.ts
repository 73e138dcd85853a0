/** A token, or on a server without tokens a name. They last as long as the browser's tab. */
export type Credentials = { readonly token: string } | { readonly name: string };

const [TOKEN, NAME] = ["exdate.token", "exdate.name"];

export function forgetCredentials(): void {
  sessionStorage.removeItem(TOKEN);
  sessionStorage.removeItem(NAME);
}

export function keepCredentials(credentials: Credentials): void {
  forgetCredentials();
  if ("token" in credentials) sessionStorage.setItem(TOKEN, credentials.token);
  else sessionStorage.setItem(NAME, credentials.name);
}

export function hasCredentials(): boolean {
  return Object.keys(credentialHeaders()).length > 0;
}

export function credentialHeaders(): Record<string, string> {
  const token = sessionStorage.getItem(TOKEN);
  if (token) return { authorization: `Bearer ${token}` };
  const name = sessionStorage.getItem(NAME);
  return name ? { "exdate-user": encodeURIComponent(name) } : {};
}

const SIGNED_OUT = "exdate.signed-out";

/** The provider still knows whoever signed out, and must not let the next person in as them. */
export function noteSignOut(isSignedOut: boolean): void {
  if (isSignedOut) localStorage.setItem(SIGNED_OUT, "true");
  else localStorage.removeItem(SIGNED_OUT);
}

export function hasSignedOut(): boolean {
  return localStorage.getItem(SIGNED_OUT) !== null;
}
