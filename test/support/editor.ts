import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeEach, expect } from "vitest";
import { connect } from "../../scripts/connect.js";
import { findNvim } from "../../scripts/find-nvim.js";
import { Screen } from "./screen.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NVIM = findNvim();

/** A real Neovim with the plugin and a UI, in a folder of its own. */
export class Editor {
  folder = mkdtempSync(join(tmpdir(), "comment-pane-test-"));
  screen = new Screen();
  /** A test has changed what `reset` does not put back, so the next one gets a new Neovim. */
  isSpoiled = false;
  /** How many the host had been sent when the editor last settled. */
  requests = 0;

  static async start({ root = ROOT, env = {}, args = [], width = 200, height = 40 } = {}) {
    const editor = new Editor();
    editor.process = spawn(
      NVIM,
      [
        "--embed",
        "--clean",
        "-n",
        "--cmd",
        "lua vim.opt.rtp:prepend(vim.env.PLUGIN) vim.g.loaded_python3_provider = 0",
        ...args,
      ],
      {
        cwd: editor.folder,
        env: { ...process.env, PLUGIN: root, XDG_STATE_HOME: editor.folder, ...env },
      },
    );
    editor.process.stdin.on("error", () => {});
    editor.exited = new Promise((resolve) => editor.process.on("exit", resolve));
    editor.nvim = connect(editor.process);
    editor.nvim.on(
      "notification",
      (name, events) => name === "redraw" && events.forEach((event) => editor.screen.take(event)),
    );
    await editor.nvim.request("nvim_ui_attach", [width, height, { ext_linegrid: true, rgb: true }]);
    return editor;
  }

  async stop() {
    this.process.kill("SIGKILL");
    await this.exited;
    rmSync(this.folder, { recursive: true, force: true });
  }

  lua(code, ...args) {
    return this.nvim.request("nvim_exec_lua", [code, args]);
  }

  eval(expression) {
    return this.nvim.request("nvim_eval", [expression]);
  }

  async command(command) {
    await this.nvim.request("nvim_command", [command]);
    await this.settle();
  }

  setup(options) {
    return this.lua("require('comment-pane').setup(...)", options);
  }

  path(name) {
    return join(this.folder, name);
  }

  /** Edits a new file with these lines, or these bytes. */
  async open(name, content, editArguments = "") {
    writeFileSync(this.path(name), Array.isArray(content) ? content.map((line) => `${line}\n`).join("") : content);
    await this.command(`silent edit ${editArguments} ${name}`);
    this.source = await this.eval("bufnr()");
    this.file = name;
  }

  /** Types each string in one burst, and waits after it as a person would. */
  async type(...bursts) {
    for (const keys of bursts) {
      await this.nvim.request("nvim_input", [keys]);
      await this.settle();
    }
  }

  /** Types one key at a time. */
  typeSlowly(keys) {
    return this.type(...keys.match(/<[A-Z][^<>]*>|./gsu).map((key) => (key === "<" ? "<LT>" : key)));
  }

  /** Waits until the keys are used up, the host has answered, and the screen is drawn. */
  async settle() {
    const requestsBefore = this.requests;
    for (let round = 0; round < 2; round++) {
      const idle = this.lua(
        `
        local process = package.loaded["comment-pane.host.process"]
        local running = process and process.running()
        if running and next(running.waiting) then running:call("status", { settle = true }, 10000) end
        return running and running.last_id or 0`,
      ).then((count) => (this.requests = count));
      // A long message waits for Enter, and half a command for its next key. Both hold up every other request.
      while (await Promise.race([idle.then(() => false), sleep(20, true)])) {
        const { mode, blocking } = await this.nvim.request("nvim_get_mode", []);
        if (blocking && mode.startsWith("r")) await this.nvim.request("nvim_input", ["<CR>"]);
        else if (blocking) return;
      }
    }
    // Neovim draws the host's answer only once no request of ours is queued, which on a busy machine takes a pause.
    if (this.requests !== requestsBefore) await sleep(3);
    await this.eval("1");
  }

  lines(buffer = this.source) {
    return this.nvim.request("nvim_buf_get_lines", [buffer, 0, -1, false]);
  }

  /** The windows of this tab page that show a pane. */
  paneWindows() {
    return this.eval(
      "filter(gettabinfo(tabpagenr())[0].windows, {_, w -> getbufvar(winbufnr(w), '&filetype') == 'commentpane'})",
    );
  }

  async pane() {
    const [win] = await this.paneWindows();
    return win && this.lines(await this.eval(`winbufnr(${win})`));
  }

  /** What a window shows, row by row. */
  async shown(win) {
    const [info] = await this.eval(`getwininfo(${win})`);
    return this.screen.text({
      row: info.winrow - 1 + info.winbar,
      col: info.wincol - 1,
      width: info.width,
      height: info.height,
    });
  }

  cursor() {
    return this.nvim.request("nvim_win_get_cursor", [0]);
  }

  setCursor(cursor) {
    return this.nvim.request("nvim_win_set_cursor", [0, cursor]);
  }

  async messages() {
    const { output } = await this.nvim.request("nvim_exec2", ["messages", { output: true }]);
    return output;
  }

  /** What the plugin has said. */
  async said() {
    return (await this.messages()).split("\n").filter((line) => line.startsWith("comment-pane: "));
  }

  async save() {
    await this.lua("vim.api.nvim_buf_call(..., function() vim.cmd('silent write!') end)", this.source);
    return readFileSync(this.path(this.file));
  }

  async hostPid() {
    return (await this.lua("return vim.api.nvim_get_proc_children(vim.fn.getpid())"))[0];
  }

  /** Back to one empty window and the default options. */
  async reset() {
    await this.type("<C-\\><C-n>");
    await this.lua(`
      vim.cmd("silent! CommentPane close | silent! tabonly! | silent! only! | enew! | silent! %bwipeout!")
      vim.cmd("Comment hide off")
      require("comment-pane").setup({})
      vim.cmd("set selection& winbar& inccommand& scrolloff& smoothscroll& textwidth&")
      vim.fn.setreg('"', "")`);
    await this.command("messages clear");
  }
}

/** One Neovim for the tests of a file, reset for each. No test may leave an error or a stack trace in it. */
export function sharedEditor(options) {
  const editor = new Editor();
  rmSync(editor.folder, { recursive: true });
  const isRunning = () => editor.process?.exitCode === null && editor.process.signalCode === null;
  beforeEach(async () => {
    if (isRunning()) await editor.reset();
    else Object.assign(editor, await Editor.start(options));
  });
  afterEach(async () => {
    if (isRunning()) {
      const messages = await editor.messages();
      if (editor.isSpoiled) await editor.stop();
      expect(messages).not.toMatch(/\bE\d+:|traceback|internal error|\.lua:\d/);
    }
  });
  afterAll(() => editor.process && editor.stop());
  return editor;
}
