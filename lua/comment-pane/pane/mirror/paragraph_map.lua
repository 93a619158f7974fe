-- The row map of the prose layout: a row is a paragraph.
--
-- There is an entry for each row of the host's last answer. While the user types, rows and lines are added that the
-- entries do not know of, so each method adjusts for the draft.
local changes = require("comment-pane.buffer.changes")
local last_where = require("comment-pane.base.last_where")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace("comment-pane.paragraphs")

---The flags of a row. See src/pane/prose/rows.ts.
local STARTS, PARTED, STANDS_ALONE = 1, 2, 4

local GAP = { virt_lines = { { { "" } } }, virt_lines_above = true, undo_restore = false }

---The last rows that were yanked or deleted together in any pane, and the number of blank lines above each.
---@type { text: string, gaps: integer[] }?
local last_yank

---@class comment-pane.Entry
---@field first integer
---@field last integer
---@field anchor integer
---@field flags integer

---@class comment-pane.Paragraphs: comment-pane.RowMap
---@field mirror comment-pane.Mirror
---@field entries comment-pane.Entry[]
---@field line_count integer Of the source, at the last answer.
---@field moves integer Counts the changes to the entries and the gaps.
local Map = {}
Map.__index = Map

---@param mirror comment-pane.Mirror
---@return comment-pane.Paragraphs
function M.new(mirror)
  return setmetatable({ mirror = mirror, entries = {}, line_count = 0, moves = 0 }, Map)
end

---The entry for the one row of an empty pane.
local NOTHING = { first = 1, last = 1, anchor = 1, flags = 0 }

---@return integer rows 0 for an empty pane, although its buffer has a line.
function Map:count()
  return #self.entries > 0 and api.nvim_buf_line_count(self.mirror.buf) or 0
end

---@return integer index Of the last entry that the draft has changed or added to.
function Map:last_edited_entry()
  local draft = self.mirror.draft
  local typed = draft.watch.untouched --[[@as comment-pane.Untouched]]
  return math.max(1, #self.entries - typed.tail, typed.head + (draft.downwards and 1 or 0))
end

---The number of a row's entry. A new row has that of the row that it belongs with.
---@param row integer
---@return integer
function Map:index(row)
  local typed, count = self.mirror.draft.watch.untouched, #self.entries
  if typed and row > typed.head then
    local from_end = api.nvim_buf_line_count(self.mirror.buf) - row
    row = from_end < typed.tail and count - from_end or math.min(row, self:last_edited_entry())
  end
  return math.max(1, math.min(row, count))
end

---@param row integer
---@return comment-pane.Entry
function Map:entry(row)
  return self.entries[self:index(row)] or NOTHING
end

---Where a line of the entries is now.
---@param line integer
---@return integer
function Map:line_now(line)
  local draft = self.mirror.draft
  if draft.lines_added == 0 or draft:is_empty() then
    return line
  end
  local after = (self.entries[self:last_edited_entry()] or NOTHING).last
  return math.max(1, line > after and line + draft.lines_added or math.min(line, after + draft.lines_added))
end

function Map:lines(row)
  local entry = self:entry(row)
  return self:line_now(entry.first), math.max(self:line_now(entry.first), self:line_now(entry.last + 1) - 1)
end

function Map:anchor(row)
  return self:line_now(self:entry(row).anchor)
end

---@param row integer
---@return boolean
function Map:starts(row)
  return bit.band(self:entry(row).flags, STARTS) > 0 and (row == 1 or self:index(row - 1) ~= self:index(row))
end

---@param row integer
---@return boolean
function Map:stands_alone(row)
  return bit.band(self:entry(row).flags, STANDS_ALONE) > 0
end

---@param line integer
---@return integer row The last that is shown beside this line or one above it; 0 if there is none.
function Map:last_up_to(line)
  return last_where(self:count(), function(row)
    return self:anchor(row) <= line
  end)
end

function Map:span(first, last)
  return self:last_up_to(first - 1) + 1, self:last_up_to(last)
end

function Map:comment(row, reach)
  if self:count() == 0 then
    return nil
  end
  local first, last = row, row
  while first > math.max(1, row - reach) and not self:starts(first) do
    first = first - 1
  end
  while last < math.min(self:count(), row + reach) and not self:starts(last + 1) do
    last = last + 1
  end
  return first, last
end

---A line of a comment has its own row. A line of code has the first of the comment that describes it.
function Map:row(line)
  local above = last_where(self:count(), function(row)
    return self:lines(row) <= line
  end)
  local top, bottom = self.mirror.comments:around(line)
  if above > 0 and (select(2, self:lines(above)) >= line or (top and self:lines(above) >= top)) then
    return above
  elseif top and above < self:count() and self:lines(above + 1) <= bottom then
    return above + 1
  end
  local first, last = self:span(line, line)
  return first <= last and first or self:comment(math.max(1, last), math.huge) or 1
end

function Map:untouched(rows)
  local entries = self.entries
  local above, below = entries[rows.head], entries[#entries - rows.tail + 1]
  return { head = above and above.first - 1 or 0, tail = below and self.line_count - below.last or 0 }
end

function Map:locate(draft)
  local entries = self.entries
  local above, below = entries[math.max(1, draft.head)], entries[math.min(#entries, #entries - draft.tail + 1)]
  draft.paragraphs = {
    count = #entries - draft.head - draft.tail,
    lines = above and { first = above.first - 1, last = below.last - 1 },
  }
  draft.typingRow = self.mirror:is_typing() and vim.fn.line(".") - 1 or nil
  local has_put = vim.iter(draft.steps):any(function(step)
    return step[3] > 1
  end)
  draft.yanked = has_put and last_yank or nil
end

function Map.fits()
  return true
end

function Map:key()
  return ("%d %d %d"):format(self.moves, self:count(), self.mirror.draft.lines_added)
end

function Map:take(rows, put)
  local old, buf = self.entries, self.mirror.buf
  local line_count = rows.head + #rows.looks + rows.tail
  local untouched = {
    head = last_where(#old, function(index)
      return old[index].last <= rows.head
    end),
    tail = #old - last_where(#old, function(index)
      return old[index].first <= self.line_count - rows.tail
    end),
  }
  local new, places, anchor =
    {}, rows.places, math.min(rows.head, untouched.head > 0 and old[untouched.head].anchor or 0)
  for i = 1, #places, 4 do
    -- A docstring comes after the comments inside its signature.
    anchor = math.max(anchor, places[i + 2] + 1)
    new[#new + 1] = { first = places[i] + 1, last = places[i + 1] + 1, anchor = anchor, flags = places[i + 3] }
  end
  local by = line_count - self.line_count
  if by ~= 0 or not vim.deep_equal(new, vim.list_slice(old, untouched.head + 1, #old - untouched.tail)) then
    self.moves = self.moves + 1
  end
  for index = #old - untouched.tail + 1, by ~= 0 and #old or 0 do
    local entry = old[index]
    entry.first, entry.last, entry.anchor = entry.first + by, entry.last + by, entry.anchor + by
  end
  -- Rows above the change may be shown beside code below it, which has moved.
  for index = by ~= 0 and untouched.head or 0, 1, -1 do
    if old[index].anchor <= self.line_count - rows.tail then
      break
    end
    old[index].anchor = old[index].anchor + by
  end
  self.entries, self.line_count = changes.spliced(old, untouched, new), line_count

  put(untouched)
  -- The marks of rows that have gone are now on the row after them.
  local last = math.min(#self.entries, untouched.head + #new + 1)
  api.nvim_buf_clear_namespace(buf, namespace, untouched.head, last == #self.entries and -1 or last)
  for row = untouched.head + 1, last do
    if bit.band(self.entries[row].flags, PARTED) > 0 then
      api.nvim_buf_set_extmark(buf, namespace, row - 1, 0, GAP)
    end
  end
end

function Map:has_gap_above(row)
  return #api.nvim_buf_get_extmarks(self.mirror.buf, namespace, { row - 1, 0 }, { row - 1, -1 }, { limit = 1 }) > 0
end

---Shows the gaps that the source has got for the rows which are being typed.
---@param first integer
---@param gaps boolean[] For each row from `first` on, whether it has a gap above it.
function Map:show_gaps(first, gaps)
  local buf = self.mirror.buf
  for row = first, math.min(first + #gaps - 1, api.nvim_buf_line_count(buf)) do
    -- Joining two rows leaves the marks of both on one.
    local shown = api.nvim_buf_get_extmarks(buf, namespace, { row - 1, 0 }, { row - 1, -1 }, {})
    local has_gap = gaps[row - first + 1]
    if #shown ~= (has_gap and 1 or 0) then
      api.nvim_buf_clear_namespace(buf, namespace, row - 1, row)
      if has_gap then
        api.nvim_buf_set_extmark(buf, namespace, row - 1, 0, GAP)
      end
      self.moves = self.moves + 1
    end
  end
end

---For TextYankPost. A register holds no gaps, so they are kept here for a put of the same rows.
function Map:remember_yank()
  local first, rows, gaps = vim.fn.line("'["), vim.v.event.regcontents, { 0 }
  for row = first + 1, first + #rows - 1 do
    gaps[#gaps + 1] = self:starts(row) and 1 or math.max(0, self:entry(row).first - self:entry(row - 1).last - 1)
  end
  if #rows > 1 then
    last_yank = { text = table.concat(rows, "\n") .. "\n", gaps = gaps }
  end
end

---@param method "fromParagraph"|"toParagraph"
---@param line integer
---@param col integer
---@param in_text? boolean
---@return comment-pane.Position
function Map:convert(method, line, col, in_text)
  local cursor = { row = line - 1, col = col }
  return source.call(self.mirror.source, method, { cursor = cursor, pane = in_text }) or cursor
end

function Map:to_source(row, col, in_text)
  local found = self:convert("fromParagraph", self:lines(row), col, in_text)
  return found.row + 1, found.col
end

function Map:from_source(line, col, in_text)
  local row = self:row(line)
  local first, last = self:lines(row)
  return row, line >= first and line <= last and self:convert("toParagraph", line, col, in_text).col or 0
end

return M
