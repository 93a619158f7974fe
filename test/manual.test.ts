// The manual has a tag for everything that a user can name, and its first five minutes are true.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { languages } from "../src/languages/registry.js";
import { ACTION_NAMES } from "../src/tools/command.js";
import { ROOT, sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const read = (name) => readFileSync(join(ROOT, name), "utf8");
const manual = read("doc/comment-pane.txt");
const filetypes = read("doc/comment-pane-filetypes.txt");

async function tags() {
  cpSync(join(ROOT, "doc"), editor.path("doc"), { recursive: true });
  await editor.command("helptags doc");
  return readFileSync(editor.path("doc/tags"), "utf8")
    .split("\n")
    .map((line) => line.split("\t")[0]);
}

/** The options, as the messages for an unknown one list them. */
async function optionNames() {
  const names = [];
  for (const group of ["", "pane", "toggle", "reflow"]) {
    await editor.command("messages clear");
    await editor.setup(group ? { [group]: { unknown: 1 } } : { unknown: 1 });
    names.push(
      ...(await editor.messages())
        .split("; use ")[1]
        .split(", ")
        .map((name) => (group ? `${group}.${name}` : name)),
    );
  }
  return names;
}

test("every command, action, key, option, function and highlight group has a tag", async () => {
  await editor.open("a.c", ["// a"]);
  await editor.command("CommentPane");
  const surface = await editor.lua(`
    local found = { plugs = {}, keys = {} }
    for _, mode in ipairs({ "n", "x", "o" }) do
      for _, map in ipairs(vim.api.nvim_get_keymap(mode)) do
        if map.lhs:find("^<Plug>%(comment%-pane") then table.insert(found.plugs, map.lhs) end
        if (map.rhs or ""):find("^<Plug>%(comment%-pane") then table.insert(found.keys, (map.lhs:gsub("<lt>", "<"))) end
      end
    end
    found.commands = vim.fn.getcompletion("Comment", "command")
    found.arguments = vim.fn.getcompletion("CommentPane ", "cmdline")
    found.highlights = vim.fn.getcompletion("commentpane", "highlight")
    found.functions = vim.tbl_keys(require("comment-pane"))
    return found`);
  const wanted = [
    ...surface.plugs,
    ...surface.keys.map((keys) => `comment-pane-${keys}`),
    ...surface.commands.map((name) => `:${name}`),
    ...surface.arguments.map((name) => `:CommentPane-${name}`),
    ...ACTION_NAMES.map((name) => `:Comment-${name}`),
    ...surface.highlights.map((name) => `hl-${name}`),
    ...surface.functions.map((name) => `comment-pane.${name}()`),
    ...(await optionNames()).map((name) => `comment-pane.${name}`),
  ];
  expect(surface.highlights.length).toBeGreaterThanOrEqual(8);
  const known = await tags();
  expect(wanted.filter((tag) => !known.includes(tag))).toEqual([]);
});

test("doc/tags is up to date, so that :help works without a plugin manager", async () => {
  await tags();
  expect(read("doc/tags")).toBe(readFileSync(editor.path("doc/tags"), "utf8"));
});

test("every link leads somewhere", async () => {
  const known = await tags();
  const links = [...(manual + filetypes).matchAll(/(?<=\s|\()\|([^\s|]+)\|/g)]
    .map(([, link]) => link)
    .filter((link) => !known.includes(link));
  const neovims = readFileSync(join(await editor.eval("$VIMRUNTIME"), "doc/tags"), "utf8");
  expect(links.filter((link) => !neovims.includes(`\n${link}\t`))).toEqual([]);
});

test("the list of languages is the table's", () => {
  const listed = /The table holds: >\n([^<]*)</.exec(filetypes)[1].trim().split(/\s+/);
  expect(listed).toEqual([...languages.keys()].sort());
});

test("no line is wider than 78 columns", async () => {
  const lines = (manual + filetypes).split("\n");
  const widths = await editor.lua("return vim.tbl_map(vim.fn.strdisplaywidth, ...)", lines);
  expect(lines.filter((_, index) => widths[index] > 78)).toEqual([]);
});

const tutorial = manual.split(/^=+$/m).find((section) => section.includes("*comment-pane-tutorial*"));

/** Each step's first word, and the keys in the left column of its example. */
function tutorialSteps() {
  return [...tutorial.matchAll(/^(\w+).* >\n((?: {4}.*\n)+)</gm)].map(([, name, example]) => ({
    name,
    keys: example
      .trimEnd()
      .split("\n")
      .map((line) => line.trim().split("\t")[0])
      .map((keys) => (/^[:/?]/.test(keys) ? `${keys}<CR>` : keys)),
  }));
}

/** What the reader has in front of them. */
async function look() {
  const source = await editor.eval("bufnr('^pane-tutorial.py$')");
  return {
    side: await editor.eval("&filetype"),
    line: await editor.eval("getline('.')"),
    word: await editor.eval("expand('<cword>')"),
    pane: await editor.pane(),
    file: source > 0 ? await editor.lines(source) : undefined,
  };
}

const example = read("examples/rate_limit.py").split("\n");
const DOCSTRING = '        """Starts full, so the first take never waits."""';
const codeOf = (lines) =>
  lines
    .join("\n")
    .replace(/""".*?"""|#[^\n]*/gs, "")
    .split("\n")
    .filter((line) => line.trim() !== "");

/** For each step, a check of what was seen after each of its lines. */
const OUTCOMES = {
  Open(seen) {
    expect(seen.at(-1).file).toEqual(example);
    expect(seen.at(-1).pane).toContain("The wall clock can jump back, which would empty the bucket.");
  },
  Read([found, across]) {
    expect(found).toMatchObject({ side: "python", word: "earned" });
    expect(across.side).toBe("commentpane");
    expect(across.line).toMatch(/^No timer is needed .* anybody did\.$/);
  },
  Reword(seen) {
    const { side, file } = seen.at(-1);
    expect(side).toBe("python");
    expect(file).toContain("        # whenever a caller of the bucket asks, how much has dripped in");
  },
  Write(seen) {
    const { side, file } = seen.at(-1);
    expect(side).toBe("commentpane");
    expect(file[file.indexOf("    def __init__(self, rate, size):") + 1]).toBe(DOCSTRING);
  },
  Follow([, there, back]) {
    expect(there).toMatchObject({ side: "python", line: "    def take(self, count=1):", word: "take" });
    expect(back).toMatchObject({ side: "commentpane", word: "take" });
  },
  Toggle([closed, , out, again]) {
    expect(closed.pane).toBeUndefined();
    expect(out.line).toBe("        # self.last = now");
    expect(again.file).toEqual(closed.file);
  },
  Reflow([, , one, all]) {
    const isLong = (line) => line.length > 60;
    expect(one.file).toContain("        # No timer is needed to fill the bucket. It is");
    expect(one.file.some(isLong)).toBe(true);
    expect(all.file.filter(isLong)).toEqual([]);
    expect(codeOf(all.file)).toEqual(codeOf(example));
  },
  Throw([gone]) {
    expect(gone).toMatchObject({ file: undefined, pane: undefined });
  },
};

test.each([
  ["with no setup, at 80 columns", 80, ""],
  ["with the setup that they end on", 160, /^.* >lua\n([^]*?)^</m.exec(tutorial)[1]],
  ["with the README's setup", 120, /```lua\n([^]*?)```/.exec(read("README.md"))[1]],
])("the first five minutes can be typed from :help, %s", async (_, columns, setup) => {
  editor.isSpoiled = true;
  await editor.nvim.request("nvim_ui_try_resize", [columns, 40]);
  await editor.lua(setup);
  await editor.command("help comment-pane-tutorial");
  const steps = tutorialSteps();
  expect(steps.map(({ name }) => name)).toEqual(Object.keys(OUTCOMES));
  for (const { name, keys } of steps) {
    const seen = [];
    for (const burst of keys) {
      await editor.type(burst);
      seen.push(await look());
    }
    OUTCOMES[name](seen);
  }
  expect(await editor.said()).toEqual([]);
});
