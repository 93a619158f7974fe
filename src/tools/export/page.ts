/** One self-contained HTML page, with the comments beside the code. Nothing from the source becomes markup. */
import type { Document } from "../../comments/document.js";
import type { ProseOptions } from "../../prose/blocks.js";
import { isBlank, type Rows } from "../../text/lines.js";
import { highlightedLines, wrapping } from "./code.js";
import { escapeHtml, plainHtml } from "./inline.js";
import { proseHtml } from "./prose.js";
import { type CodeLine, sectionsOf } from "./sections.js";
import { STYLE } from "./style.js";

/** A remark stays beside its line, and wraps in the room that the line leaves. */
function codeHtml(code: readonly CodeLine[], highlighted: readonly string[], options: ProseOptions): string {
  const isShown = ({ text, remark }: CodeLine) => remark !== undefined || !isBlank(text);
  return code
    .map(({ text, remark }, index) =>
      remark === undefined
        ? `${wrapping(highlighted[index]!, text, options)}\n`
        : `<span class="remarked"><span>${highlighted[index]}</span><span class="remark">${plainHtml(remark)}\n</span></span>`,
    )
    .slice(Math.max(0, code.findIndex(isShown)), code.findLastIndex(isShown) + 1)
    .join("");
}

export function pageOf(title: string, doc: Document, rows: Rows, options: ProseOptions): string {
  const sections = sectionsOf(doc, rows, options);
  const highlighted = highlightedLines(
    sections.flatMap(({ code }) => code.map(({ text }) => text)),
    doc.language.name,
  );
  let row = 0;
  const body = sections.map(({ comments, code }) => {
    const prose = comments.map((comment) => proseHtml(comment, options)).join("");
    const lines = codeHtml(code, highlighted.slice(row, (row += code.length)), options);
    return `<section><div class="prose">${prose}</div><pre class="code"><code>${lines}</code></pre></section>`;
  });
  const layout = sections.some(({ comments }) => comments.length > 0) ? "" : ' class="only-code"';
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLE}pre { tab-size: ${options.tabstop}; }</style>
</head>
<body${layout}>
<header><h1>${escapeHtml(title)}</h1></header>
${body.join("\n")}
</body>
</html>
`.replace(/\p{Surrogate}/gu, "\ufffd");
}
