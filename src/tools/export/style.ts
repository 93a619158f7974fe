/** The page's style sheet: two columns on a wide screen, and one on a narrow one. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --column: min(45%, 44rem);
  --paper: #fff; --panel: #f5f6f8; --ink: #22262c; --rule: #dde0e5;
  --keyword: #a0249b; --string: #1a7436; --number: #a34d00; --name: #1c57c4; --faint: #69707b;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #17191d; --panel: #20232a; --ink: #dcdfe4; --rule: #343841;
    --keyword: #dc9bec; --string: #9bcf85; --number: #e6b072; --name: #7db7f5; --faint: #8c93a0;
  }
}
body {
  margin: 0; min-height: 100vh; color: var(--ink); font: 16px/1.5 system-ui, sans-serif;
  background: linear-gradient(to right, var(--paper) var(--column), var(--panel) var(--column));
}
header { box-sizing: border-box; width: var(--column); padding: 1.5rem 2rem 0.5rem; }
h1 { margin: 0; font-size: 1.5rem; overflow-wrap: anywhere; }
section { display: grid; grid-template-columns: var(--column) minmax(0, 1fr); }
section + section { border-top: 1px solid var(--rule); }
.prose { container-type: inline-size; padding: 0.5rem 2rem; overflow-wrap: anywhere; }
.prose > :first-child { margin-top: 0; }
.prose > :last-child { margin-bottom: 0; }
.prose p, .prose ul, .prose pre, .prose blockquote, .prose table { margin: 0.75rem 0; }
.prose h3 { margin: 1rem 0 0.25rem; font-size: 1.05rem; }
.prose .close { margin-top: -0.75rem; }
.prose h3 + .close { margin-top: 0; }
.prose ul { padding-left: 1.5rem; list-style: "- "; }
.prose .marked { list-style: none; text-indent: -1.5rem; }
.prose .tag { padding-left: 1.5rem; text-indent: -1.5rem; }
.prose > :is(p, ul) { margin-left: calc(var(--depth, 0) * 1.5rem); }
.prose blockquote { padding-left: 1rem; border-left: 3px solid var(--rule); }
.prose table { display: block; overflow-x: auto; overflow-wrap: normal; border-collapse: collapse; font-size: 0.9em; }
.prose :is(td, th) { padding: 0.2rem 1rem 0.2rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
.prose td code { overflow-wrap: anywhere; }
.prose code { padding: 0.1em 0.25em; border-radius: 4px; background: var(--panel); font-size: 0.875em; line-height: 1; }
.prose code.head, .prose pre code { padding: 0; background: none; }
.prose pre code { font: inherit; }
.prose pre { font-size: clamp(9px, 165cqw / var(--columns), 14px); line-height: 1.35; }
.prose .example { padding: 0.6rem 0.8rem; border-radius: 6px; background: var(--panel); font-size: 13px; line-height: 1.45; }
.prose .lines { font-size: 13px; }
.example, .lines, .code { white-space: pre-wrap; overflow-wrap: anywhere; }
.long { display: inline-block; padding-left: var(--hang); text-indent: calc(-1 * var(--hang)); vertical-align: top; }
.rule { display: block; overflow: hidden; white-space: nowrap; font-weight: normal; line-height: 0.8; color: var(--faint); }
.head { color: var(--name); }
.mark { color: var(--faint); }
a, .reference { color: var(--name); }
pre { overflow-x: auto; }
pre, code { font: 14px/24px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
.code { margin: 0; padding: 0.5rem 1.5rem; background: var(--panel); }
.remarked { display: flex; flex-wrap: wrap; }
.remark { flex: 1 0 16em; min-width: 0; color: var(--faint); white-space: pre-wrap; }
.only-code { --column: 0px; background: var(--panel); }
.only-code header { width: auto; padding-inline: 1.5rem; }
.only-code .prose { padding: 0; }
.hljs-keyword, .hljs-literal, .hljs-meta, .hljs-name, .hljs-selector-tag { color: var(--keyword); }
.hljs-string, .hljs-regexp { color: var(--string); }
.hljs-number, .hljs-attr, .hljs-attribute, .hljs-built_in, .hljs-type { color: var(--number); }
.hljs-title, .hljs-symbol, .hljs-section, .hljs-variable { color: var(--name); }
.hljs-comment { color: var(--faint); }
@media (max-width: 800px) {
  body { background: var(--paper); }
  header { width: auto; }
  section { display: block; }
  header, .prose, .code { padding-inline: 1rem; }
  .prose:empty, .code:has(> :empty) { display: none; }
}
`;
