// In the prose layout the code window is plain Vim, but for steps, and shows what an edit did.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";
import { examples, SAME } from "./support/examples.js";

const editor = sharedEditor({ width: 140, height: 24 });
const twin = sharedEditor({ width: 140, height: 24 });

const TEXT = "a = 1\n# Warm the kiln,\n# then wait.\nb = 2\nc = 3\n# Load the shelf.\nd = 4\ne = 5";
const LINES = TEXT.split("\n");
const without = (first, last) => LINES.toSpliced(first - 1, last - first + 1).join("\n");
const OPEN = ":CommentPane prose<CR>";

async function open(command = "CommentPane prose", lines = LINES) {
  await editor.open("a.py", lines);
  await editor.command(command);
  const win = await editor.eval("win_getid()");
  return async () => (await editor.shown(win)).join("\n");
}

describe("a step", () => {
  test("goes to the next line in view, by each of its keys", async () => {
    await open();
    for (const keys of ["j k", "<Down> <Up>", "<C-N> <C-P>", "+ -", "<CR> -", "<C-J> k", "gj gk", "g<Down> g<Up>"]) {
      const lines = [];
      for (const key of keys.split(" ")) lines.push((await editor.type(key), (await editor.cursor())[0]));
      expect(lines, keys).toEqual([4, 1]);
    }
  });

  // prettier-ignore
  examples(editor, [
    ["after gc", "a.py", TEXT, "gcj", TEXT.replace(/^(a|b|# Warm|# then)/gm, "# $1")],
    ["upwards, after an operator", "a.py", TEXT, "4Gdk", without(1, 4)],
    ["in Visual mode", "a.py", TEXT, "Vjd", without(1, 4)],
    ["keeps its column", "a.py", TEXT, "$jx", TEXT.replace("b = 2", "b = ")],
    ["that is forced to be charwise is Vim's", "a.py", TEXT, "dvj", without(1, 1)],
    ["with a count is of real lines", "a.py", TEXT, "d2j", without(1, 3)],
    ["is worked out afresh by the dot, also if it first passed nothing", "a.py", TEXT, ["4Gdj", "<Esc>", "gg."], "e = 5"],
    ["is of real lines if the dot has a count", "a.py", TEXT, ["7Gdj", "gg1."], "# then wait.\nb = 2\nc = 3\n# Load the shelf."],
    ["is Vim's under :normal", "a.py", TEXT, ":normal jx<CR>", TEXT.replace("# Warm", " Warm")],
    ["also after an operator, in a macro", "a.py", TEXT, ["qq:normal dj<CR>qu", "gg@q"], without(1, 2)],
    ["is Vim's in another window", "a.py", TEXT, [":split<CR>", "dj"], without(1, 2)],
    ["cancels its operator if no line is left", "a.py", "a = 1\n# One.\n# Two.", "dj", SAME],
    ["ends a macro there", "a.py", "a\n# One.\nb\n# Two.", ["qqA!<Esc>jq", "9@q"], "a!\n# One.\nb!\n# Two."],
    ["takes a closed fold for one line", "a.py", TEXT, [":4,5fold<CR>", "jjx"], TEXT.replace("d = 4", " = 4")],
  ], { before: [OPEN] });

  test.each([
    ["an <expr> one", "nnoremap <expr> j v:count ? 'j' : 'gj'", "j", 4],
    ["a Lua one", "lua vim.keymap.set('n', 'j', function() return '<Down>' end, { expr = true })", "j", 4],
    ["one that goes on", "nnoremap j jj", "j", 5],
    ["one of the buffer's", "nnoremap <buffer> j G", "j", 8],
    ["one that is something else", "lua vim.keymap.set('n', 'j', function() vim.fn.cursor(7, 1) end)", "j", 7],
  ])("keeps the user's mapping, made before or after the pane: %s", async (_, command, key, line) => {
    for (const commands of [
      [command, "CommentPane prose"],
      ["CommentPane prose", command],
    ]) {
      await editor.reset();
      await open(commands[0]);
      await editor.command(commands[1]);
      await editor.type(key);
      expect((await editor.cursor())[0]).toBe(line);
      await editor.command("CommentPane close");
      expect(await editor.eval("maparg('j', 'n', 0, 1)->get('desc', '') . maparg('k', 'n')")).toBe("");
      await editor.command("nunmap " + (command.includes("<buffer>") ? "<buffer> j" : "j"));
    }
  });

  test("is also a key that the user has mapped to one", async () => {
    await open("nnoremap n j| CommentPane prose");
    await editor.type("n", ":nunmap n<CR>");
    expect((await editor.cursor())[0]).toBe(4);
  });
});

describe("an edit", () => {
  test.each(["4Gdd", "4GyyP", "J", ":m +3<CR>", "4Gddu", "onew<Esc>"])(
    "%s opens the comment beside it",
    async (keys) => {
      const shown = await open();
      await editor.type(keys);
      expect(await shown()).toContain("# then wait.");
      expect(await shown()).not.toContain("# Load");
      await editor.type("G");
      expect(await shown()).not.toContain("# then");
    },
  );

  test("keeps it open while the cursor is near, or until Esc", async () => {
    const shown = await open();
    await editor.type("4GyyP", "j");
    expect(await shown()).toContain("# Warm");
    await editor.type("<Esc>");
    expect(await shown()).not.toContain("#");
  });

  test("inside a line opens nothing", async () => {
    const shown = await open();
    await editor.type("4GA + 1", "<Esc>", "x");
    expect(await shown()).not.toContain("#");
  });
});

test.each(["prose", "aligned", "flow"])("%s opens with the cursor on a header, and shows it once", async (layout) => {
  const shown = await open(`CommentPane ${layout}`, ["# Kilns.", "", "a = 1"]);
  expect(await shown()).not.toContain("Kilns");
  await editor.type("l");
  expect(await shown()).toContain("# Kilns.");
});

test("a tall header leaves no column of numbered rows", async (context) => {
  if (!(await editor.eval("has('nvim-0.11')"))) return context.skip();
  const header = Array.from({ length: 30 }, (_, n) => [`# Note ${n}.`, "#"]).flat();
  const shown = await open("setlocal number | CommentPane prose", [...header, "", "a = 1"]);
  expect((await shown()).match(/\d+/g)).toEqual(["1"]);
  await editor.command("setlocal nonumber");
});

describe("random edits", () => {
  const FILE = Array.from({ length: 14 }, (_, n) => [
    ...Array(n % 3).fill(`# Note ${n} goes on.`),
    n % 4 ? `v${n} = f(${n}, 'jk')` : `v${n} = ${n}  # trailing`,
    ...(n % 5 === 4 ? [""] : []),
  ]).flat();
  const VIMS = [
    ...[
      "gg",
      "G",
      "9G",
      "20G",
      "2j",
      "3k",
      "}",
      "{",
      "w",
      "$",
      "fj",
      "/v7<CR>",
      "<Esc>",
      ":normal j<CR>",
      ":normal dk<CR>",
    ],
    ...[
      "dd",
      "yyP",
      "p",
      "J",
      "x",
      "D",
      "d2j",
      "dtj",
      "rk",
      "dap",
      ">>",
      "gcc",
      "gc2k",
      "u",
      "ox = 1<Esc>",
      "A + j<Esc>",
      ":m +2<CR>",
    ],
  ];
  const STEPS = ["j", "k", "<Down>", "-", "gj", "dj", "dk", "gcj", ">j", "Vjd", "d<Up>"];
  const keysOf = (choices, maxLength) => fc.array(fc.constantFrom(...choices), { minLength: 4, maxLength });
  const begin = async (nvim, command) => {
    await nvim.reset();
    await nvim.open("a.py", FILE);
    await nvim.command(`5 | ${command} | let @" = "v = 0\\n" | let @/ = ""`);
  };
  // A command that fails leaves its message, and that is no fault of the plugin's.
  const stateOf = async (nvim) => (await nvim.command("messages clear"), [await nvim.lines(), await nvim.cursor()]);

  test("with no step among them leave the same file with and without the pane", async () => {
    const property = fc.asyncProperty(keysOf([...VIMS, "."], 12), async (keys) => {
      await Promise.all([begin(editor, "CommentPane prose"), begin(twin, "CommentPane close")]);
      await Promise.all([editor, twin].map((nvim) => nvim.type("xu", ...keys)));
      expect(await stateOf(editor)).toEqual(await stateOf(twin));
    });
    await check(property, 25);
  });

  test("do the same in a macro as when it was recorded", async () => {
    // A macro ends at a command that fails, and typing goes on. These do not fail in the middle of a long file.
    const SAFE = VIMS.filter((keys) => !/^(gg|G|fj|dtj|rk|u|x|D|\/v7<CR>|<Esc>|\d+G)$/.test(keys));
    const property = fc.asyncProperty(keysOf([...SAFE, ...STEPS, ...STEPS], 7), async (typed) => {
      // Neovim 0.12 by itself can drop the rest of a macro after a dot, so that comes last.
      const keys = [...typed, "."];
      for (const nvim of [editor, twin]) {
        await nvim.reset();
        await nvim.open("a.py", [...FILE, ...FILE, ...FILE, ...FILE, ...FILE]);
        await nvim.command(`let @" = "v = 0\\n" | 72 | CommentPane prose`);
        await nvim.type("A;<Esc>");
      }
      await editor.type("qq", ...keys, "q");
      await twin.lua("vim.fn.setreg('q', vim.keycode(...), 'c')", keys.join(""));
      await twin.type("@q");
      expect(await stateOf(twin)).toEqual(await stateOf(editor));
    });
    await check(property, 25);
  });
});

test("steps that come in one burst each wait for the edit before them", async () => {
  await editor.open("a.py", ["a = 1", "# One.", "# Two.", "b = 2", "c = 3"]);
  await editor.type(":CommentPane prose<CR>:setlocal shiftwidth=1 expandtab<CR>", ">j>j>j");
  expect(await editor.lines()).toEqual(["   a = 1", "   # One.", "   # Two.", "   b = 2", "c = 3"]);
});
