/**
 * Neovim's rules for the filetype of a name, as scripts/filetype-table.lua wrote them down. A rule's answer is a
 * filetype; or one with a `?`, which holds unless the text shows another; or `*`, for a suffix such as `.in` that says
 * to look at the rest of the name.
 */
import table from "./table.json" with { type: "json" };

/** The options that a filetype's plugin sets. */
export interface FiletypeOptions {
  textwidth?: number;
  tabstop?: number;
  commentstring?: string;
  comments?: string;
}

interface PatternRule {
  pattern: string;
  answer: string;
  /** It counts only after the extension. */
  late?: boolean;
}

function byKey(section: Record<string, string[]>): ReadonlyMap<string, string> {
  const answers = new Map<string, string>();
  for (const answer in section) for (const key of section[answer]!) answers.set(key, answer);
  return answers;
}

const extensions = byKey(table.extensions);
const names = byKey(table.names);
const interpreters = byKey(table.interpreters);
const options: Record<string, FiletypeOptions> = table.options;
/** The rules of a group can match only where its own pattern does. */
const groups = Object.entries<PatternRule[]>(table.patterns);
const compiled = new Map<string, RegExp>();

function matches(pattern: string, text: string): boolean {
  if (!compiled.has(pattern)) compiled.set(pattern, new RegExp(pattern));
  return compiled.get(pattern)!.test(text);
}

function* answersByPattern(path: string, name: string, late: boolean): Generator<string> {
  for (const [shared, rules] of groups) {
    if (!matches(shared, path) && !matches(shared, name)) continue;
    for (const rule of rules) {
      if ((rule.late ?? false) !== late) continue;
      if (matches(rule.pattern, rule.pattern.includes("/") ? path : name)) yield rule.answer;
    }
  }
}

/** The answers of the rules that apply to a full path with forward slashes, in Neovim's order. */
export function* answersFor(path: string): Generator<string> {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const byName = names.get(path) ?? names.get(name);
  if (byName) yield byName;
  yield* answersByPattern(path, name, false);
  const extension = /\.([^.]+)$/.exec(name)?.[1] ?? "";
  const byExtension = extensions.get(extension);
  if (byExtension === "*") yield* answersFor(path.slice(0, -extension.length - 1));
  else if (byExtension) yield byExtension;
  yield* answersByPattern(path, name, true);
}

/** `program` may end in its version. */
export function filetypeOfInterpreter(program: string): string | undefined {
  return interpreters.get(program) ?? interpreters.get(program.replace(/-?\d.*/, ""));
}

export function optionsOfFiletype(filetype: string): FiletypeOptions {
  return Object.hasOwn(options, filetype) ? options[filetype]! : {};
}
