/** Code as HTML. */
import hljs from "highlight.js";
import { escapeHtml } from "./inline.js";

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
