-- Moves the border between the code and its pane as longer lines are typed on either side. It never moves back.
local get_line = require("comment-pane.base.get_line")
local placement = require("comment-pane.pane.placement")
local width = require("comment-pane.pane.width")

local M = {}

local api = vim.api

---A side grows by some columns more than it needs, so that the windows do not move at every key.
local HEADROOM = 8
local MOST_EDITED_LINES = 200

---@return integer first The lines of the current buffer that were just changed.
---@return integer last
local function edited_lines()
  if api.nvim_get_mode().mode:find("^[iR]") then
    local line = vim.fn.line(".")
    return line, line
  end
  local first = vim.fn.line("'[")
  return first, math.min(vim.fn.line("']"), first + MOST_EDITED_LINES)
end

---Widens the code, if the pane's width is `fit`.
---@param pane comment-pane.Pane
local function grow_code(pane)
  local buf, looks = pane.mirror.source, pane.mirror.looks
  local first, last = edited_lines()
  local widest = 0
  for line = first, last do
    local code = get_line(buf, line):sub(1, looks:start(line) or -1):match("^.*%S")
    if code then
      widest = math.max(widest, vim.fn.virtcol({ line, #code }))
    end
  end
  if
    widest > pane.typed.code
    and widest >= pane.code:size().columns
    and width.configured(buf, pane.choice) == "fit"
  then
    pane.typed.code = widest + HEADROOM
    placement.fit(pane, { most = pane.fitted.width })
  end
end

---Widens the pane, if it fits its comments. Its rows have the numbers of their lines, so either side may be current.
---@param pane comment-pane.Pane
local function grow_pane(pane)
  local first, last = edited_lines()
  local needed = width.for_rows(api.nvim_buf_get_lines(pane.mirror.buf, math.max(0, first - 1), last, false))
  if
    needed > math.max(pane.typed.pane, pane.fitted.width) and not width.configured(pane.mirror.source, pane.choice)
  then
    pane.typed.pane = needed + HEADROOM
    placement.fit(pane, { least = pane.fitted.width })
  end
end

---@param pane comment-pane.Pane
function M.update(pane)
  local mirror, typed = pane.mirror, pane.typed
  local version = mirror.looks:version()
  if typed.version == version or not mirror.looks:is_current() then
    return
  end
  local is_edit = typed.version ~= nil
  typed.version = version
  if not is_edit or pane.choice.dragged then
    return
  end
  local is_in_code = pane.code:is_current()
  if is_in_code then
    grow_code(pane)
  end
  local may_grow = width.may_fit_comments(pane.choice) and pane.fitted.width < math.floor(pane.fitted.room / 2)
  if may_grow and (is_in_code or pane.comments:is_current()) then
    grow_pane(pane)
  end
end

return M
