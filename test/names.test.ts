// Names in the pane: with no language server, and with one in the editor's own process that answers when it is told to.
import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";
import { clients, inPaneAt, offered, place, soon } from "./support/language-servers.js";

const editor = sharedEditor({ width: 120, height: 20 });
const LINES = [
  "def weigh(tray_number):",
  '    """Wägt it, and calls',
  "    größer 😀 :func:`tare` on a belt.",
  '    """',
  '    return "é😀", tare()',
  "",
  "def tare():",
  "    trace = 0",
];
const IN_PANE = /^pane:\d:tare` on a belt/;

async function start(word, layout?) {
  await editor.open("a.py", LINES);
  await inPaneAt(editor, word, layout);
}

describe("with no server", () => {
  test.each([
    ["prose", "<C-]>"],
    ["aligned", "gd"],
  ])("in %s, %s goes to the declaration and CTRL-T comes back", async (layout, key) => {
    await start("tare", layout);
    await editor.type(key);
    expect(await place(editor)).toBe("a.py:7:tare():");
    await editor.type("<C-t>");
    expect(await place(editor)).toMatch(IN_PANE);
    expect(await editor.lua("return package.loaded['vim.lsp'] ~= nil")).toBe(false);
  });

  test("a tag comes first", async () => {
    writeFileSync(editor.path("b.py"), "\ndef belt():\n    pass\n");
    writeFileSync(editor.path("tags"), "belt\tb.py\t/^def belt/\n");
    await start("belt");
    await editor.type("<C-]>");
    expect(await place(editor)).toBe("b.py:2:def belt():");
    await editor.type("<C-t>");
    expect(await place(editor)).toBe("pane:1:belt.");
  });

  test("a name that is not found gets one line", async () => {
    await start("calls");
    await editor.type("<C-]>");
    expect(await editor.said()).toEqual(['comment-pane: "calls" was not found']);
    expect(await place(editor)).toMatch(/^pane:1:calls/);
  });

  test("CTRL-X CTRL-O offers the described declaration's names first, also in a new row", async () => {
    await start("belt");
    await editor.type("otr<C-x><C-o>");
    expect(await offered(editor)).toEqual(["tray_number", "trace"]);
  });

  test("the code has CTRL-T back when the pane closes", async () => {
    await start("tare");
    await editor.type(":CommentPane close<CR>");
    expect(await editor.eval("maparg('<C-t>', 'n')")).toBe("");
  });
});

/** It counts in bytes. `Asked` gets each request, with the function that answers it. */
const SERVER = `
  Asked = {}
  local function cmd(dispatchers)
    local is_closing = false
    local function terminate() is_closing = true dispatchers.on_exit(0, 0) end
    local capabilities = { positionEncoding = "utf-8", definitionProvider = true, renameProvider = true, completionProvider = {} }
    return {
      request = function(method, params, callback)
        if method == "initialize" then
          callback(nil, { capabilities = capabilities })
        else
          table.insert(Asked, { position = params and params.position, answer = callback })
        end
        return true, #Asked
      end,
      notify = function() return true end,
      is_closing = function() return is_closing end,
      terminate = terminate,
    }
  end
  local function on_attach(_, buf) vim.keymap.set("n", "gy", vim.lsp.buf.definition, { buffer = buf }) end
  Server = vim.lsp.start({ name = "bytes", cmd = cmd, on_attach = on_attach }, { bufnr = ..., reuse_client = function() end })`;

describe("with a server", () => {
  const USE = { start: { line: 4, character: 21 }, end: { line: 4, character: 25 } };
  const uri = () => editor.lua("return vim.uri_from_bufnr(...)", editor.source);
  const asked = () => editor.lua("return vim.tbl_map(function(each) return each.position end, Asked)");

  async function answer(count, result?) {
    await soon(asked).toHaveLength(count);
    await editor.lua("local result = ... Asked[#Asked].answer(nil, result or nil)", result ?? false);
    await editor.settle();
  }

  async function startWithServer() {
    await start("tare");
    await editor.lua(SERVER, editor.source);
    await soon(() => clients(editor)).toEqual(["comment-pane"]);
  }

  test("it is asked in the comment and then in the code, in its own encoding, by the key of its on_attach", async () => {
    await startWithServer();
    await soon(() => editor.eval("maparg('gy', 'n')")).not.toBe("");
    await editor.type("gy");
    await answer(1);
    await answer(2, { uri: await uri(), range: USE });
    expect(await asked()).toEqual([{ line: 2, character: 25 }, USE.start]);
    await soon(() => place(editor)).toBe("a.py:5:tare()");
    await editor.type("<C-t>");
    expect(await place(editor)).toMatch(IN_PANE);
  });

  test("a rename lands in the right columns, and one for older text is dropped", async () => {
    await startWithServer();
    const edit = { changes: { [await uri()]: [{ range: USE, newText: "zero" }] } };
    await editor.type(":lua vim.lsp.buf.rename('zero')<CR>");
    await soon(asked).toHaveLength(1);
    await editor.type("i.<Esc>u");
    await answer(1, edit);
    expect(await editor.lines()).toEqual(LINES);
    await editor.type("0/tare<CR>", ":lua vim.lsp.buf.rename('zero')<CR>");
    await answer(2, edit);
    await soon(async () => (await editor.lines())[4]).toBe('    return "é😀", zero()');
  });

  test("a late definition does not take the user out of Insert mode in the pane", async () => {
    await startWithServer();
    await editor.type(":lua vim.lsp.buf.definition()<CR>", "A");
    await answer(1, { uri: await uri(), range: USE });
    await editor.type(" More.<Esc>");
    expect(await editor.lines()).toEqual(LINES.with(2, `${LINES[2]} More.`));
  });

  test("a completion is a plain word, with no snippet and no import", async () => {
    await startWithServer();
    await editor.type("A be<C-x><C-o>");
    const additionalTextEdits = [{ range: { start: USE.start, end: USE.start }, newText: "import belts" }];
    await answer(1, [
      { label: "belt_speed(…)", insertText: "belt_speed($1)", insertTextFormat: 2, additionalTextEdits },
    ]);
    await soon(() => editor.eval("getline('.')")).toMatch(/belt_speed$/);
    await editor.type("<C-y><Esc>");
    expect(await editor.lines()).toEqual(LINES.with(2, `${LINES[2]} belt_speed`));
  });

  test("the pane's client offers no formatting, and takes a request for highlights", async () => {
    await startWithServer();
    const supports = (method) => editor.lua("return #vim.lsp.get_clients({ bufnr = 0, method = ... }) > 0", method);
    expect(await supports("textDocument/formatting")).toBe(false);
    expect(await supports("textDocument/documentHighlight")).toBe(true);
  });

  test("when the server ends, the pane has none, and its keys work as without one", async () => {
    await startWithServer();
    await editor.command("setlocal omnifunc=v:lua.vim.lsp.omnifunc");
    await editor.lua("vim.lsp.get_client_by_id(Server).rpc.terminate()");
    await soon(() => clients(editor)).toEqual([]);
    await editor.type("ccSee tray_<C-x><C-o><Esc>", "gd");
    expect(await place(editor)).toBe("a.py:1:tray_number):");
  });
});
