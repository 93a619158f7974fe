-- Where the comments of a buffer are, kept up to date while a window hides them or a pane shows them.
local host = require("comment-pane.host")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace("comment-pane.outline")

---How the code window draws a span, as the host numbers it.
M.STARTS, M.CONTINUES, M.MUTED = 0, 1, 2

---@class comment-pane.Rows: comment-pane.Untouched
---@field text string
---@field spans integer[] Four values for each: row, start, end and look.

---@class comment-pane.Outline
---@field buf integer
---@field users integer
---@field version? integer The source's version that the spans are right for.
---@field seen? integer The last answer that was applied in full.
---@field asked integer Counts the requests, so that only the last one's answer is used.
---@field scheduled boolean
---@field mirror? comment-pane.Mirror
local Outline = {}
Outline.__index = Outline

---@type table<integer, comment-pane.Outline>
local outlines = {}

local LOOKS = 3
local last_id = 0

---The spans are extmarks that draw nothing, so that they move with the text until the host has seen an edit.
---A span's look is the remainder of its id.
---@param rows comment-pane.Rows
function Outline:set_spans(rows)
  local last = api.nvim_buf_line_count(self.buf) - rows.tail
  api.nvim_buf_clear_namespace(self.buf, namespace, rows.head, rows.tail == 0 and -1 or last)
  local spans = rows.spans
  local mark = { strict = false }
  for i = 1, #spans, 4 do
    last_id = last_id % (LOOKS * 2 ^ 28) + LOOKS
    mark.end_col, mark.id = spans[i + 2], last_id + spans[i + 3]
    api.nvim_buf_set_extmark(self.buf, namespace, spans[i], spans[i + 1], mark)
  end
end

---@param buf integer
---@param row integer
---@return { start: integer, stop: integer, look: integer }[]
function M.spans(buf, row)
  local spans = {}
  for i, mark in
    ipairs(api.nvim_buf_get_extmarks(buf, namespace, { row, 0 }, { row, -1 }, { details = true, limit = 200 }))
  do
    spans[i] = { start = mark[3], stop = mark[4].end_col or mark[3], look = mark[1] % LOOKS }
  end
  return spans
end

---The rows of the comment that the pane shows on `row`, followed for at most `reach` rows each way.
---@param buf integer
---@param row integer
---@param reach integer
---@return integer? first
---@return integer? last
function M.comment_rows(buf, row, reach)
  local function look(at)
    local spans = at >= 0 and M.spans(buf, at) or {}
    return #spans > 0 and spans[#spans].look or M.MUTED
  end
  if look(row) == M.MUTED then
    return nil
  end
  local first, last = row, row
  while first > row - reach and look(first) == M.CONTINUES and first > 0 do
    first = first - 1
  end
  while last < row + reach and look(last + 1) == M.CONTINUES do
    last = last + 1
  end
  return first, last
end

---@return table
function Outline:question()
  self.asked = self.asked + 1
  return { seen = self.seen, also = self.mirror and self.mirror.watch.untouched }
end

---@param result { answer: integer, rows?: comment-pane.Rows }
---@param spans_only? boolean
function Outline:take(result, spans_only)
  self.version = source.version(self.buf)
  if result.rows then
    self:set_spans(result.rows)
    require("comment-pane.view.hiding").redraw(self.buf)
  end
  if spans_only then
    return
  end
  self.seen = result.answer
  if self.mirror then
    self.mirror:show(result.rows)
  end
end

---Brings the spans up to date, and the pane's rows unless `spans_only`.
---@param spans_only? boolean
---@return boolean succeeded
function Outline:refresh(spans_only)
  local result, failure = source.call(self.buf, "rows", self:question())
  if failure then
    host.report(failure)
    return false
  end
  self:take(result, spans_only)
  return true
end

---@return boolean
function Outline:is_current()
  return self.version == source.version(self.buf)
end

---Whether `edits` is one change within a hidden comment, which then stays hidden as it is.
---@param edits comment-pane.Edits
---@return boolean
function Outline:is_inside_span(edits)
  local spans = #edits == 4 and M.spans(self.buf, edits[1]) or {}
  local span = spans[#spans]
  return span ~= nil and span.look ~= M.MUTED and span.start < edits[2]
end

---@param tries integer
function Outline:refresh_in_background(tries)
  if outlines[self.buf] ~= self or not api.nvim_buf_is_loaded(self.buf) or self:is_current() then
    return
  elseif self.mirror and (self.mirror.watch.untouched or api.nvim_get_current_buf() == self.mirror.buf) then
    -- The user is in the pane, and must not type into rows that are out of date.
    return self.mirror:sync()
  end
  local question, version = self:question(), source.version(self.buf)
  local asked = self.asked
  source.send(self.buf, "rows", question, function(result, failure)
    if outlines[self.buf] ~= self or asked ~= self.asked or not api.nvim_buf_is_loaded(self.buf) then
      return
    elseif failure and failure.kind == "lost" and tries > 1 then
      self:refresh_in_background(tries - 1)
    elseif failure then
      require("comment-pane.base.message").warn_once(failure.message)
    elseif version == source.version(self.buf) and not (self.mirror and self.mirror.watch.untouched) then
      self:take(result)
    else
      self:schedule()
    end
  end)
end

function Outline:schedule()
  if not self.scheduled then
    self.scheduled = true
    vim.schedule(function()
      self.scheduled = false
      self:refresh_in_background(2)
    end)
  end
end

---Starts following a buffer, for one more user.
---@param buf integer
---@return comment-pane.Outline
function M.hold(buf)
  local outline = outlines[buf]
  if not outline then
    outline = setmetatable({ buf = buf, users = 0, asked = 0, scheduled = false }, Outline)
    outlines[buf] = outline
    source.listeners[buf] = function()
      outline:schedule()
    end
  end
  outline.users = outline.users + 1
  return outline
end

function Outline:release()
  self.users = self.users - 1
  if self.users == 0 then
    outlines[self.buf], source.listeners[self.buf] = nil, nil
    if api.nvim_buf_is_valid(self.buf) then
      api.nvim_buf_clear_namespace(self.buf, namespace, 0, -1)
    end
  end
end

local function reconsider()
  for _, outline in pairs(outlines) do
    outline.version = nil
    outline:schedule()
  end
end

local group = api.nvim_create_augroup("comment-pane.outline", {})
api.nvim_create_autocmd({ "FileType", "BufReadPost" }, { group = group, callback = reconsider })
api.nvim_create_autocmd(
  "OptionSet",
  { group = group, pattern = { "commentstring", "comments" }, callback = reconsider }
)

return M
