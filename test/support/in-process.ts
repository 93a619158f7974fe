/**
 * Runs examples that are about text alone on the pure functions. They are written in the same keys as those for Neovim,
 * but here the keys only name an action and its lines, and anything else is an error:
 *
 *   gg  G  3G  j  2j                       go to the start of a line; a ^ after these is passed over
 *   gcc  gbc  gqq  gqc                     act on that line, or its comment
 *   gcj  gb2j  gqG                         act from there down
 *   :Comment kill  :%Comment …  :2,$Comment …
 *   :set filetype=  :setlocal textwidth=   and 'tabstop'
 *   :CommentPane                           does nothing, since `pane()` always gives the aligned rows
 *
 * The cursor keeps its line number through an edit, unless the action places it.
 * With THROUGH_NEOVIM=1 the same examples are typed into a real Neovim, which shows that the two agree.
 */
import { afterEach } from "vitest";
import { joinLines } from "../../src/host/wire.js";
import { columnOfByte } from "../../src/text/bytes.js";
import { Refusal } from "../../src/text/refusal.js";
import { TextFile } from "./text-file.js";

const neovim = process.env.THROUGH_NEOVIM && (await import("./editor.js"));

/** The last two double an operator, as in gcc and gqq. */
const MOTION = /gg|\d*G|\d*j|(?<=g[cb])c|(?<=gq)q/.source;
const STEPS = [":(?<command>.*?)<CR>", "gqc", `(?<operator>gc|gb|gq)?(?<motion>${MOTION})\\^?`, "(?<other>.+)"];
const STEP = new RegExp(STEPS.join("|"), "gs");
const COMMENT = /^(?<range>%|[\d$]+(?:,[\d$]+)?)?Comment(?: (?<args>.*))?$/;
const ACTIONS = { gc: "toggle", gb: "block", gq: "reflow" };

/** The part of `Editor` that such examples use. */
class InProcess {
  options = {};
  refusals = [];

  setup(options) {
    this.options = options;
  }

  open(name, lines) {
    this.file?.doc.dispose();
    this.file = new TextFile(name, lines, this.options);
  }

  lines() {
    return [...this.file.doc.lines];
  }

  pane() {
    return this.file.pane();
  }

  said() {
    return this.refusals;
  }

  messages() {
    return this.refusals.join("\n");
  }

  save() {
    return Buffer.from(joinLines(this.lines()));
  }

  setCursor([line, byte]) {
    this.file.cursor = { row: line - 1, col: columnOfByte(this.file.doc.line(line - 1), byte) };
  }

  type(...bursts) {
    for (const { groups } of bursts.join("").matchAll(STEP)) {
      const { command, operator, motion, other } = groups;
      if (other) throw new Error(`the keys ${other} need Neovim`);
      if (command) this.command(command);
      else if (operator) this.comment(ACTIONS[operator], { first: this.file.cursor.row, last: this.rowAfter(motion) });
      else if (motion) this.file.cursor = { row: this.rowAfter(motion), col: 0 };
      else this.comment("reflow"); // gqc
    }
  }

  command(line) {
    for (const command of line.split(" | ")) {
      const [name, ...settings] = command.split(" ");
      const comment = COMMENT.exec(command)?.groups;
      if (comment) this.comment(comment.args ?? "", comment.range && this.rowsOf(comment.range));
      else if (name === "set" || name === "setlocal") settings.forEach((setting) => this.set(setting));
      else if (command !== "CommentPane") throw new Error(`:${command} needs Neovim`);
    }
  }

  set(setting) {
    const [name, value] = setting.split("=");
    if (name === "filetype") this.file.setFiletype(value);
    else if (name === "textwidth" || name === "tabstop") this.file.options[name] = Number(value);
    // The host is never told of 'expandtab'.
    else if (!name.endsWith("expandtab")) throw new Error(`:set ${setting} needs Neovim`);
  }

  comment(args, rows) {
    try {
      this.file.comment(args, rows);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.refusals.push(`comment-pane: ${error.message}`);
    }
  }

  get lastRow() {
    return this.file.doc.lines.length - 1;
  }

  rowAfter(motion) {
    const count = parseInt(motion);
    if (motion === "gg") return 0;
    if (motion.endsWith("G")) return count ? count - 1 : this.lastRow;
    return this.file.cursor.row + (motion.endsWith("j") ? count || 1 : 0);
  }

  rowsOf(range) {
    const addresses = range.replace("%", "1,$").split(",");
    const rows = addresses.map((address) => (address === "$" ? this.lastRow : address - 1));
    return { first: rows[0], last: rows.at(-1) };
  }

  reset() {
    this.options = {};
    this.refusals = [];
  }
}

/** Takes the place of `sharedEditor()` in test/fast/. */
export function inProcess() {
  if (neovim) return neovim.sharedEditor();
  const editor = new InProcess();
  afterEach(() => editor.reset());
  return editor;
}
