-- The operators. They go through 'operatorfunc', so counts, motions, folds, macros and `.` are Neovim's own.
local edits = require("comment-pane.buffer.edits")
local host = require("comment-pane.host")
local message = require("comment-pane.base.message")
local place = require("comment-pane.keys.place")

local M = {}

local api = vim.api

---Where the cursor was before the motion moved it.
---@type { buf: integer, tick: integer, view: vim.fn.winsaveview.ret }?
local origin
---The Visual block reaches the end of each line.
local to_line_ends = false
---The operator that `.` repeats was typed in a pane.
local typed_in_pane = false

local function note_origin()
  origin = { buf = api.nvim_get_current_buf(), tick = vim.b.changedtick, view = vim.fn.winsaveview() }
end

-- `.` does not go through a mapping.
api.nvim_create_autocmd(
  "ModeChanged",
  { group = api.nvim_create_augroup("comment-pane.operator", {}), pattern = "n:no", callback = note_origin }
)

---Neovim's gq} ends on the blank line, so that `.` takes the next paragraph. Nothing else tells an operator its motion.
local last_key = ""
vim.on_key(function(key)
  last_key = key
end, api.nvim_create_namespace("comment-pane.operator"))

---@param action string An action of :Comment, or gq, gw or gqc.
---@param motion? string
---@return string keys
function M.start(action, motion)
  -- A Vim script function keeps `.` as it was, whatever operators run inside it.
  vim.o.operatorfunc = ("{kind -> v:lua.require'comment-pane.keys.operator'.run('%s', kind)}"):format(action)
  origin, to_line_ends = nil, vim.fn.winsaveview().curswant == vim.v.maxcol
  typed_in_pane = place.here().mirror ~= nil
  if vim.fn.mode() == "n" then
    note_origin()
  end
  return "g@" .. (motion or "")
end

---@param kind "line"|"char"|"block"
---@param from integer[]
---@param to integer[]
---@return table selection The fields of `Place` in the host.
local function selection(kind, from, to)
  local selected = { rows = { first = from[1] - 1, last = to[1] - 1 } }
  if kind == "char" then
    local last_character = vim.fn.matchstr(vim.fn.getline(to[1]), ".", to[2])
    selected.span =
      { from = { row = from[1] - 1, col = from[2] }, to = { row = to[1] - 1, col = to[2] + #last_character } }
  elseif kind == "block" then
    local a, b = vim.fn.virtcol("'[", true), vim.fn.virtcol("']", true)
    selected.columns =
      { left = math.min(a[1], b[1]) - 1, right = to_line_ends and vim.v.maxcol or math.max(a[2], b[2]) }
  end
  return selected
end

---@param action string
---@param here comment-pane.Place
---@param params table
local function act(action, here, params)
  params.action = action
  local outcome, failure = here:call("act", params)
  local rows = params.rows
  if failure and failure.kind == "unavailable" and (action == "toggle" or action == "block") and not here.mirror then
    message.warn_once(failure.message)
    return message.attempt(require("vim._comment").toggle_lines, rows.first + 1, rows.last + 1)
  elseif failure then
    return host.report(failure)
  end
  if here:apply(outcome, { register = vim.v.register }) and #outcome.edits > 0 then
    local last = edits.carry(outcome.edits, { row = rows.last, col = 0 }).row
    vim.fn.setpos("'[", { 0, rows.first + 1, 1, 0 })
    vim.fn.setpos("']", { 0, last + 1, math.max(1, vim.fn.col({ last + 1, "$" }) - 1), 0 })
  end
end

---@param action string
---@param kind "line"|"char"|"block"
function M.run(action, kind)
  local from, to = api.nvim_buf_get_mark(0, "["), api.nvim_buf_get_mark(0, "]")
  local start = origin
  origin = nil
  local is_empty = from[1] > to[1] or (from[1] == to[1] and from[2] > to[2] and kind == "char")
  if is_empty and action ~= "gqc" then
    return
  end
  local params = selection(kind, from, to)
  if start and start.buf == api.nvim_get_current_buf() and start.tick == vim.b.changedtick then
    -- An exclusive motion may leave the cursor's line just outside the range.
    if start.view.lnum >= from[1] and start.view.lnum <= to[1] + 1 then
      api.nvim_win_set_cursor(0, { start.view.lnum, start.view.col })
      -- Restoring a view redraws the whole window, which takes longer than all the rest.
      if vim.fn.line("w0") ~= start.view.topline then
        vim.fn.winrestview(start.view)
      end
    end
  end
  local here = place.synced()
  if not here then
    return
  elseif action == "gq" or action == "gw" then
    local steps_on = action == "gq" and last_key == "}" and to[1] < vim.fn.line("$")
    require("comment-pane.keys.format").range(here, params.rows, action)
    if steps_on then
      place.move_to({ row = vim.fn.line("."), col = 0 })
    end
  elseif action == "gqc" then
    require("comment-pane.keys.format").comment(here)
  elseif here.mirror and not typed_in_pane then
    message.warn("not repeated: from the pane, that would change the code")
  else
    act(action, here, params)
  end
end

return M
