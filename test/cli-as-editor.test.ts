import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIMITS } from "../src/cli/project.js";
import { workingFolder } from "./support/command-line.js";
import { ROOT, sharedEditor } from "./support/editor.js";
import { FILETYPE_EXAMPLES } from "./support/filetype-examples.js";

const editor = sharedEditor();
const here = workingFolder();
const LONG = "one two three four five six seven eight nine ten eleven twelve thirteen";

const examples = join(ROOT, "examples");
const FILES = {
  ...Object.fromEntries(readdirSync(examples).map((name) => [name, readFileSync(join(examples, name))])),
  "dos.c": `/* ${LONG} */\r\nint a;\r\n\t// ${LONG}\r\n`,
  "mixed.lua": `-- ${LONG}\r\nx()\n-- ${LONG}\n`,
  "latin.sh": Buffer.from(`# é ${LONG}\n`, "latin1"),
  "wide.cs": Buffer.from(`\ufeff// 名前 ${LONG}\n`, "utf16le"),
  "tabs.py": `if a:\n\t# ${LONG}\n\tb\n`,
  "page.jsx": `const a = <b>\n  // ${LONG}\n</b>;\n// ${LONG}\n`,
  "text.rb": `a = <<~A\n  # ${LONG}\nA\n# ${LONG}\n`,
};

test.each([
  ["wrap", "Comment wrap width=50"],
  ["reflow", "setlocal textwidth=50 | normal gggqG"],
])("%s gives the bytes of :%s", async (action, command) => {
  here.write(FILES);
  expect(here.run(`${action} --width 50`).stderr).toBe(`comment-pane: changed ${Object.keys(FILES).length} files\n`);
  for (const [name, content] of Object.entries(FILES)) {
    await editor.open(name, content);
    await editor.command(command);
    await editor.command("silent write");
    expect(readFileSync(here.path(name), "latin1"), name).toBe(readFileSync(editor.path(name), "latin1"));
  }
});

test("the limits are the editor's", async () => {
  const limits = await editor.lua(`
    local source = require("comment-pane.buffer.source")
    return { lines = source.MOST_LINES, bytes = source.MOST_BYTES }`);
  expect(LIMITS).toEqual(limits);
});

test("the examples of filetypes are what Neovim finds", async (context) => {
  if (!(await editor.eval("has('nvim-0.12')"))) context.skip("the table is that of Neovim 0.12");
  const paths = FILETYPE_EXAMPLES.map(([name, text], index) => {
    mkdirSync(here.path(`${index}`));
    writeFileSync(here.path(`${index}/${name}`), text);
    return here.path(`${index}/${name}`);
  });
  editor.isSpoiled = true;
  const found = await editor.lua(
    `vim.cmd("set modeline eventignore=FileType,Syntax")
    return vim.tbl_map(function(path)
      vim.cmd.edit({ path, mods = { silent = true } })
      return vim.bo.filetype
    end, ...)`,
    paths,
  );
  expect(found).toEqual(FILETYPE_EXAMPLES.map(([, , filetype]) => filetype));
});
