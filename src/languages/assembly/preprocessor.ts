/** Lines for the C preprocessor, which reads many assembly files before the assembler does. */
import { either } from "../directives.js";

/** With a space after the `#`, a line must also look like a directive, for `# if so, ...` is prose. */
const DIRECTIVE = either(
  /(?:include|define|undef|if|ifdef|ifndef|elif|else|endif|error|warning|pragma|line)\b/,
  /[ \t]+include[ \t]*(?:[<"]|[A-Z_]\w*_)/,
  /[ \t]+(?:define|undef|ifdef|ifndef)[ \t]+(?![A-Z]?[a-z]+[ \t]+[A-Z]?[a-z]+(?:[ \t,.]|$))\w/,
  /[ \t]+(?:el)?if(?:[ \t]*[!(]|[ \t]+(?:defined\b|\w*_|[A-Z][A-Z\d]+\b|[01][ \t]*(?:$|\/[*/])))/,
  /[ \t]+(?:else|endif)[ \t]*(?=$|\/[*/])/,
  /[ \t]+(?:error|warning)[ \t]+"/,
  /[ \t]+\d+[ \t]+"/,
);

export const PREPROCESSOR = new RegExp(`^[ \\t]*#(?:${DIRECTIVE.source})`);
