import { createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { Note } from "./feedback.tsx";

/** False until a venue or an order feed is heard from. */
export const HearsOfOrders = createContext(true);

/** Stands wherever a page speaks of cancelling orders, while exdate can reach none. */
export function NoOrdersNote(): VNode | null {
  if (useContext(HearsOfOrders)) return null;
  return (
    <Note tone="warning">
      <strong>Orders are not connected.</strong> No venue or order feed has ever been heard from, so
      exdate cancels nothing. Any order in these contracts must be pulled some other way.
    </Note>
  );
}
