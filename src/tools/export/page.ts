/** One self-contained HTML page, with the comments beside the code. Nothing from the source becomes markup. */
import hljs from "highlight.js";
import MarkdownIt from "markdown-it";
import type { Section } from "./sections.js";
import { STYLE } from "./style.js";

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

// Images would be fetched from elsewhere when the page opens.
const markdown = new MarkdownIt({ html: false, linkify: true }).disable("image");
markdown.linkify.set({ fuzzyLink: false });
markdown.validateLink = (url) => /^(?:https?:|mailto:|[^:]*(?:[/?#]|$))/i.test(url.trim());
const { escapeHtml } = markdown.utils;

/** Highlights all the code at once, since a string may run through several sections, and cuts it into lines. */
function highlightedLines(lines: readonly string[], languageName: string): string[] {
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

export function pageOf(title: string, sections: readonly Section[], languageName: string): string {
  const highlighted = highlightedLines(
    sections.flatMap(({ code }) => code),
    languageName,
  );
  let row = 0;
  const body = sections.map(({ prose, code }) => {
    const lines = highlighted.slice(row, (row += code.length));
    const hasText = (line: string) => line.trim() !== "";
    const shown = lines.slice(Math.max(0, code.findIndex(hasText)), code.findLastIndex(hasText) + 1).join("\n");
    return `<section><div class="prose">${markdown.render(prose)}</div><pre class="code"><code>${shown}</code></pre></section>`;
  });
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${escapeHtml(title)}</h1></header>
${body.join("\n")}
</body>
</html>
`.replace(/\p{Surrogate}/gu, "\ufffd");
}
