-- gco, gcO, gcA and gcK.
local edits = require("comment-pane.buffer.edits")
local panes = require("comment-pane.pane.panes")
local place = require("comment-pane.keys.place")
local started = require("comment-pane.keys.started")

local M = {}

local api = vim.api

---@alias comment-pane.Where "below"|"above"|"end"|"doc"

---@param where comment-pane.Where
---@return string keys
function M.keys(where)
  return vim.keycode(("<Cmd>lua require('comment-pane.keys.start').run('%s')<CR>"):format(where))
end

local KEYS = { below = "o", above = "O", ["end"] = "A" }

---Keys and not :startinsert, which would wait for the end of a :normal command.
---@param comment comment-pane.Started
---@param keys string
local function insert(comment, keys)
  started.watch(comment)
  api.nvim_feedkeys(keys, "in", false)
end

---@param pane comment-pane.Pane
---@param row? integer
local function enter_pane(pane, row)
  if not pane.mirror:is_current() then
    api.nvim_set_current_win(pane.comments.win)
  end
  if row then
    api.nvim_win_set_cursor(0, { row, 0 })
  end
end

---Goes on in a pane with one of Neovim's keys, on a row if one is given.
---@param pane comment-pane.Pane
---@param where comment-pane.Where
---@param key string
---@param row? integer
local function type_in_pane(pane, where, key, row)
  enter_pane(pane, row)
  local line = pane.mirror.map:lines(vim.fn.line("."))
  insert(started.new(where, pane.mirror.source, line), key)
end

---The row of the prose layout to go on from, if a new comment there would be a part of one that there is.
---@param mirror comment-pane.Mirror
---@param line integer
---@param where comment-pane.Where
---@return string? key
---@return integer? row
local function existing_comment(mirror, line, where)
  local looks, map = mirror.looks, mirror.map
  if looks:is_alone(line) or (where == "end" and looks:start(line)) then
    return KEYS[where], map:row(line)
  elseif where == "above" and looks:is_alone(line - 1) and map:anchor(map:row(line - 1)) == line then
    return "o", map:row(line - 1)
  elseif where == "below" and looks:is_alone(line + 1) and map:anchor(map:row(line + 1)) > line then
    return "O", map:row(line + 1)
  end
end

---Puts the cursor in its row of the pane, where the text is to go.
---@param start comment-pane.Start
---@return string key The one that begins the Insert there.
local function key_in_row(start)
  local text = api.nvim_get_current_line()
  if start.after ~= "" and vim.endswith(text, start.after) then
    vim.fn.cursor(0, #text - #start.after + 1)
    return "i"
  end
  return "A"
end

---The keys that are already waiting were meant as text, and must not run as commands.
local function drop_typed_text()
  repeat
    local key = vim.fn.getcharstr(0)
  until key == "" or key == "\27" or key == "\3"
end

---Has the host make the comment, and goes to it: in `pane`, if there is one and it shows the comment.
---@param here comment-pane.Here
---@param where comment-pane.Where
---@param pane? comment-pane.Pane
local function make_comment(here, where, pane)
  local start = here:ask("start", { where = where, inProse = pane ~= nil and pane.layout == "prose" })
  local comment = start and started.new(where, here.buf, start.cursor.row + 1)
  local way_back = start and edits.carry(start.edits, here.cursor)
  if not (start and here:apply(start)) then
    return drop_typed_text()
  end
  local line, typed = start.cursor.row + 1, start.typeFirst or ""
  if not (pane and pane.mirror:settle() and pane.mirror.looks:start(line)) then
    if here.mirror then
      api.nvim_set_current_win(assert(pane).code.win)
      place.move_to({ row = start.cursor.row, col = start.column })
    end
    return insert(comment, (start.column > api.nvim_win_get_cursor(0)[2] and "a" or "i") .. typed)
  end
  if not (here.mirror or start.isWholeBody) then
    -- The way back leads to the code, and not into the new comment. But `o` on a `def` would push its docstring down.
    place.move_to({ row = way_back.row, col = 0 })
  end
  enter_pane(pane, pane.mirror.map:row(line))
  insert(comment, key_in_row(start) .. typed)
  if #start.edits > 0 then
    pane.mirror:join_next_edit()
  end
end

---@param where comment-pane.Where
function M.run(where)
  local pane = panes.of(api.nvim_get_current_win())
  local is_settled = pane and pane.mirror:settle()
  local here = place.here()
  if where == "doc" then
    -- A closed fold shows its first line.
    here.cursor.row = vim.fn.foldclosed(".") > 0 and vim.fn.foldclosed(".") - 1 or here.cursor.row
    return make_comment(here, where, pane)
  end
  local is_prose = is_settled and pane and pane.layout == "prose"
  if pane and (pane.mirror:is_current() or (where == "end" and not is_prose)) then
    return type_in_pane(pane, where, KEYS[where])
  end
  local fold = where == "below" and vim.fn.foldclosedend(".") or where == "above" and vim.fn.foldclosed(".") or -1
  here.cursor.row = fold > 0 and fold - 1 or here.cursor.row
  if pane and is_prose and existing_comment(pane.mirror, here.cursor.row + 1, where) then
    return type_in_pane(pane, where, existing_comment(pane.mirror, here.cursor.row + 1, where))
  end
  make_comment(here, where, is_prose and pane or nil)
end

return M
