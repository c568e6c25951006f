// Runs each *.bench.ts beside this file in a process of its own. Arguments pick files by name.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL(".", import.meta.url));
const wanted = process.argv.slice(2);
const files = readdirSync(folder)
  .filter((file) => file.endsWith(".bench.ts"))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.includes(name)));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const file of files) {
  console.log(`\n${file.replace(".bench.ts", "")}`);
  const run = spawnSync(process.execPath, ["--expose-gc", "--import", "tsx", folder + file], {
    stdio: "inherit",
  });
  if (run.status !== 0) process.exitCode = 1;
}
