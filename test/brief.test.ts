// `brief` is the prose layout with each comment folded to its first paragraph.
import { expect, onTestFinished, test } from "vitest";
import { Editor, sharedEditor } from "./support/editor.js";

const editor = sharedEditor({ width: 120, height: 20 });
const LINES = ["Weighs", "Seals"].flatMap((verb) => [
  `/// ${verb} it.`,
  "///",
  `/// ${verb} slowly.`,
  "///",
  `/// ${verb} twice.`,
  `fn ${verb.toLowerCase()}() {`,
  "}",
  "",
]);

const paneText = async (nvim = editor) =>
  (await nvim.shown((await nvim.paneWindows())[0])).map((row) => row.trim()).filter(Boolean);

async function open() {
  await editor.open("a.rs", LINES);
  await editor.type("6G", ":CommentPane brief<CR>");
}

test("only the comment that the pane's cursor is in shows whole", async () => {
  await open();
  const folded = ["• Weighs it.", "… 2 more", "• Seals it.", "… 2 more"];
  expect(await paneText()).toEqual(folded);
  await editor.type(":CommentPane focus<CR>");
  expect(await paneText()).toEqual(["• Weighs it.", "Weighs slowly.", "Weighs twice.", ...folded.slice(2)]);
  await editor.type("/Seals tw<CR>");
  expect(await paneText()).toEqual([...folded.slice(0, 3), "Seals slowly.", "Seals twice."]);
  await editor.type(":CommentPane focus<CR>");
  expect(await paneText()).toEqual(folded);
});

test("a command that comes at once takes one paragraph, and not a fold", async () => {
  await open();
  await editor.type("14G:CommentPane focus<CR>kdd");
  expect((await editor.lines()).filter((line) => line.includes("Weighs"))).toHaveLength(2);
});

test("the first paragraph is the first that shows anything", async () => {
  await editor.setup({ pane: { layout: "brief" } });
  await editor.open("a.cs", [
    "class A {",
    "/// <summary>",
    "/// Weighs it.",
    "/// </summary>",
    "/// <remarks>Slowly.</remarks>",
    "int W;",
    "}",
  ]);
  await editor.command("CommentPane");
  expect(await paneText()).toEqual(["• Weighs it.", expect.stringContaining("more")]);
});

test("a saved session brings it back", async () => {
  await open();
  await editor.command("mksession! Session.vim");
  const other = await Editor.start({ args: ["-S", editor.path("Session.vim")] });
  onTestFinished(() => other.stop());
  await other.settle();
  await other.settle();
  expect(await paneText(other)).toEqual(await paneText());
});
