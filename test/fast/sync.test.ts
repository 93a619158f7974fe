// The sync of a source and its pane, with no editor: edits on both sides, late answers, and restarts of the host.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { languages } from "../../src/languages/registry.js";
import { follower } from "../../src/pane/following.js";
import { awkwardLine, check, codeLines, distinctLanguages, OPTIONS, withDocument } from "../support/arbitrary.js";
import { commentedSource } from "../support/sources.js";
import { TwoSides } from "../support/two-sides.js";

const MOST_ANSWERS = 4;
/** A host measures this once, so after edits a fresh one may measure another. */
const FILE_WIDTH = { width: 40, widest: 0, tabstop: 8 };
const wordsIn = (lines) => lines.join("\n").match(/w\d+w/g) ?? [];

function settle(sides, deliver = (answer) => sides.deliver(answer)) {
  sides.typingRow = undefined;
  for (let count = 0; sides.isDue && count < MOST_ANSWERS; count++) deliver(sides.ask());
  expect(sides.isDue).toBe(false);
}

function opened(name, shape, lines) {
  const sides = new TwoSides(languages.get(name), shape, lines, { ...OPTIONS, file: FILE_WIDTH });
  settle(sides);
  return sides;
}

function eventsIn(language) {
  const event = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), at: fc.nat(40), ...fields });
  const text = fc.oneof({ weight: 3, arbitrary: fc.constant("") }, awkwardLine(language));
  const source = event("source", { count: fc.nat(2), lines: fc.oneof(fc.constant([]), commentedSource(language, 1)) });
  const weighted = [
    [4, event("type", { text, moves: fc.boolean() })],
    [2, event("open", { text, isAbove: fc.boolean() })],
    [1, event("delete", { count: fc.integer({ min: 1, max: 2 }) })],
    [1, event("put back")],
    [1, event("escape")],
    [2, source],
    [1, event("format")],
    [6, event("exchange")],
    [2, event("ask")],
    [2, event("deliver")],
    [1, event("restart")],
  ].map(([weight, arbitrary]) => ({ weight, arbitrary }));
  return fc.array(fc.oneof(...weighted), { maxLength: 30, size: "max" });
}

/** Plays the events, and checks each answer as it is applied. Each typed word is unique, so that it can be traced. */
function play(name, sides, events) {
  const { source, pane } = sides;
  const code = () => withDocument(name, source.lines, codeLines);
  /** Typed words, but for those that the user has deleted since, on either side. */
  const typed = new Set();
  const inFlight = [];
  let deleted;
  let count = 0;
  const word = () => [...typed.add(`w${++count}w`)].at(-1);
  const erase = (lines) => wordsIn(lines).forEach((each) => typed.delete(each));

  function deliver(answer) {
    const before = answer.outcome.sourceEdits && code();
    if (!sides.deliver(answer)) return;
    if (before) expect(code(), "a pane edit has changed code").toEqual(before);
    const kept = new Set(wordsIn([...source.lines, ...pane.lines, ...sides.register]));
    expect(
      [...typed].filter((each) => !kept.has(each)),
      "typed text is lost",
    ).toEqual([]);
    // What was given back is the user's to keep.
    erase(sides.register);
  }

  for (const event of events) {
    const row = event.at % pane.lines.length;
    if (event.kind === "type") {
      sides.typingRow = event.moves ? row : Math.min(sides.typingRow ?? row, pane.lines.length - 1);
      pane.replace(sides.typingRow, 1, [`${pane.lines[sides.typingRow]} ${event.text} ${word()}`.trimStart()]);
    } else if (event.kind === "open") {
      if (!sides.isDue && sides.typingRow === undefined) sides.cursorRow = row;
      sides.typingRow = event.isAbove ? row : row + 1;
      pane.replace(sides.typingRow, 0, [`${word()} ${event.text}`]);
    } else if (event.kind === "delete") {
      sides.typingRow = undefined;
      deleted = { row, rows: pane.lines.slice(row, row + event.count) };
      erase(deleted.rows);
      pane.replace(row, deleted.rows.length, []);
    } else if (event.kind === "put back" && deleted?.row <= pane.lines.length) {
      pane.replace(deleted.row, 0, deleted.rows);
    } else if (event.kind === "escape") {
      sides.typingRow = undefined;
    } else if (event.kind === "source") {
      const line = event.at % source.lines.length;
      const removed = source.lines.slice(line, line + event.count);
      erase(removed);
      source.replace(line, removed.length, event.lines);
    } else if (event.kind === "format") {
      source.replace(0, source.lines.length, ["", ...source.lines]);
    } else if (event.kind === "exchange" && sides.isDue) {
      deliver(sides.ask());
    } else if (event.kind === "ask" && sides.isDue) {
      inFlight.push(sides.ask());
    } else if (event.kind === "deliver" && inFlight.length > 0) {
      deliver(inFlight.shift());
    } else if (event.kind === "restart") {
      sides.restartHost();
    }
  }
  settle(sides, deliver);
  expect(
    [...typed].filter((each) => !wordsIn(source.lines).includes(each)),
    "typed text is not saved",
  ).toEqual([]);
}

function expectConvergence(shape, [name, lines, events]) {
  const sides = opened(name, shape, lines);
  play(name, sides, events);
  const fresh = opened(name, shape, sides.source.lines);
  const shown = ({ pane, looks, places }) => ({ rows: pane.lines, looks, places });
  expect(shown(sides), "the sides differ").toEqual(shown(fresh));
  sides.dispose();
  fresh.dispose();
}

const COMMON = ["c", "python", "lua", "rust", "html", "sh", "nasm"];
const SCANNED = distinctLanguages.filter(({ grammar }) => !grammar).map(({ name }) => name);
/** In many languages no comment can go on these lines, or one changes what the next line is. */
const TOUCHY = [[], ['x = """', "a", '"""'], ["x \\", "y"], ["x = `", "`"], ["x /"], ["#!/bin/sh"]];

test.each(["lines", "paragraphs"])("%s: the sides converge, code stays, and no typed text is lost", (shape) => {
  const cases = fc.oneof(fc.constantFrom(...COMMON), fc.constantFrom(...SCANNED)).chain((name) => {
    const language = languages.get(name);
    const parts = fc.tuple(commentedSource(language, 3), fc.constantFrom(...TOUCHY), commentedSource(language, 3));
    return fc.tuple(
      fc.constant(name),
      parts.map((each) => each.flat()),
      eventsIn(language),
    );
  });
  check(
    fc.property(cases, (drawn) => expectConvergence(shape, drawn)),
    450,
  );
});

describe("a long run of line comments", () => {
  const unit = (n) => [`The belt moves parcel ${n} to the`, "scale.", "", "```", "", "The code goes here", "```", ""];
  const run = Array.from({ length: 27 }, (_, n) => unit(n)).flatMap((texts) =>
    texts.map((text) => `/// ${text}`.trim()),
  );

  test("converges too", () => {
    const text = fc.constantFrom("", "```", "rustfmt::skip", "The belt moves on");
    const edit = fc.tuple(fc.nat(120), fc.nat(2), fc.array(text, { maxLength: 2 }));
    const property = fc.property(fc.array(edit, { maxLength: 3 }), fc.constantFrom("", "fn a() {}"), (edits, below) => {
      const sides = opened("rust", "paragraphs", [...run, below]);
      for (const [at, count, texts] of edits) {
        const row = at % sides.pane.lines.length;
        sides.pane.replace(row, Math.min(count, sides.pane.lines.length - row), texts);
        settle(sides);
      }
      const fresh = opened("rust", "paragraphs", sides.source.lines);
      expect([sides.pane.lines, sides.places]).toEqual([fresh.pane.lines, fresh.places]);
    });
    check(property, 90);
  });

  test("an edit renews only the rows near it", () => {
    const sides = opened("rust", "paragraphs", [...run, "fn a() {}"]);
    sides.pane.replace(52, 1, ["The belt moves a parcel."]);
    sides.deliver(sides.ask());
    const { texts } = sides.ask().outcome.paneEdits;
    expect(texts).toContain("The belt moves a parcel.");
    expect(texts.length).toBeLessThan(20);
  });
});

describe("a clash", () => {
  const LINES = ["a = 1  # One.", "# Two, which", "# goes on.", "b = 2"];
  function clash(shape, editPane, editSource) {
    const sides = opened("python", shape, LINES);
    editPane(sides.pane);
    editSource(sides.source);
    settle(sides);
    return { lines: sides.source.lines, register: sides.register };
  }
  const reword = (pane) => pane.replace(0, 1, ["First."]);

  test.each(["lines", "paragraphs"])("%s: one row is typed again where its line has gone", (shape) => {
    const format = (source) => source.replace(0, 4, ["import os", "a=1  # One.", ...LINES.slice(1)]);
    expect(clash(shape, reword, format)).toEqual({
      lines: ["import os", "a=1  # First.", ...LINES.slice(1)],
      register: [],
    });
  });

  test.each(["lines", "paragraphs"])("%s: if its line has changed, the text is given back", (shape) => {
    expect(clash(shape, reword, (source) => source.replace(0, 1, ["a = 1  # Uno."]))).toEqual({
      lines: ["a = 1  # Uno.", ...LINES.slice(1)],
      register: ["First."],
    });
  });

  test("a paragraph that has grown in the source keeps its new words", () => {
    const sides = opened("python", "paragraphs", ["# The belt moves each parcel to the,", "b = 2"]);
    sides.pane.replace(0, 1, ["The belt moves every parcel to the,"]);
    sides.source.replace(1, 0, ["# scale."]);
    settle(sides);
    expect(sides.source.lines).toEqual(["# The belt moves each parcel to the,", "# scale.", "b = 2"]);
    expect(sides.register).toEqual(["The belt moves every parcel to the,"]);
  });
});

test.each(["lines", "paragraphs"])("%s: rows that are put back at once get their old lines", (shape) => {
  const lines = ["x = 1    #   one", "y = 2  # two"];
  const sides = opened("python", shape, lines);
  const row = sides.pane.lines[0];
  sides.pane.replace(0, 1, []);
  settle(sides);
  sides.restartHost();
  sides.pane.replace(0, 0, [row]);
  settle(sides);
  expect(sides.source.lines).toEqual(lines);
});

test.each([
  ["under new lines", "a b c", 1, "x y a b c", 3, true],
  ["among lines that repeat", "f } g } h }", 3, "e } f } g } k }", 5, true],
  ["that has moved", "a b c d", 0, "b c d a", 3, true],
  ["that has changed, by its likeness", "a total=1 z", 1, "a import total=2 z", 2, false],
  ["that has gone, to the next", "a b c", 1, "a c", 1, false],
  ["that has gone from the end", "a b", 1, "a", 0, false],
])("a line is followed %s", (_, before, from, after, row, isIntact) => {
  expect(follower(after.split(" "), { head: 0, tail: 0, before: before.split(" ") })(from)).toEqual({ row, isIntact });
});
