/** Paths as they are typed after `:Comment grep`. */
import { homedir } from "node:os";
import path, { type PlatformPath } from "node:path";
import { kindOf, kindsIn, leadsToFolder } from "../../project/disk.js";
import { withSpaces } from "../../tools/project-command.js";

/** What is at hand to read a typed path. */
export interface Machine {
  path: PlatformPath;
  home: string;
  exists(name: string): boolean;
  isFolder(name: string): boolean;
  namesIn(folder: string): string[];
}

/** This machine, seen from the working folder. */
export function machineAt(folder: string): Machine {
  return {
    path,
    home: homedir(),
    exists: (name) => kindOf(path.resolve(folder, name)) !== undefined,
    isFolder: (name) => leadsToFolder(path.resolve(folder, name)),
    namesIn: (name) => [...(kindsIn(path.resolve(folder, name))?.keys() ?? [])],
  };
}

function isSeparator(char: string | undefined, { path }: Machine): boolean {
  return char === "/" || char === path.sep;
}

function withHome(word: string, machine: Machine): string {
  const isHome = word === "~" || (word[0] === "~" && isSeparator(word[1], machine));
  return isHome && !machine.exists(word) ? machine.home + word.slice(1) : word;
}

/** Whether a word is `%`, perhaps with modifiers, and no file has that very name. */
export function namesCurrentFile(word: string, machine: Machine): boolean {
  return /^%(?::[:phtre]+)?$/.test(word) && !machine.exists(word);
}

/** The paths that a word names. On Windows `src\ lib` is read as one word, but may be two folders. */
export function pathsOf(word: string, machine: Machine): string[] {
  const whole = withHome(word, machine);
  const space = word.indexOf(" ");
  if (machine.path.sep !== "\\" || space < 0 || machine.exists(whole)) return [whole];
  for (let at = space; at >= 0; at = word.indexOf(" ", at + 1)) {
    const folder = withHome(`${word.slice(0, at)}\\`, machine);
    if (machine.isFolder(folder)) return [folder, ...pathsOf(word.slice(at + 1), machine)];
  }
  return [whole];
}

/** The paths that start with `typed`, as they must be typed. A folder ends in the separator that was typed last. */
export function completedPaths(typed: string, machine: Machine, ignoresCase: boolean): string[] {
  const endsFolder = (char: string, index: number) => isSeparator(char, machine) && !typed.startsWith("\\ ", index);
  const folderEnd = typed.split("").findLastIndex(endsFolder) + 1;
  const typedFolder = typed.slice(0, folderEnd);
  const separator = typedFolder.at(-1) ?? "/";
  const folder = withHome(withSpaces(typedFolder), machine);
  const start = withSpaces(typed.slice(folderEnd));
  const folded = (name: string) => (ignoresCase ? name.toLowerCase() : name);
  return machine
    .namesIn(folder)
    .filter((name) => folded(name).startsWith(folded(start)) && (start !== "" || !name.startsWith(".")))
    .map((name) => typedFolder + name.replaceAll(" ", "\\ ") + (machine.isFolder(folder + name) ? separator : ""))
    .sort();
}
