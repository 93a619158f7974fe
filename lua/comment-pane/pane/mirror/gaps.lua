-- The gaps of the prose layout. A gap is a virtual line above a row, and stands for a blank line in its comment.
local M = {}

local api = vim.api
local shown = api.nvim_create_namespace("comment-pane.gaps")
---Marks the rows whose gap the user has taken away, until the rows match the source again.
local removed = api.nvim_create_namespace("comment-pane.removed-gaps")

local GAP = { virt_lines = { { { "" } } }, virt_lines_above = true, undo_restore = false }

---@param buf integer
---@param row integer
---@return integer count Joining two rows leaves the marks of both on one.
local function count_above(buf, row)
  return #api.nvim_buf_get_extmarks(buf, shown, { row - 1, 0 }, { row - 1, -1 }, {})
end

---@param buf integer
---@param row integer
---@return boolean
function M.is_above(buf, row)
  return count_above(buf, row) > 0
end

---@param buf integer
---@param first integer
---@param last integer
---@param has_gap fun(row: integer): boolean
function M.set(buf, first, last, has_gap)
  -- The marks of deleted rows may be left past the last one.
  local reaches_end = last == 0 or last == api.nvim_buf_line_count(buf)
  api.nvim_buf_clear_namespace(buf, shown, first - 1, reaches_end and -1 or last)
  for row = first, last do
    if has_gap(row) then
      api.nvim_buf_set_extmark(buf, shown, row - 1, 0, GAP)
    end
  end
end

---Like `set`, but leaves alone the rows that are right, since this runs for each key.
---@param buf integer
---@param first integer
---@param wanted boolean[] For each row from `first` on.
---@return boolean changed
function M.correct(buf, first, wanted)
  local changed = false
  local function has_gap(row)
    return wanted[row - first + 1]
  end
  for row = first, math.min(first + #wanted - 1, api.nvim_buf_line_count(buf)) do
    if count_above(buf, row) ~= (has_gap(row) and 1 or 0) then
      M.set(buf, row, row, has_gap)
      changed = true
    end
  end
  return changed
end

---@param buf integer
---@param row integer
function M.note_removal(buf, row)
  api.nvim_buf_set_extmark(buf, removed, row - 1, 0, { right_gravity = false })
end

---@param buf integer
---@return integer[]? rows From 0.
function M.removals(buf)
  local rows = {}
  for _, mark in ipairs(api.nvim_buf_get_extmarks(buf, removed, 0, -1, {})) do
    local row, col = mark[2], mark[3]
    -- Further along a row, the mark is that of a row which was joined to it.
    if col == 0 then
      table.insert(rows, row)
    end
  end
  return rows[1] and rows or nil
end

---@param buf integer
function M.forget_removals(buf)
  api.nvim_buf_clear_namespace(buf, removed, 0, -1)
end

return M
