// The quick suite has to stay quick enough to follow every change.
import { execSync } from "node:child_process";
import { fastest, report } from "./measure.ts";

const run = (command) => () => execSync(command, { stdio: "pipe", maxBuffer: 1e8 });

const [build, test] = await fastest([run("npm run build"), run("npm test")], 2);
report("npm run build", build / 1000, { unit: " s" });
report("npm test, its build included, against npm run build", test / build, { atMost: 6 });
