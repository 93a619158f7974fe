-- The row map of the aligned and flow layouts: row N is line N.
local M = {}

local api = vim.api

---Converts between a pane's rows and the lines of its source. Both count from 1, and columns from 0.
---@class comment-pane.RowMap
---@field lines fun(self, row: integer): integer, integer The first and the last line that hold a row's text.
---@field row fun(self, line: integer): integer The row for a line.
---@field anchor fun(self, row: integer): integer The line that a row is shown beside.
---@field span fun(self, first: integer, last: integer): integer, integer The rows shown beside some lines.
---@field comment fun(self, row: integer, reach: number): integer?, integer? Its comment's rows, within `reach`.
---@field has_gap_above fun(self, row: integer): boolean Whether a virtual line parts it from the row above.
---@field to_source comment-pane.Conversion
---@field from_source comment-pane.Conversion
---@field package untouched fun(self, rows: comment-pane.Untouched): comment-pane.Untouched The same range, in lines.
---@field package locate fun(self, draft: comment-pane.WireDraft) Adds what the host needs to find the draft's rows.
---@field package take_draft fun(self, typed: comment-pane.Untouched, map: comment-pane.DraftMap)
---@field package take_rows fun(self, answer: comment-pane.RowsAnswer, put: fun(rows: comment-pane.Untouched))
---@field key fun(self): string A cache key, which changes whenever the map does.

---Finds the same word on the other side. With `in_text`, the source's columns count from the text of the comment.
---@alias comment-pane.Conversion fun(self, line: integer, col: integer, in_text?: boolean): integer, integer

---@param mirror comment-pane.Mirror
---@return comment-pane.RowMap
function M.new(mirror)
  local function same(_, value)
    return value
  end
  local function same_place(_, line, col, in_text)
    return line, in_text and col or 0
  end
  return {
    row = same,
    anchor = same,
    untouched = same,
    to_source = same_place,
    from_source = same_place,
    lines = function(_, row)
      return row, row
    end,
    span = function(_, first, last)
      return first, last
    end,
    comment = function(_, row, reach)
      return mirror.looks:around(row, reach)
    end,
    has_gap_above = function()
      return false
    end,
    locate = function() end,
    take_draft = function() end,
    take_rows = function(_, answer, put)
      put(answer.paneEdits)
    end,
    key = function()
      return tostring(api.nvim_buf_line_count(mirror.buf))
    end,
  }
end

return M
