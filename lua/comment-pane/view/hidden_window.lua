-- One window with its comments hidden. What takes marks or options is worked out afresh for the lines near the view.
local borrowing = require("comment-pane.view.borrowing")
local cursors = require("comment-pane.view.open_comments")
local drawing = require("comment-pane.view.drawing")
local loans = require("comment-pane.view.window_options")
local marks = require("comment-pane.view.marks")
local stretch = require("comment-pane.view.nearby_lines")
local windows = require("comment-pane.view.window")

local M = {}

local api = vim.api
local CAN_COLLAPSE = vim.fn.has("nvim-0.11") == 1

---@class comment-pane.HidingStyle
---@field collapse? boolean Lines that hold only a comment take no row.
---@field unwrap? boolean No line wraps.
---@field spare? fun(first: integer, last: integer): integer How many of these lines of comment stay as blank rows.

---What was worked out, and what it holds for.
---@class comment-pane.Laid: comment-pane.Stretch
---@field key string
---@field size comment-pane.Size
---@field overflows boolean A hidden comment runs past the window's edge, and would wrap.
---@field wrapped table<integer, true> The lines that are wrapped by hand.
---@field texts? integer How many virtual texts there are, where that matters.
---@field measure? string

---@class comment-pane.Hiding
---@field window comment-pane.Window
---@field comments comment-pane.Comments
---@field style comment-pane.HidingStyle
---@field cursor comment-pane.Cursor
---@field picture comment-pane.Picture
---@field marks comment-pane.WindowMarks
---@field plain table<string, true>|false Code that the syntax conceals nothing of; false once it has concealed some.
---@field laid? comment-pane.Laid
---@field at_start? boolean The window was scrolled all the way up, at the last update.
---@field col integer The cursor's column at the last update.
local Hiding = {}
Hiding.__index = Hiding

---By window.
---@type table<integer, comment-pane.Hiding>
M.all = {}

---Takes the place of any other in the window.
---@param win integer
---@param comments comment-pane.Comments
---@param style comment-pane.HidingStyle
---@return comment-pane.Hiding
function M.start(win, comments, style)
  if M.all[win] then
    M.all[win]:stop()
  end
  local window = windows.new(win)
  local cursor = cursors.follow(window, comments, style.collapse == true)
  local hiding = setmetatable({ window = window, comments = comments, style = style, cursor = cursor }, Hiding)
  hiding.marks, hiding.plain, hiding.col = marks.new(win, "hiding"), {}, 0
  hiding.picture = {
    comments = comments,
    conceals = true,
    shows = function(line)
      return cursor:shows(line)
    end,
  }
  M.all[win], drawing.pictures[win] = hiding, hiding.picture
  return hiding
end

function Hiding:stop()
  local win = self.window.win
  if M.all[win] == self then
    M.all[win], drawing.pictures[win] = nil, nil
    self.cursor:stop()
    self.marks:clear()
    loans.give_back(win)
    marks.redraw(self.comments.buf, 1, vim.v.maxcol)
  end
end

---Keeps the window from being scrolled sideways by text that it does not show.
---@param view vim.fn.winsaveview.ret
function Hiding:keep_left(view)
  local cursor, window = self.cursor, self.window
  if self.laid and self.laid.overflows then
    -- The window would wrap, so a command that scrolls it sideways is to do nothing.
    if not self:is_past_edge() then
      window:set_view({ leftcol = 0, col = view.lnum == cursor.line and self.col or view.col })
    end
  elseif not window:is_current() and cursor:is_on_comment(view.lnum, view.col) then
    window:set_view({ leftcol = 0, col = 0, curswant = 0 })
  elseif cursor:is_on_comment(cursor.line, self.col) and not cursor:is_on_comment(view.lnum, view.col) then
    window:set_view({ leftcol = 0 })
    window:call(vim.fn.wincol)
  end
end

---Shows the comment that the cursor is in, or takes the cursor past it.
function Hiding:follow_cursor()
  local cursor, view = self.cursor, self.window:view()
  if view.leftcol > 0 then
    self:keep_left(view)
  end
  local first, last = cursor.first, cursor.last
  cursor:update()
  self.col = api.nvim_win_get_cursor(self.window.win)[2]
  if first ~= cursor.first or last ~= cursor.last then
    for _, lines in ipairs({ { first, last }, { cursor.first, cursor.last } }) do
      if lines[1] then
        marks.redraw(self.comments.buf, lines[1], lines[2])
      end
    end
  end
end

---Only a window that really wraps can show the cursor past its edge.
---@return boolean
function Hiding:is_past_edge()
  return self.window:is_current() and vim.fn.virtcol(".") > self.laid.size.columns
end

---All that `lay` goes by, but for the view and what is measured.
---@return string
function Hiding:key()
  local cursor, laid = self.cursor, self.laid
  local key = self.comments:key() .. " " .. loans.epoch
  local first, last = cursor.first, cursor.last
  if first and self.style.collapse and (first < last or self.comments:is_alone(first)) then
    key = ("%s %d-%d %s"):format(key, first, last, cursor.resting)
  end
  if laid and laid.overflows and self.window:is_current() then
    local is_long = laid.wrapped[cursor.line] or (first and vim.fn.virtcol("$") > laid.size.columns)
    key = is_long and ("%s %s %s %d"):format(key, self:is_past_edge(), first, self.comments:version()) or key
  end
  -- Lines that others conceal show under the cursor.
  if not self.picture.conceals and vim.wo[self.window.win].conceallevel > 1 then
    key = key .. " @" .. cursor.line
  end
  return key
end

---Folds, virtual lines and the gutter change with no event.
---@return string
function Hiding:measure()
  local laid, size, places = self.laid, self.window:size(), 0
  local from, to = { laid.first - 1, 0 }, { laid.last - 1, -1 }
  for _, mark in ipairs(api.nvim_buf_get_extmarks(self.comments.buf, -1, from, to, { type = "virt_lines" })) do
    places = places + mark[2]
  end
  local rows = self.window:distance(laid.first, laid.last + 1)
  return ("%d %d %d %d %d"):format(rows, places, size.top, size.rows, size.columns)
end

---Virtual text may be added while the window is drawn, and under 'nowrap' it changes no height.
---@return integer?
function Hiding:count_texts()
  local laid = self.laid
  if laid and laid.overflows then
    local from, to = { laid.first - 1, 0 }, { laid.last - 1, -1 }
    return #api.nvim_buf_get_extmarks(self.comments.buf, -1, from, to, { type = "virt_text" })
  end
end

---@param measuring boolean
---@return boolean
function Hiding:is_laid(measuring)
  local laid = self.laid
  return laid ~= nil and laid.key == self:key() and (not measuring or laid.measure == self:measure())
end

---To be called once all marks are in place.
---@param is_unchanged? boolean No row has come or gone since the last time.
function Hiding:seal(is_unchanged)
  self.at_start = self.laid.first == 1 and self.window:row_of(1) >= select(2, self.window:height(1))
  if not (is_unchanged and self.laid.measure) then
    self.laid.key, self.laid.measure, self.laid.texts = self:key(), self:measure(), self:count_texts()
  end
end

---Works out the lines around `line`.
---@param line integer
---@param reach comment-pane.Reach
---@return comment-pane.Laid
function Hiding:lay(line, reach)
  self.marks:clear()
  self.window:call(function()
    local size = self.window:size()
    local function near(collapses)
      return stretch.around(line, size.rows, reach, collapses and self.cursor or nil, self.style.spare)
    end
    local collapses = self.style.collapse and CAN_COLLAPSE
    local laid = near(collapses) --[[@as comment-pane.Laid]]
    borrowing.conceal(self, laid.items)
    if collapses and vim.wo.conceallevel < 2 then
      laid = near(false) --[[@as comment-pane.Laid]]
    end
    for _, run in ipairs(laid.gone) do
      self.marks:add(run.first, { end_row = run.last - 1, end_col = 0, conceal_lines = "" })
    end
    laid.size, laid.wrapped, laid.overflows = size, {}, false
    self.laid = laid
  end)
  local is_past_edge = self:is_past_edge()
  self.window:call(function()
    borrowing.wrap(self, self.laid, is_past_edge)
  end)
  self.window:redraw()
  return self.laid
end

---Whether the redraw that has just ended widened the gutter or brought virtual text, as others' decorations may.
---@return boolean
function Hiding:was_altered()
  local laid = self.laid
  if
    laid
    and api.nvim_buf_is_loaded(self.comments.buf)
    and (laid.texts ~= self:count_texts() or laid.size.columns ~= self.window:size().columns)
  then
    laid.key, laid.texts, laid.size = "", self:count_texts(), self.window:size()
    return true
  end
  return false
end

return M
