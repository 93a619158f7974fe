-- Where the user is: in a source buffer, or in its pane, where actions are meant for the source too.
local buffer_text = require("comment-pane.buffer.text")
local edits = require("comment-pane.buffer.edits")
local host = require("comment-pane.host")
local message = require("comment-pane.base.message")
local register = require("comment-pane.base.register")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api

---@class comment-pane.Here
---@field buf integer The source buffer.
---@field mirror? comment-pane.Mirror Present in the pane.
---@field cursor comment-pane.Position
local Place = {}
Place.__index = Place

---@return comment-pane.Here
function M.here()
  local buf, cursor = api.nvim_get_current_buf(), api.nvim_win_get_cursor(0)
  local mirrors = package.loaded["comment-pane.pane.mirror"]
  local mirror = mirrors and mirrors.all[buf]
  return setmetatable(
    { buf = mirror and mirror.source or buf, mirror = mirror, cursor = { row = cursor[1] - 1, col = cursor[2] } },
    Place
  )
end

---The place, with any edit in the pane carried over to the source.
---@return comment-pane.Here?
function M.synced()
  local mirror = M.here().mirror
  if not mirror or mirror:settle() then
    return M.here()
  end
end

---@param map comment-pane.RowMap
---@param convert "to_source"|"from_source"
---@param position comment-pane.Position
---@return comment-pane.Position
local function converted(map, convert, position)
  local line, col = map[convert](map, position.row + 1, position.col, true)
  return { row = line - 1, col = col }
end

---Adds the place to a request. In the pane, its rows become the source's lines.
---@param params table
---@return table
function Place:describe(params)
  local map = self.mirror and self.mirror.map
  params = vim.tbl_extend("force", params, { cursor = self.cursor, pane = map ~= nil })
  if map then
    local rows, span = params.rows, params.span
    params.cursor = converted(map, "to_source", self.cursor)
    params.rows = rows and { first = map:lines(rows.first + 1) - 1, last = select(2, map:lines(rows.last + 1)) - 1 }
    params.span = span and { from = converted(map, "to_source", span.from), to = converted(map, "to_source", span.to) }
  end
  return params
end

---Places in the answer are the window's, unless it has edits: those wait for `apply`.
---@param method string
---@param params table
---@return any result
---@return comment-pane.Failure?
function Place:call(method, params)
  local result, failure = source.call(self.buf, method, self:describe(params))
  local map = result and not result.edits and self.mirror and self.mirror.map
  if map then
    local selection = result.selection or {}
    result.cursor = result.cursor and converted(map, "from_source", result.cursor)
    selection.from = selection.from and converted(map, "from_source", selection.from)
    selection.to = selection.to and converted(map, "from_source", selection.to)
  end
  return result, failure
end

---Like `call`, but tells the user of a failure.
---@param method string
---@param params table
---@return any result
function Place:ask(method, params)
  local result, failure = self:call(method, params)
  if failure then
    host.report(failure)
  end
  return result
end

---@param position comment-pane.Position
function M.move_to(position)
  local line = math.max(1, math.min(position.row + 1, api.nvim_buf_line_count(0)))
  api.nvim_win_set_cursor(0, { line, math.max(0, position.col) })
end

---Changes the source, and leaves the cursor where the outcome says or else on its text.
---@param outcome comment-pane.Outcome
---@param how? { register?: string, join?: boolean } `join` makes an edit from the pane a part of the last undo step.
---@return boolean succeeded
function Place:apply(outcome, how)
  how = how or {}
  local followed = not self.mirror and not outcome.cursor and edits.follow(self.buf, outcome.edits, self.cursor)
  local line = self.mirror and self.mirror.map:lines(self.cursor.row + 1)
  if #outcome.edits > 0 then
    if not vim.bo[self.buf].modifiable then
      message.warn("this buffer is not modifiable")
      return false
    end
    local mirror = self.mirror
    if mirror and message.attempt(mirror.change_source, mirror, outcome.edits, how.join == true) then
      mirror:settle()
    elseif mirror or not message.attempt(edits.apply, self.buf, outcome.edits) then
      return false
    end
  end
  if outcome.yank then
    register.keep(how.register or '"', buffer_text.lines(outcome.yank.text), outcome.yank.linewise)
  end
  if outcome.report then
    -- Like Vim's own "3 fewer lines", this is no warning for a notifier to show.
    api.nvim_echo({ { outcome.report } }, true, {})
  end
  if not self.mirror then
    M.move_to(outcome.cursor or followed --[[@as comment-pane.Position]])
  elseif outcome.cursor then
    M.move_to(converted(self.mirror.map, "from_source", outcome.cursor))
  else
    local row = self.mirror.map:row(edits.carry(outcome.edits, { row = line - 1, col = 0 }).row + 1) - 1
    M.move_to({ row = row, col = self.cursor.col })
  end
  return true
end

return M
