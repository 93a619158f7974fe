// Docstrings in other languages than Python, and the strings that only look like them.
import { describe, expect, test } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples } from "../support/examples.js";

const editor = inProcess();

// The pane shows each "yes" and nothing else, and kill takes none of it.
// prettier-ignore
test.each([
  ["elixir", 'defmodule A do\n  @moduledoc """\n  yes\n  """\n  @typedoc "yes"\n  @doc ~S"""\n  yes\n  """\n  @doc false\n  @label """\n  no\n  """\n  @doc "no" <> b\n  @doc """\n  no\n  """ <> b\n  @doc """\n  no #{f("a b")}\n  """\nend'],
  ["julia", '"""\nyes\n"""\nf(x) = x\n"yes"\nstruct A end\n@doc raw"""\nyes\n"""\ng\na =\n"""\nno\n"""\nb\nfunction h()\n    """\n    no\n    """\nend\nc = [\n  d\n  "no"\n  e\n]\n"""\nno\n"""\n\nf'],
  ["graphql", '"""\nyes\n"""\ntype A {\n  "yes"\n  b(\n    """yes"""\n    c: String =\n    """\n    no\n    """\n    d: [String] = [\n      "no"\n      "no"\n    ]\n  ): ID\n}'],
  ["clojure", '(ns a\n  "yes"\n  (:require b))\n(defn ^:private f\n  "yes"\n  [x]\n  "no"\n  x)\n(defn g [x]\n  "no"\n  )\n(def ^{:a 1} c\n  "yes"\n  1)\n(def d\n  "no"\n  ;\n  )\n(def e\n  "no\n  no")'],
  ["lisp", '(defun f (a\n          &optional (b "c"))\n  "yes"\n  "no"\n  a)\n(defun g ()\n  "no\nno")\n(defvar h\n  "no"\n  )\n(defcustom i \'(1\n  "no"\n  2)\n  "yes"\n  :type \'list)\n(cl-defmethod j :around ((k l))\n  "yes"\n  k)\n(message\n "no"\n 1)'],
])("%s", async (filetype, text) => {
  const lines = text.split("\n");
  await editor.open("sample", lines);
  await editor.command(`set filetype=${filetype} | CommentPane`);
  expect(await editor.pane()).toEqual(lines.map((line) => (line.includes("yes") ? "yes" : "")));
  await editor.type(":%Comment kill<CR>");
  expect(await editor.lines()).toEqual(lines.filter((line) => line !== "  ;"));
});

const LONG = "Heats one pot until the glaze has set hard.";
const [START, REST] = ["Heats one pot until the", "glaze has set hard."];

// prettier-ignore
describe("gq", () => examples(editor, [
  ["Lisp goes on in column 1", "a.lisp", `(defun f ()\n  "${LONG}"\n  1)`, "gqG", `(defun f ()\n  "${START}\n${REST}"\n  1)`],
  ["a variable's parenthesis stays", "a.el", `(defvar a 1\n  "A.\n\n${LONG}")`, "gqG", `(defvar a 1\n  "A.\n\n${START}\n${REST}")`],
  ["and goes down with the end of the text", "a.clj", `(ns a\n  "${LONG}")`, "gqG", `(ns a\n  "${START}\n  ${REST}")`],
  ["Julia's quotes close alone", "a.jl", `"""${LONG}"""\nf`, "gqG", `"""${START}\n${REST}\n"""\nf`],
  ["an interpolation keeps its line", "a.jl", `"""\n$(SIGNATURES)\n${LONG}\n"""\nf`, "gqG", `"""\n$(SIGNATURES)\n${START}\n${REST}\n"""\nf`],
  ["a short GraphQL string cannot break", "a.graphql", `"${LONG}"\nscalar A\n# ${LONG}`, "gqG", `"${LONG}"\nscalar A\n# ${START}\n# ${REST}`],
], { before: [":setlocal textwidth=28<CR>"] }));
