import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Select } from "../parts/fields.tsx";

const KEY = "exdate.theme";
const THEMES = { system: "As the system", light: "Light", dark: "Dark" };

function storedTheme(): string {
  return localStorage.getItem(KEY) ?? "system";
}

export function applyStoredTheme(): void {
  document.documentElement.dataset.theme = storedTheme();
}

export function ThemeChoice(): VNode {
  const [theme, setTheme] = useState(storedTheme);
  function choose(chosen: string): void {
    localStorage.setItem(KEY, chosen);
    applyStoredTheme();
    setTheme(chosen);
  }
  return <Select label="Theme" value={theme} options={Object.entries(THEMES)} onChange={choose} />;
}
