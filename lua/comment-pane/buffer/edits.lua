-- Applies the host's edits, and carries positions across them.
local buffer_text = require("comment-pane.buffer.text")
local codes = require("comment-pane.host.codes")
local get_line = require("comment-pane.base.get_line")

local M = {}

local api = vim.api

---Four values for each edit, from the top down: row, start, end and text. Rows and byte columns count from 0, in the
---text before any edit. A start of INSERT puts whole lines before the row, and DELETE takes the row away.
---@alias comment-pane.Edits (integer|string)[]
local INSERT, DELETE = codes.EDIT.INSERT, codes.EDIT.DELETE
local SPLICE, LEAVE = codes.RULE.SPLICE, codes.RULE.LEAVE

---From this many edits in adjacent lines on, setting the lines at once is faster.
local BULK = 24

---@param edits comment-pane.Edits
---@return integer
function M.count(edits)
  return #edits / 4
end

---@param rule table `Rule` in the host.
---@return comment-pane.Edits
function M.by_rule(rule)
  local edits, n = {}, 0
  for index, treatment in ipairs(rule.lines) do
    if treatment ~= LEAVE then
      edits[n + 1] = rule.first + index - 1
      if treatment == SPLICE then
        edits[n + 2], edits[n + 3], edits[n + 4] = rule.start, rule["end"], rule.text
      else
        edits[n + 2], edits[n + 3], edits[n + 4] = 0, treatment, rule.bare
      end
      n = n + 4
    end
  end
  return edits
end

---@param edits comment-pane.Edits
---@param position comment-pane.Position
---@return comment-pane.Position
function M.carry(edits, position)
  local row, col = position.row, position.col
  for i = 1, #edits, 4 do
    local at, start, stop, text = edits[i], edits[i + 1], edits[i + 2], edits[i + 3]
    if at > position.row then
      break
    elseif start == INSERT then
      row = row + select(2, text:gsub("\n", ""))
    elseif start == DELETE then
      row = row - (at < position.row and 1 or 0)
    elseif at == position.row and stop <= position.col then
      col = col + #text - (stop - start)
    elseif at == position.row and start < position.col then
      col = col - math.max(0, position.col - start - #text)
    end
  end
  return { row = row, col = col }
end

---The row, or the one above if it goes with the last of the edited lines, as a block's closer does.
---@param edits comment-pane.Edits
---@param row integer
---@return integer
local function surviving(edits, row)
  local i, above = #edits - 3, edits[#edits - 3]
  while edits[i] == above and edits[i + 1] == DELETE do
    i, above = i - 4, above - 1
  end
  return (i > 0 and row > above and row <= edits[#edits - 3]) and above or row
end

---Like `carry`, for the cursor and the ends of a selection, before the edits are made. These keep their column up to
---the first non-blank, as with Neovim's gc, and do not slip off the last of the edited lines.
---@param buf integer
---@param edits comment-pane.Edits
---@param position comment-pane.Position
---@return comment-pane.Position
function M.follow(buf, edits, position)
  if #edits == 0 then
    return position
  end
  local row = surviving(edits, position.row)
  local to = M.carry(edits, { row = row, col = position.col })
  if to.col ~= position.col and not get_line(buf, row + 1):sub(1, position.col):find("[^ \t]") then
    to.col = position.col
  end
  return to
end

---@type fun()?
M.locked_action = nil

---The rows that must not be set whole, since an extmark would lose its place.
---@param buf integer
---@param edits comment-pane.Edits
---@return table<integer, true>
local function held_rows(buf, edits)
  local held = {}
  if #edits > 4 * BULK then
    local how = { overlap = true, details = true }
    for _, mark in ipairs(api.nvim_buf_get_extmarks(buf, -1, { edits[1], 0 }, { edits[#edits - 3] + 1, 0 }, how)) do
      -- The start of a line is also the end of the one above.
      local first, last = mark[2], mark[4].end_row or mark[2]
      held[first - 1], held[first], held[last - 1], held[last] = true, true, true, true
    end
  end
  return held
end

---Splices whole lines from the edit at `from` to the one at `to`.
---@param buf integer
---@param edits comment-pane.Edits
---@param from integer
---@param to integer
local function splice_in_bulk(buf, edits, from, to)
  local first, last = edits[from], edits[to]
  local lines = buffer_text.get_lines(buf, first, last + 1)
  for i = to, from, -4 do
    local index = edits[i] - first + 1
    local line = lines[index]
    lines[index] = line:sub(1, edits[i + 1]) .. edits[i + 3] .. line:sub(edits[i + 2] + 1)
  end
  M.locked_action = function()
    api.nvim_buf_set_lines(buf, first, last + 1, true, lines)
  end
  vim.cmd.lua({ "require('comment-pane.buffer.edits').locked_action()", mods = { lockmarks = true } })
  M.locked_action = nil
end

---@param buf integer
---@param edits comment-pane.Edits
function M.change_text(buf, edits)
  local to, held = #edits - 3, held_rows(buf, edits)
  while to >= 1 do
    local from, start = to, edits[to + 1]
    if start == INSERT then
      api.nvim_buf_set_lines(buf, edits[to], edits[to], true, buffer_text.lines(edits[to + 3]))
    elseif start == DELETE then
      while edits[from - 3] == DELETE and edits[from - 4] == edits[from] - 1 do
        from = from - 4
      end
      -- An emptied buffer keeps a blank line, which lines inserted afterwards would not replace.
      local refilled = edits[from] == 0 and edits[from - 3] == INSERT and buffer_text.lines(edits[from - 1])
      api.nvim_buf_set_lines(buf, edits[from], edits[to] + 1, true, refilled or {})
      from = refilled and from - 4 or from
    else
      while from > 1 and edits[from - 3] >= 0 and edits[from] - edits[from - 4] <= 2 do
        if held[edits[from]] or held[edits[from - 4]] then
          break
        end
        from = from - 4
      end
      if to - from >= 4 * BULK then
        splice_in_bulk(buf, edits, from, to)
      else
        for i = to, from, -4 do
          api.nvim_buf_set_text(buf, edits[i], edits[i + 1], edits[i], edits[i + 2], { edits[i + 3] })
        end
      end
    end
    to = from - 4
  end
end

---Neovim moves a mark with its line, but not along it.
---@param buf integer
---@param edits comment-pane.Edits
---@return { name: string, to: comment-pane.Position }[]
local function marks_after(buf, edits)
  local moved = {}
  for _, mark in ipairs(vim.fn.getmarklist(buf)) do
    local name, row, col = mark.mark:sub(2), mark.pos[2] - 1, mark.pos[3] - 1
    if name:find("[%l<>]") and row >= edits[1] and row <= edits[#edits - 3] then
      local position = { row = row, col = col }
      local carried = M.carry(edits, position)
      local to = name:find("%l") and carried or M.follow(buf, edits, position)
      to.col = col < vim.v.maxcol - 1 and to.col or col
      if to.col ~= col or to.row ~= carried.row then
        table.insert(moved, { name = name, to = to })
      end
    end
  end
  return moved
end

---@param buf integer
---@param edits comment-pane.Edits
function M.apply(buf, edits)
  if #edits == 0 then
    return
  end
  local marks = marks_after(buf, edits)
  M.change_text(buf, edits)
  for _, mark in ipairs(marks) do
    vim.fn.setpos("'" .. mark.name, { buf, mark.to.row + 1, mark.to.col + 1, 0 })
  end
end

---Makes the next change to a buffer that is not the current one a new undo step, or a part of the last one.
---@param buf integer
---@param join boolean
function M.undo_step(buf, join)
  api.nvim_buf_call(buf, function()
    vim.cmd(join and "silent! undojoin" or "noautocmd let &l:undolevels = &l:undolevels")
  end)
end

return M
