// The code window shows all of the code, and what it hides follows from the text as it is now.
import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { healthReport } from "./support/host.js";

const editor = sharedEditor({ width: 80, height: 16 });
const LONG = "long words here ".repeat(9).trim();

async function open(file, lines, command = "CommentPane") {
  await editor.open(file, lines);
  await editor.command(command);
  const win = await editor.eval("win_getid()");
  return async (rows = lines.length) => (await editor.shown(win)).slice(0, rows);
}

const annotate = (line, text) =>
  editor.lua(
    "vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('blame'), ..., 0, { virt_text = { { select(2, ...) } } })",
    line - 1,
    text,
  );

describe.each(["CommentPane", "CommentPane flow", "Comment hide"])("under :%s", (command) => {
  test("a reload, a filter and a replacement of every line leave the right text hidden", async () => {
    const shown = await open("a.c", ["int a; // one", "// two", "int b;"], command);
    writeFileSync(editor.path("a.c"), "int z;\nint a; // one\n// two\nint b;\n");
    for (const change of [
      "edit!",
      "%!cat",
      "lua vim.api.nvim_buf_set_lines(0, 0, -1, false, vim.fn.getline(1, '$'))",
    ]) {
      await editor.command(`silent ${change}`);
      expect(await shown(4)).toEqual(["int z;", "int a;", "", "int b;"]);
    }
  });

  test("and so does a write", async () => {
    const shown = await open("a.c", ["int a;", "int b; // one"], command);
    await editor.type("x", ":write<CR>", "<C-L>");
    expect(await shown()).toEqual(["nt a;", "int b;"]);
  });

  test("nothing under a change is hidden until the host has seen it", async () => {
    const shown = await open("a.c", ["int z;", "/*", "int a;", "*/"], command);
    const pid = await editor.hostPid();
    process.kill(pid, "SIGSTOP");
    await editor.nvim.request("nvim_input", ["jdd"]);
    await expect.poll(() => shown(3), { timeout: 2500 }).toEqual(["int z;", "int a;", "*/"]);
    process.kill(pid, "SIGCONT");
  });

  test.each([
    ["a.c", "int a; // one"],
    ["a.c", `int a; // ${LONG}`],
    ["a.jsonc", '"a": 1 // one'],
  ])("other plugins' virtual text shows in %s after '%s'", async (file, line) => {
    const shown = await open(file, ["", line], command);
    await annotate(2, "blamed");
    await editor.settle();
    expect((await shown())[1]).toMatch(/^(int a;|"a": 1) +blamed$/);
  });

  test("a comment shows while the cursor is on it", async () => {
    const shown = await open("a.c", ["int a; // one", "int b;", "// two"], command);
    const after = async (keys) => (await editor.type(keys), shown(2));
    expect(await after("$")).toEqual(["int a; // one", "int b;"]);
    expect(await after("0jJ")).toEqual(["int a;", "int b; // two"]);
    expect(await after("/on")).toEqual(["int a; // one", "int b;"]);
    expect(await after("<Esc>0")).toEqual(["int a;", "int b;"]);
  });

  test("and is hidden again when an Insert before it ends at once", async () => {
    const shown = await open("a.c", ["int a; // one"], command);
    await editor.type("Iunsigned <Esc>");
    expect(await shown()).toEqual(["unsigned int a;"]);
  });

  test("a preview of a substitution hides nothing that has moved", async () => {
    const shown = await open("a.c", ["int a;", "// one", "int b;"], command);
    await editor.type(":1s/a;/a;\\rint c;");
    expect(await shown(2)).toEqual(["int a;", "int c;"]);
    await editor.type("<Esc>");
    expect(await shown(3)).toEqual(["int a;", "", "int b;"]);
  });
});

describe("hidden text takes no room", () => {
  const CODE = `int ${"wide_".repeat(20)};`;

  test("while long code still wraps", async () => {
    const shown = await open("a.c", [`int a; // ${LONG}`, CODE, `int b; // ${LONG}`, "int c;"], "Comment hide");
    expect(await shown(5)).toEqual(["int a;", CODE.slice(0, 80), CODE.slice(80), "int b;", "int c;"]);
    await editor.type("j$");
    expect((await shown(12)).join("")).toContain(CODE);
    await editor.type("0", ":Comment hide<CR>");
    expect(await editor.eval("&wrap")).toBe(1);
  });

  test("and a comment that just fills its row is hidden under a search for the line's end", async () => {
    const shown = await open("a.c", ["int a;", `// ${"x".repeat(77)}`, "int b;"], "Comment hide");
    await editor.type("/$<CR>");
    expect(await shown()).toEqual(["int a;", "", "int b;"]);
  });

  test("at the bottom of the window", async () => {
    const lines = Array.from({ length: 30 }, (_, n) => `op${n} ; ${LONG}`);
    await open("a.asm", lines);
    expect(editor.screen.text().join("\n")).not.toContain("@@@");
  });

  test.each(["0", ":CommentPane focus<CR>"])("and leaves no sideways scroll after %s", async (keys) => {
    const shown = await open("a.c", [`int a; // ${LONG}`, "int b;"], "CommentPane flow");
    await editor.type("$", keys);
    expect(await shown()).toEqual(["int a;", "int b;"]);
  });

  test("and 'wrap' is the user's to set", async () => {
    const shown = await open("a.c", [`int a; // ${LONG}`, CODE, "int b;"], "Comment hide");
    await editor.type(":setlocal nowrap<CR>");
    expect(await shown()).toEqual(["int a;", CODE.slice(0, 80), "int b;"]);
    await editor.type(":Comment hide<CR>");
    expect(await editor.eval("&wrap")).toBe(0);
    await editor.command("setlocal wrap");
  });
});

describe("the sides stay level", () => {
  const LINES = Array.from({ length: 200 }, (_, n) => `op${n + 1} ; c${n + 1} ${n % 3 ? "" : LONG.slice(0, 60)}`);
  const expectLevel = (wanted) => {
    const rows = editor.screen.text().filter((row) => /^op\d|│ c\d/.test(row));
    expect(rows.join("\n")).toContain(wanted);
    for (const row of rows) expect(row).toMatch(/^op(\d+)\b.*│ c\1\b/);
  };

  test.each([
    ["a search", "/op150", "op150"],
    ["a substitution that asks", ":%s/op150/x/c<CR>", "op150"],
    ["the command-line window", "Gq:", "op200"],
  ])("during %s", async (_, keys, wanted) => {
    await open("a.asm", LINES);
    await editor.nvim.request("nvim_input", [keys]);
    await expect.poll(() => expectLevel(wanted) ?? true).toBe(true);
    await editor.type("<C-C>", "<C-C>", "<Esc>");
  });

  test("while a comment under filler is typed in the code", async () => {
    await open("a.asm", [`op1 ${"eax, ".repeat(12)}; c1`, "op2 ; c2", "op3 ; c3"]);
    await editor.type("jA", " ", "x", "<Esc>");
    expectLevel("c2 x");
  });

  test("beside lines that another plugin conceals", async (context) => {
    if (!(await editor.eval("has('nvim-0.11')"))) return context.skip();
    await open("a.asm", LINES, "setlocal conceallevel=2 | CommentPane");
    await editor.lua(
      "vim.api.nvim_buf_set_extmark(0, vim.api.nvim_create_namespace('f'), 2, 0, { conceal_lines = '' })",
    );
    await editor.settle();
    expect(editor.screen.text().find((row) => row.startsWith("op4"))).toMatch(/│ c4/);
    await editor.command("CommentPane close | setlocal conceallevel=0");
  });
});

test.each([
  ["notes.qqq", "load a ; first\n", /no filetype.*set 'filetype'/],
  ["notes.txt", "load a ; first\n", /filetype "text" has no known comments; set 'commentstring'/],
  ["a.c", "int a; // one\rint b; // two\r", /end in CR.*\+\+ff=mac/],
])("an empty pane on %s says why", async (file, text, reason) => {
  await editor.open(file, text);
  await editor.command("CommentPane");
  expect(await editor.said()).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ["is missing", "nil"],
  ["fails.*changed", "function() error('changed') end"],
])("if Neovim's private function %s, each try says so, and so does :checkhealth", async (cause, value) => {
  editor.isSpoiled = true;
  await editor.open("a.c", ["// one"]);
  await editor.lua(`vim.api.nvim__ns_set, vim.api.nvim__win_add_ns = ${value}, nil`);
  await editor.type(":CommentPane<CR>", ":CommentPane<CR>", ":Comment hide<CR>");
  const reason = new RegExp(`nvim__ns_set.*${cause}`);
  expect([await editor.said(), await editor.eval("winnr('$')")]).toEqual([
    Array(3).fill(expect.stringMatching(reason)),
    1,
  ]);
  expect(await healthReport(editor)).toMatch(reason);
});
