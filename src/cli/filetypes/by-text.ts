/** What the start of a file says of its filetype, where the name leaves a doubt or says nothing. */
import { filetypeOfInterpreter } from "./table.js";

/** A filetype, and the text that shows it. The first to match holds. */
type Sign = readonly [filetype: string, shown: RegExp];

const XML: Sign = ["xml", /^<\?\s*xml/];
const RUNS_TCL: Sign = ["tcl", /^\s*exec\s+(?:\S*\/)?(?:tclsh|wish)/m];
const FORTH: Sign = ["forth", /^[:(\\] /m];

/** By the filetype that an empty file of such a name has. */
const SIGNS: Record<string, readonly Sign[]> = {
  basic: [["vb", /^\s*(?:Attribute\s+VB_|Begin\s+VB\.)/m]],
  cpp: [["objcpp", /^@(?:interface|end|class)/im]],
  d: [
    ["d", /^(?:module|import)\b/m],
    ["dtrace", /^#!\S+dtrace|#pragma\s+D\s+option|^\w*:\S*:\S*:/m],
  ],
  dosbatch: [["rexx", /^\/\*/]],
  fortran: [FORTH],
  fsharp: [FORTH],
  html: [
    ["htmlangular", /@(?:if|for|defer|switch)\b|\*ng(?:If|For|Switch|TemplateOutlet)|<ng-(?:template|content)/],
    ["xhtml", /\bDTD\s+XHTML\s/],
    [
      "htmldjango",
      /\{%\s*(?:autoescape|block|comment|csrf_token|extends|filter|for|if|include|load|url|with)\b|\{#\s/i,
    ],
  ],
  lisp: [["opencl", /^\s*(?:#include|\/[*/]|_*kernel\b)/m]],
  m4: [["config", /^\s*A[CMSUT]_/m]],
  matlab: [
    ["objc", /^\s*(?:\/[/*]|@import\b|#\s*(?:import|include|define|if|ifn?def|pragma)\b)/m],
    ["octave", /^\s*(?:#|%!|unwind_protect\b|end_try_catch\b)/m],
    ["matlab", /^\s*%/m],
    ["mma", /^\s*\(\*/m],
    ["murphi", /^\s*--/m],
  ],
  modsim3: [["gomod", /^module\s+[^\s;]+$/m]],
  nroff: [["objcpp", /^\s*(?:#\s*(?:include|import)\b|@import\b|\/[*/])/m]],
  perl: [["prolog", /^\s*(?:%(?:\s|%|$)|\/\*|:-|[a-z]\w*(?:\(.*\))?\s*:-)/]],
  plaintex: [
    ["tex", /^\s*\\(?:documentclass|usepackage|begin\{|(?:re)?newcommand)/m],
    ["context", /^\s*\\(?:start[a-z]|setup[a-z]|usemodule)/m],
  ],
  pov: [
    ["php", /<\?/],
    ["aspvbs", /<%/],
    ["bitbake", /^\s*(?:inherit|require) /m],
    ["pascal", /^\s*(?:\{[$ ]|\(\*|(?:unit|uses|procedure|function)\b)/i],
  ],
  puppet: [["pascal", /^\s*(?:\{|\(\*|\/\/|(?:program|unit|library)\b)/i]],
  r: [
    ["rebol", /\brebol\b/i],
    ["r", /^\s*#/m],
    ["rexx", /^\s*\/\*/m],
  ],
  sh: [["zsh", /^#!.*\bzsh\b/], ["tcsh", /^#!.*\btcsh\b/], ["csh", /^#!.*\bcsh\b/], RUNS_TCL],
  st: [
    ["vb", /^VERSION 1\.0 CLASS/],
    ["tex", /^\s*[%\\]/],
  ],
  tads: [
    ["nroff", /^\./],
    ["perl", /^#.*perl|^\s*use\s+\w/m],
  ],
  tf: [["terraform", /^\s*[^\s;/]/m]],
  typescript: [XML],
  v: [
    ["coq", /^(?:Require|Theorem|Lemma|Definition|Proof)\b/m],
    ["verilog", /;\s*(?:$|\/[/*])|^\s*module\s+\w+\s*\(/m],
  ],
  yacc: [["racc", /^\s*class\s+[A-Z][\w:]*\s*$/m]],
};

/**
 * These hold where no sign says otherwise. Any other such name, as `.pro`, is shared by too many languages, and the
 * file stays unknown: a wrong guess would take code for comments.
 */
const LIKELY = new Set(
  `asm cfg clojure cobol cpp csh d diff dosbatch dtd eiffel elixir fortran fsharp html idl lisp m4 make matlab pascal
  perl plaintex pov puppet r scala sgml sh tcsh text tf typescript typst v xml yacc yaml`.split(/\s+/),
);

/** For a file whose name says nothing. */
const FIRST_LINES: readonly Sign[] = [
  ["zsh", /^#(?:compdef|autoload)\b/],
  ["cpp", /^.*-\*-.*c\+\+.*-\*-/i],
  ["erlang", /^.*-\*-.*erlang.*-\*-/i],
  ["html", /^.*<!DOCTYPE\s+html\b/i],
  ["yaml", /^%YAML/],
  ["postscr", /^%!\s*PS/],
  XML,
];

/** No sign counts further down. */
const HEAD_LENGTH = 8000;

function shownBy(signs: readonly Sign[], text: string): string | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  return signs.find(([, shown]) => shown.test(head))?.[0];
}

/** The filetype of a text whose name is `usual`ly of one filetype, but not always. */
export function filetypeInPlaceOf(usual: string, text: string): string | undefined {
  return shownBy(SIGNS[usual] ?? [], text) ?? (LIKELY.has(usual) ? usual : undefined);
}

/** The program that a `#!` line runs, also through `env`. */
function interpreterOf(text: string): string | undefined {
  const words = /^#!(.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  const programs = words.filter((word) => !/^-|=/.test(word)).map((word) => word.replace(/.*[/\\]/, ""));
  return programs.find((program) => program !== "env");
}

export function filetypeByText(text: string): string | undefined {
  const program = interpreterOf(text);
  if (program === undefined) return shownBy(FIRST_LINES, text);
  const filetype = filetypeOfInterpreter(program);
  return filetype === "sh" ? filetypeInPlaceOf(filetype, text) : filetype;
}
