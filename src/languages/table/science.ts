/** Mathematics, simulation and electronics. */
import { alone, apart, block, dashes, hash, line, percent, semicolon, slashes, slashStar, spaced } from "../forms.js";
import type { Table } from "../language.js";
import { closedQuotes, delimited, double, long, raw, token } from "../regions.js";
import { firstColumn } from "./loose.js";

const plainStrings = [raw('"'), raw("'")];

export const science: Table = {
  "ampl gretl": { forms: [hash, slashStar], regions: [closedQuotes] },
  maple: { forms: [hash], regions: [long(double), raw("`")] },
  "dakota numbat radiance snnsnet snnspat snnsres tsscl": { forms: [apart("#")], regions: [closedQuotes] },
  rib: { forms: [hash], regions: [double], directives: /^##[A-Z]/ },
  xmath: { forms: [hash, block("#{", "}#")], regions: [raw('"')] },
  obj: { forms: [alone("#")], regions: [] },
  vrml: { forms: [hash], regions: [long(double)], directives: /^#(?:VRML|X3D) V/ },
  praat: { forms: [alone("#"), alone(";")], regions: [] },
  minizinc: { forms: [percent, slashStar], regions: [double] },
  gp: { forms: [line("\\\\"), slashStar], regions: [double] },
  // `"12` is an octal number.
  idlang: { forms: [semicolon], regions: [token(/"[^"]*"|'[^']*'/g)] },
  gams: {
    forms: [firstColumn("*")],
    regions: [delimited(/^\$on(?:echo|put|embedded)/gi, () => "^\\$[oO][fF][fF]", { name: "block of text" })],
  },
  "form grads sicad": { forms: [firstColumn("*")], regions: [] },
  // Simulators differ on what may follow a statement.
  spice: {
    forms: [firstColumn("*"), apart("$", { readOnly: true }), apart(";", { readOnly: true })],
    regions: [closedQuotes],
  },
  spectre: { forms: [spaced("//"), firstColumn("*")], regions: [double] },
  "nastran patran": { forms: [firstColumn("$")], regions: [] },
  "master sinda tak trasys": { forms: [spaced("$")], regions: plainStrings },
  "apdl molpro": { forms: [line("!")], regions: [closedQuotes] },
  "incar vasp": { forms: [line("!"), hash], regions: [long(raw('"'))] },
  "dracula firrtl": { forms: [semicolon], regions: [closedQuotes, token(/@\[[^\]]*\]/g)] },
  mmix: { forms: [spaced("%")], regions: [raw('"'), token(/'.'/g)] },
  ahdl: { forms: [dashes, block("%", "%")], regions: [raw('"')] },
  csp: {
    forms: [dashes, block("{-", "-}", { find: /\{-(?!\d)/g, nests: true })],
    regions: [double],
    directives: /^--\$\$/,
  },
  abel: { forms: [slashes], regions: [raw("'")] },
};
