"""Reads [{text, names, folder}] as JSON, and prints the comments that Pygments finds in each."""
import json
import signal
import sys

sys.path[:0] = sys.argv[1:]
from pygments.lexers import get_all_lexers, get_lexer_by_name
from pygments.token import Comment, Error, String

ALIASES = {
    name.lower(): aliases[0]
    for title, aliases, _, _ in get_all_lexers()
    if aliases
    for name in (title, *aliases)
}
SECONDS_FOR_A_FILE = 5


def give_up(*_):
    raise TimeoutError


def lexer_for(names, folder):
    """The lexer among `names` that the folder is named after, else the first. None if the folder names another."""
    lexers = [ALIASES[name] for name in names if name in ALIASES]
    named = ALIASES.get(folder.lower())
    if named:
        return named if named in lexers else None
    return lexers[0] if lexers else None


def judge(text, names, folder):
    alias = lexer_for(names, folder)
    if alias is None:
        return None
    comments, start = [], 0
    signal.alarm(SECONDS_FOR_A_FILE)
    try:
        for kind, token in get_lexer_by_name(alias, stripnl=False).get_tokens(text):
            # A lexer that has lost its way is no judge.
            if kind in Error:
                return None
            end = start + len(token.encode("utf-16-le")) // 2
            if kind in String.Doc or kind in Comment.Hashbang:
                comments.append([start, end, "either"])
            elif kind in Comment and kind not in Comment.Preproc and kind not in Comment.PreprocFile:
                comments.append([start, end, "comment"])
            start = end
    except TimeoutError:
        return None
    finally:
        signal.alarm(0)
    return comments


signal.signal(signal.SIGALRM, give_up)
json.dump([judge(**sample) for sample in json.load(sys.stdin)], sys.stdout)
