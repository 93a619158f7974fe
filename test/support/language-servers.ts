/** Language servers for the tests of names in the pane. */
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "./editor.js";

export const judge = (name) => join(ROOT, "test/judges/node_modules/.bin", name);

/** Waits for what a server has to work out, which on a busy machine may take long. */
export const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });

/** The names of the clients that are attached to the current buffer. */
export const clients = (editor) =>
  editor.lua("return vim.tbl_map(function(client) return client.name end, vim.lsp.get_clients({ bufnr = 0 }))");

/** The current window's file, or "pane", with the cursor's line and the text from the cursor on. */
export const place = (editor) =>
  editor.eval(
    `printf('%s:%d:%s', &ft == 'commentpane' ? 'pane' : expand('%:t'), line('.'), getline('.')[col('.') - 1:])`,
  );

/** Goes to the pane, and there to the first match of a pattern. */
export const inPaneAt = (editor, pattern, layout = "prose") =>
  editor.type(`:CommentPane ${layout}<CR>`, ":CommentPane focus<CR>", `G$/${pattern}<CR>`);

export const offered = (editor) => editor.eval("map(complete_info().items, 'v:val.word')");
