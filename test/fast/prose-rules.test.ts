import { describe, expect, test } from "vitest";
import { docsOf } from "../../src/languages/docs/index.js";
import { languages } from "../../src/languages/registry.js";
import { breaksOf, MEANT } from "../../src/prose/break-rules.js";
import { RULE_NAMES, whyNotProse } from "../../src/prose/not-prose.js";

const docs = docsOf(languages.get("toml"));

// For each rule, a line.
const NOT_PROSE = {
  ruler: "========",
  "title with a ruler": "the pump ------",
  "table row": "| tray | weight |",
  drawing: "└── tray",
  "edge of a box": "the pump *",
  columns: "eax    the call",
  "link definition": "[pump]: https://example.com/pump",
  copyright: "Copyright The Teapot Authors and their many friends",
  "field of a header": "Version: 3",
  "code with a comment": "pump(tank); // it runs until the tank is full",
  "nested data": "or { tank: { low: 1, and the rest of it",
  numbers: "12, 7, 250, 3,",
  "continued line": "pump the tank \\",
  data: '{"tank": "the one that is full", "level": 3}',
  "markup alone": "</ul>",
  "end of a statement": "if (full) stop();",
  condition: "if (tank.isFull() && pump.runs(now))",
  "opening brace": "loop {",
  "closing bracket": "} else",
  preprocessor: "#include <pump.h>",
  "inner comment": "// stops the pump when it is full",
  "shell prompt": "$ make pump",
  definition: "def pump(tank):",
  signature: "Pump<T> (Tank tank, int litres) : void",
  import: "from tank import pump",
  declaration: "local level = 3",
  query: "SELECT level FROM tanks",
  "command line": "git log --oneline for the first ten",
  synopsis: "PUMP <tank> [litres]",
  "code of the language": "[tank]",
  assignment: "tank.level += 1",
  setting: "low_memory: true",
  formula: "1 << 10 == 0x400",
  call: "pump(tank)",
  "part of a call": "3, tank.level(), pump.speed(),",
  "nested calls": "level of (rank(sum(trays)))",
  "element of a list": '{Left, "tray"},',
  arguments: "pump(tank,",
  semicolon: "int level;",
  "head of a block": "for tray in trays:",
  keyword: "return level",
  clause: "WHERE level",
  command: "pump --fast",
  symbols: "a<-(b)->c",
};

describe("what is not prose", () => {
  test("each rule has an example", () => expect(Object.keys(NOT_PROSE)).toEqual(RULE_NAMES));

  test.each(Object.entries(NOT_PROSE))("%s", (name, text) => {
    expect(whyNotProse(text, { docs })).toBe(name);
  });

  test.each([
    ["return value", "It is used as the"],
    ["from import hooks and the like.", "It is called"],
    ["fill() rather than pump()", undefined],
    ["the case of `a | b | c` too", undefined],
    ["File::Lock for the name, or nil.", undefined],
    ['<see cref="Pump"/>', "It belongs to"],
    ["|pump.start| is how it begins", undefined],
  ])("%s is prose", (text, above) => expect(whyNotProse(text, { docs, above })).toBeUndefined());

  test.each([
    "+------+",
    "---|---",
    "pump ---> tank",
    "usage: pump TANK",
    "(?)",
    "pump(tank) -- twice",
    '@route("/pump")',
    "else:",
  ])("%s is not prose", (text) => expect(whyNotProse(text, { docs })).toBeDefined());

  test("code is code whatever the line above ends with", () => {
    const around = { docs, above: "Set this to" };
    expect(["low_memory: true", "pump(tank)"].map((text) => whyNotProse(text, around))).toEqual(["setting", "call"]);
  });
});

// For each rule, two lines. Spaces at their ends are an indent and a suffix.
const BREAKS = {
  "two spaces in Markdown": ["Opens the  ", "valve."],
  "hyphenated word": ["It fills the half-", "empty tank."],
  "before a label": ["Seconds to wait", "Default: 30"],
  "after a label and its value": ["Default: 30", "Set it to 0 to wait for ever."],
  "example after a colon": ["It takes the form:", "<tank> or nothing"],
  "before a link": ["It pumps.", "https://example.com/pump"],
  "after a link": ["https://example.com/pump", "pumps the tank"],
  "two definitions": ["left : the first tray", "right : the second"],
  "numbered entries": ["0 all went well", "1 the door was open"],
  translation: ["Starts the pump at once", "立即启动水泵"],
};

describe("breaks that are meant", () => {
  test("each rule has an example", () => expect(Object.keys(BREAKS)).toEqual(Object.keys(MEANT)));

  test.each(Object.entries(BREAKS))("%s", (name, texts) => {
    const lines = texts.map((text) => ({ text: text.trim(), indent: text.search(/\S/), suffix: / *$/.exec(text)[0] }));
    const [at] = breaksOf({ lines, head: "" });
    expect(Object.keys(MEANT).find((rule) => MEANT[rule](at))).toBe(name);
  });
});
