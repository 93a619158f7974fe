-- Written by scripts/lua-protocol.js from src/host/protocol/codes.ts.
return {
  LOOK = { HIDDEN = 1, CONTINUES = 2, ALONE = 4, FLAGS = 8 },
  ROW = { STARTS = 1, PARTED = 2, STANDS_ALONE = 4, DOCUMENTS = 8 },
  FLIP = { NONE = -1, MARKED = 1, COLUMN = 2 },
  RULE = { SPLICE = -1, LEAVE = -2 },
  EDIT = { INSERT = -1, DELETE = -2 },
  EXTENSION = { INTEGERS = 16 },
}
