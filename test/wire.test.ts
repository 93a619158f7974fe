// Values reach Lua as they were, whichever way they are packed.
import { encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toLua } from "../src/host/wire.js";
import { sharedEditor } from "./support/editor.js";

const editor = sharedEditor();

/** Unpacks in Lua, from chunks of the given size. */
const UNPACK = `
  local hex, size = ...
  local bytes, unpack_next, value = vim.text.hexdecode(hex), require("comment-pane.host.wire").unpacker(), nil
  for start = 1, #bytes, size do value = unpack_next(bytes:sub(start, start + size - 1), 1) end
  return value`;

test("lists and strings of any length, in chunks of any size", async () => {
  const lengths = { minLength: 250, maxLength: 300 };
  const odd = fc.constantFrom(0, 2 ** 31, -(2 ** 31) - 1, 0.5, "a", true);
  const values = fc.record({
    integers: fc.array(fc.integer(), lengths),
    mixed: fc.tuple(fc.array(fc.nat(), lengths), odd).map(([list, last]) => [...list, last]),
    text: fc.string({ unit: "binary", ...lengths }),
  });
  await fc.assert(
    fc.asyncProperty(values, fc.integer({ min: 1, max: 5000 }), async (value, size) => {
      const hex = Buffer.from(encode(toLua({ ...value, missing: undefined }))).toString("hex");
      expect(await editor.lua(UNPACK, hex, size)).toEqual(value);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("requests that are sent together are each answered, whatever their size", async () => {
  const answers = await editor.lua(`
    local process, answers = require("comment-pane.host.process").get(), {}
    for index, size in ipairs({ 1, 300000, 2, 3, 70000, 4 }) do
      process:send("parse", { args = "tag " .. ("é"):rep(size) }, function(parsed) answers[index] = #parsed.text / 2 end)
    end
    process:call("status", { last = true }, 10000)
    return answers`);
  expect(answers).toEqual([1, 300000, 2, 3, 70000, 4]);
});
