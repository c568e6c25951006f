import type { Command } from "commander";
import { readNumber, wholeNumber } from "../input/numbers.ts";
import { DEFAULT_PORT } from "./add-in.ts";
import { installedCertificate } from "./certificate.ts";
import { serveAddIn } from "./server.ts";

const HIGHEST_PORT = 65_535;

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the add-in to this computer, for a browser or for Excel")
    .option("--port <number>", "The port to listen on; 0 picks a free one.", String(DEFAULT_PORT))
    .action(async (options: { port: string }) => {
      const { address } = await serveAddIn(readPort(options.port), installedCertificate());
      console.log(directions(address));
    });
}

export function readPort(raw: unknown): number {
  return readNumber("--port", raw, wholeNumber(0, HIGHEST_PORT));
}

export function paneLine(address: string): string {
  return `Queue Pricing is at ${address}/taskpane.html`;
}

export function directions(address: string): string {
  const upload = "in a workbook choose Home > Add-ins > More Settings > Upload My Add-in, and pick that file";
  const trust = "`npx office-addin-dev-certs install`";
  const sideloading = address.startsWith("https:")
    ? [
        `  Save ${address}/manifest.xml; then ${upload}.`,
        `  If the browser distrusts this address, run ${trust} and start this again.`,
      ]
    : [
        `  1. Excel needs HTTPS: run ${trust} once, and start this again.`,
        `  2. Save /manifest.xml from the new address; then ${upload}.`,
      ];
  return [
    paneLine(address),
    "",
    "To sideload it into Excel on the web:",
    ...sideloading,
    "",
    "Press Ctrl+C to stop.",
  ].join("\n");
}
