-- Keeps hidden comments from wrapping.
--
-- Text that is concealed still wraps, into blank rows. So where a hidden comment runs past the edge, 'wrap' is turned
-- off, and the code that would have wrapped goes on in virtual rows: it is wrapped by hand.
local get_line = require("comment-pane.base.get_line")
local marks = require("comment-pane.view.marks")
local syntax = require("comment-pane.view.syntax")
local window_options = require("comment-pane.view.window_options")

local M = {}

local api = vim.api

local MOST_CHARACTER_BYTES = 4
local MOST_HIGHLIGHTED_BYTES = 1000
---As the default of "min" in 'breakindentopt'.
local LEAST_ROW_WIDTH = 20

---A line that is wider than its window.
---@class comment-pane.LongLine
---@field line integer
---@field text string What the window shows of it.
---@field cells integer The width of that.
---@field comment? integer The byte where its comment starts.
---@field after [string, any][] What other plugins draw after it.

---@class comment-pane.Wrapping
---@field open comment-pane.OpenComments
---@field marks comment-pane.WindowMarks
---@field by_line table<integer, integer> The mark of each line that is wrapped by hand.
---@field size? comment-pane.Size Only while a hidden comment nearby runs past the edge.
---@field is_by_hand boolean
---@field covers? boolean Blanks are drawn over the comments, which pushes others' virtual text past the edge.
---@field cursor integer[] Where it was at the last update.
---@field version? integer Of the text that the host had read by then.
---@field ranges? table The open comments then.
local Wrapping = {}
Wrapping.__index = Wrapping

---@param open comment-pane.OpenComments
---@return comment-pane.Wrapping
function M.new(open)
  return setmetatable({ open = open, marks = marks.new(open.window.win), by_line = {}, cursor = { 1, 0 } }, Wrapping)
end

---@param items comment-pane.Item[] Of the current window.
---@param open comment-pane.OpenComments
---@param columns integer
---@return comment-pane.LongLine[]
local function long_lines(items, open, columns)
  local inline, after, found = {}, {}, {}
  local from, to = { items[1].first - 1, 0 }, { items[#items].last - 1, -1 }
  for _, mark in ipairs(api.nvim_buf_get_extmarks(0, -1, from, to, { type = "virt_text", details = true })) do
    local line, details = mark[2] + 1, mark[4]
    inline[line] = inline[line] or details.virt_text_pos == "inline"
    if details.virt_text_pos == "eol" then
      after[line] = vim.list_extend(after[line] or {}, { { " " }, unpack(details.virt_text) })
    end
  end
  local function cells_of(line, text)
    return (#text > 0 and (inline[line] or text:find("[^ -~]"))) and vim.fn.virtcol({ line, #text }) or #text
  end
  for _, item in ipairs(items) do
    local line = item.first
    local text, start = item.folded and "" or get_line(0, line), open.looks:start(line)
    if cells_of(line, text) > columns then
      -- A trailing comment that opens is just cut at the edge, so that typing before it moves no row.
      local is_whole = not start or (open:shows(line) and open.looks:is_alone(line))
      text = is_whole and text or text:sub(1, start):match("^.*%S") or ""
      found[#found + 1] =
        { line = line, text = text, cells = cells_of(line, text), comment = start, after = after[line] or {} }
    end
  end
  return found
end

---The rows for the part of a line of the current window that lies past its edge.
---@param long comment-pane.LongLine
---@param size comment-pane.Size
---@return [string, any][][]
local function rows_past_edge(long, size)
  local line, text = long.line, long.text
  local marker = vim.wo.showbreak ~= "NONE" and vim.wo.showbreak or ""
  local indent = vim.wo.breakindent and math.max(0, math.min(vim.fn.indent(line), size.columns - LEAST_ROW_WIDTH)) or 0
  local lead = (" "):rep(indent) .. marker
  local room = math.max(2, size.columns - api.nvim_strwidth(lead))
  -- The sign that a line goes on takes the last cell.
  local edge = size.columns - (vim.wo.list and vim.wo.listchars:find("extends") and 1 or 0)
  local col = vim.fn.virtcol2col(0, line, edge + 1) - 1
  -- No more than would fill the window. To Vim script, a newline stands for NUL.
  local rest = text:sub(col + 1, col + MOST_CHARACTER_BYTES * room * size.rows):gsub("%z", "\n")
  local rows = {}
  local used = math.huge
  local group = ""
  local was_in_word = false
  for _, char in ipairs(vim.fn.split(rest, [[\zs]])) do
    local shown = char == "\t" and " " or char:find("^[ -~]$") and char or vim.fn.strtrans(char)
    local width, is_in_word = api.nvim_strwidth(shown), char:find("^%w") ~= nil
    -- Asking for a highlight is slow, so a word has that of its first letter.
    if #text < MOST_HIGHLIGHTED_BYTES and char ~= " " and not (is_in_word and was_in_word) then
      group = syntax.group_at(line, col)
    end
    if used + width > room then
      table.insert(rows, { { lead, "NonText" } })
      used = 0
    end
    local row = rows[#rows]
    if #row > 1 and (row[#row][2] or "") == group then
      row[#row][1] = row[#row][1] .. shown
    else
      row[#row + 1] = { shown, group ~= "" and group or nil }
    end
    col = col + #char
    used = used + width
    was_in_word = is_in_word
  end
  vim.list_extend(rows[#rows] or {}, long.after)
  return rows
end

---@param long comment-pane.LongLine
function Wrapping:draw(long)
  if long.cells > self.size.columns then
    self.by_line[long.line] = self.marks:add(long.line, { virt_lines = rows_past_edge(long, self.size) })
  elseif self.covers and #long.after > 0 then
    self.by_line[long.line] = self.marks:add(long.line, { virt_text = long.after, virt_text_win_col = long.cells })
  end
end

---Only a window that really wraps can show the cursor past its edge.
---@return boolean
function Wrapping:is_past_edge()
  return self.size ~= nil and self.open.window:is_current() and vim.fn.virtcol(".") > self.size.columns
end

---To be called in the window.
---@param near comment-pane.NearbyLines
---@param how { own?: boolean, off?: boolean, covers: boolean, current: boolean } With `own`, 'wrap' is the user's.
function Wrapping:lay_out(near, how)
  local win, size = self.open.window.win, self.open.window:size()
  self.marks:clear()
  self.by_line = {}
  self.size = nil
  self.is_by_hand = false
  self.covers = how.covers
  if how.own then
    return window_options.borrow(win, "wrap", nil)
  elseif how.off then
    return window_options.borrow(win, "wrap", false)
  elseif not window_options.own(win, "wrap") or (window_options.is_borrowed(win, "wrap") and vim.wo.wrap) then
    return -- The user has turned it off, or on again while we had it off.
  end
  local lines = long_lines(near.items, self.open, size.columns)
  local has_long_comment = vim.iter(lines):any(function(long)
    return long.comment ~= nil
  end)
  self.size = has_long_comment and size or nil
  self.is_by_hand = self.size ~= nil and not (how.current and self:is_past_edge())
  window_options.borrow(win, "wrap", not self.is_by_hand)
  window_options.borrow(win, "sidescrolloff", self.is_by_hand and 0 or nil)
  if self.is_by_hand then
    for _, long in ipairs(lines) do
      self:draw(long)
    end
  end
end

---Wraps one line afresh, as it is typed or its comment opens.
---@param line integer
function Wrapping:redo(line)
  self.open.window:call(function()
    if line <= vim.fn.line("$") and vim.fn.foldclosed(line) < 0 then
      self.marks:remove(self.by_line[line])
      self.by_line[line] = nil
      local long = long_lines({ { first = line, last = line } }, self.open, self.size.columns)[1]
      return long and self:draw(long)
    end
  end)
end

---Keeps the window from being scrolled sideways by text that it does not show.
---@param view vim.fn.winsaveview.ret
function Wrapping:keep_left(view)
  local open, window, was = self.open, self.open.window, self.cursor
  if self.size then
    -- The window would wrap, so a command that scrolls it sideways is to do nothing.
    if not self:is_past_edge() then
      window:set_view({ leftcol = 0, col = view.lnum == was[1] and was[2] or view.col })
    end
  elseif not window:is_current() and open:is_on_comment(view.lnum, view.col) then
    window:set_view({ leftcol = 0, col = 0, curswant = 0 })
  elseif open:is_on_comment(was[1], was[2]) and not open:is_on_comment(view.lnum, view.col) then
    window:set_view({ leftcol = 0 })
    window:call(vim.fn.wincol)
  end
end

---@param view vim.fn.winsaveview.ret
---@return boolean changed A line may have another height.
function Wrapping:follow_cursor(view)
  if view.leftcol > 0 then
    self:keep_left(view)
  end
  local looks = self.open.looks
  local version = looks:is_current() and looks:version() or self.version
  local changed = false
  if self.is_by_hand and (self.open.ranges ~= self.ranges or version ~= self.version) then
    for _, line in ipairs({ self.cursor[1], view.lnum }) do
      local had_mark = self.by_line[line] ~= nil
      self:redo(line)
      changed = changed or had_mark or self.by_line[line] ~= nil
    end
  end
  self.cursor = api.nvim_win_get_cursor(self.open.window.win)
  self.version = version
  self.ranges = self.open.ranges
  return changed
end

return M
