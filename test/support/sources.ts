import fc from "fast-check";

/** Code with comments in each of the language's forms. */
export function commentedSource(language, maxLength = 4) {
  const pieces = language.forms.flatMap(({ open, close, column = 0, alone, fenced, docstring }) => {
    const margin = " ".repeat(column);
    if (fenced) return [[open, "one", close]];
    if (docstring) {
      return [
        ["def f():", `    ${open}one${close}`],
        ["def g():", `    ${open}one`, "    two", `    ${close}`, "    x"],
      ];
    }
    if (!close) return [[`${margin}${open} one`], [`${margin}${open}`], alone ? [""] : [`x ${open} two`]];
    return [
      [`${open} one ${close}`],
      [`x ${open} two ${close}`],
      [open, "  one", close],
      [`x ${open} one`, `  two ${close}`],
      [`${open} a ${close} x`],
    ];
  });
  return fc
    .array(fc.constantFrom(["x"], [""], ["  y"], ...pieces), { minLength: 1, maxLength })
    .map((parts) => parts.flat());
}
