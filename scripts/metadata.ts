import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Declaration } from "../src/functions/declaration.ts";

/** Any value or range goes in and out: Excel refuses a range for a scalar, so the add-in broadcasts. */
const RANGE = "any[][]";

/** The text of functions.json, which tells Excel the functions' names, arguments and tooltips. */
export async function functionsJson(functions: readonly Declaration[], address: string): Promise<string> {
  const metadata = await generateFrom(functions.map((declaration) => jsDoc(declaration, address)).join("\n"));
  // The generator has no tag for this flag, without which an error in one cell fails the whole call.
  return JSON.stringify({ allowErrorForDataTypeAny: true, ...metadata }, null, 2);
}

/** A declaration as the annotated function that Microsoft's generator reads. */
function jsDoc({ id, description, parameters, cancelable }: Declaration, address: string): string {
  const signature = parameters.map(
    (parameter) => `${parameter.name}${"fallback" in parameter ? "?" : ""}: ${RANGE}`,
  );
  if (cancelable) signature.push("invocation?: CustomFunctions.CancelableInvocation");
  const lines = [
    commentText(description),
    `@customfunction ${id}`,
    `@helpurl ${address}/help.html#${id}`,
    ...parameters.map((parameter) => `@param ${parameter.name} ${commentText(parameter.description)}`),
  ];
  return `/**\n * ${lines.join("\n * ")}\n */\nfunction ${id}(${signature.join(", ")}): ${RANGE} {}\n`;
}

/** JSDoc has no escapes, and the generator would cut such a tooltip short without a word. */
function commentText(text: string): string {
  if (/^[-{]|@|\*\//.test(text)) throw new Error(`JSDoc cannot hold the tooltip "${text}".`);
  return text;
}

async function generateFrom(source: string): Promise<object> {
  const folder = await mkdtemp(join(tmpdir(), "qp-metadata-"));
  try {
    const file = join(folder, "functions.ts");
    await writeFile(file, source);
    const { metadataJson, errors } = await generateCustomFunctionsMetadata(file);
    if (errors.length > 0) throw new Error(`custom-functions-metadata refused:\n${errors.join("\n")}`);
    return JSON.parse(metadataJson) as object;
  } finally {
    await rm(folder, { recursive: true });
  }
}
