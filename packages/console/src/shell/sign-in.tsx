import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Credentials } from "../api/credentials.ts";
import { Note } from "../parts/feedback.tsx";
import { Form, TextField } from "../parts/fields.tsx";
import { useTitle } from "../state/route.ts";

interface Props {
  readonly by: "token" | "name";
  readonly wasRefused?: boolean;
  readonly banner?: string;
  onSignIn(credentials: Credentials): void;
}

const FIELDS = {
  token: {
    label: "Token",
    type: "password",
    hint: "Whoever runs this server makes one with “exdate token”. It is kept until you close this tab.",
  },
  name: {
    label: "Your name",
    type: "text",
    hint: "This server has no tokens. Your name goes into the history beside what you do.",
  },
} as const;

export function SignIn({ by, wasRefused, banner, onSignIn }: Props): VNode {
  const [typed, setTyped] = useState("");
  const value = typed.trim();
  // A header cannot carry anything else, and the browser's own complaint would read as a dead
  // server.
  const fault =
    by === "token" && /[^!-~]/.test(value)
      ? "A token has no spaces or accents. Copy it again."
      : undefined;
  useTitle("Sign in");
  return (
    <main class="doorway">
      <h1 class="brand">exdate</h1>
      <p class="muted">Corporate actions on listed equity derivatives</p>
      <Form
        class="panel padded stack"
        onSubmit={() => onSignIn(by === "token" ? { token: value } : { name: value })}
      >
        {wasRefused && (
          <Note tone="danger" isAlert>
            The server does not know that token. It may have been revoked.
          </Note>
        )}
        <TextField
          {...FIELDS[by]}
          value={typed}
          fault={fault}
          onChange={setTyped}
          maxLength={200}
          takesFocus
        />
        <button type="submit" class="primary" disabled={value === "" || fault !== undefined}>
          Sign in
        </button>
      </Form>
      {banner && <p class="muted">{banner}</p>}
    </main>
  );
}
