/** One self-contained HTML page, with the comments beside the code. Nothing from the source becomes markup. */
import { isBlank } from "../../text/lines.js";
import type { Metrics } from "../../text/width.js";
import { highlightedLines } from "./code.js";
import { escapeHtml, plainInline } from "./inline.js";
import { proseHtml } from "./prose.js";
import type { CodeLine, Section } from "./sections.js";
import { STYLE } from "./style.js";

/** A remark stays beside its line, and wraps in the room that the line leaves. */
function codeHtml(code: readonly CodeLine[], highlighted: readonly string[]): string {
  const isShown = ({ text, remark }: CodeLine) => remark !== undefined || !isBlank(text);
  return code
    .map(({ remark }, index) =>
      remark === undefined
        ? `${highlighted[index]}\n`
        : `<span class="remarked"><span>${highlighted[index]}</span><span class="remark">${plainInline(remark)}\n</span></span>`,
    )
    .slice(Math.max(0, code.findIndex(isShown)), code.findLastIndex(isShown) + 1)
    .join("");
}

export function pageOf(title: string, sections: readonly Section[], languageName: string, metrics: Metrics): string {
  const highlighted = highlightedLines(
    sections.flatMap(({ code }) => code.map(({ text }) => text)),
    languageName,
  );
  let row = 0;
  const body = sections.map(({ comments, code }) => {
    const prose = comments.map((comment) => proseHtml(comment, metrics)).join("");
    const lines = codeHtml(code, highlighted.slice(row, (row += code.length)));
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
<style>${STYLE}pre { tab-size: ${metrics.tabstop}; }</style>
</head>
<body${layout}>
<header><h1>${escapeHtml(title)}</h1></header>
${body.join("\n")}
</body>
</html>
`.replace(/\p{Surrogate}/gu, "\ufffd");
}
