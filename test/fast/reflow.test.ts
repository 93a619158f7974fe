// What gq makes of each kind of comment, and what it leaves alone.
import { describe } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();
const at30 = (list, options) => examples(editor, list, { before: [":setlocal textwidth=30<CR>"], ...options });
const LONG = "aaa bbb ccc ddd eee fff ggg hhh iii";
const lines = (...parts) => parts.join("\n");

// prettier-ignore
describe("blocks", () => at30([
  ["in OCaml it hangs", "a.ml", `(* ${LONG} *)`, "gqq", lines("(* aaa bbb ccc ddd eee fff ggg", "   hhh iii *)")],
  ["a docstring's quotes get their own line", "a.py", `"""${LONG}"""`, "gqq", lines('"""aaa bbb ccc ddd eee fff ggg', "hhh iii", '"""')],
  ["a closer stays with the last word", "a.c", "/* aaa bbb ccc ddd eee fff\n   ggg */", "gqG", SAME],
  ["a trailing block", "a.c", "int a; /* aaa bbb ccc ddd eee fff */", "gqq", lines("int a; /* aaa bbb ccc ddd eee", "        * fff */")],
  ["a trailing comment shrinks back", "a.c", "int a; // aaa\n       // bbb\nint b;", "gqq", "int a; // aaa bbb\nint b;"],
  ["a trailing comment with no room", "a.c", "int aaaaaaaaaaaaaaaaaaaa; // bbb ccc", "gqq", SAME],
  ["Fortran's C", "a.f", `C ${LONG}\n      X = 1`, "gqq", lines("C aaa bbb ccc ddd eee fff ggg", "C hhh iii", "      X = 1")],
  ["a bar that the comment repeats", "a.hs", `-- | ${LONG}\n-- | j`, "gqG", lines("-- | aaa bbb ccc ddd eee fff", "-- | ggg hhh iii j")],
  ["roxygen", "a.R", lines("#' @param a bbb ccc ddd eee fff ggg", "#' @examples", `#' ${LONG}`), "gqG", lines("#' @param a bbb ccc ddd eee", "#'   fff ggg", "#' @examples", `#' ${LONG}`)],
]));

// prettier-ignore
describe("markup", () => at30([
  ["a quote", "a.py", `# > ${LONG}`, "gqq", lines("# > aaa bbb ccc ddd eee fff", "# > ggg hhh iii")],
  ["lettered items", "a.py", lines(`# (a) ${LONG}`, "# b) x"), "gqG", lines("# (a) aaa bbb ccc ddd eee fff", "#     ggg hhh iii", "# b) x")],
  ["\\item", "a.tex", `% \\item ${LONG}`, "gqq", lines("% \\item aaa bbb ccc ddd eee", "%       fff ggg hhh iii")],
  ["each TODO", "a.py", "# aaa\n# TODO: bbb\n# ccc", "gqG", "# aaa\n# TODO: bbb ccc"],
  ["a code span", "a.py", "# aaa bbb ccc ddd eee `fff ggg hhh`", "gqq", "# aaa bbb ccc ddd eee\n# `fff ggg hhh`"],
  ["no line starts with a directive", "a.py", "# aaa bbb ccc ddd eee fff ggg type: int", "gqq", "# aaa bbb ccc ddd eee fff\n# ggg type: int"],
  ["Sphinx", "a.py", lines('"""', `:param a: ${LONG}`, ":returns: b", '"""'), "gqG", lines('"""', ":param a: aaa bbb ccc ddd eee", "    fff ggg hhh iii", ":returns: b", '"""')],
  ["Google", "a.py", lines('"""', "Args:", `    a (int): ${LONG}`, "    b: c", '"""'), "gqG", lines('"""', "Args:", "    a (int): aaa bbb ccc ddd", "        eee fff ggg hhh iii", "    b: c", '"""')],
  ["NumPy", "a.py", lines('"""', "Returns", "-------", "a : int", `    ${LONG}`, "b", "    c", '"""'), "gqG", lines('"""', "Returns", "-------", "a : int", "    aaa bbb ccc ddd eee fff", "    ggg hhh iii", "b", "    c", '"""')],
  ["C# XML", "a.cs", lines("/// <summary>", '/// aaa bbb ccc ddd <see cref="A"/>', "/// </summary>", "/// <returns>b</returns>"), "gqG", lines("/// <summary>", "/// aaa bbb ccc ddd", '/// <see cref="A"/>', "/// </summary>", "/// <returns>b</returns>")],
  ["a LuaCATS type", "a.lua", "---@param f fun(a: integer, b: string): boolean does it", "gqq", "---@param f fun(a: integer, b: string): boolean\n---  does it"],
  ["Chinese joins and breaks with no space", "a.py", "# 缓存页面会在之后\n# 全部被删除，除非它们被固定。", "gqG", "# 缓存页面会在之后全部被删除，\n# 除非它们被固定。"],
  ["Korean keeps its spaces", "a.py", "# 한국\n# 말", "gqG", "# 한국 말"],
]));

// prettier-ignore
describe("left alone", () => at30([
  ["@code and @startuml", "a.cpp", lines("/// @code", `/// ${LONG}`, "/// @endcode", "/// @startuml", `/// ${LONG}`, "/// @enduml"), "gqG", SAME],
  ["<pre>", "A.java", lines("/**", " * <pre>", ` * ${LONG}`, " * b", " * </pre>", " */"), "gqG", SAME],
  ["a literal block", "a.py", lines("# Like this::", "#", `#   ${LONG}`), "gqG", SAME],
  ["a table", "a.py", lines("# | aaaaaaaaaaaaaaa | bbbbbbbbbbbbbbb |", "# |---|---|", "# | c | d |"), "gqG", SAME],
  ["aligned columns", "a.asm", lines("; eax    the number of the call", "; ebx    its argument"), "gqG", SAME],
  ["a diagram", "a.c", lines("// +---+      +---+", "// | a | ---> | b |", "// +---+      +---+"), "gqG", SAME],
  ["commented-out Python", "a.py", lines("# for row in rows:", "#     total += weight(row, factor, offset)", "# print(total)", "# return total"), "gqG", SAME],
  ["commented-out C", "a.c", lines("// int total = weight(row, factor, offset);", "// free(row);"), "gqG", SAME],
  ["commented-out assembly", "a.asm", lines("; mov eax, 1", "; xor ebx, ebx"), "gqG", SAME],
  ["a list of names", "a.c", lines("// A_ONE", "// A_TWO"), "gqG", SAME],
  ["a title", "a.py", lines("# From text", "# Any string will do here."), "gqG", SAME],
  ["a box", "a.c", lines(`/* ${LONG} */`, `/* b${" ".repeat(LONG.length - 1)} */`), "gqG", SAME],
]));
