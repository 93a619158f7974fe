-- Where the cursor comes out on the other side of a pane.
local get_line = require("comment-pane.base.get_line")
local sides = require("comment-pane.view.side")

local M = {}

local api = vim.api

---Where the user left the code for the pane.
---@class comment-pane.Departure
---@field in_comment boolean
---@field line integer Being on the first, where a file opens, says nothing of what they want.
---@field row integer The first row of the comment that they came to.
---@field below integer How far under that comment's line they were.
---@field col integer

---@type table<comment-pane.Pane, comment-pane.Departure>
local departures = setmetatable({}, { __mode = "k" })

---@param pane comment-pane.Pane
---@return boolean
local function has_a_row_for_each_line(pane)
  return pane.mirror.shape == "lines"
end

---@param pane comment-pane.Pane
---@param win integer A window of the pane's buffer.
function M.to_comments(pane, win)
  local map, looks = pane.mirror.map, pane.mirror.looks
  local line, col = unpack(api.nvim_win_get_cursor(pane.code.win))
  if has_a_row_for_each_line(pane) then
    return sides.new(win):move_cursor(line)
  end
  local in_comment = looks:is_alone(line) or col >= (looks:start(line) or math.huge)
  local row, at = map:row(line), 0
  if in_comment then
    row, at = map:from_source(line, col)
  end
  sides.new(win):move_cursor(row, at)
  local first = map:comment(row, math.huge) or 1
  departures[pane] = { in_comment = in_comment, line = line, row = first, below = line - map:anchor(row), col = col }
end

---Goes back to the word if the user came from one, and otherwise to the code.
---@param pane comment-pane.Pane
---@param win integer A window of the pane's buffer.
function M.to_code(pane, win)
  local map, from = pane.mirror.map, departures[pane]
  local row, col = unpack(api.nvim_win_get_cursor(win))
  local line = map:anchor(row)
  local is_same = from and from.row == (map:comment(row, math.huge) or 1)
  if has_a_row_for_each_line(pane) then
    pane.code:move_cursor(line)
  elseif from and from.in_comment and (is_same or from.line > 1) then
    pane.code:move_cursor(map:to_source(row, col))
  elseif is_same then
    pane.code:move_cursor(line + from.below, from.col)
  else
    while pane.mirror.looks:is_alone(line) do
      line = line + 1
    end
    pane.code:move_cursor(line, #get_line(pane.mirror.source, line):match("^%s*"))
  end
end

---Brings the pane's cursor to what an undo or the like has changed, and leaves the way back to the code as it was.
---@param pane comment-pane.Pane
---@param win integer
function M.follow_code(pane, win)
  local from = departures[pane]
  M.to_comments(pane, win)
  departures[pane] = from
end

return M
