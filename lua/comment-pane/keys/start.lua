-- gco, gcO and gcA.
local panes = require("comment-pane.pane.panes")
local place = require("comment-pane.keys.place")
local repeating = require("comment-pane.keys.repeating")

local M = {}

local api = vim.api

---@alias comment-pane.Where "below"|"above"|"end"

---@param where comment-pane.Where
---@return string keys
function M.keys(where)
  return vim.keycode(("<Cmd>lua require('comment-pane.keys.start').run('%s')<CR>"):format(where))
end

local KEYS = { below = "o", above = "O", ["end"] = "A" }

---Goes on in a pane with one of Neovim's keys, on a row if one is given.
---@param pane comment-pane.Pane
---@param where comment-pane.Where
---@param key string
---@param row? integer
local function type_in_pane(pane, where, key, row)
  if not pane.mirror:is_current() then
    api.nvim_set_current_win(pane.comments.win)
  end
  if row then
    api.nvim_win_set_cursor(0, { row, 0 })
  end
  repeating.watch(where, pane.mirror.source, (pane.mirror.map:lines(vim.fn.line("."))))
  api.nvim_feedkeys(key, "in", false)
end

---The row of the prose layout to go on from, if a new comment there would be a part of one that there is.
---@param mirror comment-pane.Mirror
---@param line integer
---@param where comment-pane.Where
---@return string? key
---@return integer? row
local function existing_comment(mirror, line, where)
  local comments, map = mirror.comments, mirror.map
  if comments:is_alone(line) or (where == "end" and comments:start(line)) then
    return KEYS[where], map:row(line)
  elseif where == "above" and comments:is_alone(line - 1) and map:anchor(map:row(line - 1)) == line then
    return "o", map:row(line - 1)
  elseif where == "below" and comments:is_alone(line + 1) and map:anchor(map:row(line + 1)) > line then
    return "O", map:row(line + 1)
  end
end

---@param where comment-pane.Where
function M.run(where)
  local pane = panes.of(api.nvim_get_current_win())
  local is_prose = pane and pane.layout == "prose" and pane.mirror:sync(true)
  if pane and (pane.mirror:is_current() or (where == "end" and not is_prose)) then
    return type_in_pane(pane, where, KEYS[where])
  end
  local here = place.here()
  local fold = where == "below" and vim.fn.foldclosedend(".") or where == "above" and vim.fn.foldclosed(".") or -1
  here.cursor.row = fold > 0 and fold - 1 or here.cursor.row
  if is_prose and existing_comment(pane.mirror, here.cursor.row + 1, where) then
    return type_in_pane(pane, where, existing_comment(pane.mirror, here.cursor.row + 1, where))
  end
  local outcome = here:ask("start", { where = where })
  if not (outcome and here:apply(outcome)) then
    -- The keys that are already waiting were meant as text, and must not run as commands.
    repeat
      local key = vim.fn.getcharstr(0)
    until key == "" or key == "\27" or key == "\3"
  elseif is_prose and pane.mirror:sync(true) and pane.mirror.comments:start(outcome.cursor.row + 1) then
    -- The way back leads to the code, and not into the new comment.
    place.move_to({ row = here.cursor.row + (where == "above" and 1 or 0), col = 0 })
    type_in_pane(pane, where, "A", pane.mirror.map:row(outcome.cursor.row + 1))
    pane.mirror.history:join_next_edit()
  else
    repeating.watch(where, here.buf, outcome.cursor.row + 1)
    -- Keys and not :startinsert, which would wait for the end of a :normal command.
    api.nvim_feedkeys(outcome.cursor.col > api.nvim_win_get_cursor(0)[2] and "a" or "i", "in", false)
  end
end

return M
