-- The row map of the prose layout: a row is a paragraph.
--
-- There is an entry for each row that the host has given. While the user types, rows and lines are added that the
-- entries do not know of, so each method adjusts for the draft.
local buffer_text = require("comment-pane.buffer.text")
local codes = require("comment-pane.host.codes")
local gaps = require("comment-pane.pane.mirror.gaps")
local last_where = require("comment-pane.base.last_where")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api
local ROW = codes.ROW

---The last rows that were yanked or deleted together in any pane, and the number of blank lines above each.
---@type { text: string, gaps: integer[] }?
local last_yank

---@class comment-pane.Entry
---@field first integer
---@field last integer
---@field anchor integer
---@field flags integer See `ROW` in src/pane/prose/rows.ts.

---The rows between the untouched ones are as the user typed them.
---@class comment-pane.TypedRows: comment-pane.Untouched
---@field downwards boolean New rows belong with the row under them.
---@field lines_added integer How many lines they have added to the source.

---@class comment-pane.Paragraphs: comment-pane.RowMap
---@field private mirror comment-pane.Mirror
---@field private entries comment-pane.Entry[]
---@field private line_count integer Of the source, when the entries came.
---@field private typed? comment-pane.TypedRows
---@field private moves integer Counts the changes to the entries and the gaps.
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
---@private
function Map:last_edited_entry()
  local typed = assert(self.typed)
  return math.max(1, #self.entries - typed.tail, typed.head + (typed.downwards and 1 or 0))
end

---The number of a row's entry. A new row has that of the row that it belongs with.
---@param row integer
---@return integer
---@private
function Map:index(row)
  local typed, count = self.typed, #self.entries
  if typed and row > typed.head then
    local from_end = api.nvim_buf_line_count(self.mirror.buf) - row
    row = from_end < typed.tail and count - from_end or math.min(row, self:last_edited_entry())
  end
  return math.max(1, math.min(row, count))
end

---@param row integer
---@return comment-pane.Entry
---@private
function Map:entry(row)
  return self.entries[self:index(row)] or NOTHING
end

---@return integer
---@private
function Map:lines_added()
  return self.typed and self.typed.lines_added or 0
end

---Where a line of the entries is now.
---@param line integer
---@return integer
---@private
function Map:line_now(line)
  local added = self:lines_added()
  if added == 0 then
    return line
  end
  local after = (self.entries[self:last_edited_entry()] or NOTHING).last
  return math.max(1, line > after and line + added or math.min(line, after + added))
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
  return bit.band(self:entry(row).flags, ROW.STARTS) > 0 and (row == 1 or self:index(row - 1) ~= self:index(row))
end

---@param row integer
---@return boolean
function Map:stands_alone(row)
  return bit.band(self:entry(row).flags, ROW.STANDS_ALONE) > 0
end

---@param row integer
---@return boolean
function Map:is_doc_comment(row)
  return bit.band(self:entry(row).flags, ROW.DOCUMENTS) > 0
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
  local top, bottom = self.mirror.looks:around(line)
  if above > 0 and (select(2, self:lines(above)) >= line or (top and self:lines(above) >= top)) then
    return above
  elseif top and above < self:count() and self:lines(above + 1) <= bottom then
    return above + 1
  end
  local first, last = self:span(line, line)
  return first <= last and first or self:comment(math.max(1, last), math.huge) or 1
end

---@package
function Map:untouched(rows)
  local entries = self.entries
  local above, below = entries[rows.head], entries[#entries - rows.tail + 1]
  return { head = above and above.first - 1 or 0, tail = below and self.line_count - below.last or 0 }
end

---@package
function Map:locate(draft)
  local entries = self.entries
  local above, below = entries[math.max(1, draft.head)], entries[math.min(#entries, #entries - draft.tail + 1)]
  draft.paragraphs = {
    count = #entries - draft.head - draft.tail,
    lines = above and { first = above.first - 1, last = below.last - 1 },
  }
  local has_put = vim.iter(draft.steps):any(function(step)
    return step[3] > 1
  end)
  draft.yanked = has_put and last_yank or nil
end

function Map:key()
  return ("%d %d %d"):format(self.moves, self:count(), self:lines_added())
end

---@package
function Map:take_draft(typed, map)
  local lines_added = api.nvim_buf_line_count(self.mirror.source) - self.line_count
  self.typed = { head = typed.head, tail = typed.tail, downwards = map.downwards, lines_added = lines_added }
  if map.gaps and gaps.correct(self.mirror.buf, typed.head + 1, map.gaps) then
    self.moves = self.moves + 1
  end
end

---@param lines comment-pane.Untouched
---@return comment-pane.Untouched rows Those of these lines.
---@private
function Map:rows_of(lines)
  local entries = self.entries
  local head = last_where(#entries, function(index)
    return entries[index].last <= lines.head
  end)
  local last_changed = last_where(#entries, function(index)
    return entries[index].first <= self.line_count - lines.tail
  end)
  return { head = head, tail = #entries - last_changed }
end

---@param places integer[] See `ProseRows` in the host. A large file opens faster with these than with a table a row.
---@param least_anchor integer
---@return comment-pane.Entry[]
local function entries_from(places, least_anchor)
  local entries, anchor = {}, least_anchor
  for index = 1, #places, 4 do
    local first, last, beside, flags = places[index], places[index + 1], places[index + 2], places[index + 3]
    -- A docstring comes after the comments inside its signature.
    anchor = math.max(anchor, beside + 1)
    entries[#entries + 1] = { first = first + 1, last = last + 1, anchor = anchor, flags = flags }
  end
  return entries
end

---Moves the untouched entries with the lines under a change.
---@param rows comment-pane.Untouched
---@param lines comment-pane.Untouched
---@param added integer
---@private
function Map:shift(rows, lines, added)
  local entries = self.entries
  for index = #entries - rows.tail + 1, #entries do
    local entry = entries[index]
    entry.first = entry.first + added
    entry.last = entry.last + added
    entry.anchor = entry.anchor + added
  end
  -- Rows above the change may be shown beside code below it.
  for index = rows.head, 1, -1 do
    if entries[index].anchor <= self.line_count - lines.tail then
      break
    end
    entries[index].anchor = entries[index].anchor + added
  end
end

---@package
function Map:take_rows(answer, put)
  local lines, old = assert(answer.paneEdits), self.entries
  local rows = self:rows_of(lines)
  local above = old[rows.head]
  local new = entries_from(answer.map, math.min(lines.head, above and above.anchor or 0))
  local added = api.nvim_buf_line_count(self.mirror.source) - self.line_count
  if added ~= 0 or not vim.deep_equal(new, vim.list_slice(old, rows.head + 1, #old - rows.tail)) then
    self.moves = self.moves + 1
  end
  if added ~= 0 then
    self:shift(rows, lines, added)
  end
  self.entries = buffer_text.spliced(old, rows, new)
  self.line_count = self.line_count + added
  self.typed = nil

  put(rows)
  -- The marks of rows that have gone are now on the row after them.
  gaps.set(self.mirror.buf, rows.head + 1, math.min(#self.entries, rows.head + #new + 1), function(row)
    return bit.band(self.entries[row].flags, ROW.PARTED) > 0
  end)
end

function Map:has_gap_above(row)
  return gaps.is_above(self.mirror.buf, row)
end

---For TextYankPost. A register holds no gaps, so they are kept here for a put of the same rows.
function Map:remember_yank()
  local first, rows, blanks = vim.fn.line("'["), vim.v.event.regcontents, { 0 }
  for row = first + 1, first + #rows - 1 do
    blanks[#blanks + 1] = self:starts(row) and 1 or math.max(0, self:entry(row).first - self:entry(row - 1).last - 1)
  end
  if #rows > 1 then
    last_yank = { text = table.concat(rows, "\n") .. "\n", gaps = blanks }
  end
end

---@param method "fromParagraph"|"toParagraph"
---@param line integer
---@param col integer
---@param in_text? boolean
---@return comment-pane.Position
---@private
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
