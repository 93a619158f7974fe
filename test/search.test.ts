// With `pane.search = "code"`, searches in a code window pass over the comments that it hides.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { check } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 120, height: 20 });
afterEach(() => editor.command("set wrapscan& ignorecase& smartcase& | messages clear"));

const LINES = [
  "top = 0",
  "tray = 1",
  "# Empty the tray before the",
  "# scale is read.",
  "total = 2  # not the tray",
  "print(tray)",
  "# One more tray.",
  "fill(tray, 3)",
  "end = 9",
];

async function open(command = "CommentPane prose", lines = LINES) {
  await editor.setup({ pane: { search: "code" } });
  await editor.open("a.py", lines);
  await editor.command(`${command} | clearjumps | call histdel('/')`);
}

async function takeMessages() {
  const messages = await editor.messages();
  await editor.command("messages clear");
  return messages.trim();
}

describe.each(["CommentPane prose", "CommentPane aligned", "exe 'Comment hide'"])("under :%s", (command) => {
  test.each([
    ["j*", [6, 6]],
    ["j*n", [8, 5]],
    ["j2*", [8, 5]],
    ["6G$h#", [2, 0]],
    ["j/tray<CR>", [6, 6]],
    ["3/tray<CR>", [8, 5]],
    ["8G?tray<CR>", [6, 6]],
    ["j/tray/e<CR>n", [6, 9]],
    ["j/tray/+1<CR>/other<Esc>2Gn", [7, 0]],
    ["jve*", [6, 6]],
  ])("%s", async (keys, cursor) => {
    await open(command);
    await editor.type(keys);
    expect(await editor.cursor()).toEqual(cursor);
  });
});

test("each key does what Vim's does in a file whose comments do not match", async () => {
  const search = fc.tuple(
    fc.constantFrom("/tray", "?tray", "/\\<LT>t", "/ra\\zsy"),
    fc.constantFrom("", "", "/e", "/s-1", "/e+2", "/+1", "/-1"),
  );
  const line = search.map(([start, offset]) => `${start}${offset.replace("/", start[0])}<CR>`);
  const key = fc.tuple(
    fc.constantFrom("", "", "y", "v"),
    fc.constantFrom("", "", "2", "11"),
    fc.oneof(fc.constantFrom("n", "N", "gn", "gN"), line),
  );
  // In Visual mode, `gn` with a count that wraps around the file differs from Vim's.
  const usualKey = key.filter(([prefix, count, motion]) => !(prefix === "v" && count && motion.startsWith("g")));
  const code = ["a = tray(1)", "b(tray, tray)", "c = 2", "d = tray + 3", "e = 4"];
  const commented = (word) => code.flatMap((text) => [`${text}  # ${word} ${word} ...`, `# ${word} ...`, "x = 0"]);
  const play = async (word, search, start, wraps, keys) => {
    await editor.reset();
    await editor.setup({ pane: { search } });
    await editor.open("a.py", ["x = 0", ...commented(word)]);
    await editor.command(`exe 'Comment hide' | set ${wraps} | clearjumps | call histdel('/')`);
    await editor.type("/tray<CR>");
    const states = [];
    for (const each of keys) {
      // A comment under the cursor is in view, so each key starts on a line with none.
      await editor.type(`${start}G${each.join("")}`, "<Esc>");
      const state = `[getcurpos()[1:2], getreg(), getregtype(), @/, histget('/'), map(getjumplist()[0], 'v:val.lnum')[-1:], v:searchforward]`;
      states.push(JSON.stringify(await editor.eval(state)).replaceAll(word, "bowl"));
    }
    return [states, (await takeMessages()).match(/E\d+/g)];
  };
  const property = fc.asyncProperty(
    fc.constantFrom(1, 4, 10, 16),
    fc.constantFrom("wrapscan", "nowrapscan"),
    fc.array(usualKey, { minLength: 4, maxLength: 4 }),
    async (...steps) => {
      const ours = await play("tray", "code", ...steps);
      const vims = await play("bowl", "all", ...steps);
      expect(JSON.stringify(ours).replaceAll("bowl", "tray")).toEqual(JSON.stringify(vims).replaceAll("bowl", "tray"));
    },
  );
  await check(property, 25);
});

test.each([
  ["/the scale<CR>", "1 match in a comment"],
  ["/the <CR>", "2 matches in comments"],
  [":set nowrapscan<CR>/the <CR>", "2 matches in comments"],
  [":let @/ = 'scale'<CR>n", "1 match in a comment"],
  [":let @/ = 'scale'<CR>cgnx<Esc>", "1 match in a comment"],
  ["d/scale<CR>", "1 match in a comment"],
])("%s fails, and says that there is %s", async (keys, count) => {
  await open("CommentPane prose", LINES.with(2, "# Empty the scale before").with(3, "# it is read."));
  await editor.type(keys.replace("x<Esc>", ""), "<Esc>");
  expect([await editor.cursor(), await editor.eval("&modified")]).toEqual([[1, 0], 0]);
  expect(await takeMessages()).toMatch(new RegExp(`^comment-pane: none in the code, ${count}: \\w+ ?\\w*$`, "m"));
});

test.each(["/the scale<CR>", "v?the scale<CR>", "i<C-O>/the scale<CR>", ":let @/ = 'the scale'<CR>n"])(
  "%s counts a match across a line break of a comment, as the pane has it",
  async (keys) => {
    await open();
    await editor.type(keys, "<Esc>");
    expect([await editor.cursor(), await takeMessages()]).toEqual([
      [1, 0],
      "comment-pane: none in the code, 1 match in a comment: the scale",
    ]);
    await editor.type(":CommentPane focus<CR>", "n");
    expect(await editor.eval("getline('.')[col('.') - 1:]")).toBe("the scale is read.");
  },
);

test.each([
  ["/nowhere<CR>", "E486"],
  ["/\\(<CR>", "E54"],
  ["d/\\(<CR>", "E54"],
  [":set nowrapscan<CR>G/tray<CR>", "E385"],
])("%s fails with Vim's %s", async (keys, error) => {
  await open();
  await editor.type(keys);
  expect([(await takeMessages()).match(/E\d+/g), await editor.lines()]).toEqual([[error], LINES]);
});

test.each(["/the scale<CR>", "/scale<CR>", "/tray<CR>", "n", "G/tray<CR>"])("%s brings no prompt", async (keys) => {
  await open("let @/ = 'tray' | CommentPane prose", ["top = 0", ...Array(20).fill("# tray"), ...LINES]);
  await editor.nvim.request("nvim_input", [keys]);
  await expect.poll(() => editor.nvim.request("nvim_get_mode", [])).toEqual({ mode: "n", blocking: false });
  expect(await editor.eval("mode()")).toBe("n");
});

test("a failure ends a macro", async () => {
  await open();
  await editor.command('let @q = "/scale\\rx"');
  await editor.type("@q");
  expect(await editor.lines()).toEqual(LINES);
});

test("a macro records the keys as they were typed", async () => {
  await open();
  await editor.type("qq", "/tray<CR>", "rX", "q", "2@q");
  expect([await editor.eval("@q"), (await editor.lines()).join("\n").match(/.ray/g)]).toEqual([
    "/tray\rrX",
    ["Xray", "tray", "tray", "Xray", "tray", "Xray"],
  ]);
});

test("cgn and . rename in the code alone", async () => {
  await open();
  await editor.type("j*N", "cgnbin<Esc>", ".", ".");
  expect((await editor.lines()).join("\n").match(/tray|bin/g)).toEqual(["bin", "tray", "tray", "bin", "tray", "bin"]);
});

test.each([
  ["jwd/tray<CR>", "tray tray)"],
  ["jwd/tray<CR><Esc>l.", "tray ttray, 3)"],
  ["jwc/tray/e<CR>x<Esc>", "tray x)"],
  ["jwi<C-O>d/tray<CR>x<Esc>", "tray xtray)"],
  ["jwgU/tray<CR>", "tray = 1"],
  ["jgc/tray<CR>", "# tray = 1"],
])("an operator reaches the match in the code: %s", async (keys, line) => {
  await open();
  await editor.type(keys);
  expect((await editor.lines())[1]).toBe(line);
});

test("n after * ignores 'smartcase', as Vim's does", async () => {
  await open("set ignorecase smartcase | CommentPane prose", LINES.with(1, "Tray = 1"));
  await editor.type("j*n");
  expect(await editor.cursor()).toEqual([8, 5]);
});

test("the comment that is open under the cursor is searched", async () => {
  await open();
  await editor.type("3Gw", "d/tray<CR>");
  expect((await editor.lines())[2]).toBe("# tray before the");
});

test("one jump is made, and the pane shares the pattern", async () => {
  await open();
  await editor.type("j*");
  expect(await editor.eval("map(getjumplist()[0], 'v:val.lnum')")).toEqual([2]);
  expect(editor.screen.text().at(-1)).toMatch(/^\/\\<tray\\> +\[4\/6\]/);
  await editor.type(":CommentPane focus<CR>", "ggn");
  expect(await editor.eval("[&filetype, expand('<cword>')]")).toEqual(["commentpane", "tray"]);
});

test("a match behind a hidden one in a closed fold is found, and the fold opens", async () => {
  await open("5,7fold | CommentPane prose");
  await editor.type("j*");
  expect([await editor.cursor(), await editor.eval("foldclosed('.')")]).toEqual([[6, 6], -1]);
});

test("the user's mappings of the keys hold, and the keys are given back", async () => {
  editor.isSpoiled = true;
  await editor.command("nnoremap n nzz");
  await editor.command("nnoremap / /\\v");
  await editor.command("nnoremap <expr> N 'nN'[v:searchforward]");
  await editor.command("nnoremap # <Cmd>let g:own = 1<CR>");
  await open();
  const lines = [];
  for (const keys of ["j/(tray)<CR>", "n", "N", "N", "#"]) {
    await editor.type(keys);
    lines.push((await editor.cursor())[0]);
  }
  expect([lines, await editor.eval("g:own")]).toEqual([[6, 8, 6, 2, 2], 1]);
  await editor.command("CommentPane close");
  expect(await editor.eval("execute('map <buffer>')")).not.toContain("comment-pane");
});

test.each([":split<CR>j*", "j:normal! *<CR>"])("%s is Vim's", async (keys) => {
  await open();
  await editor.type(keys);
  expect(await editor.cursor()).toEqual([3, 12]);
});
