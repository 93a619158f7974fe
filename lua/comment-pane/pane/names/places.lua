-- The same place in a pane and in its source, in any layout. Rows and lines count from 1, and columns are bytes from 0.
local get_line = require("comment-pane.base.get_line")

local M = {}

---In `aligned` and `flow`, a row is a piece of its line.
---@param mirror comment-pane.Mirror
---@param line integer
---@return integer col Where that piece starts.
local function start_of_row(mirror, line)
  local text, marker = get_line(mirror.source, line), mirror.looks:start(line) or 0
  local start = text:find(get_line(mirror.buf, line), marker + 1, true)
  return start and start - 1 or marker
end

---@param mirror comment-pane.Mirror
---@param row integer
---@param col integer
---@return integer line
---@return integer col
function M.to_source(mirror, row, col)
  if mirror.shape == "lines" then
    return row, start_of_row(mirror, row) + col
  end
  return mirror.map:to_source(row, col)
end

---@param mirror comment-pane.Mirror
---@param line integer
---@param col integer
---@return integer row
---@return integer col
function M.from_source(mirror, line, col)
  if mirror.shape == "lines" then
    return line, math.max(0, col - start_of_row(mirror, line))
  end
  return mirror.map:from_source(line, col)
end

---Describes a place in the pane for the host.
---@param mirror comment-pane.Mirror
---@param row integer
---@param col integer
---@return comment-pane.RowPlace
function M.for_host(mirror, row, col)
  local line, source_col = M.to_source(mirror, row, col)
  return { text = get_line(mirror.buf, row), col = col, cursor = { row = line - 1, col = source_col } }
end

return M
