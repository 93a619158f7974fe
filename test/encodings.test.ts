// Only the edited comment's bytes change, whatever the file is like.
import { describe, expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

const latin1 = (text) => Buffer.from(text, "latin1");
const utf8 = (text) => Buffer.from(text);
/** Each makes a file's bytes from three lines, with its oddity in the code and in the comment. */
const FILES = [
  ["CRLF", (lines) => utf8(`${lines.join("\r\n")}\r\n`), "é"],
  ["mixed line ends", (lines) => utf8(`${lines.slice(0, -1).join("\r\n")}\r\n${lines.at(-1)}\n`), "é"],
  ["a BOM", (lines) => utf8(`\ufeff${lines.join("\n")}\n`), "é"],
  ["U+FEFF in a long line", (lines) => utf8(`${lines.join("\n")}\n`), `\ufeff${"😀".repeat(2)}`],
  ["UTF-16", (lines) => Buffer.from(`\ufeff${lines.join("\r\n")}\r\n`, "utf16le"), "名😀"],
  ["Latin-1", (lines) => latin1(`${lines.join("\n")}\n`), "é"],
  ["cp936", (lines) => latin1(`${lines.join("\n")}\n`), "\xc3\xfb", "++enc=cp936"],
  ["invalid UTF-8", (lines) => latin1(`${lines.join("\n")}\n`), "\xff\xc3\xa9\xc3", "++enc=utf-8 ++bad=keep"],
  ["NUL bytes", (lines) => utf8(`${lines.join("\n")}\n`), "\0"],
  ["no final newline", (lines) => utf8(lines.join("\n")), "é"],
];

describe.each(FILES)("%s", (_, bytesOf, odd, editArguments) => {
  const code = `s = "${odd}";`;
  const file = [`${code} // a${odd} b`, "// c", `${code} /* d${odd} */`];
  const line = (row, ...texts) => file.toSpliced(row, 1, ...texts);

  test.each([
    [
      "the pane changes a comment",
      ":CommentPane focus<CR>A!<Esc>GA?<Esc>",
      [`${file[0]}!`, file[1], `${code} /* d${odd}? */`],
    ],
    ["the pane adds and deletes", ":CommentPane focus<CR>jonew<Esc>ggdd", [code, "// c", "// new", file[2]]],
    ["gc", "gcG", file.map((each) => `// ${each}`)],
    ["gc and back", "gcGgggcG", file],
    ["gb", "f;gbl", line(0, `s = "${odd}"/* ; */ // a${odd} b`)],
    [
      "gq",
      `:call setline(2, repeat(' ', strdisplaywidth(matchstr(getline(1), '.*; '))) . getline(2))<CR>gqq`,
      [`${file[0]} c`, file[2]],
    ],
  ])("%s", async (_, keys, expected) => {
    await editor.open("a.js", bytesOf(file), editArguments);
    await editor.command("setlocal nofixeol");
    await editor.type(keys);
    expect((await editor.save()).toString("latin1")).toBe(bytesOf(expected).toString("latin1"));
    expect(await editor.said()).toEqual([]);
  });
});
