// What tells the reader where they are in a pane: its margin and its status line.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 100, height: 20 });
const LONG = "word ".repeat(12);

async function open(lines, layout = "prose") {
  await editor.setup({ pane: { width: 40 } });
  await editor.open("a.rs", ["use a;", ...lines]);
  await editor.type(`:CommentPane ${layout}<CR>`);
  return (await editor.paneWindows())[0];
}

describe("the margin", () => {
  const groups = (win) =>
    editor.lua(
      `local marks = vim.api.nvim_buf_get_extmarks(vim.fn.winbufnr(...), -1, 0, -1, { type = "sign", details = true })
      return vim.iter(marks):map(function(mark) return mark[4].sign_hl_group end):totable()`,
      win,
    );

  test("tells a doc comment from a plain one, also when only the marker changes", async () => {
    const win = await open(["/// Weighs.", "fn weigh() {}", "// Seals.", "fn seal() {}"]);
    expect(await groups(win)).toEqual(["CommentPaneDoc", "CommentPaneMuted"]);
    await editor.type(":4s,//,///<CR>");
    expect(await groups(win)).toEqual(["CommentPaneDoc", "CommentPaneDoc"]);
  });

  test("counts the rows up to the line of a comment that was pushed down", async () => {
    const win = await open([`// ${LONG}`, "let a = 1; // Pushed.", "let b = 2;", "let c = 3;", "let d = 4; // Level."]);
    const rows = await editor.shown(win);
    const line = editor.screen.text().findIndex((row) => row.startsWith("let a"));
    expect(rows[line + 2]).toBe("2• Pushed.");
    expect(rows).toContain(" • Level.");
  });
});

describe("the status line", () => {
  const status = () => editor.screen.text().at(-2);

  test("has the file's name and the layout", async () => {
    await open(["// One."], "brief");
    expect(status()).toMatch(/^a\.rs .* a\.rs \[brief\] .*All$/);
    await editor.type(":CommentPane aligned<CR>", ":silent file b.rs<CR>");
    expect(status()).toContain(" b.rs [aligned] ");
  });

  test("keeps the user's own form, also as a global one, and stays out of other windows", async () => {
    editor.isSpoiled = true;
    await editor.command("set laststatus=3 statusline=<%-20.30f>%%f");
    await open(["// One."]);
    await editor.type(":CommentPane focus<CR>");
    expect(status()).toBe("<a.rs [prose]>%f");
    await editor.type(":new b.txt<CR>");
    expect(status()).toMatch(/^<b\.txt +>%f$/);
  });
});
