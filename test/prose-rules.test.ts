import { describe, expect, test } from "vitest";
import { docsOf } from "../src/languages/docs/index.js";
import { languages } from "../src/languages/registry.js";
import { breaksOf, firstRule, GOES_ON, MEANT } from "../src/prose/break-rules.js";
import { RULE_NAMES, whyNotProse } from "../src/prose/not-prose.js";

const docs = docsOf(languages.get("toml"));

// For each rule, a line and its neighbours.
const NOT_PROSE = {
  ruler: ["========"],
  "title with a ruler": ["the pump ------"],
  "table row": ["| tray | weight |"],
  "table rule": ["+------+"],
  "table row without outer bars": ["tray | weight", "left | 3"],
  "box drawing": ["└── tray"],
  arrow: ["pump ---> tank"],
  "edge of a box": ["the pump *"],
  columns: ["eax    the call"],
  "narrow columns": ["eax  the call", "ebx  its argument"],
  "list of names": ["TRAY_LEFT", "TRAY_RIGHT"],
  "markup alone": ["</ul>"],
  "link definition": ["[pump]: https://example.com/pump"],
  copyright: ["Copyright The Teapot Authors and their many friends"],
  "field of a header": ["Version: 3"],
  usage: ["usage: pump TANK"],
  "continued line": ["pump the tank \\"],
  "no words": ["(?)"],
  "end of a statement": ["if (full) stop();"],
  "opening brace": ["loop {"],
  "closing bracket": ["} else"],
  preprocessor: ["#include <pump.h>"],
  "inner comment": ["// stops the pump when it is full"],
  "shell prompt": ["$ make pump"],
  definition: ["def pump(tank):"],
  import: ["from tank import pump"],
  declaration: ["local level = 3"],
  query: ["SELECT level FROM tanks"],
  "code of the language": ["[tank]"],
  assignment: ["tank.level += 1"],
  setting: ["low_memory: true"],
  formula: ["1 << 10 == 0x400"],
  call: ["pump(tank)"],
  "call with a comment": ["pump(tank) -- twice"],
  synopsis: ["PUMP <tank> [litres]"],
  decorator: ['@route("/pump")'],
  "element of a list": ['{Left, "tray"},'],
  arguments: ["pump(tank,"],
  semicolon: ["int level;"],
  "head of a block": ["for tray in trays:"],
  branch: ["else:"],
  keyword: ["return level"],
  clause: ["WHERE level"],
  command: ["pump --fast"],
  symbols: ["a<-(b)->c"],
};

describe("what is not prose", () => {
  test("each rule has an example", () => expect(Object.keys(NOT_PROSE)).toEqual(RULE_NAMES));

  test.each(Object.entries(NOT_PROSE))("%s", (name, [text, ...neighbours]) => {
    expect(whyNotProse(text, { docs, neighbours })).toBe(name);
  });

  test.each([
    ["return value", "It is used as the"],
    ["from import hooks and the like.", "It is called"],
    ["fill() rather than pump()", undefined],
    ["the case of `a | b | c` too", undefined],
    ["File::Lock for the name, or nil.", undefined],
    ['<see cref="Pump"/>', "It belongs to"],
    ["|pump.start| is how it begins", undefined],
  ])("%s is prose", (text, above) => expect(whyNotProse(text, { docs, above, neighbours: [] })).toBeUndefined());

  test("code is code whatever the line above ends with", () => {
    const around = { docs, above: "Set this to", neighbours: [] };
    expect(["low_memory: true", "pump(tank)"].map((text) => whyNotProse(text, around))).toEqual(["setting", "call"]);
  });
});

// For each rule, two lines. Spaces at their ends are an indent and a suffix.
const BREAKS = {
  "two spaces in Markdown": ["Opens the  ", "valve."],
  "before a label": ["Seconds to wait", "Default: 30"],
  "after a label and its value": ["Default: 30", "Set it to 0 to wait for ever."],
  "aligned value": ["Registers used", "eax:  the call"],
  "example after a colon": ["It takes the form:", "<tank> or nothing"],
  "short lead-in after a sentence": ["It pumps.", "For example:"],
  "link after a sentence": ["It pumps.", "https://example.com/pump"],
  "pointer to a link": ["It pumps", "see https://example.com/pump"],
  "after a link": ["https://example.com/pump", "pumps the tank"],
  "name from the code and its meaning": ["It counts litres", "tank_level: how full it is"],
  "two definitions": ["left : the first tray", "right : the second"],
  "cases of a rule": ["if n < 0 it stops", "if n > 9 it spills"],
  "comma or linking word": ["It fills the", "Tank"],
  "linking word below": ["it fills (slowly)", "because it leaks"],
  "sentence just begun": ["It pumps. Use", "Tank instead."],
  "open bracket": ["It pumps (unlike", "Tank) all day"],
  "small letter that hangs": ["@param n how many", "  litres to pump"],
  "small letter before a full stop": ["Old entries", "get dropped."],
};

describe("what a break is", () => {
  const rules = { ...MEANT, ...GOES_ON };

  test("each rule has an example", () => expect(Object.keys(BREAKS)).toEqual(Object.keys(rules)));

  test.each(Object.entries(BREAKS))("%s", (name, texts) => {
    const lines = texts.map((text) => ({ text: text.trim(), indent: text.search(/\S/), suffix: / *$/.exec(text)[0] }));
    const [at] = breaksOf({ lines, head: /^@\w+ \w+/.exec(texts[0])?.[0] ?? "" });
    expect(firstRule(rules, at)).toBe(name);
  });
});
