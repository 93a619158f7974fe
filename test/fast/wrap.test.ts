// Which lines :Comment wrap takes, and at which width.
import { describe, expect, test } from "vitest";
import { inProcess } from "../support/in-process.js";
import { examples, SAME } from "../support/examples.js";

const editor = inProcess();
const lines = (...parts) => parts.join("\n");
const LONG = "# The pump runs until the tank is full and rests.";
const WRAPPED = "# The pump runs until the tank is full\n# and rests.";
const WRAP = ":Comment wrap<CR>";
const AT_40 = lines(
  "# The belt moves each parcel over to the",
  "# scale, which weighs it and then prints",
  "# a label for the lid of each one of the",
  "# parcels.",
  "x",
);
const AT_72 = lines(
  "# The belt moves each parcel over to the scale, which weighs it and then",
  "# has a label printed for the lid of it, so that the arm at the far end",
  "# can read the weight and put each one of the parcels on to the shelf it",
  "# is for.",
  "x",
);

// prettier-ignore
describe("at 'textwidth'", () => examples(editor, [
  ["the next note stays apart", "a.py", lines(LONG, "# Drain it", "# Clean it"), WRAP, lines(WRAPPED, "# Drain it", "# Clean it")],
  ["width=", "a.py", "# It pumps and rests.", ":Comment wrap width=12<CR>", "# It pumps\n# and rests."],
  ["a list item hangs", "a.py", "# - The pump runs until the tank is full and rests.", WRAP, "# - The pump runs until the tank is full\n#   and rests."],
  ["a line that cannot be broken is no reason to refill", "a.py", lines("# It is in", "# https://example.com/pumps/and/their/tanks", "# and", "# nowhere else."), WRAP, SAME],
  ["a file with no comment gets no message", "a.py", "x = 1", WRAP, SAME],
], { before: [":setlocal textwidth=40<CR>"] }));

// prettier-ignore
describe("with no 'textwidth'", () => examples(editor, [
  ["the file's width", "a.py", lines(AT_40, LONG), WRAP, lines(AT_40, WRAPPED)],
  ["which a line may pass a little", "a.py", lines(AT_40, "# The pump runs until the tank is filled."), WRAP, SAME],
  ["a line of 79 columns suits a file of 72", "a.py", lines(AT_72, "# The pump runs until the tank is full and then waits for it to be emptied too."), WRAP, SAME],
  ["lines that end at commas show no width", "a.py", lines("# 传送带把每一个包裹都送到秤上去称重,", "# 秤再把称到的重量打印在一张标签上面,", "# 机械臂随后把这张标签贴到包裹的盖子上面并且把包裹放回去", "x"), WRAP, SAME],
  ["else 79", "a.py", lines(LONG, "x", `${LONG} It waits for the tank to drain again.`), WRAP, lines(LONG, "x", `${LONG} It waits for the tank to`, "# drain again.")],
]));

test("a first run leaves nothing for a new Neovim, though it gives the file a width", async () => {
  const narrow = ["# The belt moves each parcel over to the", "# scale, which weighs it and then prints", "# a label."];
  await editor.open("a.py", [...narrow, "#", `${LONG} It waits for the tank to drain again.`, "x", LONG]);
  await editor.type(WRAP);
  const once = (await editor.save()).toString();
  expect(once).toContain(`x\n${WRAPPED}`);
  await editor.open("b.py", once.split("\n").slice(0, -1));
  await editor.type(WRAP);
  expect((await editor.save()).toString()).toBe(once);
});

test("what fits its own comment stays when wrapping others gives the file a width", async () => {
  const words = (count) => `#${" pump".repeat(count)}`;
  const own = [...Array(4).fill(words(15)), "# ends.", "#", ...Array(3).fill(words(20)), "# ends."];
  const notes = Array.from({ length: 12 }, (_, n) => [`x = ${n}`, `${words(40).replaceAll("pump", `p${n + 100}`)}.`]);
  const distinct = own.map((line, n) => line.replace("pump", `q${n + 100}`));
  await editor.open("a.py", [...distinct, ...notes.flat()]);
  await editor.type(WRAP);
  const after = await editor.lines();
  expect(after.slice(0, own.length)).toEqual(distinct);
  expect(after.slice(own.length).filter((line) => line.length > 79)).toEqual([]);
});
