// Only a part of the screen is drawn after each key. What is there must be what a whole redraw gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "./support/arbitrary.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 100, height: 24 });

const LINES = Array.from({ length: 120 }, (_, n) => [
  ...Array(n % 4 === 0 ? n % 5 : 0).fill(`# and so the words of ${n} run on to the end of the line,`),
  `op${n}(${n % 11 === 0 ? "argument, ".repeat(7) : ""})${n % 3 ? "" : `  # c${n} ${"trailing words ".repeat(n % 7)}`}`,
]).flat();
const KEYS = "<C-E> 3<C-E> <C-Y> 4<C-Y> <C-D> <C-U> <C-F> <C-B> j 9j k zt zb $ 0 60G za <C-W>w".split(" ");

test.each(["aligned", "flow", "prose"])("scrolling in %s leaves no stale row", async (layout) => {
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...KEYS), { minLength: 15, maxLength: 15 }),
    fc.boolean(),
    fc.boolean(),
    async (steps, folds, longCode) => {
      await editor.reset();
      await editor.setup({ pane: { width: 50 } });
      await editor.open("a.py", longCode ? LINES : LINES.map((line) => line.replaceAll("argument, ", "")));
      await editor.command(`${folds ? "5,11fold | 12,16fold | 40,52fold | " : ""}1 | CommentPane ${layout}`);
      for (const keys of steps) {
        await editor.type(keys === "za" ? "<Cmd>silent! normal za<CR>" : keys);
        const drawn = editor.screen.text({ height: 22 });
        await editor.command("redraw! | messages clear");
        expect(drawn, `after ${keys}`).toEqual(editor.screen.text({ height: 22 }));
      }
    },
  );
  await check(property, 16);
});
