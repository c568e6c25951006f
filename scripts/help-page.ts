import { marked } from "marked";
import { referenceMarkdown } from "./reference.ts";

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
  main { max-width: 52rem; margin: 0 auto; padding: 0 1rem 60vh; }
  h2 { margin-top: 3rem; border-bottom: 1px solid #8886; }
  h3 { margin-top: 2.5rem; }
  pre { padding: 0.6rem; background: #8882; white-space: pre-wrap; overflow-wrap: anywhere; }
  table { display: block; overflow-x: auto; border-collapse: collapse; font-size: 0.9rem; margin-bottom: 1rem; }
  th, td { padding: 0.2rem 0.6rem; border: 1px solid #8886; text-align: left; }`;

/** The page that each function's help link opens, at the function's id. */
export async function helpPage(): Promise<string> {
  const body = (await marked.parse(await referenceMarkdown())).replace(
    /<h3>(\w+)<\/h3>/g,
    '<h3 id="$1">QP.$1</h3>',
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Queue Pricing: function reference</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
<main>${body}</main>
</html>
`;
}
