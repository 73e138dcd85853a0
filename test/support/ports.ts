import { once } from "node:events";
import { createServer } from "node:net";

/**
 * Below the range that the system hands to clients, one of which could take a killed server's port.
 */
export async function freePorts(count: number) {
  const ports = [];
  for (let port = 20_000 + Math.floor(Math.random() * 10_000); ports.length < count; port++) {
    const server = createServer().listen(port, "127.0.0.1");
    const isFree = await once(server, "listening").then(
      () => true,
      () => false,
    );
    if (isFree) ports.push(port);
    server.close();
  }
  return ports;
}
