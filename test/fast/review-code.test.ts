// What counts as a change of code.
import { expect, test } from "vitest";
import { changedCode } from "../../src/project/changed-code.js";
import { compared } from "../support/review.js";

const linesFound = (language, before, after) =>
  compared(language, before, after, changedCode).map(({ row }) => row + 1);
const docstring = (text) => `def f():|    """Add.||    ${text.replaceAll("|", "|    ")}|    """`;

test.each([
  ["a doctest's output", "python", docstring(">>> f()|1"), docstring(">>> f()|2"), [5]],
  ["a new doctest", "python", docstring("Fast."), docstring(">>> f()"), [4]],
  ["words that become a doctest's output", "python", docstring(">>> f()||Fast."), docstring(">>> f()|Fast."), [5]],
  ["a test of Sphinx", "python", docstring(".. testcode::||   f(1)"), docstring(".. testcode::||   f(2)"), [6]],
  ["an example in Rust", "rust", "/// ```|/// f(1);|/// ```|fn f() {}", "/// ```|/// f(2);|/// ```|fn f() {}", [2]],
  ["its fence", "rust", "/// ```|/// f();|/// ```", "/// ```ignore|/// f();|/// ```", [1]],
  ["an indented example", "rust", "//! Use:|//!|//!     f(1);", "//! Use:|//!|//!     f(2);", [3]],
  ["an example in a block", "rust", "/**|```|f(1);|```|*/", "/**|```|f(2);|```|*/", [3]],
  ["a session in Elixir", "elixir", '@doc """|    iex> f()|    1|"""', '@doc """|    iex> f()|    2|"""', [3]],
  ["a property in Haskell", "haskell", "-- prop> f 1 == 1|f = id", "-- prop> f 1 == 2|f = id", [1]],
  ["a test in Julia", "julia", '"""|```jldoctest|f(1)|```|"""|f(x) = x', '"""|```jldoctest|f(2)|```|"""|f(x) = x', [3]],
  ["an example in R", "r", "#' @examples|#' f(1)", "#' @examples|#' f(2)", [2]],
  ["Go's output", "go", "func Example() {|// Output: 1|}", "func Example() {|// Output: 2|}", [2]],
  ["a line of a recipe", "make", "a:|\t# one|\tb", "a:|\t# $(shell two)|\tb", [2]],
  ["the end of a recipe's line", "make", "a:|\tb # one", "a:|\tb # two", [2]],
  ["the space in a value", "make", "A = b", "A = b # one", [1]],
  ["a comment that cuts a command", "sh", "a \\|  b", "a \\|  # one|  b", [2]],
  ["a blank line that ends a macro", "c", "#define A \\|  b", "#define A \\||  b", [2]],
  ["a comment that cuts a line of Vim script", "vim", "let a = [|  \\ 1]", 'let a = [|  " one|  \\ 1]', [2]],
  [
    "a comment under a directive",
    "javascript",
    "// eslint-disable-next-line|a",
    "// eslint-disable-next-line|// b|a",
    [2],
  ],
  ["two words that fuse", "c", "int a/* one */b;", "int ab;", [1]],
  ["two signs that fuse", "c", "a - /* one */ -b;", "a --b;", [1]],
  ["a macro that gets parameters", "c", "#define F/* one */(x) x", "#define F(x) x", [1]],
  ["a selector that loses its space", "css", "a /* one */:hover {}", "a/* one */:hover {}", [1]],
  ["a line that joins a macro", "c", "#define A 1|b", "#define A 1 /*|*/ b", [2]],
  ["a line end in a comment", "javascript", "return a;", "return /*|*/ a;", [1]],
  ["an encoding in a header", "python", "# -*- coding: utf-8 -*- two words", "# -*- coding: cp437 -*- two words", [1]],
  ["code after a lone carriage return", "python", "# one", "# one\rgo()", [1]],
  ["code after a line separator", "javascript", "// one", "// one\u2028go()", [1]],
  ["code after an escaped line end", "java", "// one", "// one \\u000a go();", [1]],
  ["code after an escaped closer", "java", "/* one */", "/* \\u002a/ go(); /\\u002a */", [1]],
  ["a hint to a database", "sql", "select /*+ one */ a", "select /*+ two */ a", [1]],
  ["a new paragraph", "markdown", "a|b", "a||b", [2]],
])("%s is code", (_, language, before, after, expected) => {
  expect(linesFound(language, before, after)).toEqual(expected);
});

test.each([
  ["words around a doctest", "python", docstring(">>> f()|1||Fast."), docstring("So:||>>> f()|1||Slow.")],
  ["a session in a plain comment", "python", "# >>> f(1)", "# >>> f(2)"],
  ["a fence of text", "rust", "/// ```text|/// a|/// ```|/// b", "/// ```text|/// c|/// ```|/// d"],
  ["words after an example", "rust", "/// ```|/// f();|/// ```|/// a", "/// ```|/// f();|/// ```|/// b"],
  ["a fence in a plain comment", "rust", "// ```|// f(1);|// ```", "// ```|// f(2);|// ```"],
  ["a tag after R's examples", "r", "#' @examples|#' f()|#' @return a", "#' @examples|#' f()|#' @return b"],
  ["a comment outside a recipe", "make", "# one|A = b # two|a: b # three", "A = b # four|a: b"],
  ["a comment in a call", "c", "f(/* a */ 1, b /* c */, -/* d */e);", "f(1, b, -e);"],
  ["a comment in a macro", "c", "#define A \\|  /* one */ \\|  b", "#define A \\|  /* two */ \\|  b"],
  ["a comment between tags", "html", "<p></p><!-- one --><p></p>", "<p></p><p></p>"],
  ["a comment between paragraphs", "markdown", "a||b", "a||<!-- one -->||b"],
])("%s is not", (_, language, before, after) => {
  expect(linesFound(language, before, after)).toEqual([]);
});
