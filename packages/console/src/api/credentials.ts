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
