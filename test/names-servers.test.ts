// Names in the pane, with real language servers. Each server is started once, in an editor of its own.
import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { clients, inPaneAt, judge, offered, place, soon } from "./support/language-servers.js";
import { needs } from "./support/programs.js";

const SERVERS = [
  {
    program: "typescript-language-server",
    settings: { tsserver: { useSyntaxServer: "never" }, disableAutomaticTypingAcquisition: true },
    main: "main.ts",
    other: "scale.ts",
    files: {
      "tsconfig.json": ["{}"],
      "scale.ts": ["/* é😀 */ export function tare(): void {}", "export function calibrate(): void {}"],
      "main.ts": [
        'import { tare } from "./scale";',
        "/**",
        " * Wägt 😀 the tray,",
        " * größer 😀 {@link tare} first. Never calibrate.",
        " */",
        "export function weigh(tray: number) {",
        '  return ["é😀", tare(), tray];',
        "}",
      ],
    },
    tare: "scale.ts:1:tare(): void {}",
    // The server renames a name that is imported only where it is imported.
    renamed: /import \{ tare as zero \}[^]*größer 😀 \{@link zero\} first[^]*"é😀", zero\(\), tray/,
  },
  {
    program: "pyright-langserver",
    main: "main.py",
    other: "scale.py",
    files: {
      "scale.py": ['"é😀"; tare = lambda: 0', "def calibrate(): pass"],
      "main.py": [
        "from scale import tare",
        "def weigh(tray: int):",
        '    """Wägt 😀 the tray,',
        "    größer 😀 :func:`tare` first. Never calibrate.",
        '    """',
        '    return ["é😀", tare(), tray]',
      ],
    },
    tare: "scale.py:1:tare = lambda: 0",
    renamed: /import zero[^]*"é😀", zero\(\), tray/,
  },
];

describe.each(SERVERS)("$program", { timeout: 60_000 }, ({ program, settings, main, other, files, tare, renamed }) => {
  needs(judge(program));
  const editor = sharedEditor({ width: 140, height: 20 });
  const popup = () =>
    editor.lua("local w = vim.b.lsp_floating_preview return w and vim.fn.getbufline(vim.fn.winbufnr(w), 1, '$') or {}");

  async function start(word, layout?) {
    for (const [name, lines] of Object.entries(files)) writeFileSync(editor.path(name), `${lines.join("\n")}\n`);
    await editor.open(main, files[main]);
    await editor.lua(
      `local cmd, settings = ...
      Config = { name = "real", cmd = { cmd, "--stdio" }, root_dir = vim.fn.getcwd(), init_options = settings }
      vim.lsp.start(Config)`,
      judge(program),
      settings ?? { none: true },
    );
    await inPaneAt(editor, word, layout);
    await soon(() => clients(editor)).toEqual(["comment-pane"]);
  }

  test("a definition in another file opens in the code window, and CTRL-T comes back", async () => {
    await start("tare");
    const [code, from] = [await editor.eval("win_getid(winnr('h'))"), await place(editor)];
    for (const keys of [":lua vim.lsp.buf.definition()<CR>", "<C-]>"]) {
      await editor.type(keys);
      await soon(() => place(editor)).toBe(tare);
      await soon(() => editor.eval("win_getid()")).toBe(code);
      await editor.type("<C-t>");
      expect(await place(editor)).toBe(from);
      await soon(() => clients(editor)).toEqual(["comment-pane"]);
    }
  });

  test("a hover and references, for a parameter that is named in plain words", async () => {
    await start("tray", "aligned");
    await editor.type("K");
    await soon(async () => (await popup()).join()).toMatch(/\(parameter\) tray: (number|int)/);
    await editor.type(":lua vim.lsp.buf.references()<CR>");
    const references = () =>
      editor.eval("map(getqflist(), 'getbufline(v:val.bufnr, v:val.lnum)[0][v:val.col - 1:][:4]')");
    await soon(references).toEqual(["tray:", "tray]"]);
  });

  test("a name that the code does not have is looked up, followed and completed as a workspace symbol", async () => {
    await start("calibrate");
    await editor.type("K");
    await soon(async () => (await popup()).join()).toMatch(/calibrate\(\)/);
    await editor.type("A Or calib<C-x><C-o>");
    await soon(() => editor.eval("getline('.')")).toMatch(/Or calibrate$/);
    await editor.type(" tr<C-x><C-o>");
    await soon(async () => [await editor.eval("getline('.')"), ...(await offered(editor))].join()).toMatch(
      /Or calibrate tray/,
    );
    await editor.type("<Esc>bbgd");
    await soon(() => place(editor)).toMatch(new RegExp(`^${other}:2:calibrate`));
  });

  test("a rename is the source's own, and the pane follows it", async () => {
    await start("tare");
    await editor.type(":lua vim.lsp.buf.rename('zero')<CR>");
    await soon(async () => (await editor.lines()).join("\n")).toMatch(renamed);
    const [mention] = /\S*(?:tare|zero)\S* first/.exec((await editor.lines()).join());
    await soon(async () => (await editor.pane()).join()).toContain(mention);
  });
});
