// Where a name in a comment leads in the code, and what completes one. A ‸ marks the cursor, and a → the answer.
import { describe, expect, test } from "vitest";
import { completionsOf, placeOfMembers } from "../../src/names/completion.js";
import { describedAt, mentionNear } from "../../src/names/mention.js";
import { placesOfName } from "../../src/names/places.js";
import { nameAt, nameBefore } from "../../src/names/words.js";
import { TextFile } from "../support/text-file.js";

function read(file, marked) {
  const lines = marked.split("\n");
  const placeOf = (mark) => {
    const row = lines.findIndex((line) => line.includes(mark));
    return row < 0 ? undefined : { row, col: lines[row].indexOf(mark) };
  };
  const { doc } = new TextFile(file, marked.replace(/[‸→]/g, "").split("\n"), {});
  const cursor = placeOf("‸");
  return { doc, cursor, wanted: placeOf("→"), described: describedAt(doc, cursor.row) };
}

describe("the name under the cursor", () => {
  test.each([
    ["See {@link Belt#st‸op}.", "stop", "Belt"],
    ["See [`Belt::‸stop`].", "stop", "Belt"],
    ["See ‸`größe_2`.", "größe_2", undefined],
    ["Call ‸weigh-tray now.", "weigh-tray", undefined],
    ["A ‸tray-like thing?", "tray", undefined],
    ["Is it ‸empty?", "empty?", undefined],
    ["The end‸.", undefined, undefined],
  ])("%s", (line, text, qualifier) => {
    const name = nameAt(line.replace("‸", ""), line.indexOf("‸"), (each) => ["weigh-tray", "empty?"].includes(each));
    expect([name?.text, name?.qualifier]).toEqual([text, qualifier]);
  });
});

describe("with no server, a name leads to", () => {
  test.each([
    ["its declaration, not an earlier use", "a.py", "# Calls ‸tare.\nx = tare()\n\ndef →tare():\n    pass"],
    ["a parameter, before a function of that name", "a.py", "def size(): pass\n# Fits ‸size.\ndef fit(→size): pass"],
    [
      "a type, not its use in the signature",
      "a.ts",
      "/** Weighs a ‸Tray. */\nfunction weigh(a: Tray) {}\nclass →Tray {}",
    ],
    [
      "the member of the class that qualifies it",
      "a.py",
      "class Arm:\n    def stop(self): pass\nclass Belt:\n    def →stop(self): pass\n# See Belt.‸stop.\nx = 1",
    ],
    [
      "the method of that receiver",
      "a.go",
      "func (a Arm) Stop() {}\nfunc (b *Belt) →Stop() {}\n// See [Belt.‸Stop].\nvar x = 1",
    ],
    [
      "a member of its own class",
      "a.rs",
      "impl Arm {\n    fn stop() {}\n}\nimpl Belt {\n    /// Undoes ‸stop.\n    fn go() {}\n    fn →stop() {}\n}",
    ],
    [
      "another module's name, not the file's own",
      "a.py",
      "def join(): pass\n# As os.path.‸join.\nx = os.path.→join(a)",
    ],
    [
      "its first use, which is no string or comment",
      "a.c",
      '// See ‸errno.\nchar *s = "errno"; /* errno */\nint e = →errno;',
    ],
    ["a use in a template, but not its text", "a.ts", "// See ‸grams.\nlet s = `grams ${→grams}`;"],
    ["nothing, if only a longer word has it", "a.py", "# The ‸tray.\ntrays = étray = 1"],
  ])("%s", (_, file, marked) => {
    const { doc, cursor, wanted, described } = read(file, marked);
    const name = nameAt(doc.line(cursor.row), cursor.col, () => false);
    expect(placesOfName(doc, name, described).definition).toEqual(wanted);
  });
});

test("a server is asked in the described declaration before the rest of the file", () => {
  const { doc, cursor, wanted, described } = read(
    "a.py",
    'def total(): pass\ndef weigh():\n    """Adds to ‸total."""\n    →total = 1',
  );
  const name = nameAt(doc.line(cursor.row), cursor.col, () => false);
  expect(placesOfName(doc, name, described).toAsk).toEqual([wanted, { row: 0, col: 4 }]);
});

test("a word is found in its comment from a place that is only near it", () => {
  const { doc, cursor, wanted } = read("a.py", "# One,‸\n# and →tare.\ntare()");
  expect(mentionNear(doc, "tare", cursor)).toEqual(wanted);
});

describe("completion", () => {
  function offers(file, marked) {
    const { doc, cursor, described } = read(file, marked);
    return completionsOf(doc, nameBefore(doc.line(cursor.row), cursor.col).text, cursor.row, described);
  }

  test("has the signature's names, the body's, and then the nearest, but no word of a comment or a string", () => {
    const text =
      'let trunk;\nlet Truck = "trap";\n/** A true tr‸ */\nfunction weigh(tray) {\n  a();\n  b();\n  trim();\n}';
    expect(offers("a.ts", text)).toEqual(["tray", "trim", "Truck", "trunk"]);
  });

  test("starts with the declaration's own name if nothing is typed", () => {
    expect(offers("a.rs", "/// ‸\npub fn weigh(tray: u8) {}").slice(0, 3)).toEqual(["weigh", "tray", "u8"]);
  });

  test("asks a server for members where the code takes one", () => {
    const { doc, wanted } = read("a.py", "import os\n# See os.‸\nos.→getcwd()");
    expect(placeOfMembers(doc, "os")).toEqual(wanted);
  });
});
