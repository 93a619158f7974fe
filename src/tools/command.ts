/** Reads and completes the arguments of `:Comment`. */
import { block, line } from "../languages/forms.js";
import type { Language } from "../languages/language.js";
import { languages } from "../languages/registry.js";
import { preferring } from "../languages/resolve.js";
import { Refusal } from "../text/refusal.js";
import { writableForms } from "../comments/placing.js";
import { actions } from "./actions.js";

/** The editor reads and completes the arguments of these itself. */
const EDITOR_ACTIONS = ["grep", "changes", "hide", "list", "export"];
export const ACTION_NAMES = [...Object.keys(actions), ...EDITOR_ACTIONS];
const TEXT_KEYS = ["as", "begin", "end"];
const NUMBER_KEYS = ["count", "col", "width"];
const KEY_NAMES = [...TEXT_KEYS, ...NUMBER_KEYS];
const TAKES_TEXT = ["tag", ...EDITOR_ACTIONS];
const CONVERSIONS = ["line", "block"];
const LARGEST_NUMBER = 10_000;

export interface Keys {
  as?: string;
  begin?: string;
  end?: string;
  count?: number;
  col?: number;
  width?: number;
}

export interface Command {
  action: string;
  keys: Keys;
  text: string;
}

function valueOf(key: string, value: string): string | number {
  if (TEXT_KEYS.includes(key)) {
    if (value.trim() === "") {
      throw new Refusal(`${key}= needs a value, as in ${key}=${key === "as" ? "sql" : key === "end" ? "*/" : "/*"}`);
    }
    return value.trim();
  }
  if (!NUMBER_KEYS.includes(key)) throw new Refusal(`unknown key "${key}"; use ${KEY_NAMES.join(", ")}`);
  if (/^[1-9]\d*$/.test(value) && Number(value) <= LARGEST_NUMBER) return Number(value);
  throw new Refusal(`bad value "${value}" for ${key}; use a whole number from 1 to ${LARGEST_NUMBER}`);
}

export function parseCommand(args: string): Command {
  const [, action = "toggle", rest = ""] = /^\s*(?:([^\s=]+)(?!\S))?(.*)$/s.exec(args)!;
  if (!ACTION_NAMES.includes(action)) throw new Refusal(`no action "${action}"; use ${ACTION_NAMES.join(" ")}`);
  const takesText = TAKES_TEXT.includes(action);
  const keys: Record<string, string | number> = {};
  const text = rest
    .replace(/(?:^|\s)(\w+)=((?:\\ |\S)*)/g, (whole, key: string, value: string) => {
      if (takesText && (action !== "tag" || !KEY_NAMES.includes(key))) return whole;
      keys[key] = valueOf(key, value.replaceAll("\\ ", " "));
      return "";
    })
    .trim();
  if (action === "convert" && !CONVERSIONS.includes(text)) {
    throw new Refusal(`cannot convert to "${text}"; use line or block`);
  }
  if (action === "tag" && text === "") throw new Refusal("tag needs the text to look for, as in :Comment tag DEBUG");
  if (text !== "" && !takesText && action !== "convert") {
    throw new Refusal(`unknown argument "${text}"; use ${KEY_NAMES.join("=, ")}=`);
  }
  if (keys.end !== undefined && keys.begin === undefined) throw new Refusal("end= needs begin=");
  return { action, keys, text };
}

/** The language with the marker that `begin=`, `end=` and `count=` ask for in first place. */
export function withMarker(language: Language, { begin, end, count = 1 }: Keys): Language {
  const usual = begin === undefined ? writableForms({ language, depth: 0 })[0]! : { open: begin, close: end };
  if (usual.close === undefined) return preferring(language, line(usual.open.repeat(count)));
  // A block's delimiters grow inwards: `/***` and `***/`.
  const more = (delimiter: string, at: number) =>
    /^\/\*|^\(\*/.test(usual.open) ? delimiter.at(at)!.repeat(count - 1) : "";
  return preferring(language, block(usual.open + more(usual.open, -1), more(usual.close, 0) + usual.close));
}

/** The words that may follow `args`, whose last word is the one being typed. */
export function completions(args: string): string[] {
  const words = args.trimStart().split(/\s+/);
  const typed = words.pop()!;
  const keys = KEY_NAMES.map((key) => `${key}=`);
  let choices = keys;
  if (typed.startsWith("as=")) choices = [...languages.keys()].sort().map((name) => `as=${name}`);
  else if (words.length === 0) choices = [...ACTION_NAMES, ...keys];
  else if (words.length === 1 && words[0] === "convert") choices = CONVERSIONS;
  else if (EDITOR_ACTIONS.includes(words[0]!)) choices = [];
  return choices.filter((choice) => choice.startsWith(typed));
}
