// Compares what `aC` selects on each function's first line with tree-sitter's function, its attributes and comments.
import { measure, METRICS, plugin } from "./sources.js";

const FUNCTIONS = [
  "function_declaration",
  "generator_function_declaration",
  "method_definition",
  "method_declaration",
  "constructor_declaration",
  "function_definition",
  "function_item",
];
/** Nodes that hold a function together with what stands before it. */
const WRAPPERS = /^(?:export_statement|decorated_definition|template_declaration)$/;
const ATTRIBUTES = /^(?:attribute_item|decorator)$/;

const lastRow = ({ endPosition: { row, column } }) => (column === 0 ? row - 1 : row);

function startsLine(lines, { startPosition: { row, column } }) {
  return lines[row].slice(0, column).trim() === "";
}

/** The comment or attribute that ends on `row` and has its lines to itself. A grammar may hang it on any node. */
function leadOn(language, root, lines, row) {
  let node = root.descendantForPosition({ row, column: Math.max(0, lines[row].search(/\S/)) });
  while (node && !/comment$/.test(node.type) && !ATTRIBUTES.test(node.type)) node = node.parent;
  while (node?.parent && /comment$/.test(node.parent.type)) node = node.parent;
  const isForFile = node && (language === "rust" ? /^\/[/*]!/ : /^#!/).test(node.text);
  return node && lines[row].trim() !== "" && startsLine(lines, node) && !isForFile ? node : undefined;
}

function* trials(language, lines, root) {
  const doc = new plugin.Document(lines, plugin.languages.get(language));
  for (const node of root.descendantsOfType(FUNCTIONS)) {
    let whole = node;
    while (WRAPPERS.test(whole.parent.type)) whole = whole.parent;
    // In Lua, that is a function with no name: a value in some statement.
    const isValue = language === "lua" && node.type === "function_definition";
    if (isValue || whole.hasError || !startsLine(lines, whole)) continue;
    let first = whole.startPosition.row;
    for (let lead; first > 0 && (lead = leadOn(language, root, lines, first - 1));) first = lead.startPosition.row;
    const [row, last] = [node.startPosition.row, lastRow(whole)];
    const found = plugin.statementWithComments(doc, row, METRICS);
    const isSame = found?.first === first && found.last === last;
    yield { row, miss: isSame ? undefined : `${found?.first + 1}-${found?.last + 1}, not ${first + 1}-${last + 1}` };
  }
  doc.dispose();
}

measure("scripts/declarations/statements.js", trials);
