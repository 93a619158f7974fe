/** Completes the arguments of `:Comment`. */
import { languages } from "../languages/registry.js";
import { Refusal } from "../text/refusal.js";
import { ACTION_NAMES, ARGUMENT_CHOICES, EDITOR_ACTIONS, KEY_NAMES } from "./command.js";
import { grepArguments, keyChoices, leadingKeys } from "./project-command.js";

export interface Completion {
  /** The word that is being typed. */
  typed: string;
  words: string[];
  /** What else may stand there: a path of the project, a revision, or any file. */
  more?: "paths" | "revisions" | "files";
}

function isAccepted(read: () => unknown): boolean {
  try {
    return read() !== false;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** `before` is what stands between the action and the word that is being typed. */
function choicesFor(action: string, before: string, typed: string): Omit<Completion, "typed"> {
  if (action === "grep") {
    if (before === "") return { words: keyChoices(action) };
    return { words: [], more: isAccepted(() => grepArguments(before)) ? "paths" : undefined };
  }
  if (action === "changes") {
    const hasOnlyKeys = isAccepted(() => leadingKeys(action, before).rest === "");
    // Until a letter is typed, the revisions stay near the top of the menu.
    const keys = typed === "" ? ["in=code"] : keyChoices(action);
    return { words: before === "" ? keys : [], more: hasOnlyKeys ? "revisions" : undefined };
  }
  if (action === "export") return { words: [], more: "files" };
  // `doc` is not one of the two forms, and comes with its first letter.
  if (action === "convert" && before === "" && typed === "") return { words: ["line", "block"] };
  const own = ARGUMENT_CHOICES.get(action);
  if (own && before === "") return { words: own };
  if (EDITOR_ACTIONS.includes(action)) return { words: [] };
  const keys = KEY_NAMES.map((key) => `${key}=`);
  return { words: action === "" ? [...ACTION_NAMES, ...keys] : keys };
}

/** What may follow `args`, whose last word is the one being typed. */
export function completions(args: string): Completion {
  const typed = /(?:\\ |\S)*$/.exec(args)![0];
  const [, action = "", before = ""] = /^\s*(\S*)\s*(.*)$/s.exec(args.slice(0, args.length - typed.length))!;
  const { words, more } =
    typed.startsWith("as=") && !EDITOR_ACTIONS.includes(action)
      ? { words: [...languages.keys()].sort().map((name) => `as=${name}`), more: undefined }
      : choicesFor(action, before, typed);
  return { typed, words: words.filter((word) => word.startsWith(typed)), more };
}
