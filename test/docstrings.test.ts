// Docstrings in other languages than Python, typed in the pane and refilled.
import { describe } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();

// prettier-ignore
describe("what is typed in the pane stays text", () => examples(editor, [
  ["Elixir", "a.ex", '@doc """\nA #{b}\n"""', 'jA #{c} """ \\x<Esc>', '@doc """\nA #{b} \\#{c} \\""" \\\\x\n"""'],
  ["Elixir's sigil", "a.ex", '@doc ~S"""\nA\n"""', "jA #{c} \\x<Esc>", '@doc ~S"""\nA #{c} \\x\n"""'],
  ["Julia", "a.jl", '"""\nA $b\n"""\nf', "jA $5 \\d<Esc>", '"""\nA $b \\$5 \\\\d\n"""\nf'],
  ["Clojure", "a.clj", '(defn f\n  "A"\n  [])', 'jA "b" \\d<Esc>', '(defn f\n  "A \\"b\\" \\\\d"\n  [])'],
  ["Emacs Lisp", "a.el", '(defun f ()\n  "A"\n  1)', "jA `b'<CR>c<Esc>", '(defun f ()\n  "A `b\'\nc"\n  1)'],
  ["GraphQL", "a.graphql", '"A"\nscalar B', 'A "c"<Esc>', '"A \\"c\\""\nscalar B'],
  ["the attribute goes with its text", "a.ex", '@doc """\nA\n"""\ndef f, do: 1', "d2j", "def f, do: 1"],
  ["an option keeps its quotes", "a.el", '(defcustom a 1\n  "A"\n  :type b)', "jdd", '(defcustom a 1\n  " "\n  :type b)'],
  ["no text beside the quotes of a heredoc", "a.ex", '@doc """\nA\n"""\ndef f, do: 1', "ib<Esc>", SAME, { message: /change the code/ }],
], { before: [":CommentPane focus<CR>"] }));

const LONG = "Heats one pot until the glaze has set hard.";
const [START, REST] = ["Heats one pot until the", "glaze has set hard."];

// prettier-ignore
describe("gq", () => examples(editor, [
  ["Clojure hangs under the quote", "a.clj", `(defn f\n  "${LONG}"\n  [])`, "gqG", `(defn f\n  "${START}\n  ${REST}"\n  [])`],
], { before: [":setlocal textwidth=28<CR>"] }));

// prettier-ignore
describe("the prose layout", () => examples(editor, [
  ["a new paragraph in Clojure", "a.clj", '(defn f\n  "A."\n  [])', "ggoB.<Esc>", '(defn f\n  "A.\n\n  B."\n  [])'],
  ["a new paragraph in Elixir", "a.ex", '  @doc """\n  A.\n  """\n  def f, do: 1', "ggoB.<Esc>", '  @doc """\n  A.\n\n  B.\n  """\n  def f, do: 1'],
], { before: [":CommentPane prose<CR>", ":CommentPane focus<CR>"] }));
