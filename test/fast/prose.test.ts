import { describe } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();
const lines = (...parts) => parts.join("\n");
const LONG = "The pump runs until the tank is full and rests.";
const [START, REST] = ["The pump runs until the tank is full", "and rests."];

/** Each is [name, file, lines before, lines after]. A line of code under them makes gqG a sweep. */
function sweeps(width, list) {
  const withCode = (parts) => parts && lines(...parts, "x");
  examples(
    editor,
    list.map(([name, file, before, after]) => [name, file, withCode(before), ["gqG", "gggqG"], withCode(after)]),
    { before: [`:setlocal textwidth=${width}<CR>`] },
  );
}

// prettier-ignore
describe("a sweep moves a break only on evidence", () => sweeps(79, [
  ["sentences on lines of their own", "a.py", ["# It pumps.", "# It rests."], SAME],
  ["a comment wrapped at its own width", "a.py", ["# The belt moves each parcel to the", "# scale, which weighs every parcel.", "# Then it prints a label."], ["# The belt moves each parcel to the scale, which weighs every parcel. Then it", "# prints a label."]],
  ["a sentence that ends short of that width", "a.py", ["# The belt moves each parcel to the", "# scale.", "# Then it prints a label."], ["# The belt moves each parcel to the scale.", "# Then it prints a label."]],
  ["notes with no capitals", "a.sh", ["# the tool first looks at the prefix", "# we do not test its value here."], SAME],
  ["a note under one that fills the line", "a.c", ["// Real errors are hidden by the browser", "// onerror should fire only for the network"], SAME],
  ["a signature over its description", "a.c", ["// pump_start(tank)", "// fills it slowly."], SAME],
  ["text under a bare tag", "A.java", ["/**", " * @param tank", " *     the tank to fill.", " */"], SAME],
  ["Chinese", "a.py", ["# 缓存页面会在之后", "# 全部被删除。"], ["# 缓存页面会在之后全部被删除。"]],
  ["commented-out data", "a.go", ['//{Get, "/tanks"},', '//{Put, "/tanks"},'], SAME],
]));

// prettier-ignore
const WRAPPED_FILE = ["# The belt moves each parcel over to the", "# scale, which weighs it and then prints", "# a label for the lid of each one of the", "# parcels.", "x"];
// prettier-ignore
const REFILLED_FILE = ["# The belt moves each parcel over to the scale, which weighs it and then prints", "# a label for the lid of each one of the parcels.", "x"];
/** A row for `sweeps`, in a file that is wrapped at 40 columns. */
const at40 = (name, before, after = before) => [
  name,
  "a.py",
  [...WRAPPED_FILE, ...before],
  [...REFILLED_FILE, ...after],
];

// prettier-ignore
describe("a line that is full by chance", () => sweeps(79, [
  at40("keeps the next note apart", ["# every late parcel is sent to this bin", "# lids and labels stay on them"]),
  at40("and the sentence under a title", ["# Check the weight of each late parcel", "# Heavy ones go to the second belt."]),
  at40("and a sentence of its own", ["# It weighs each parcel on the scale.", "# The belt must stand still."]),
  at40("and a Japanese note", ["# 荷物の重さを順番に量るためのスクリプト", "# 必ずベルトを止めてから実行する。"]),
  at40("but takes in the end of its sentence", ["# every late parcel is sent to the red", "# bin"], ["# every late parcel is sent to the red bin"]),
  at40("and a German noun after its article", ["# Das Band bringt jedes Paket bis zu der", "# Waage am Ende."], ["# Das Band bringt jedes Paket bis zu der Waage am Ende."]),
  at40("a hyphenated word gets no space", ["# The belt moves each one of the half-", "# empty parcels."]),
  at40("an arrow starts a note", ["# The scale has found no parcel at all", "# -> stop the belt and ring."]),
  at40("so does a number with a dash", ["# 1- the scale may not have come to rest", "# 2- the belt may be slow."]),
  at40("entries that end in commas", ["# left : the red bin,", "# right : the blue bin"]),
]));

// prettier-ignore
describe("pointing", () => examples(editor, [
  ["so does a range of one comment and blank lines", "a.py", "\n# It pumps.\n# It rests.\n\nx", "gq3j", "\n# It pumps. It rests.\n\nx"],
  ["two comments are a sweep", "a.py", "# It pumps.\n# It rests.\n\n# Done.", "gqG", SAME],
  ["a default keeps its break even so", "a.toml", "# Seconds to wait\n# Default: 30", "gqc", SAME],
  ["a notice can be refilled by pointing", "a.c", "// Licensed under the Teapot License,\n// Version 3.\nint x;", "gqc", "// Licensed under the Teapot License, Version 3.\nint x;"],
  ["a line in an example is left alone", "a.hs", `-- @\n-- a\n--\n-- ${LONG} ${LONG}\n-- @`, "3jgqq", SAME],
  ["unwrap over a file is careful", "a.py", "# It fills the\n# tank.\n# It rests.\nx", ":%Comment unwrap<CR>", "# It fills the tank.\n# It rests.\nx"],
]));

// prettier-ignore
describe("notices and margins", () => sweeps(40, [
  ["a description above a notice is refilled", "a.c", ["/*", ` * ${LONG}`, " *", " * Permission is hereby granted to anyone who asks:", " *", " * 1. Keep this text with every copy that you make.", " *", " * It comes with no warranty of any kind at all.", " */"], ["/*", ` * ${START}`, ` * ${REST}`, " *", " * Permission is hereby granted to anyone who asks:", " *", " * 1. Keep this text with every copy that you make.", " *", " * It comes with no warranty of any kind at all.", " */"]],
  ["prose about licences is no notice", "a.py", ["# Check the license key before the pump starts."], ["# Check the license key before the pump", "# starts."]],
  ["a header with a modeline", "a.c", ["/* The pump. -*- c -*-", " *", ` * ${LONG}`, " */"], ["/* The pump. -*- c -*-", " *", ` * ${START}`, ` * ${REST}`, " */"]],
  ["an indented first line", "a.c", ["/*", "     The pump runs until the tank is full and", "  rests.", "*/"], ["/*", "     The pump runs until the tank is", "  full and rests.", "*/"]],
  ["first lines that are set in", "a.c", ["/*", "     The pump runs until the tank is full and rests.", "   Then it waits for the tank to drain.", "", "     It never runs for more than one hour.", "*/"], ["/*", "     The pump runs until the tank is", "   full and rests. Then it waits for the", "   tank to drain.", "", "     It never runs for more than one", "     hour.", "*/"]],
  ["an item owns the paragraph under it", "a.rb", ["# * start(tank)", "#", `#   ${LONG}`], ["# * start(tank)", "#", `#   ${START}`, `#   ${REST}`]],
  ["a trailing comment does not become a tall column", "a.c", ["int aaaaaaaaaaaaaaaaaaaa; // it runs until the tank is full"], SAME],
  ["no line is left to look like code", "a.py", ["# The tank is filled at the very end of pump()"], ["# The tank is filled at the very end", "# of pump()"]],
  ["a link stays with its label", "a.py", ["# See https://example.com/pumps/and/their/tanks"], SAME],
]));

// prettier-ignore
describe("dialects", () => sweeps(40, [
  ["Javadoc: a snippet", "A.java", ["/**", " * {@snippet :", ` * ${LONG}`, " * }", " */"], SAME],
  ["Javadoc: aligned tags hang in their column", "A.java", ["/**", " * @param a   the tank that the pump is to fill", " */"], ["/**", " * @param a   the tank that the pump is", " *            to fill", " */"]],
  ["Javadoc: a tag hangs as the one before it", "A.java", ["/**", " * @param a the tank that the pump is to", " *     fill", " * @param b the tank that the pump is to drain", " */"], ["/**", " * @param a the tank that the pump is to", " *     fill", " * @param b the tank that the pump is to", " *     drain", " */"]],
  ["JSDoc: a type and a name stay with the tag", "a.js", ["/**", " * @param {{ litres: number, hot: boolean }} tank to fill", " * @typedef {Object} Tank of the kind that pumps fill", " */"], ["/**", " * @param {{ litres: number, hot: boolean }} tank", " *   to fill", " * @typedef {Object} Tank of the kind that pumps fill", " */"]],
  ["Doxygen: a formula and a group", "a.cpp", ["/// The level rises by about \\f$ a + b \\f$ litres.", "/// \\defgroup pumps The pumps that fill all the tanks"], ["/// The level rises by about", "/// \\f$ a + b \\f$ litres.", "/// \\defgroup pumps The pumps that fill all the tanks"]],
  ["rustdoc: a link and a hard break", "a.rs", ["/// It fills [the big tank](crate::Tank) to the rim  ", "/// and rests."], ["/// It fills [the big tank](crate::Tank)", "/// to the rim  ", "/// and rests."]],
  ["rustdoc: a footnote", "a.rs", [`/// [^1]: ${LONG}`], ["/// [^1]: The pump runs until the tank", "///       is full and rests."]],
  ["godoc: a list and a deprecation", "a.go", [`//   - ${LONG}`, "//", "// It was the first of the", "// Deprecated: use Fill."], ["//   - The pump runs until the tank is", "//     full and rests.", "//", "// It was the first of the", "// Deprecated: use Fill."]],
  ["LDoc: a typed tag", "a.lua", ["--- Fills.", "-- @tparam[opt] Tank tank the one to be filled"], ["--- Fills.", "-- @tparam[opt] Tank tank the one to be", "--   filled"]],
  ["LuaCATS: an alias", "a.lua", ["---@alias Level", '---| "full" # the pump has nothing left to do'], SAME],
  ["RDoc: a term hangs", "a.rb", ["# :size :: how many parcels fit into the crate"], ["# :size :: how many parcels fit into the", "#          crate"]],
  ["RDoc: call-seq", "a.rb", ["# :call-seq:", "# fill the tank with the given amount -> self"], SAME],
  ["YARD: types stay with the tag", "a.rb", ["# @param tank [Hash{Symbol => Integer}, nil] to fill"], ["# @param tank [Hash{Symbol => Integer}, nil]", "#   to fill"]],
  ["Haddock: bird tracks and a code block", "a.hs", [`-- > ${LONG}`, "--", "-- @", `-- ${LONG}`, "-- @"], SAME],
  ["Haddock: lines under the text", "a.hs", ["-- | The pump runs until the", "--   tank is full and rests."], ["-- | The pump runs until the tank is", "--   full and rests."]],
  ["Haddock: emphasis stays on one line", "a.hs", ["-- | The pump runs until /the tank is full/."], ["-- | The pump runs until", "-- /the tank is full/."]],
  ["dartdoc: a template", "a.dart", ["/// {@template pump}", `/// ${LONG}`, "/// {@endtemplate}"], ["/// {@template pump}", `/// ${START}`, `/// ${REST}`, "/// {@endtemplate}"]],
  ["PowerShell: an example", "a.ps1", ["<#", ".EXAMPLE", `    ${LONG}`, ".parameter Tank", `    ${LONG}`, "#>"], ["<#", ".EXAMPLE", `    ${LONG}`, ".parameter Tank", `    ${START}`, `    ${REST}`, "#>"]],
  ["C#: an element owns what is indented in it", "a.cs", ["/// <summary>", "///     The pump runs until the tank is full.", "/// </summary>"], ["/// <summary>", "///     The pump runs until the tank is", "///     full.", "/// </summary>"]],
  ["roxygen: usage", "a.R", ["#' @usage", `#' ${LONG}`, "#' @importFrom tanks fill drain level rim volume"], SAME],
  ["Sphinx: an admonition and a directive", "a.py", ['"""', ".. note::", `    ${LONG}`, ".. code:: text", "", `    ${LONG}`, '"""'], ['"""', ".. note::", `    ${START}`, `    ${REST}`, ".. code:: text", "", `    ${LONG}`, '"""']],
  ["Sphinx: a simple table", "a.py", ['"""', "==== ====", `pump ${LONG}`, "==== ====", '"""'], SAME],
  ["Google: entries stay apart", "a.py", ['"""', "Raises:", "    Dry: if it is", "    Full: if not", '"""'], SAME],
  ["NumPy: a name stays on its line", "a.py", ['"""', "Parameters", "----------", "tank : one of the tanks that the pump can fill", '"""'], SAME],
]));
