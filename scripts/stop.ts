import { writeFileSync } from "node:fs";
import { HAS_DESKTOP_EXCEL, stopFile, unload } from "./sideloading.ts";

writeFileSync(stopFile(), "");
if (HAS_DESKTOP_EXCEL && !(await unload())) process.exitCode = 1;
else console.log("Queue Pricing is stopped.");
