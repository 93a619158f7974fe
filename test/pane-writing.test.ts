// Writing whole doc comments in the prose layout: where gaps come, and that the pane shows them as they are saved.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor();
const narrow = { command: "setlocal textwidth=40" };
const docstring = (...lines) =>
  ["def f():", '    """Fire.', ...lines.map((line) => line && `    ${line}`), '    """', "    pass"].join("\n");
const PYTHON = 'def f():\n    """Fire."""\n    pass';
const starred = (...lines) =>
  ["/**", ...["Fire.", ...lines].map((line) => ` * ${line}`.trimEnd()), " */", "f();"].join("\n");
const rust = (...lines) => [...["Fire.", ...lines].map((line) => `/// ${line}`.trimEnd()), "fn f() {}"].join("\n");
const putting = (...lines) => ({ command: `setlocal textwidth=40 | call setreg('a', ${JSON.stringify(lines)}, 'l')` });
const LONG = "How hot the kiln is to get before the door is shut.";

// prettier-ignore
const TYPED = [
  ["a doctest runs up to a blank row", "a.py", PYTHON, "A<CR>>>> f()<CR>All of the words of this output stay on one line.<CR><CR>Done.<CR>Really.<Esc>", docstring("", ">>> f()", "All of the words of this output stay on one line.", "", "Done.", "", "Really."), narrow],
  ["NumPy sections", "a.py", PYTHON, `A<CR>Parameters<CR>----------<CR>heat : int<CR>    ${LONG}<CR><C-U>hours : int<CR>Returns<CR>-------<CR>bool<Esc>`, docstring("", "Parameters", "----------", "heat : int", "    How hot the kiln is to get", "    before the door is shut.", "hours : int", "", "Returns", "-------", "bool"), narrow],
  ["Google sections", "a.py", PYTHON, "A<CR>Args:<CR>    heat (int): How hot.<CR>*rest: More.<CR><C-U>Returns:<CR>    The pot.<Esc>", docstring("", "Args:", "    heat (int): How hot.", "    *rest: More.", "", "Returns:", "    The pot.")],
  ["Sphinx fields hang, and a literal block has its gap", "a.py", PYTHON, `A<CR>So::<CR>    a = 1<CR>b<CR><C-U>:param heat: ${LONG}<CR>:rtype: int<Esc>`, docstring("", "So::", "", "    a = 1", "    b", "", ":param heat: How hot the kiln is to", "    get before the door is shut.", ":rtype: int"), narrow],
  ["a fence keeps its blank rows and indents", "a.rs", rust(), "A<CR># Examples<CR>```<CR>if hot {<CR>        wait();<CR>go();<CR><C-U>}<CR><CR><CR>- a<CR>```<CR>Done.<Esc>", rust("", "# Examples", "", "```", "if hot {", "        wait();", "        go();", "}", "", "", "- a", "```", "", "Done."), { command: "setlocal noexpandtab" }],
  ["quotations", "a.rs", rust(), `A<CR>> ${LONG}<Esc>o> ${LONG}<Esc>`, rust(...[1, 2].flatMap(() => ["", "> How hot the kiln is to get before", "> the door is shut."])), narrow],
  ["a table", "a.rs", rust(), "A<CR>a | b<CR>--|--<CR>1 | 2<CR>Done.<Esc>", rust("", "a | b", "--|--", "1 | 2", "", "Done.")],
  ["@example runs up to the next tag", "a.ts", starred(), "A<CR>@param a One.<CR>@example<CR>Fire it<CR>f(1)<CR>@since 2<Esc>", starred("", "@param a One.", "@example", "Fire it", "f(1)", "@since 2")],
  ["HTML", "A.java", starred(), "A<CR><LT>ul><CR><LT>li>One<LT>/li><CR><LT>li>Two<LT>/li><CR><LT>/ul><Esc>", starred("", "<ul>", "<li>One</li>", "<li>Two</li>", "</ul>")],
  ["a Go example has its tab after the marker", "a.go", "// F fires.\nfunc F() {}", "A<CR><C-V><Tab>a()<CR>b()<CR><C-U>Done.<Esc>", "// F fires.\n//\n//\ta()\n//\tb()\n//\n// Done.\nfunc F() {}"],
  ["rows under it keep the tab, and prose does not", "a.go", "// F:\n//\n//\ta()\nfunc F() {}", "Gob()<CR><C-U>Done.<Esc>", "// F:\n//\n//\ta()\n//\tb()\n//\n// Done.\nfunc F() {}"],
  ["a row opened in a fence", "a.rs", rust("", "```", "a();", "", "b();", "```"), "3GoThen<Esc>jOFirst<Esc>", rust("", "```", "a();", "Then", "", "First", "b();", "```")],
  ["prose in place of a heading is filled", "a.rs", rust("", "# Panics"), `Gcc${LONG}<Esc>`, rust("", "How hot the kiln is to get before", "the door is shut."), narrow],
  ["a second Enter gives no second gap", "a.rs", rust(), "A<CR><CR>Two.<CR><CR><Esc>", rust("", "Two.")],
  ["a blank row parts list items", "a.rs", rust("", "- a", "- b"), "Gi<CR><Esc>", rust("", "- a", "", "- b")],
  ["CTRL-J", "a.rs", rust(), "A<C-J>Two.<CR>Three.<C-J>Four.<Esc>", rust("Two.", "", "Three.", "Four.")],
  ["Backspace after Enter takes the gap", "a.rs", rust(), "A<CR><BS>Two.<Esc>", rust("Two.")],
  ["and then the line break", "a.rs", rust(), "A<CR><BS><BS> Two.<Esc>", "/// Fire. Two.\nfn f() {}"],
  ["Backspace takes an old gap, as an undo step", "a.rs", rust("", "Two.", "", "Six."), "A!<Esc>j0i<BS><Esc>jI<BS><Esc>u", "/// Fire.!\n/// Two.\n///\n/// Six.\nfn f() {}"],
  ["Backspace joins where there is no gap", "a.rs", rust("", "- a", "- b"), "Gi<BS><Del><Esc>", rust("", "- a b")],
];

// prettier-ignore
const PUT = [
  ["text with blank lines is put as it is", "a.py", PYTHON, '"ap', docstring("", "One.", "Two.", "", "Args:", "    a: One.", "", "    b: Two."), putting("One.", "Two.", "", "Args:", "    a: One.", "", "    b: Two.")],
  ["a wrapped paragraph stays one, and is filled if it must be", "a.rs", rust(), '"ap', rust("", "How hot the kiln is to get before", "the door is shut."), putting("How hot the kiln is to get before the", "door is shut.")],
  ["sentences are paragraphs", "a.rs", rust(), '"ap', rust("", "One.", "", "Two."), putting("One.", "Two.")],
  ["yanked rows keep their gaps", "a.rs", rust("", "```", "a();", "", "b();", "```", "so", "", "end"), "jdGP", ["/// ```", "/// a();", "///", "/// b();", "/// ```", "/// so", "///", "/// end", "///", rust()].join("\n")],
  ["and so do moved ones", "a.rs", rust("", "one", "", "two"), ":2,3move 0<CR>", `/// one\n///\n/// two\n///\n${rust()}`],
  ["a put that is taken back leaves no gap", "a.rs", rust(), '"apu', SAME, putting("One.", "", "Two.")],
  ["rows deleted far down the pane are the right ones", "a.py", "# a\nx\n# b\nx\n# c\nx\n# d\nx\n# e\nx\n# f\nx", ":g/[df]/d<CR>", "# a\nx\n# b\nx\n# c\nx\nx\n# e\nx\nx"],
  ["O and o under :normal", "a.py", "# One.\nx\n# Two.\ny", [":normal jOUp.<CR>", ":normal ggoDown.<CR>"], "# One.\n#\n# Down.\nx\n# Up.\n#\n# Two.\ny"],
];

const before = ["G:CommentPane prose<CR>", ":CommentPane focus<CR>", "gg0"];
describe("typed", () => examples(editor, TYPED, { before }));
describe("typed key by key", () => examples(editor, TYPED.slice(-5), { before, slowly: true }));
describe("put", () => examples(editor, PUT, { before }));

test("the pane shows each gap while it is typed", async () => {
  await editor.open("a.rs", rust().split("\n"));
  await editor.type(...before, ":setlocal conceallevel=0<CR>");
  const [win] = await editor.paneWindows();
  const shownAfter = async (keys) => {
    await editor.type(keys);
    const rows = (await editor.shown(win)).map((row) => row.replace("•", "").trim());
    return rows.slice(rows.indexOf("Fire."), await editor.eval("winline()")).join("|");
  };
  expect(await shownAfter("A<CR>")).toBe("Fire.||");
  expect(await shownAfter("<BS>")).toBe("Fire.|");
  expect(await shownAfter("- a<CR>")).toBe("Fire.|- a||");
  expect(await shownAfter("- b")).toBe("Fire.|- a|- b");
  expect(await shownAfter("<CR><CR>```<CR>")).toBe("Fire.|- a|- b||```|");
  expect(await shownAfter("go()<CR>```<CR>End.")).toBe("Fire.|- a|- b||```|go()|```||End.");
  expect(await shownAfter("<Esc>")).toBe("Fire.|- a|- b||```|go()|```||End.");
});

test("the user's own mappings of these keys keep working", async () => {
  editor.isSpoiled = true;
  await editor.open("a.rs", rust("", "Two.").split("\n"));
  await editor.command(
    "inoremap <C-J> J| inoremap <expr> <BS> 'B'| nmap o oo| autocmd InsertEnter * ++once inoremap <buffer> <C-H> H",
  );
  await editor.type(...before, "A<C-J><BS><C-H><Esc>", "j0i<C-H><C-H><Esc>", "o<Esc>");
  expect(await editor.lines()).toEqual(["/// Fire.JBH", "/// HTwo.", "///", "/// o", "fn f() {}"]);
});

test("completion does not find the half-typed word in the source", async () => {
  await editor.open("a.py", ["# One", "kiln_door = 1"]);
  await editor.type(...before, "A kil", "<C-N>", "<Esc>");
  expect(await editor.lines()).toEqual(["# One kiln_door", "kiln_door = 1"]);
});
