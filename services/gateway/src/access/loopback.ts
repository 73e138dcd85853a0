import { BlockList, isIP } from "node:net";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

/** A host name or an address, with or without the brackets of a URL. */
export function isLoopback(host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, "$1");
  const family = isIP(address);
  return family === 0
    ? address.toLowerCase() === "localhost"
    : LOOPBACK.check(address, family === 6 ? "ipv6" : "ipv4");
}
