// The host reads the arguments of :Comment, but the comments can be shown again without it.
import { expect, test } from "vitest";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

test.each(["hide", "hide  off"])(":Comment %s shows the comments again when Node is gone", async (args) => {
  editor.isSpoiled = true;
  await editor.command("edit a.py | call setline(1, ['a = 1', 'b = 2  # two'])");
  await editor.command("Comment hide on");
  expect(await editor.eval("&conceallevel")).toBeGreaterThan(0);
  const pid = await editor.hostPid();
  await editor.command("let $PATH = ''");
  process.kill(pid, "SIGKILL");
  await editor.command(`Comment ${args}`);
  expect(await editor.eval("&conceallevel")).toBe(0);
});
