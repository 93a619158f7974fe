import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

/** Commands whose effect the next case would meet. */
const OUTLASTS_RESET = /^(?:autocmd |\w*map |lua |set (?!(?:filetype|textwidth|scrolloff)=\S+$))/m;

/** The messages are matched by Lua patterns, which escape with a percent sign. */
const fromLua = (pattern) => new RegExp(pattern.replace(/%(\W)/g, "\\$1"));

/** A test for each case in the JSON files of a folder. Their expected results are model-labelled. */
export function cases(editor, folder) {
  for (const name of readdirSync(folder)) {
    describe(name, () => {
      for (const example of JSON.parse(readFileSync(new URL(name, folder), "utf8"))) {
        test(example.name, async () => {
          if (example.setup) await editor.setup(example.setup);
          await editor.open(example.file, example.before);
          editor.isSpoiled = OUTLASTS_RESET.test(example.commands?.join("\n") ?? "");
          for (const command of example.commands ?? []) await editor.command(command.replace(/^command /, "command! "));
          await editor.setCursor(example.cursor ?? [1, 0]);
          await editor.type(...[example.keys].flat());

          expect((await editor.save()).toString().split("\n").slice(0, -1)).toEqual(example.after);
          if (example.pane) expect(await editor.pane()).toEqual(example.pane);
          if (example.message) expect((await editor.messages()).toLowerCase()).toMatch(fromLua(example.message));
          else expect(await editor.said()).toEqual([]);
        });
      }
    });
  }
}
