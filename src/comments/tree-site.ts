/** What surrounds a position in a syntax tree. */
import type { Node, Point } from "web-tree-sitter";
import { spacedJsxComment } from "../languages/forms.js";
import type { Grammar, Language } from "../languages/language.js";
import { embeddedLanguage } from "../languages/registry.js";
import type { Site } from "./finder.js";

interface Surroundings extends Pick<Site, "literal" | "jsx"> {
  /** The node of the literal. */
  node?: Node;
}

const JSX_CODE = new Set(["jsx_expression", "jsx_opening_element", "jsx_closing_element", "jsx_self_closing_element"]);

function compare(a: Point, b: Point): number {
  return a.row - b.row || a.column - b.column;
}

/** In code that does not parse, the tags before the position still tell whether an element is open. */
function inUnclosedElement(error: Node, point: Point): boolean {
  const open: string[] = [];
  for (const child of error.children) {
    if (compare(child.startPosition, point) >= 0) break;
    if (["jsx_opening_element", "{", "("].includes(child.type)) open.push(child.type);
    else if (["jsx_closing_element", "}", ")"].includes(child.type)) open.pop();
  }
  return open.at(-1) === "jsx_opening_element";
}

function surroundings(root: Node, grammar: Grammar, point: Point): Surroundings {
  const leaf = root.descendantForPosition(point) ?? root;
  let found: Surroundings = {};
  for (let node: Node | null = root; node; node = node.id === leaf.id ? null : node.childWithDescendant(leaf)) {
    const { type, startPosition, endPosition } = node;
    const literal = grammar.literals[type];
    const inside = compare(startPosition, point) < 0 && compare(point, endPosition) < 0;
    if (type === "ERROR" && grammar.jsx && inUnclosedElement(node, point)) found = { jsx: true };
    else if (!inside) continue;
    else if (literal) found = { literal, node };
    else if (type === "jsx_element") found = { jsx: true };
    else if (JSX_CODE.has(type) || grammar.code.includes(type)) found = {};
  }
  return found;
}

const childLanguages = new WeakMap<Language, Language>();

/** A language as it reads among the children of an element. Elsewhere, spaced braces around a comment are a block. */
export function amongChildren(language: Language): Language {
  let among = childLanguages.get(language);
  if (!among) childLanguages.set(language, (among = { ...language, forms: [...language.forms, spacedJsxComment] }));
  return among;
}

export function treeSite(root: Node, language: Language, lines: readonly string[], point: Point): Site {
  const { literal, jsx, node } = surroundings(root, language.grammar!, point);
  const site = { language: jsx ? amongChildren(language) : language, depth: 0, literal, jsx };
  // On the line that ends the string, a comment of the inner language would take in the closing quote.
  if (!node || node.endPosition.row <= point.row) return site;
  const { row, column } = node.startPosition;
  return { ...site, inner: embeddedLanguage(language.holds?.(lines[row]!, column) ?? "") };
}
