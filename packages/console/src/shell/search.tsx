import type { RefObject, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Form } from "../parts/fields.tsx";
import { linkTo, type Route } from "../state/route.ts";
import { focusRow } from "./shortcuts.tsx";

/**
 * Typing anywhere in the console narrows the list of actions; Enter moves to the first one found.
 */
export function Search({
  route,
  box,
}: {
  route: Route;
  box: RefObject<HTMLInputElement | null>;
}): VNode {
  const isOnList = route.path.join("/") === "actions";
  const searched = isOnList ? (route.query.get("q") ?? "") : "";

  // The address trails the keys, so it sets the box only when the change came from elsewhere.
  useEffect(() => {
    if (box.current && (document.activeElement !== box.current || !isOnList))
      box.current.value = searched;
  }, [searched, isOnList]);

  function find(q: string): void {
    if (isOnList) location.replace(linkTo(["actions"], { ...Object.fromEntries(route.query), q }));
    else location.assign(linkTo(["actions"], { q }));
  }

  return (
    <search>
      <Form onSubmit={() => focusRow(1)}>
        <input
          ref={box}
          type="search"
          aria-label="Search actions"
          placeholder="Company, ISIN, contract or notice"
          maxLength={200}
          onInput={(event) => find(event.currentTarget.value)}
        />
        <kbd>/</kbd>
      </Form>
    </search>
  );
}
