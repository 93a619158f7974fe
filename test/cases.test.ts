// Keystrokes and the file that they must leave. The expected results in cases/ are model-labelled.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();
const folder = new URL("cases/", import.meta.url);

/** The messages are matched by Lua patterns, which escape with a percent sign. */
const fromLua = (pattern) => new RegExp(pattern.replace(/%(\W)/g, "\\$1"));

for (const name of readdirSync(folder)) {
  describe(name, () => {
    for (const example of JSON.parse(readFileSync(new URL(name, folder), "utf8"))) {
      test(example.name, async () => {
        if (example.setup) await editor.setup(example.setup);
        await editor.open(example.file, example.before);
        editor.isSpoiled = /^(?:autocmd|\w*map|lua|set) /m.test(example.commands?.join("\n") ?? "");
        for (const command of example.commands ?? []) await editor.command(command.replace(/^command /, "command! "));
        await editor.lua("vim.api.nvim_win_set_cursor(0, ...)", example.cursor ?? [1, 0]);
        await editor.type(...[example.keys].flat());

        expect((await editor.save()).toString().split("\n").slice(0, -1)).toEqual(example.after);
        if (example.pane) expect(await editor.pane()).toEqual(example.pane);
        if (example.message) expect((await editor.messages()).toLowerCase()).toMatch(fromLua(example.message));
        else expect(await editor.said()).toEqual([]);
      });
    }
  });
}
