import { isIP } from "node:net";
import type { RedisOptions } from "ioredis";

// redis://[user:password@]host[:port][/database]
// redis+sentinel://[user:password@]host[:port],host[:port]/primary[/database]
// Either may start with `rediss`, for TLS. The login is Redis's own, not Sentinel's.

const SENTINEL_URL = /^(rediss?)\+sentinel:\/\/(.*@)?([^/@]+)\/([^/?#]+)(\/\d*)?$/;
const SENTINEL_PORT = 26_379;
const REDIS_PORT = 6379;

export interface RedisAddress {
  /** Safe to show. */
  readonly shown: string;
  readonly usesTls: boolean;
  readonly options: Pick<
    RedisOptions,
    "host" | "port" | "username" | "password" | "db" | "sentinels" | "name"
  >;
}

/** Undefined if the text has neither form. */
export function parseRedisUrl(text: string): RedisAddress | undefined {
  const [, scheme, login = "", hosts, name, database = ""] = SENTINEL_URL.exec(text) ?? [];
  if (hosts === undefined || name === undefined) return parseOne(text, REDIS_PORT);
  const urls = hosts.split(",").map((host) => `${scheme}://${login}${host}${database}`);
  const each = urls.flatMap((url) => parseOne(url, SENTINEL_PORT) ?? []);
  if (each[0] === undefined || each.length < urls.length) return undefined;
  const { host, port, ...rest } = each[0].options;
  return {
    shown: `${name} (by Sentinel at ${each.map(({ shown }) => shown).join(",")})`,
    usesTls: each[0].usesTls,
    options: {
      ...rest,
      name,
      sentinels: each.map(({ options: { host, port } }) => ({ host, port })),
    },
  };
}

function parseOne(text: string, defaultPort: number): RedisAddress | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, host, hostname, port, pathname, search, username, password } = new URL(text);
  if (!/^rediss?:$/.test(protocol) || hostname === "" || hostname.includes(",")) return undefined;
  if (!/^(\/\d*)?$/.test(pathname) || search !== "") return undefined;
  try {
    const options = {
      host: hostname.replace(/^\[(.*)\]$/, "$1"),
      port: port === "" ? defaultPort : Number(port),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      db: Number(pathname.slice(1)),
    };
    return { shown: host, usesTls: protocol === "rediss:", options };
  } catch {
    // A % that starts no escape.
    return undefined;
  }
}

/** TLS names the server only if it is not given by its number. */
export function serverNameOf({ options: { host } }: RedisAddress): string | undefined {
  return host === undefined || isIP(host) ? undefined : host;
}
