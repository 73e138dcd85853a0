import { expect, it } from "vitest";
import { parseRedisUrl } from "./address.ts";

it("reads a Sentinel's URL, and shows it without the login", () => {
  expect(parseRedisUrl("rediss+sentinel://me:p%40ss@a:1,b,[::1]:3/main/2")).toEqual({
    shown: "main (by Sentinel at a:1,b,[::1]:3)",
    usesTls: true,
    options: {
      username: "me",
      password: "p@ss",
      db: 2,
      name: "main",
      sentinels: [
        { host: "a", port: 1 },
        { host: "b", port: 26_379 },
        { host: "::1", port: 3 },
      ],
    },
  });
});

it.each([
  "redis+sentinel://a:1",
  "redis+sentinel://a:1,/main",
  "redis+sentinel://a:port/main",
  "redis://a,b",
  "redis://a/main",
  "redis://:100%@a",
])("refuses %s", (url) => expect(parseRedisUrl(url)).toBeUndefined());
