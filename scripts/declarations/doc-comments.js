// Takes each doc comment away, starts a new one on its declaration as `gcK` does, and compares their place and form.
// Tree-sitter says what the doc comments are, and where the name of each one's declaration stands.
import { measure, METRICS, plugin } from "./sources.js";

const OPENERS = {
  typescript: /^\/\*\*(?![*/])/,
  java: /^\/\*\*(?![*/])|^\/\/\/(?!\/)/,
  rust: /^\/\*\*(?![*/])|^\/\/\/(?!\/)/,
  cpp: /^(?:\/\*[*!]|\/\/[/!])(?![*/<])/,
  go: /^\/\/(?![a-z\d]+:[a-z\d]|export )|^\/\*/,
  python: /^[rRuU]?(?:"""|''')/,
};
const TRAILING = /^(?:\/\*[*!]|\/\/[/!])</;
/** A row of slashes above or under a doc comment goes with it. */
const RULE = /^\s*\/{4,}\s*$/;
const COMMENTS = ["comment", "line_comment", "block_comment"];
const LEADS = /comment$|^attribute_item$|^decorator$/;
const DECLARATIONS =
  /_(?:declaration|definition|item|signature|spec|specifier)$|^(?:declaration|export_statement|enum_(?:variant|constant|assignment)|enumerator|preproc_(?:function_)?def|package_clause|method_elem|associated_type)$/;
/** In Go a comment documents only what is at the top of a file, or a member of that. */
const isLocalInGo = (node) => node !== null && (/^(?:block|import_\w+)$/.test(node.type) || isLocalInGo(node.parent));

const lastRow = ({ endPosition: { row, column } }) => (column === 0 ? row - 1 : row);
const openerOf = (language, text) => OPENERS[language].exec(text.trimStart())?.[0].replace(/^[rRuU]/, "");

/** The line of a declaration's name, which is where a user would stand. */
function rowOfName(node) {
  const inner = node.childForFieldName("declaration") ?? node.childForFieldName("declarator");
  if (inner) return rowOfName(inner);
  if (node.type === "template_declaration") return rowOfName(node.lastNamedChild);
  return (node.childForFieldName("name") ?? node).startPosition.row;
}

function* docstrings(root) {
  for (const node of root.descendantsOfType(["function_definition", "class_definition"])) {
    const first = node.childForFieldName("body").namedChildren.find(({ type }) => type !== "comment");
    const isString = first && (first.type === "string" || first.firstNamedChild?.type === "string");
    if (!isString || !OPENERS.python.test(first.text) || first.startPosition.row === node.startPosition.row) continue;
    yield { first: first.startPosition.row, last: lastRow(first), row: rowOfName(node) };
  }
}

function* docComments(language, lines, root) {
  const isDoc = (node) =>
    COMMENTS.includes(node?.type) &&
    (OPENERS[language].test(node.text) || (language === "cpp" && RULE.test(node.text))) &&
    lines[node.startPosition.row].slice(0, node.startPosition.column).trim() === "";
  // Doxygen also joins a line to the block under it.
  const continues = (above, below) =>
    isDoc(above) &&
    isDoc(below) &&
    lastRow(above) + 1 === below.startPosition.row &&
    (language === "cpp" || (above.text.startsWith("//") && below.text.startsWith("//")));
  for (const start of root.descendantsOfType(COMMENTS)) {
    if (!isDoc(start) || continues(start.previousNamedSibling, start)) continue;
    let end = start;
    while (continues(end, end.nextNamedSibling)) end = end.nextNamedSibling;
    // Only attributes and other comments may come between, with no blank line and no second doc comment.
    let [above, next] = [end, end.nextNamedSibling];
    const touches = () => next?.startPosition.row === lastRow(above) + 1;
    while (touches() && LEADS.test(next.type) && !isDoc(next)) [above, next] = [next, next.nextNamedSibling];
    if (!touches() || !DECLARATIONS.test(next.type) || /^(?:import|access)_/.test(next.type)) continue;
    if (language === "go" && isLocalInGo(next)) continue;
    if (language !== "go" && next.type === "package_declaration") continue;
    const [first, last] = [start.startPosition.row, lastRow(end)];
    if (!lines.slice(first, last + 1).every((line) => RULE.test(line))) yield { first, last, row: rowOfName(next) };
  }
}

function missOf(language, doc, { first, last, row }) {
  const wanted = openerOf(
    language,
    doc.lines.slice(first, last + 1).find((line) => !RULE.test(line)),
  );
  const indent = doc.line(first).search(/\S/);
  const removed = last + 1 - first;
  return doc.whatIf({ first, removed, lines: [] }, () => {
    const { edits } = plugin.startDocComment(doc, row > last ? row - removed : row, METRICS);
    if (edits.length === 0) return "went on in another comment";
    const made = plugin.asReplacement(doc.lines, edits);
    if (made.first !== first) return `at line ${made.first + 1}, not ${first + 1}`;
    if (made.lines[0].search(/\S/) !== indent) return "another indent";
    return openerOf(language, made.lines[0]) === wanted ? undefined : `another form than ${wanted}`;
  });
}

/** Doxygen's comments after a member, which end on their line. */
function* trailingComments(lines, root) {
  for (const { text, startPosition, endPosition, previousNamedSibling: member } of root.descendantsOfType("comment")) {
    const { row, column } = startPosition;
    const isAfterMember = member && DECLARATIONS.test(member.type) && member.startPosition.row === row;
    const isAlone = endPosition.row === row && !TRAILING.test(lines[row + 1]?.trimStart() ?? "");
    if (isAfterMember && isAlone && TRAILING.test(text)) yield { row, column };
  }
}

function missOfTrailing(doc, { row, column }) {
  const line = doc.line(row);
  return doc.whatIf({ first: row, removed: 1, lines: [line.slice(0, column).trimEnd()] }, () => {
    const { edits } = plugin.startDocComment(doc, row, METRICS);
    if (edits[0]?.kind !== "splice") return "not after the code";
    const [wanted] = TRAILING.exec(line.slice(column));
    return edits[0].text.includes(wanted) ? undefined : `another form than ${wanted}`;
  });
}

function trial(row, judge) {
  try {
    return { row, miss: judge() };
  } catch (refusal) {
    return { row, miss: refusal.message };
  }
}

function* trials(language, lines, root) {
  const doc = new plugin.Document([...lines], plugin.languages.get(language));
  for (const comment of language === "python" ? docstrings(root) : docComments(language, lines, root)) {
    yield trial(comment.row, () => missOf(language, doc, comment));
  }
  for (const comment of language === "cpp" ? trailingComments(lines, root) : []) {
    yield trial(comment.row, () => missOfTrailing(doc, comment));
  }
  doc.dispose();
}

measure("scripts/declarations/doc-comments.js", trials);
