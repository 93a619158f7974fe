/** The language to toggle in at a position: from the text, from what a string holds, and from what the editor knows. */
import type { Document } from "../comments/document.js";
import type { Site } from "../comments/finder.js";
import { formOf, type Template, templateOf } from "../languages/commentstring.js";
import { jsxComment } from "../languages/forms.js";
import type { Form, Language } from "../languages/language.js";
import { namedLanguage, preferring } from "../languages/resolve.js";
import { type Position, skipSpace } from "../text/lines.js";
import type { ToggleOptions, TreeFacts } from "./options.js";
import { afterMarker, ownComments } from "./uncomment.js";

export interface ToggleSite extends Site {
  /** It takes the place of the language's forms for whole lines. */
  template?: Template;
}

function within({ depth }: Site, language: Language): ToggleSite {
  return { language, depth: depth + 1 };
}

/** An injection adds nothing to code that has its comments anyway, as a template language has those of HTML. */
function withInjection(site: ToggleSite, injected: Language): ToggleSite {
  const [usual] = injected.forms;
  const isKnown = !site.literal && site.language.forms.some(({ open }) => open === usual?.open);
  return usual && !isKnown ? within(site, injected) : site;
}

/** ts-comments.nvim answers with the marker that the line has, even `///`, so that the built-in can take it off. */
function isOwnMarker(line: string, { open }: Form, language: Language): boolean {
  const [piece] = ownComments(line, language, "") ?? [];
  return piece !== undefined && line.slice(piece.start, afterMarker(line, piece, "")) === open;
}

function withCommentstring(doc: Document, row: number, site: ToggleSite, commentstring: string): ToggleSite {
  const form = formOf(commentstring);
  // A query or a hook goes by the type of a node, and so puts braces around a root element too.
  const knowsJsx = site.language.grammar?.jsx && (doc.method === "tree-sitter" || site.depth > 0);
  if (site.language.island || (knowsJsx && form?.open === jsxComment.open)) return site;
  const language =
    form && !isOwnMarker(doc.line(row), form, site.language) ? preferring(site.language, form) : site.language;
  return { ...site, language, template: templateOf(commentstring) };
}

/** Whether the file's own language holds at a site, and so what the editor says of that language. */
function isOutermost({ depth, language }: Site): boolean {
  return depth === 0 && !language.partOf;
}

/** Script inside markup leaves some lines to the page around it, such as those that start with a tag in Razor. */
function siteInText(doc: Document, position: Position): Site {
  const site = doc.siteAt(position);
  const page = site.language.partOf;
  if (!page?.lines.test(doc.line(position.row).slice(position.col))) return site;
  return { ...site, language: page.name === doc.language.name ? doc.language : namedLanguage(page.name) };
}

function withFacts(doc: Document, row: number, own: ToggleSite, { injected, commentstring }: TreeFacts): ToggleSite {
  const site = injected ? withInjection(own, injected) : own;
  // With no injection, the editor speaks of the file's language and has not seen the one that is embedded here.
  return commentstring && (injected || isOutermost(site)) ? withCommentstring(doc, row, site, commentstring) : site;
}

export function toggleSite(doc: Document, position: Position, { as, template, tree }: ToggleOptions): ToggleSite {
  if (as) return { language: as, depth: 0 };
  let site: ToggleSite = siteInText(doc, position);
  if (site.inner) site = within(site, site.inner);
  else if (template && isOutermost(site)) site = { ...site, template };
  return tree && position.row <= tree.last ? withFacts(doc, position.row, site, tree) : site;
}

export function siteOfLine(doc: Document, row: number, options: ToggleOptions): ToggleSite {
  return toggleSite(doc, { row, col: skipSpace(doc.line(row)) }, options);
}
