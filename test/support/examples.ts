import { expect, test } from "vitest";

const linesOf = (text) => text.split("\n");

/**
 * Tests that read as examples. Each is [name, file, text before, keys, text after, more]; `keys` may be several bursts.
 * `more` may hold `setup`, a `command` to run first, the `pane`'s rows, a `message`, a `register` and the `cursor`.
 */
export function examples(editor, list, { before: first = [], slowly = false } = {}) {
  for (const [name, file, before, keys, after, more = {}] of list) {
    test(name, async () => {
      if (more.setup) await editor.setup(more.setup);
      await editor.open(file, linesOf(before));
      if (more.command) await editor.command(more.command);
      await editor.type(...first);
      for (const burst of [keys].flat()) await (slowly ? editor.typeSlowly(burst) : editor.type(burst));

      expect(await editor.lines()).toEqual(linesOf(after ?? before));
      const said = await editor.said();
      expect(said).toEqual(more.message ? [expect.stringMatching(more.message)] : []);
      if (more.pane !== undefined) expect(await editor.pane()).toEqual(linesOf(more.pane));
      if (more.register !== undefined) expect(await editor.eval('@"')).toBe(more.register);
      if (more.cursor) expect(await editor.cursor()).toEqual(more.cursor);
    });
  }
}

/** For an example that must change nothing. */
export const SAME = undefined;
