// A comment that must close on its line, as Django's does, is written as a stack of them.
import { describe, expect, test } from "vitest";
import { keepingCode } from "../../src/comments/guard.js";
import { changeLines } from "../../src/text/edits.js";
import { withDocument } from "../support/arbitrary.js";
import { examples, SAME } from "../support/examples.js";
import { inProcess } from "../support/in-process.js";

const editor = inProcess();
const as = (filetype) => ({ command: `set filetype=${filetype} textwidth=20` });
const django = as("htmldjango");

// prettier-ignore
describe("Django", () => examples(editor, [
  ["gq closes each line", "a", "{# one two six ten red #}", "gqq", "{# one two six #}\n{# ten red #}", django],
  ["and joins a stack", "a", "{# one #}\n{# two six ten red #}", "gqc", "{# one two six #}\n{# ten red #}", django],
  ["an item hangs", "a", "{# - one two six ten #}", "gqq", "{# - one two six #}\n{#   ten #}", django],
  ["a trailing comment", "a", "a {# one two six ten #}", "gqq", "a {# one two six #}\n  {# ten #}", django],
  ["tags that were commented out stay apart", "a", "{# {% if a %} #}\n{# {{ b }} #}\n{# {% endif %} #}", "gqG", SAME, { command: "set filetype=htmldjango" }],
  ["so do the rows of a box", "a", "a\nb", [":%Comment box<CR>", "gggqG"], "{# === #}\n{# a   #}\n{# b   #}\n{# === #}", django],
  ["gb on one line", "a", "a", "gbc", "{# a #}", django],
  ["gb on two", "a", "a\nb", "gbj", "{% comment %} a\nb {% endcomment %}", django],
  ["and back", "a", "a\nb", "gbjgbj", SAME, django],
  ["convert block", "a", "{# a #}\n{# b #}", ":Comment convert block<CR>", "{% comment %}\n  a\n  b\n{% endcomment %}", django],
  ["convert line", "a", "{% comment %}\n  a\n\n  b\n{% endcomment %}", ":Comment convert line<CR>", "{# a #}\n{# #}\n{# b #}", django],
  ["a template that is no page", "a", "{# one two six ten #}", "gqq", "{# one two six #}\n{# ten #}", as("django")],
]));

// prettier-ignore
describe("other languages", () => examples(editor, [
  ["a page with Jinja's syntax", "a", "a\nb\n{{ url_for('c') }}", "gbj", "{# a\nb #}\n{{ url_for('c') }}", django],
  ["a page with Jinja's extension", "a.j2", "a\nb", "gbj", "{# a\nb #}", django],
  ["Twig", "a", "{# one two six ten red #}", "gqq", "{# one two six ten\n   red #}", as("twig")],
  ["Liquid", "a", "{% # one two six ten %}", "gqq", "{% # one two six %}\n{% # ten %}", as("liquid")],
]));

test("the guard refuses any edit that carries one over a line end", () =>
  withDocument("htmldjango", ["{# a b #}"], (doc) => {
    expect(() => keepingCode(doc, changeLines(0, doc.lines, ["{# a", "b #}"]))).toThrow(/must close on its line/);
  }));
