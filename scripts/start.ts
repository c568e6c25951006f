import { DEFAULT_PORT } from "../src/cli/add-in.ts";
import {
  type Certificate,
  directions,
  installedCertificate,
  paneLine,
  readPort,
  serveAddIn,
} from "../src/cli/serve.ts";
import { InputError } from "../src/input/input-error.ts";
import { exitWhenStopped } from "./running-servers.ts";
import { HAS_DESKTOP_EXCEL, sideload } from "./sideloading.ts";

async function start(): Promise<void> {
  const port = readPort(process.argv[2] ?? DEFAULT_PORT);
  const certificate = HAS_DESKTOP_EXCEL ? await trustedCertificate() : installedCertificate();
  const { address } = await serveAddIn(port, certificate);
  exitWhenStopped(address);

  if (!HAS_DESKTOP_EXCEL) return console.log(directions(address));
  if (!certificate) return notInExcel("the certificate for localhost is not trusted", address);
  console.log(`${paneLine(address)}\nOpening Excel. The first time, this fetches Microsoft's tool for it.`);
  if (!(await sideload(address))) return notInExcel("sideloading failed, as reported above", address);
  console.log(`\nExcel is opening, with Queue Pricing on its Home tab. \`npm stop\` unloads it.`);
  console.log(paneLine(address));
}

function notInExcel(reason: string, address: string): void {
  console.error(`\nThe add-in was not loaded into Excel: ${reason}. It still works in a browser.`);
  console.log(directions(address));
}

/** Asks the user to trust a certificate for localhost, unless they already do. */
async function trustedCertificate(): Promise<Certificate | undefined> {
  const { deleteCertificateFiles, ensureCertificatesAreInstalled } = await import("office-addin-dev-certs");
  const before = installedCertificate();
  try {
    await ensureCertificatesAreInstalled();
    return installedCertificate();
  } catch (error) {
    console.error(messageOf(error));
    // The tool writes a new certificate before it asks. Left there, `qp serve` would take it for a trusted one.
    const left = installedCertificate();
    if (left && !before?.cert.equals(left.cert)) deleteCertificateFiles();
    return undefined;
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

await start().catch((error: unknown) => {
  console.error(messageOf(error));
  if (error instanceof InputError) {
    console.error("`npm start -- 8080` picks another port, and `npm stop` ends an earlier start.");
  }
  process.exit(1);
});
