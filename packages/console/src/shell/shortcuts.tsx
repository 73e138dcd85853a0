import type { VNode } from "preact";
import { useEffect } from "preact/hooks";

/** A key only ever moves about. None decides or sends anything. */
export interface Shortcut {
  readonly key: string;
  readonly title: string;
  run(): void;
}

export function focusRow(step: 1 | -1): void {
  const rows = [...document.querySelectorAll<HTMLElement>("main a.row-link")];
  const at = rows.findIndex((row) => row.closest("tr, li")?.contains(document.activeElement));
  rows[Math.max(0, at + step)]?.focus();
}

export function useShortcuts(shortcuts: readonly Shortcut[]): void {
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const isBusy =
        document.querySelector("dialog[open]") ||
        document.activeElement?.matches("input, textarea, select");
      if (isBusy || event.ctrlKey || event.metaKey || event.altKey) return;
      const shortcut = shortcuts.find(({ key }) => key === event.key);
      if (!shortcut) return;
      event.preventDefault();
      shortcut.run();
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [shortcuts]);
}

export function ShortcutList({ shortcuts }: { shortcuts: readonly Shortcut[] }): VNode {
  return (
    <ul class="shortcuts" aria-label="Keys">
      {shortcuts.map(({ key, title }) => (
        <li key={key}>
          <kbd>{key}</kbd> {title}
        </li>
      ))}
    </ul>
  );
}
