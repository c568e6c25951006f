import { stopServers } from "./running-servers.ts";
import { mayBeLoaded, unload } from "./sideloading.ts";

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const servers = await stopServers();
if (servers.length === 0) console.log("No server from `npm start` was running.");
for (const { address, hasStopped } of servers) {
  if (hasStopped) console.log(`Stopped the server at ${address}.`);
  else fail(`Something still answers at ${address}. Press Ctrl+C where it runs.`);
}

if (mayBeLoaded()) {
  if (await unload()) console.log("The add-in is unloaded: Excel will next start without it.");
  else fail("The add-in was not unloaded from Excel, as reported above. `npm stop` tries again.");
}
