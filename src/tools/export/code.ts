/** Code as HTML. */
import hljs from "highlight.js";
import { indentOf } from "../../text/lines.js";
import { displayWidth, type Metrics } from "../../text/width.js";
import { escapeHtml } from "./inline.js";

/** In columns. */
const ALWAYS_FITS = 50;

/** The highlighter's names for languages, where they are not the filetype. */
const HIGHLIGHTER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:asm-a|arm)/, "armasm"],
  [/^(?:mips|riscv)/, "mipsasm"],
  [/asm|^gas$/, "x86asm"],
  [/^javascript/, "javascript"],
  [/^typescript/, "typescript"],
  [/^(?:vue|svelte|astro)$/, "html"],
  [/^fortran/, "fortran"],
  [/^vim/, "vim"],
  [/^dosbatch$/, "dos"],
  [/^dosini$/, "ini"],
];

/** Highlights all the code at once, since a string may run through several sections, and cuts it into lines. */
export function highlightedLines(lines: readonly string[], languageName: string): string[] {
  const language = HIGHLIGHTER_NAMES.find(([pattern]) => pattern.test(languageName))?.[1] ?? languageName;
  if (!hljs.getLanguage(language)) return lines.map((line) => escapeHtml(line));
  const open: string[] = [];
  return hljs
    .highlight(lines.join("\n"), { language, ignoreIllegals: true })
    .value.split("\n")
    .map((line) => {
      const reopened = open.join("");
      for (const [tag] of line.matchAll(/<span [^>]*>|<\/span>/g)) {
        if (tag === "</span>") open.pop();
        else open.push(tag);
      }
      return reopened + line + "</span>".repeat(open.length);
    });
}

/** A line that may be too long for its column goes on under its own indent, and a little further in. */
export function wrapping(html: string, text: string, metrics: Metrics): string {
  if (displayWidth(text, metrics) <= ALWAYS_FITS) return html;
  // Tab stops are counted from where the later rows start.
  const hang = displayWidth(indentOf(text), metrics) + (text.includes("\t") ? metrics.tabstop : 4);
  return `<span class="long" style="--hang: ${hang}ch">${html}</span>`;
}
