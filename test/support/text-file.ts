/** A file as the host holds it, for tests of what an action does to text. No Neovim is started. */
import { filetypeOf, hintsOf } from "../../src/cli/filetypes/detection.js";
import { optionsOfFiletype } from "../../src/cli/filetypes/table.js";
import { OpenBuffer } from "../../src/host/open-buffer.js";
import { joinLines } from "../../src/host/wire.js";
import { rowsAfter } from "../../src/pane/rows.js";
import { contentsOf } from "../../src/reflow/reflow.js";
import { asReplacement } from "../../src/text/edits.js";
import { isBlank } from "../../src/text/lines.js";
import { actions } from "../../src/tools/actions.js";
import { parseCommand } from "../../src/tools/command.js";
import { withDefaults } from "../../src/tools/options.js";

export class TextFile {
  buffer = new OpenBuffer();
  cursor = { row: 0, col: 0 };

  /** `setup` is the argument of setup(). The filetype and its options are those that the command line would find. */
  constructor(name, lines, setup = {}) {
    const text = joinLines(lines);
    this.path = `/${name}`;
    this.setup = setup;
    this.options = withDefaults(setup);
    this.setFiletype(filetypeOf(this.path, text), { head: 0, tail: 0, text });
  }

  get doc() {
    return this.buffer.doc;
  }

  setFiletype(filetype, change) {
    const { language, languages } = this.setup;
    const { textwidth = this.options.textwidth, tabstop = this.options.tabstop } = optionsOfFiletype(filetype);
    Object.assign(this.options, { textwidth, tabstop });
    const hints = hintsOf(this.path, change?.text ?? joinLines(this.doc.lines), filetype);
    this.buffer.update({ ...hints, language, custom: languages?.[language ?? filetype] }, change);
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
