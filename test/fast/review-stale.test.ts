// Which comments have stayed the same while their code changed.
import { expect, test } from "vitest";
import { staleComments } from "../../src/project/stale-comments.js";
import { compared } from "../support/review.js";

/** `text` has both versions: `<old~new>`. */
function linesFound(language, text) {
  const version = (side) => text.replace(/<([^<>~]*)~([^<>~]*)>/g, `$${side}`);
  return compared(language, version(1), version(2), staleComments).map(({ row }) => row + 1);
}

test.each([
  ["the line under it", "python", "# Three.|a = <3~4>||# Five.|b = 5", [1]],
  ["the line that it trails", "python", "a = <3~4>  # three|b = 5  # five", [1]],
  ["a later line of its statement", "python", "# Three.|f(|    a,|    <3~4>,|)", [1]],
  ["the body of its if", "c", "// Three.|if (a) {|  b = <3~4>;|}", [1]],
  ["the last line of its body, deleted", "python", "# Both.|if a:|    b()<|    c()~>|d()", [1]],
  ["a value in its object", "javascript", "// Three.|const a = {|  b: <3~4>,|};", [1]],
  ["its item of a list", "python", "a = [|    # One.|    1,|    # Three.|    <3~4>,|]", [4]],
  ["a signature under a doc comment", "typescript", "/** Weighs. */|function f(|  a,<~|  b,>|) {|  go();|}", [1]],
  ["a signature above a docstring", "python", 'def f(a<~, b>):|    """Weighs."""|    go()', [2]],
  ["a signature under attributes", "rust", "/// Weighs.|#[inline]|fn f(a: <u8~u16>) {|}", [1]],
  ["new code between the two", "go", "// F weighs.<~|func G() {}|>|func F() {}", [1]],
  ["one of two copies", "python", "# Stop.|a = 1|# Stop.|b = <2~3>", [3]],
  [
    "code that moved with it, and changed",
    "python",
    "<# Three.|tries = 3|~>a = 1|b = 2|c = 3<~|# Three.|tries = 4>",
    [4],
  ],
  ["code under a comment that was only rewrapped", "python", "# Three< ~|# >tries.|a = <3~4>", [1]],
])("stale: %s", (_, language, text, expected) => {
  expect(linesFound(language, text)).toEqual(expected);
});

test.each([
  ["it changed too", "python", "# <Three~Four>.|a = <3~4>"],
  ["the next statement", "python", "# Three.|a = 3|b = <3~4>"],
  ["code past a blank line", "python", "# Settings.||a = <3~4>"],
  ["the body of a function", "typescript", "/** Weighs. */|function f() {|  go(<3~4>);|}"],
  ["the same under a plain comment", "c", "/* Weighs. */|int f(void)|{|  return <3~4>;|}"],
  ["the same under a docstring", "python", 'def f():|    """Weighs."""|    go(<3~4>)'],
  ["an attribute", "rust", "/// A tray.|#[derive(Clone<~, Copy>)]|struct Tray;"],
  ["an indent", "python", "<~if a:|    ># Three.|<~    >b = 3"],
  ["a move", "python", "<# Three.|a = 3|~>b = 1|c = 2|d = 3<~|# Three.|a = 3>"],
  ["a formatter's work", "javascript", "// Three.|f(<'a', 3)~|  \"a\",|  3,|);>"],
  ["a directive", "python", "# Three.|a = 3<~  # noqa>"],
  ["a new line above its statement", "python", "# Three.|<~a = 1|>b = 3"],
  ["the comment has left its line", "typescript", "type A =< ~|  >// one or two|  [1, 2];"],
  ["longer comments in its body", "c", `// Three.|if (a) {|  // b<~${"|  // c".repeat(30)}>|  b = 3;|}`],
  ["sorted imports", "python", "# Ours.|import <b~a>|import <a~b>"],
  ["the code after its block", "javascript", "try {|  f();|} catch {|  // Fine.|}|g(<3~4>);"],
  ["the code after its list", "javascript", "f([|  1,|  // 2,|], <3~4>);"],
  ["a new copy", "python", "# Stop.|a = 1<~|# Stop.|b = 2>"],
])("not stale: %s", (_, language, text) => {
  expect(linesFound(language, text)).toEqual([]);
});
