import { existsSync, rmSync, watchFile } from "node:fs";
import { DEFAULT_PORT } from "../src/cli/add-in.ts";
import { installedCertificate } from "../src/cli/certificate.ts";
import { directions, readPort } from "../src/cli/serve.ts";
import { serveAddIn } from "../src/cli/server.ts";
import { HAS_DESKTOP_EXCEL, sideload, stopFile } from "./sideloading.ts";

async function start(): Promise<void> {
  // The manifest that desktop Excel gets names the default port. For a browser, `npm start -- 8080` picks another.
  const port = HAS_DESKTOP_EXCEL ? DEFAULT_PORT : readPort(process.argv[2] ?? DEFAULT_PORT);
  if (HAS_DESKTOP_EXCEL) await trustCertificate();
  const certificate = installedCertificate();
  const { address } = await serveAddIn(port, certificate);

  const stop = stopFile();
  rmSync(stop, { force: true });
  watchFile(stop, { interval: 200 }, () => existsSync(stop) && process.exit());

  const isInExcel = HAS_DESKTOP_EXCEL && certificate !== undefined && (await sideload());
  console.log(
    isInExcel ? "Queue Pricing is on Excel's Home tab. Run `npm stop` to unload it." : directions(address),
  );
}

/** If the user declines, the pane is still served for the browser. */
async function trustCertificate(): Promise<void> {
  const { ensureCertificatesAreInstalled } = await import("office-addin-dev-certs");
  await ensureCertificatesAreInstalled().catch((error: unknown) => console.error(String(error)));
}

await start().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
