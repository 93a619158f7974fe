// Random resizes, splits and diffs around a pane that gives way, in the middle of typing on both sides.
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 160, height: 30 });

/** The code is 60 columns wide, so the pane needs a room of 98. One comment runs past the edge of a narrow window. */
const LINES = Array.from({ length: 12 }, (_, n) => [
  `# Step ${n} ${"goes on ".repeat(n)}`.trim(),
  `${`v${n} = `.padEnd(60, "1")}${n % 3 === 0 ? "  # trails" : ""}`,
]).flat();
const ROOM = 98;

const inCodeWindow = (command) => `<Cmd>call win_execute(g:code, '${command}')<CR>`;
const CHANGES = [
  ...[60, 97, 98, 130, 200].map((columns) => ({ columns })),
  { keys: inCodeWindow("diffthis") },
  { keys: inCodeWindow("diffoff") },
  { keys: "<Cmd>call nvim_open_win(g:other, 0, { 'split': 'left', 'win': g:code })<CR>" },
  { keys: "<Cmd>call nvim_open_win(g:other, 0, { 'split': 'below', 'win': g:code, 'height': 4 })<CR>" },
  {
    keys: "<Cmd>call setwinvar(nvim_open_win(g:other, 0, { 'split': 'right', 'win': -1, 'width': 25 }), '&wfw', 1)<CR>",
  },
  { keys: "<Cmd>call map(win_findbuf(g:other)[:0], 'nvim_win_close(v:val, 1)')<CR>" },
];
const IN_NORMAL_MODE = [
  ":vsplit<CR>",
  ":execute 'vertical diffsplit' bufname(g:other)<CR>",
  ":diffoff!<CR>",
  ":copen<CR>",
  ":cclose<CR>",
  ":only<CR>:CommentPane open<CR>",
  "<C-D>",
];

const from = fc.constantFrom;
const step = fc.record({
  line: fc.integer({ min: 0, max: 11 }),
  side: from("code", "pane"),
  whileTyping: fc.array(from(...CHANGES), { maxLength: 2 }),
  after: from(...CHANGES, ...IN_NORMAL_MODE.map((keys) => ({ keys }))),
});

async function change({ columns, keys }) {
  if (keys) return editor.type(keys.replace("<Cmd>", "<Cmd>silent! "));
  await editor.nvim.request("nvim_ui_try_resize", [columns, 30]);
  await editor.settle();
}

/** All that a pane borrows or adds. */
const traces = () =>
  editor.lua(`
  local api, options, marks = vim.api, {}, 0
  for _, name in ipairs({ "wrap", "conceallevel", "concealcursor", "scrolloff", "sidescrolloff", "winfixwidth" }) do
    options[name] = api.nvim_get_option_value(name, { win = vim.g.code, scope = "local" })
  end
  for name, namespace in pairs(api.nvim_get_namespaces()) do
    marks = marks + (name:find("comment.pane") and #api.nvim_buf_get_extmarks(vim.g.source, namespace, 0, -1, {}) or 0)
  end
  local buffers = vim.tbl_filter(function(buf) return vim.fn.bufname(buf):find("^commentpane:") ~= nil end, api.nvim_list_bufs())
  local keys = vim.tbl_filter(function(map) return (map.desc or ""):find("comment.pane") ~= nil end, api.nvim_buf_get_keymap(vim.g.source, "n"))
  return { options = options, marks = marks, buffers = #buffers, keys = #keys, variables = vim.fn.getbufvar(vim.g.source, "snacks_scroll") }`);

/** Types a word at the end of a line or its comment, in two halves. Returns the word. */
async function typeWord({ line, side, whileTyping }, index) {
  await editor.type("<Cmd>call win_gotoid(g:code)<CR>");
  if (side === "pane" && (await editor.pane())) {
    await editor.type(":CommentPane focus<CR>", `gg/Step ${line}\\><CR>A x${index}`);
  } else await editor.type(`gg/^v${line}\\D<CR>ea_x${index}`);
  for (const each of whileTyping) await change(each);
  await editor.type("y", "<Esc>");
  return `x${index}y`;
}

test.each([
  ["auto", { layout: "auto" }],
  ["aligned, by auto_open", { layout: "aligned" }],
])("in %s no text is lost, the pane is there when it has room, and nothing is left over", async (_, pane) => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
    await editor.reset();
    await change({ columns: 160 });
    await editor.open("b.txt", LINES.with(3, "other"));
    await editor.command("let g:other = bufnr() | diffoff! | setlocal nofoldenable");
    await editor.open("a.py", LINES);
    await editor.command("let g:source = bufnr() | let g:code = win_getid()");
    const plain = await traces();
    await editor.setup({ pane: { ...pane, auto_open: ["python"] } });
    await editor.command("doautocmd FileType python");

    const words = [];
    for (const [index, each] of steps.entries()) {
      words.push(await typeWord(each, index));
      await editor.type("<Cmd>call win_gotoid(g:code)<CR>");
      await change(each.after);
      const text = (await editor.lines()).join("\n");
      expect(text.match(/x\d+y/g)?.toSorted(), text).toEqual(words);
      expect(text.replace(/[\s#_]|x\d+y/g, "")).toBe(LINES.join("").replace(/[\s#]/g, ""));
      const [width, isDiff] = await editor.eval("[winwidth(g:code), getwinvar(g:code, '&diff')]");
      if (!(await editor.pane()) && !isDiff) {
        // Typed words widen the code by a few columns each.
        expect(width).toBeLessThan(ROOM + 4 * words.length);
        expect(await traces()).toEqual(plain);
      }
    }
    await editor.type("<Cmd>call win_gotoid(g:code)<CR>", ":diffoff! | only<CR>", ":CommentPane close<CR>");
    await change({ columns: 200 });
    expect([await traces(), await editor.eval("winnr('$')"), await editor.said()]).toEqual([plain, 1, []]);
    await editor.type("99u", ":messages clear<CR>");
    expect(await editor.lines()).toEqual(LINES);
  });
  await check(property, 24);
});
