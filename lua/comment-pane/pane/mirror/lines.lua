-- How the rows of the aligned and flow layouts stand to the source: row N is line N.
local M = {}

local api = vim.api

---How a pane's rows stand to the lines of its source. Both count from 1.
---@class comment-pane.RowMap
---@field lines fun(self, row: integer): integer, integer The first and the last line that hold a row's text.
---@field row fun(self, line: integer): integer The row for a line.
---@field anchor fun(self, row: integer): integer The line that a row stands beside.
---@field comment fun(self, row: integer, reach: integer): integer?, integer? Its comment's rows, within `reach`.
---@field untouched fun(self, rows: comment-pane.Untouched): comment-pane.Untouched The same range, in lines.
---@field locate fun(self, draft: comment-pane.DraftParams) Adds what the host needs to find the draft's rows.
---@field fits fun(self): boolean Whether the rows as they were typed still stand beside their lines.
---@field take fun(self, rows: comment-pane.Rows, put: fun(rows: comment-pane.Untouched)) Takes the host's new rows.
---@field key fun(self): string Changes when rows come to stand beside other lines.

---@param buf integer
---@param comments comment-pane.Comments
---@return comment-pane.RowMap
function M.new(buf, comments)
  local function same(_, value)
    return value
  end
  return {
    lines = function(_, row)
      return row, row
    end,
    row = same,
    anchor = same,
    untouched = same,
    comment = function(_, row, reach)
      return comments:around(row, reach)
    end,
    locate = function() end,
    fits = function()
      return api.nvim_buf_line_count(buf) == api.nvim_buf_line_count(comments.buf)
    end,
    take = function(_, rows, put)
      put(rows)
    end,
    key = function()
      return tostring(api.nvim_buf_line_count(buf))
    end,
  }
end

return M
