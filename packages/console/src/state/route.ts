import { useEffect, useState } from "preact/hooks";

/**
 * The page's place is kept after the "#", so every view can be bookmarked and the server needs no
 * routes for it.
 */
export interface Route {
  readonly path: readonly string[];
  readonly query: URLSearchParams;
}

export function linkTo(path: readonly string[], query: Record<string, string> = {}): string {
  const search = new URLSearchParams(
    Object.entries(query).filter(([, value]) => value !== ""),
  ).toString();
  return `#/${path.map(encodeURIComponent).join("/")}${search && `?${search}`}`;
}

export function actionLink(actionId: string, ...tab: string[]): string {
  return linkTo(["actions", actionId, ...tab]);
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function currentRoute(): Route {
  const [path = "", search] = location.hash.slice(1).split("?");
  return { path: path.split("/").filter(Boolean).map(decoded), query: new URLSearchParams(search) };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · exdate`;
  }, [title]);
}
