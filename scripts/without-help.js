// A webpack loader for functions.js, which every cell waits for. Help text reaches Excel through functions.json
// and the help page, so the declarations can do without it there.
import ts from "typescript";

const HELP = new Set(["description", "details", "example"]);

export default function withoutHelp(source) {
  let [kept, from] = ["", 0];
  const visit = (node) => {
    if (!ts.isPropertyAssignment(node) || !HELP.has(node.name.text)) return void ts.forEachChild(node, visit);
    kept += source.slice(from, node.pos);
    from = node.end + (source[node.end] === "," ? 1 : 0);
  };
  visit(ts.createSourceFile(this.resourcePath, source, ts.ScriptTarget.Latest));
  return kept + source.slice(from);
}
