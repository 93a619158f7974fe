-- The aligned layout: each line is level with its row.
local folds = require("comment-pane.pane.layout.folds")
local levelling = require("comment-pane.pane.layout.levelling")

local M = {}

---@class comment-pane.Layout
---@field shape comment-pane.Shape
---@field style fun(pane: comment-pane.Pane): comment-pane.HidingStyle
---@field lay fun(pane: comment-pane.Pane, line: integer, heading: integer): comment-pane.Section[] The level ones.
---@field scroll fun(pane: comment-pane.Pane, level: comment-pane.Section[], leader: comment-pane.Side)
---@field point fun(pane: comment-pane.Pane, leader: comment-pane.Side) Moves the other side's cursor.
---@field steady? fun(pane: comment-pane.Pane): comment-pane.Section[] Lays it out after an edit in the pane.
---@field on_key? fun(pane: comment-pane.Pane, key: string)
---@field may_lead? fun(): boolean Whether the side that the user is not in may lead, if it has been scrolled.
---@field scrolls_with_cursor? boolean
---@field marks_code? boolean The current comment's line is highlighted even while the user is in the code.
---@field window_options? table<string, any> For the pane.

M.shape = "lines"

function M.style()
  return {}
end

---Works out the code near a line, and folds the pane like it.
---@param pane comment-pane.Pane
---@param line integer
---@param heading integer
---@return comment-pane.Item[] items Those that both sides have.
function M.lay_items(pane, line, heading)
  local rows, items = pane.comments:line_count(), {}
  for _, item in ipairs(pane.hiding:lay(line, { heading = heading }).items) do
    items[#items + 1] = item.last <= rows and item or nil
  end
  folds.mirror(pane.comments, items)
  return items
end

function M.lay(pane, line, heading)
  local sections = {}
  for i, item in ipairs(M.lay_items(pane, line, heading)) do
    sections[i] = { line = item.first, row = item.first }
  end
  return levelling.fill(pane, sections)
end

M.scroll = levelling.follow

function M.point(pane, leader)
  (leader == pane.code and pane.comments or pane.code):move_cursor(leader:cursor_line())
end

return M --[[@as comment-pane.Layout]]
