-- The operators. They go through 'operatorfunc', so counts, motions, folds, macros and `.` are Neovim's own.
local builtin = require("comment-pane.keys.builtin")
local edits = require("comment-pane.buffer.edits")
local flips = require("comment-pane.buffer.flips")
local get_line = require("comment-pane.base.get_line")
local host = require("comment-pane.host")
local inserting = require("comment-pane.keys.inserting")
local message = require("comment-pane.base.message")
local place = require("comment-pane.keys.place")

local M = {}

local api = vim.api

---Where the cursor was before the motion moved it.
---@alias comment-pane.Origin { buf: integer, tick: integer, view: vim.fn.winsaveview.ret }
---@type comment-pane.Origin?
local origin
---The Visual block reaches the end of each line.
local to_line_ends = false
---The operator that `.` repeats was typed in a pane.
local typed_in_pane = false

---Neovim's gq} ends on the blank line, so that `.` takes the next paragraph. Nothing else tells an operator its motion.
local last_key = ""
vim.on_key(function(key)
  -- `.` does not go through a mapping, and a mapping may be evaluated before the `f` in front of it has moved.
  if key == "@" and last_key == "g" then
    origin = vim.fn.mode() == "n"
        and { buf = api.nvim_get_current_buf(), tick = api.nvim_buf_get_changedtick(0), view = vim.fn.winsaveview() }
      or nil
  end
  last_key = key
end, api.nvim_create_namespace("comment-pane.operator"))

---@param action string An action of :Comment, or gq, gw or gqc.
---@param motion? string
---@return string keys
function M.start(action, motion)
  local operator = "v:lua.require'comment-pane.keys.operator'.operators." .. action
  if api.nvim_get_option_value("operatorfunc", {}) ~= operator then
    vim.o.operatorfunc = operator
  end
  to_line_ends = not motion and vim.fn.winsaveview().curswant == vim.v.maxcol
  typed_in_pane = place.here().mirror ~= nil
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

---@param here comment-pane.Here
---@param params table
---@return comment-pane.Outcome?
local function ask(here, params)
  local outcome, failure = here:call("act", params)
  local is_neovims_too = params.action == "toggle" or params.action == "block" or inserting.is_placeholder()
  if failure and failure.kind == "unavailable" and is_neovims_too and not here.mirror then
    message.warn_once(failure.message)
    builtin.toggle_lines(params.rows.first + 1, params.rows.last + 1)
  elseif failure then
    host.report(failure)
  end
  return outcome
end

---@param here comment-pane.Here
---@param rows comment-pane.Rows
---@param outcome? comment-pane.Outcome
---@return boolean succeeded
local function apply(here, rows, outcome)
  if not outcome then
    return false
  end
  local last = edits.follow(here.buf, outcome.edits, { row = rows.last, col = 0 }).row
  local succeeded = here:apply(outcome, { register = vim.v.register })
  if succeeded and #outcome.edits > 0 then
    last = math.min(last + 1, api.nvim_buf_line_count(0))
    api.nvim_buf_set_mark(0, "[", math.min(rows.first + 1, last), 0, {})
    api.nvim_buf_set_mark(0, "]", last, math.max(0, #get_line(0, last) - 1), {})
  end
  return succeeded
end

---@param action string
---@param here comment-pane.Here
---@param params table
local function act(action, here, params)
  local rows = params.rows
  params.action, params.inserting = action, not here.mirror and inserting.around() or nil
  if action ~= "toggle" or rows.last > rows.first or here.mirror or params.inserting then
    apply(here, rows, ask(here, params))
    return
  end
  flips.toggle(here.buf, rows.first, function(ahead)
    params.ahead = ahead
    return ask(here, params)
  end, function(outcome)
    return apply(here, rows, outcome)
  end)
end

---A mapping such as LazyVim's gco has typed a row in the pane, which made a comment of it already. The mapping goes
---on to look for its text after a marker, so the rest of it runs in the code.
---@param mirror comment-pane.Mirror
local function hand_placeholder_to_code(mirror)
  local pane_window, line = api.nvim_get_current_win(), mirror.map:lines(vim.fn.line("."))
  require("comment-pane.pane").command("focus")
  vim.cmd("keepjumps normal! " .. line .. "G^")
  local group = api.nvim_create_augroup("comment-pane.placeholder", {})
  api.nvim_create_autocmd({ "InsertLeave", "SafeState" }, {
    group = group,
    nested = true,
    callback = function()
      if api.nvim_get_mode().mode == "n" then
        api.nvim_clear_autocmds({ group = group })
        pcall(api.nvim_set_current_win, pane_window)
      end
    end,
  })
end

---Takes the cursor back to where it was before the motion, unless that is away from the lines.
---@param start? comment-pane.Origin
---@param first integer
---@param last integer
local function go_back(start, first, last)
  if not start or start.buf ~= api.nvim_get_current_buf() or start.tick ~= api.nvim_buf_get_changedtick(0) then
    return
  end
  local view, cursor = start.view, api.nvim_win_get_cursor(0)
  -- An exclusive motion may leave the cursor's line just outside the range.
  if view.lnum >= first and view.lnum <= last + 1 and (view.lnum ~= cursor[1] or view.col ~= cursor[2]) then
    api.nvim_win_set_cursor(0, { view.lnum, view.col })
    -- Restoring a view redraws the whole window, which takes longer than all the rest.
    if last > first and vim.fn.line("w0") ~= view.topline then
      vim.fn.winrestview(view)
    end
  end
end

---@param action string
---@param kind "line"|"char"|"block"
local function run(action, kind)
  local from, to = api.nvim_buf_get_mark(0, "["), api.nvim_buf_get_mark(0, "]")
  local start = origin
  origin = nil
  local is_empty = from[1] > to[1] or (from[1] == to[1] and from[2] > to[2] and kind == "char")
  if is_empty and action ~= "gqc" then
    return
  end
  local params = selection(kind, from, to)
  inserting.allow_line_end()
  go_back(start, from[1], to[1])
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
  elseif action ~= "toggle" or from[1] < to[1] or not inserting.is_placeholder() then
    act(action, here, params)
  elseif here.mirror then
    hand_placeholder_to_code(here.mirror)
  else
    -- Even inside a block comment, the mapping counts on a marker before its text.
    act("add", here, params)
  end
end

---The function for 'operatorfunc', by action.
---@type table<string, fun(kind: "line"|"char"|"block")>
M.operators = vim.defaulttable(function(action)
  return function(kind)
    run(action, kind)
  end
end)

return M
