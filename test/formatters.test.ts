// The small form of bench/formatters.js: a formatter leaves alone what a sweep makes of a file that it left alone.
import { describe, expect, test } from "vitest";
import { judge, SWEEPS } from "../bench/formatters/judge.js";
import { FORMATTERS } from "../bench/formatters/tools.js";
import { needs } from "./support/programs.js";

const LONG = "The pump runs until the tank is full, and then it rests until the valve is opened.";

/** For each formatter: the programs that it needs, a filetype and a source. */
const SAMPLES = {
  gofmt: [
    ["gofmt"],
    "go",
    `package pump

// tank: ${LONG}
// valve: ${LONG}
// - ${LONG}
//
// Steps:
//   - ${LONG}
type Pump struct {
	tank  int // ${LONG}
	valve int // Open.
}
`,
  ],
  rustfmt: [
    ["rustfmt", "clippy-driver"],
    "rust",
    `/// ${LONG}
///
/// 1. ${LONG}
struct Pump {
    tank: u8, // ${LONG}
    valve: u8,
}
`,
  ],
  ruff: [
    ["ruff"],
    "python",
    `def pump():
    """The pump runs until the tank is full, and then it is off."""
    tank = 1  # ${LONG}
    # ${LONG}
    return tank
`,
  ],
  stylua: [[], "lua", `-- ${LONG}\nlocal tank = 1 -- ${LONG}\nreturn tank\n`],
  prettier: [[], "typescript", `/** ${LONG} */\nconst tank = 1; // ${LONG}\nexport { tank };\n`],
};

describe.each(Object.entries(SAMPLES))("%s", (name, [programs, filetype, sample]) => {
  needs(...programs);
  test.each(Object.keys(SWEEPS))("after %s", async (sweep) => {
    const source = await FORMATTERS[name].format(sample, filetype);
    const verdict = await judge(source, filetype, FORMATTERS[name], sweep, 64);
    expect(verdict.faults).toEqual([]);
  });
});
