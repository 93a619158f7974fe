/** Reads the arguments of `:Comment`. */
import { block, line } from "../languages/forms.js";
import type { Language } from "../languages/language.js";
import { preferring } from "../languages/resolve.js";
import { Refusal } from "../text/refusal.js";
import { writableForms } from "../comments/placing.js";
import { actions } from "./actions.js";
import {
  type ChangesArguments,
  changesArguments,
  type GrepArguments,
  grepArguments,
  withSpaces,
} from "./project-command.js";

/** The editor has a part in these, and they take none of the usual keys. */
export const EDITOR_ACTIONS = ["doc", "grep", "changes", "hide", "list", "export"];
export const ACTION_NAMES = [...Object.keys(actions), ...EDITOR_ACTIONS];
const TEXT_KEYS = ["as", "begin", "end"];
const NUMBER_KEYS = ["count", "col", "width"];
export const KEY_NAMES = [...TEXT_KEYS, ...NUMBER_KEYS];
const CONVERSIONS = ["line", "block", "doc"];
const WAYS_TO_HIDE = ["on", "off", "collapse"];
/** The actions that take one word of a few. */
export const ARGUMENT_CHOICES = new Map([
  ["convert", CONVERSIONS],
  ["hide", WAYS_TO_HIDE],
]);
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
  grep?: GrepArguments;
  changes?: ChangesArguments;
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

function editorCommand(action: string, text: string): Command {
  const command = { action, keys: {}, text };
  if (action === "grep") return { ...command, grep: grepArguments(text) };
  if (action === "changes") return { ...command, changes: changesArguments(text) };
  if (action === "export") return { ...command, text: withSpaces(text) };
  if (action === "doc" && text !== "") throw new Refusal(`unknown argument "${text}"; doc takes none`);
  if (action === "hide" && text !== "" && !WAYS_TO_HIDE.includes(text)) {
    throw new Refusal(`unknown argument "${text}"; use ${WAYS_TO_HIDE.join(", ")}`);
  }
  return command;
}

export function parseCommand(args: string): Command {
  const [, action = "toggle", rest = ""] = /^\s*(?:([^\s=]+)(?!\S))?(.*)$/s.exec(args)!;
  if (!ACTION_NAMES.includes(action)) throw new Refusal(`no action "${action}"; use ${ACTION_NAMES.join(" ")}`);
  if (EDITOR_ACTIONS.includes(action)) return editorCommand(action, rest.trim());
  const keys: Record<string, string | number> = {};
  const text = rest
    .replace(/(?:^|\s)(\w+)=((?:\\ |\S)*)/g, (whole, key: string, value: string) => {
      if (action === "tag" && !KEY_NAMES.includes(key)) return whole;
      keys[key] = valueOf(key, withSpaces(value));
      return "";
    })
    .trim();
  if (action === "convert" && !CONVERSIONS.includes(text)) {
    throw new Refusal(`cannot convert to "${text}"; use doc, line or block`);
  }
  if (action === "tag" && text === "") throw new Refusal("tag needs the text to look for, as in :Comment tag DEBUG");
  if (text !== "" && action !== "tag" && action !== "convert") {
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
