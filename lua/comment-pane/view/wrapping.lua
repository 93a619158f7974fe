-- Wraps long code by hand in a window whose 'wrap' is off.
--
-- Text that is concealed still wraps, into blank rows. So where a hidden comment runs past the edge, 'wrap' is turned
-- off, and the code that would have wrapped goes on in virtual rows.
local styles = require("comment-pane.view.syntax")

local M = {}

local api = vim.api

---A line that is wider than its window.
---@class comment-pane.LongLine
---@field line integer
---@field text string What the window shows of it.
---@field cells integer The width of that.
---@field wraps boolean That is too wide by itself.
---@field after [string, any][] What other plugins draw after it.

---@param buf integer
---@param stretch comment-pane.Stretch
---@return table<integer, true> inline The lines with virtual text inside them.
---@return table<integer, [string, any][]> after
local function virtual_texts(buf, stretch)
  local inline, after = {}, {}
  local from, to, options = { stretch.first - 1, 0 }, { stretch.last - 1, -1 }, { type = "virt_text", details = true }
  for _, mark in ipairs(api.nvim_buf_get_extmarks(buf, -1, from, to, options)) do
    local line, details = mark[2] + 1, mark[4]
    if details.virt_text_pos == "inline" then
      inline[line] = true
    elseif details.virt_text_pos == "eol" then
      after[line] = vim.list_extend(after[line] or {}, { { " " }, unpack(details.virt_text) })
    end
  end
  return inline, after
end

---@param laid comment-pane.Laid Of the current window.
---@param comments comment-pane.Comments
---@param shows fun(line: integer): boolean
---@return { [integer]: comment-pane.LongLine, hide_some: boolean }
function M.long_lines(laid, comments, shows)
  local inline, after = virtual_texts(comments.buf, laid)
  local lines, columns = { hide_some = false }, laid.size.columns
  local function cells_of(line, text)
    return (#text > 0 and (inline[line] or text:find("[^ -~]"))) and vim.fn.virtcol({ line, #text }) or #text
  end
  for _, item in ipairs(laid.items) do
    local line = item.first
    local text = not item.folded and api.nvim_buf_get_lines(comments.buf, line - 1, line, false)[1] or ""
    if cells_of(line, text) > columns then
      local start = comments:start(line)
      lines.hide_some = lines.hide_some or start ~= nil
      if start and not shows(line) then
        text = text:sub(1, start):match("^.*%S") or ""
      end
      local cells = cells_of(line, text)
      lines[#lines + 1] =
        { line = line, text = text, cells = cells, wraps = cells > columns, after = after[line] or {} }
    end
  end
  return lines
end

---The rows for the part of a line of the current window that lies past its edge.
---@param long comment-pane.LongLine
---@param size comment-pane.Size
---@return [string, any][][]
function M.rows_past_edge(long, size)
  local line, text = long.line, long.text
  local marker = vim.wo.showbreak ~= "NONE" and vim.wo.showbreak or ""
  local indent = vim.wo.breakindent and math.max(0, math.min(vim.fn.indent(line), size.columns - 20)) or 0
  local lead = (" "):rep(indent) .. marker
  local room = math.max(2, size.columns - api.nvim_strwidth(lead))
  -- The sign that a line goes on takes the last cell.
  local edge = size.columns - (vim.wo.list and vim.wo.listchars:find("extends") and 1 or 0)
  local col = vim.fn.virtcol2col(0, line, edge + 1) - 1
  local rows, used = {}, math.huge
  for _, char in ipairs(vim.fn.split((text:sub(col + 1, col + 4 * room * size.rows):gsub("%z", "\n")), [[\zs]])) do
    local shown = char == "\t" and " " or char:find("^[ -~]$") and char or vim.fn.strtrans(char)
    local width, group = api.nvim_strwidth(shown), #text < 1000 and styles.group_at(line, col) or ""
    if used + width > room then
      rows[#rows + 1], used = { { lead, "NonText" } }, 0
    end
    local row = rows[#rows]
    if #row > 1 and (row[#row][2] or "") == group then
      row[#row][1] = row[#row][1] .. shown
    else
      row[#row + 1] = { shown, group ~= "" and group or nil }
    end
    col, used = col + #char, used + width
  end
  vim.list_extend(rows[#rows] or {}, long.after)
  return rows
end

return M
