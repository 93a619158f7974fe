/** What commented-out code looks like, where it has no brace, call or assignment to tell it by. */
import type { Dialect } from "./dialect.js";

export const markupCode: Dialect = { code: [/^<[/!?]?[A-Za-z]/] };

export const lispCode: Dialect = { code: [/^\([a-z][\w/-]*(?: .*)?(?:\)\)|[^.)]|\))$/] };

/** The fields of a struct: with a tag, or with a type that no sentence would have in second place. */
export const goFields: Dialect = {
  code: [
    /^[\w.*]+(?:, \w+)*(?: +\S+)? +`\w+:"/,
    /^\w+(?:, \w+)* +(?:(?:\*|\[\d*\]|map\[)\S+|[a-z]+\.[A-Z]\w*|string|bool|u?int\d*|float\d+|any|interface\{\})$/,
  ],
};

export const signatures: Dialect = { code: [/^[\w']+ ::? /, /^(?:import|data|newtype|instance) [A-Z(]/] };

export const keysAndValues: Dialect = { code: [/^(?:- )?[a-z_-][\w.-]*:(?: |$)/] };

export const settings: Dialect = { code: [/^\[.*\]$/, /^[\w.-]+ ?= ?/] };

export const instructions: Dialect = {
  code: [/^[A-Za-z.]{2,7} +[-%$#\w[\]+().]+(?:, ?[-%$#\w[\]+().]+){1,3}(?<![.])(?: +[;#@].*)?$/],
};

export const gitStatus: Dialect = { wholeLines: [/^(?:On branch|Your branch|Changes |Untracked )/] };
