/** A file as the host holds it, for tests of what an action does to text. No Neovim is started. */
import { extname } from "node:path";
import { OpenBuffer } from "../../src/host/open-buffer.js";
import { joinLines } from "../../src/host/wire.js";
import { rowsAfter } from "../../src/pane/rows.js";
import { contentsOf } from "../../src/reflow/reflow.js";
import { asReplacement } from "../../src/text/edits.js";
import { isBlank } from "../../src/text/lines.js";
import { actions } from "../../src/tools/actions.js";
import { parseCommand } from "../../src/tools/command.js";

const FILETYPES = {
  jsx: "javascriptreact",
  cob: "cobol",
  f: "fortran",
  md: "markdown",
  pm: "perl",
  rs: "rust",
  S: "asm",
  R: "r",
  el: "lisp",
  "4th": "forth",
  inc: "pov",
  gpi: "gnuplot",
  f90: "fortran",
  txt: "text",
  jl: "julia",
  l: "lex",
  F90: "fortran",
  tsx: "typescriptreact",
  purs: "purescript",
  pl: "perl",
  tmpl: "template",
  sv: "systemverilog",
  gjs: "javascript.glimmer",
  erb: "eruby",
  ml: "ocaml",
  tex: "plaintex",
  pp: "puppet",
  i: "progress",
  rkt: "racket",
  m: "matlab",
  py: "python",
  rb: "ruby",
  s: "asm",
  ts: "typescript",
  Dockerfile: "dockerfile",
  clj: "clojure",
  bat: "dosbatch",
  Makefile: "make",
  ini: "dosini",
  js: "javascript",
  hs: "haskell",
  ex: "elixir",
};

export class TextFile {
  buffer = new OpenBuffer();
  cursor = { row: 0, col: 0 };

  /** `setup` is the argument of setup(). No filetype plugin runs, so Neovim's options have their defaults. */
  constructor(name, lines, setup = {}) {
    const extension = extname(name).slice(1);
    this.setup = setup;
    this.options = {
      tabstop: 8,
      textwidth: 0,
      emoji: true,
      comment_column: setup.comment_column,
      toggle: { padding: true, blank_lines: true, mark: "", ...setup.toggle },
      reflow: { sentence_per_line: false, ...setup.reflow },
    };
    this.hints = { name, extension, commentstring: "", userCommentstring: false, comments: "" };
    this.buffer.update(this.hintsFor(FILETYPES[extension || name] ?? extension), {
      head: 0,
      tail: 0,
      text: joinLines(lines),
    });
  }

  get doc() {
    return this.buffer.doc;
  }

  hintsFor(filetype) {
    const { language, languages } = this.setup;
    return { ...this.hints, filetype, language, custom: languages?.[language ?? filetype] };
  }

  setFiletype(filetype) {
    this.buffer.update(this.hintsFor(filetype), undefined);
  }

  /** The rows of the aligned layout. */
  pane() {
    return rowsAfter(this.doc, { head: 0, tail: 0 }, this.options).texts;
  }

  /** Runs `:Comment args` on `rows`, or with no range. A refusal is thrown. */
  comment(args, rows) {
    const { action, keys, text } = parseCommand(args);
    const { col, width = this.options.reflow.width, ...otherKeys } = keys;
    if (!(action in actions) || Object.keys(otherKeys).length > 0) throw new Error(`:Comment ${args} needs Neovim`);
    if (action === "reflow" && rows) {
      const { comments, prose } = contentsOf(this.doc, rows);
      const hasText = ({ first, last }) => !this.doc.lines.slice(first, last + 1).every(isBlank);
      if (!comments || prose.some(hasText)) throw new Error("gq on text outside comments needs Neovim");
    }
    const outcome = actions[action]({
      doc: this.doc,
      rows: rows ?? { first: this.cursor.row, last: this.cursor.row },
      ranged: rows !== undefined,
      cursor: this.cursor,
      text,
      options: { ...this.options, template: this.buffer.template, col, reflow: { ...this.options.reflow, width } },
    });
    this.apply(outcome);
    return outcome;
  }

  /** Makes the edits that an action has returned. */
  apply({ edits, cursor = this.cursor }) {
    if (edits.length === 0) return;
    const { first, removed, lines } = asReplacement(this.doc.lines, edits);
    const tail = this.doc.lines.length - first - removed;
    // A buffer always has a line.
    const isEmptied = first + lines.length + tail === 0;
    this.buffer.update(undefined, { head: first, tail, text: joinLines(isEmptied ? [""] : lines) });
    this.cursor = { ...cursor, row: Math.min(cursor.row, this.doc.lines.length - 1) };
  }
}
