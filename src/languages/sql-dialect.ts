/** Tells from a `.sql` file how its database reads comments and strings, where databases differ. */

const MYSQL = /^\/\*!\d{5} |^-- (?:MySQL|MariaDB|phpMyAdmin) .*dump|^DELIMITER \S+$|^\) ?ENGINE ?= ?(?:InnoDB|MyISAM)/i;
const MYSQL_LINES = 500;

/** Whether a comment has another inside it, and each then finds its closer. */
function nestsComments(text: string): boolean {
  const [inCode, inComment] = [/'[^']*'|--.*|\/\*|\*\//g, /\/\*|\*\//g];
  let [depth, deepest, index] = [0, 0, 0];
  for (;;) {
    const pattern = depth > 0 ? inComment : inCode;
    pattern.lastIndex = index;
    const found = pattern.exec(text)?.[0];
    if (found === undefined) return depth === 0 && deepest > 1;
    index = pattern.lastIndex;
    if (found === "/*") deepest = Math.max(deepest, ++depth);
    else if (found === "*/" && depth > 0) depth--;
  }
}

/** How many strings touch a word or never close. They do when the text is read inside out. */
function oddStrings(text: string, escapes: boolean): number {
  const pattern = escapes ? /\\[^]|['"]|--.*|\/\*[^]*?(?:\*\/|$)/g : /['"]|--.*|\/\*[^]*?(?:\*\/|$)/g;
  const inside = escapes ? /\\[^]|['"]/g : /['"]/g;
  let [odd, index, quote] = [0, 0, ""];
  for (;;) {
    const search = quote ? inside : pattern;
    search.lastIndex = index;
    const found = search.exec(text)?.[0];
    if (found === undefined) return odd + (quote ? 1 : 0);
    index = search.lastIndex;
    if (found === quote) {
      quote = "";
      if (/\w/.test(text[index] ?? "")) odd++;
    } else if (!quote && found.length === 1) {
      quote = found;
      if (/\w\w/.test(text.slice(index - 3, index - 1))) odd++;
    }
  }
}

export function sqlDialect(lines: readonly string[]): string {
  if (lines.slice(0, MYSQL_LINES).some((line) => MYSQL.test(line))) return "mysql";
  const text = lines.join("\n");
  if (/\\['"]/.test(text)) {
    const gain = oddStrings(text, false) - oddStrings(text, true);
    if (gain > 0 || (gain === 0 && /\bINTO `/i.test(text))) return "sql-backslash";
  }
  return nestsComments(text) ? "sql-nested" : "sql";
}
