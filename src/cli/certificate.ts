import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

/** The localhost certificate that Microsoft's office-addin-dev-certs installs, if it is there and in date. */
export function installedCertificate(): Certificate | undefined {
  const pathOf = (ending: string): string =>
    join(homedir(), ".office-addin-dev-certs", `localhost.${ending}`);
  if (!existsSync(pathOf("crt")) || !existsSync(pathOf("key"))) return undefined;
  const cert = readFileSync(pathOf("crt"));
  const isInDate = Date.parse(new X509Certificate(cert).validTo) > Date.now();
  return isInDate ? { cert, key: readFileSync(pathOf("key")) } : undefined;
}
