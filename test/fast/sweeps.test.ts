// What a sweep leaves for the tools that run after it, and the text that it must not take for a paragraph.
import { describe, expect, test } from "vitest";
import { accepted } from "../../src/reflow/accepted.js";
import { changeLine } from "../../src/text/edits.js";
import { examples, SAME } from "../support/examples.js";
import { inProcess } from "../support/in-process.js";
import { TextFile } from "../support/text-file.js";

const editor = inProcess();
const lines = (...parts) => parts.join("\n");
const at = (width, list) => examples(editor, list, { before: [`:setlocal textwidth=${width}<CR>`] });
const LONG = "The pump runs until the tank is full and rests.";
const [START, END] = ["The pump runs until the tank is full", "and rests."];
const WRAP = ":Comment wrap<CR>";

// prettier-ignore
describe("trailing comments", () => at(40, [
  ...[["a.go", "//"], ["a.rs", "//"], ["a.py", "#"], ["a.lua", "--"], ["a.ts", "//"], ["a.scss", "//"]].flatMap(([file, marker]) =>
    [WRAP, "gqG"].map((keys) => [`${keys} leaves that of ${file} on its line`, file, lines(`x ${marker} ${LONG}`, "y"), keys, SAME])),
  ["a block too", "a.js", lines(`x /* ${LONG} */`, "y"), WRAP, SAME],
  ["YAML's is wrapped", "a.yaml", lines(`x # ${LONG}`, "y"), WRAP, lines(`x # ${START}`, `  # ${END}`, "y")],
  ["so is one that is pointed at", "a.go", lines(`x // ${LONG}`, "y"), "gqq", lines("x // The pump runs until the tank is", "  // full and rests.", "y")],
  ["and one that goes on already", "a.py", lines(`x # ${START} and`, "  # rests.", "y"), WRAP, lines(`x # ${START}`, `  # ${END}`, "y")],
  ["a note in one-line blocks stays", "a.c", lines("x; /* It pumps and */", `   /* ${LONG} */`, "y;"), "gqG", SAME],
]));

// prettier-ignore
describe("comments that are read from one line", () => at(40, [
  ["Sphinx's, even if pointed at", "a.py", lines(`x = 1  #: ${LONG}`, "y = 2"), "gqc", SAME],
  ["but not above the name", "a.py", lines(`#: ${LONG}`, "y = 2"), WRAP, lines(`#: ${START}`, `#: ${END}`, "y = 2")],
  ["Make's help beside its target", "Makefile", `all: ## ${LONG}`, "gqq", SAME],
  ["and above it", "Makefile", lines(`## all: ${LONG}`, "all:"), WRAP, SAME],
  ["the line above a recipe of just", "justfile", lines(`# ${LONG}`, "pump tank:"), WRAP, SAME],
  ["Click's end of the help", "a.py", lines("def f():", '    """It pumps and', "    \\f", "    rests.", '    """'), "jgqc", SAME],
]));

// prettier-ignore
describe("off and on marks", () => at(40, [
  ...[["a.py", "#", "fmt: off", "fmt: on"], ["a.c", "//", "clang-format off", "clang-format on"], ["a.lua", "--", "stylua: ignore start", "stylua: ignore end"], ["a.java", "//", "@formatter:off", "@formatter:on"]].map(([file, marker, off, on]) => {
    const kept = lines(`${marker} ${off}`, "x", `${marker} ${LONG}`, "x", `${marker} ${on}`, "x");
    return [off, file, lines(kept, `${marker} ${LONG}`), WRAP, lines(kept, `${marker} ${START}`, `${marker} ${END}`)];
  }),
  ["a range below the mark", "a.py", lines("# fmt: off", "x", `# ${LONG}`, "y"), "3GgqG", SAME],
  ["a comment that is pointed at", "a.py", lines("# fmt: off", "x", `# ${LONG}`), "3Ggqc", lines("# fmt: off", "x", `# ${START}`, `# ${END}`)],
  ["a mark in a string", "a.py", lines('x = """', "# fmt: off", '"""', `# ${LONG}`), WRAP, lines('x = """', "# fmt: off", '"""', `# ${START}`, `# ${END}`)],
]));

// prettier-ignore
describe("shapes that a formatter would change", () => at(40, [
  ["an item at the margin of Go's docs does not hang", "a.go", lines(`// - ${LONG}`, "var x"), WRAP, lines("// - The pump runs until the tank is", "// full and rests.", "var x")],
  ["one in gofmt's form does", "a.go", lines("// It:", `//   - ${LONG}`, "var x"), WRAP, lines("// It:", "//   - The pump runs until the tank is", "//     full and rests.", "var x")],
  ["two lines are not joined into a heading", "a.go", lines("// It pumps.", "//", "// Pump fills the", "// tank", "//", "// It rests.", "var x"), "gqG", SAME],
  ["a docstring's closer takes a word down", "a.py", lines(`"""${START}."""`, "x"), WRAP, lines('"""The pump runs until the tank is', "full.", '"""', "x")],
  ["which does not go back up", "a.py", lines('"""The pump runs until the tank is', "full.", '"""', "x"), "gqc", SAME],
]));

// prettier-ignore
describe("backticks and links", () => at(40, [
  ["one in a word opens nothing", "a.py", "# It isn`t run until the tank is full and won`t rest.", WRAP, lines("# It isn`t run until the tank is full", "# and won`t rest.")],
  ["nor does the next span close one", "a.py", "# The `pump runs until the tank is full and `$rest` too.", WRAP, lines("# The `pump runs until the tank is full", "# and `$rest` too.")],
  ["a split link that cannot fit stays split", "a.java", lines("// It is in {@link Pump#run(Tank, Valve,", "// Meter) the manual} and elsewhere.", "x"), "gqG", SAME],
  ["one that can is joined", "a.java", lines("// It is all set out in full {@link Pump", "// here}.", "x"), "gqG", lines("// It is all set out in full", "// {@link Pump here}.", "x")],
]));

// prettier-ignore
describe("text that is no paragraph", () => at(40, [
  ["a sentence to each line", "a.py", lines("# The pump now runs until it is full.", "# The valve is shut when that is so.", "# It rests.", "x"), "gqG", SAME],
  ["a numbered entry after one of two lines", "a.sh", lines("# 1 the door was left open by somebody", "# else", "# 2 no power"), "gqc", SAME],
  ["numbered entries with commas", "a.sh", lines("# Gives", "# 0 for a full tank,", "# -1 for none"), "gqc", SAME],
  ["commands after a colon", "a.sh", lines("# To empty it, run:", "# pumpctl drain tank", "# pumpctl stop", "# and then wait."), "gqc", SAME],
  ["words after a colon", "a.sh", lines("# It has one job:", "# to fill the", "# tank."), "gqc", "# It has one job: to fill the tank."],
  ["a doc block under the marker of its opener", "a.java", lines("///**", `// * ${LONG}`, "// */", "x"), WRAP, SAME],
  ["a sentence in one-line blocks", "a.c", lines(`/* ${START} and then */`, "/* rests. */", "x;"), WRAP, SAME],
  ["a number in a sentence", "a.sh", lines("# 3 pumps run for", "# 2 hours."), "gqc", "# 3 pumps run for 2 hours."],
  ["a docstring that was commented out", "a.py", lines(`# """${LONG}`, `# ${LONG}`, '# """', "x"), WRAP, SAME],
]));

test("a paragraph that would change the code is dropped, and the others are kept", () => {
  const { doc } = new TextFile("a.c", ["// a", "x;", "// b", "y;", "// c", "z;"]);
  const paragraphs = ["// A", "// b\\", "// C"].map((text, index) => changeLine(2 * index, doc.line(2 * index), text));
  expect(accepted(doc, paragraphs)).toEqual([...paragraphs[0], ...paragraphs[2]]);
});
