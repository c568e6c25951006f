import { writeFile } from "node:fs/promises";
import { referenceMarkdown } from "./reference.ts";

await writeFile(new URL("../docs/functions.md", import.meta.url), `${await referenceMarkdown()}\n`);
