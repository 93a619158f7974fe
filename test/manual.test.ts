// The manual has a tag for everything that a user can name.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { languages } from "../src/languages/registry.js";
import { ACTION_NAMES } from "../src/tools/command.js";
import { ROOT, sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const manual = readFileSync(join(ROOT, "doc/comment-pane.txt"), "utf8");

async function tags() {
  cpSync(join(ROOT, "doc/comment-pane.txt"), editor.path("doc/comment-pane.txt"));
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
  expect(readFileSync(join(ROOT, "doc/tags"), "utf8")).toBe(readFileSync(editor.path("doc/tags"), "utf8"));
});

test("every link leads somewhere", async () => {
  const known = await tags();
  const links = [...manual.matchAll(/(?<=\s|\()\|([^\s|]+)\|/g)]
    .map(([, link]) => link)
    .filter((link) => !known.includes(link));
  const neovims = readFileSync(join(await editor.eval("$VIMRUNTIME"), "doc/tags"), "utf8");
  expect(links.filter((link) => !neovims.includes(`\n${link}\t`))).toEqual([]);
});

test("the list of languages is the table's", () => {
  const listed = /The table holds: >\n([^<]*)</.exec(manual)[1].trim().split(/\s+/);
  expect(listed).toEqual([...languages.keys()].sort());
});
