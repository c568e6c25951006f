// How `npm stop` ends what `npm start` left running: each server has a file, and lives as long as it does.
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

const FOLDER = ".cache/servers";
const POLL_MS = 100;
const TIMEOUT_MS = 5000;

export interface Stopping {
  readonly address: string;
  readonly hasStopped: boolean;
}

/** Ends this process, which serves at `address`, once `stopServers` asks. */
export function exitWhenStopped(address: string): void {
  const file = join(FOLDER, new URL(address).port);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, address);
  setInterval(() => existsSync(file) || process.exit(), POLL_MS);
}

/** Asks every server to end, and says how it went with each that was still running. */
export async function stopServers(): Promise<Stopping[]> {
  const outcomes: Stopping[] = [];
  for (const port of existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => /^\d+$/.test(name)) : []) {
    const file = join(FOLDER, port);
    const address = readFileSync(file, "utf8");
    // A server that was ended by Ctrl+C leaves its file behind.
    const wasRunning = await answers(Number(port));
    rmSync(file);
    if (wasRunning) outcomes.push({ address, hasStopped: await stopsAnswering(Number(port)) });
  }
  return outcomes;
}

async function stopsAnswering(port: number): Promise<boolean> {
  for (let waited = 0; waited < TIMEOUT_MS; waited += POLL_MS) {
    await setTimeout(POLL_MS);
    if (!(await answers(port))) return true;
  }
  return false;
}

async function answers(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
