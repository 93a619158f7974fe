// Writes the types of src/host/protocol/ as LuaCATS annotations, and its codes as a Lua table. With --check, fails if
// they are out of date.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const SOURCE = "src/host/protocol/index.ts";
const CODES = "src/host/protocol/codes.ts";

const program = ts.createProgram([SOURCE, CODES], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const exported = exportsOf(SOURCE);
const typeNamed = (name) => checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name));
const fieldsOf = (type) =>
  checker.getPropertiesOfType(type).map((field) => ({
    name: field.name,
    mark: field.flags & ts.SymbolFlags.Optional ? "?" : "",
    type: checker.getNonNullableType(checker.getTypeOfSymbol(field)),
  }));

/** The annotations of each class, by its name. */
const classes = new Map();

function classOf(name, type) {
  if (!classes.has(name)) {
    classes.set(name, []);
    // The options are Lua's own, and described there.
    const lines = fieldsOf(type).map(
      (field) => `---@field ${field.name}${field.mark} ${field.name === "options" ? "table" : luaType(field.type)}`,
    );
    classes.set(name, [`---@class comment-pane.${name}`, ...lines]);
  }
  return `comment-pane.${name}`;
}

/** `name` is for an object that has none of its own. */
function luaType(type, name) {
  if (type.flags & ts.TypeFlags.NumberLike) return "integer";
  if (type.flags & ts.TypeFlags.BooleanLike) return "boolean";
  if (type.flags & ts.TypeFlags.StringLike) return type.isLiteral() ? `"${type.value}"` : "string";
  if (type.isUnion()) return `(${type.types.map((each) => luaType(each)).join("|")})`;
  if (checker.isArrayLikeType(type)) return `${luaType(checker.getTypeArguments(type)[0])}[]`;
  const fields = fieldsOf(type);
  if (fields.length === 0) return "table";
  name = type.isClassOrInterface() ? type.symbol.name : name;
  if (name) return classOf(name, type);
  return `{ ${fields.map((field) => `${field.name}${field.mark}: ${luaType(field.type)}`).join(", ")} }`;
}

function calls(alias, requests, first) {
  const overloads = fieldsOf(typeNamed(requests)).map(({ name, type }) => {
    const [params, answer] = fieldsOf(type).map((part) =>
      luaType(part.type, name[0].toUpperCase() + name.slice(1) + (part.name === "params" ? "Params" : "Answer")),
    );
    return `---| fun(${first}method: "${name}", params: ${params}): ${answer}?, comment-pane.Failure?`;
  });
  return [`---@alias comment-pane.${alias}`, ...overloads];
}

const aliases = [
  calls("GeneralCall", "GeneralRequests", ""),
  calls("BufferCall", "BufferRequests", "buf: integer, "),
  calls("Question", "Questions", ""),
];
for (const name of ["About", "Failure"]) classOf(name, typeNamed(name));
const head = ["---@meta", `-- Written by scripts/lua-protocol.js from ${SOURCE}.`, "-- luacheck: no max line length"];
const text = `${[head, ...aliases, ...classes.values()].map((lines) => lines.join("\n")).join("\n\n")}\n`;

const tables = exportsOf(CODES).map((symbol) => {
  const fields = fieldsOf(checker.getTypeOfSymbol(symbol)).map(({ name, type }) => `${name} = ${type.value}`);
  return `  ${symbol.name} = { ${fields.join(", ")} },`;
});
const codes = [`-- Written by scripts/lua-protocol.js from ${CODES}.`, "return {", ...tables, "}", ""].join("\n");

for (const [target, wanted] of [
  ["lua/comment-pane/host/protocol.lua", text],
  ["lua/comment-pane/host/codes.lua", codes],
]) {
  if (!process.argv.includes("--check")) writeFileSync(target, wanted);
  else if (readFileSync(target, "utf8") !== wanted) {
    console.error(`${target} is out of date; run npm run format`);
    process.exit(1);
  }
}
