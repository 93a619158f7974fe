// Requires in lua/ run only down the layers, and never in a circle. Lazy ones count too.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const FOLDER = fileURLToPath(new URL("../../lua/comment-pane", import.meta.url));
/** The empty name stands for the entry modules. */
const LAYERS = ["", "project", "keys", "pane", "view", "buffer", "host", "base"];

const files = readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".lua"));
const fileOf = (name) => [`${name}.lua`, `${name}/init.lua`].find((file) => files.includes(file));
const layerOf = (file) => LAYERS.indexOf(file.includes("/") ? file.split("/")[0] : "");

const requires = new Map(
  files.map((file) => {
    const text = readFileSync(join(FOLDER, file), "utf8");
    const names = [...text.matchAll(/(?:require\(?|package\.loaded\[)["']comment-pane\.([\w.]+)["']/g)];
    const others = names.map(([, name]) => fileOf(name.replaceAll(".", "/")));
    // A key or a command may call back into the module that made it.
    return [file, others.filter((other) => other && other !== file)];
  }),
);

test("every module is in a layer, and requires none above it", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const pairs = [...requires].flatMap(([file, others]) => others.map((other) => [file, other]));
  expect(pairs.length).toBeGreaterThan(files.length);
  expect(pairs.filter(([file, other]) => layerOf(other) < layerOf(file))).toEqual([]);
});

test("every request that Lua makes is in the protocol", () => {
  const read = (file) => readFileSync(join(FOLDER, file), "utf8");
  const known = [...read("host/protocol.lua").matchAll(/method: "(\w+)"/g)].map(([, name]) => name);
  const calls = files.flatMap((file) => [
    ...read(file).matchAll(/(?:\.call|\.send|:call|:ask)\((?:[\w.]+, )?"(\w+)"/g),
  ]);
  expect(calls.length).toBeGreaterThan(known.length);
  expect(calls.map(([, name]) => name).filter((name) => !known.includes(name))).toEqual([]);
});

test("no module leads back to itself", () => {
  const done = new Set();
  const visit = (file, path) => {
    expect(path, `a circle through ${file}`).not.toContain(file);
    if (!done.has(file)) for (const other of requires.get(file)) visit(other, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
});
