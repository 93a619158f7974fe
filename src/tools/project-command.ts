/** Reads the arguments of `:Comment grep` and `:Comment changes`. None of them is ever run or given to a shell. */
import { Refusal } from "../text/refusal.js";

/** The values that the keys of each action take. Keys come first, so that a pattern or a path may look like one. */
const KEYS = {
  grep: { in: ["code", "comments"] },
  changes: { in: ["code", "comments"], kind: ["removed", "stale"] },
};
const KEY = /^(\w+)=(\S*)\s*/;
const COLLECTION = String.raw`\[\^?\]?(?:\\.|\[:[a-z]+:\]|[^\]\\])*\]`;
/** A slash may follow a backslash, or stand in a collection. */
const BETWEEN_SLASHES = new RegExp(String.raw`^/((?:\\.|${COLLECTION}|(?!${COLLECTION})[^/\\])*)/`, "s");

export type ProjectAction = keyof typeof KEYS;

export interface GrepArguments {
  code: boolean;
  /** Empty for the last search. */
  pattern: string;
  paths: string[];
}

export interface ChangesArguments {
  list: "comments" | "code" | "removed" | "stale";
  revision: string;
}

/** The keys at the start of `text`, and what follows them. */
export function leadingKeys(action: ProjectAction, text: string): { keys: Map<string, string>; rest: string } {
  const known = new Map<string, string[]>(Object.entries(KEYS[action]));
  const keys = new Map<string, string>();
  let rest = text.trimStart();
  for (let found; (found = KEY.exec(rest)); rest = rest.slice(found[0].length)) {
    const [, key = "", value = ""] = found;
    const values = known.get(key);
    if (!values || keys.has(key)) break;
    if (!values.includes(value)) throw new Refusal(`bad value "${value}" for ${key}; use ${values.join(" or ")}`);
    keys.set(key, value);
  }
  return { keys, rest };
}

/** The keys with their values, less the default. */
export function keyChoices(action: ProjectAction): string[] {
  const all = Object.entries(KEYS[action]).flatMap(([key, values]) => values.map((value) => `${key}=${value}`));
  return all.filter((choice) => choice !== "in=comments");
}

/** Words, in which a space is written after a backslash. Any other backslash is itself, as in a path of Windows. */
function wordsOf(text: string): string[] {
  return (text.match(/(?:\\ |[^ ])+/g) ?? []).map(withSpaces);
}

export function withSpaces(word: string): string {
  return word.replaceAll("\\ ", " ");
}

function refuseLateKey(action: ProjectAction, words: readonly string[], what: string): void {
  const late = words.find((word) => keyChoices(action).includes(word));
  if (late) throw new Refusal(`${late} goes before the ${what}`);
}

export function grepArguments(text: string): GrepArguments {
  const { keys, rest } = leadingKeys("grep", text);
  if (rest === "") throw new Refusal("grep needs a word or a /pattern/");
  const found = (rest.startsWith("/") ? BETWEEN_SLASHES : /^([^ \t]+)/).exec(rest);
  if (!found) throw new Refusal(`the pattern ${rest} has no closing slash`);
  const after = rest.slice(found[0].length);
  const touching = /^\S+/.exec(after);
  if (touching) throw new Refusal(`"${touching[0]}" follows the pattern; write a slash in it as \\/`);
  const paths = wordsOf(after);
  refuseLateKey("grep", paths, "pattern");
  return { code: keys.get("in") === "code", pattern: found[1]!, paths };
}

export function changesArguments(text: string): ChangesArguments {
  const { keys, rest } = leadingKeys("changes", text);
  const kind = keys.get("kind") as "removed" | "stale" | undefined;
  const isCode = keys.get("in") === "code";
  if (kind && isCode) throw new Refusal(`use in=code or kind=${kind}, and not both`);
  if (rest.startsWith("kind=")) throw new Refusal("give only one kind=");
  refuseLateKey("changes", wordsOf(rest), "revision");
  // A revision may hold spaces, as `main@{2 days ago}` does.
  return { list: kind ?? (isCode ? "code" : "comments"), revision: rest.trim() || "HEAD" };
}
