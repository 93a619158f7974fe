-- The lines near the view of the current window. Only these are laid out, so a file's size does not matter.
local M = {}

---A line, or a closed fold.
---@alias comment-pane.Item { first: integer, last: integer, folded: boolean }

---@class comment-pane.NearbyLines
---@field first integer
---@field last integer
---@field items comment-pane.Item[] Those that take a row.
---@field collapsed { first: integer, last: integer }[] The runs of lines that take none.
---@field reaches_end boolean
---@field has_folds boolean Closed ones.

---@param line integer
---@return integer
local function fold_start(line)
  local first = vim.fn.foldclosed(line)
  return first > 0 and first or line
end

---@param line integer
---@param is_collapsed? fun(line: integer): boolean
---@return integer? last The end of the run of collapsed lines that starts here.
local function collapsed_from(line, is_collapsed)
  local last = line - 1
  while is_collapsed and is_collapsed(last + 1) do
    last = last + 1
  end
  -- A closed fold would vanish with its first line, code and all.
  if last >= line and vim.fn.foldclosedend(last) > last then
    last = fold_start(last) - 1
  end
  return last >= line and last or nil
end

---@param line integer
---@param count integer
---@param is_collapsed? fun(line: integer): boolean
---@return integer first The line that is `count` items above `line`.
function M.above(line, count, is_collapsed)
  local first = fold_start(line)
  while first > 1 and count > 0 do
    if is_collapsed and is_collapsed(first - 1) then
      first = first - 1
    else
      first = fold_start(first - 1)
      count = count - 1
    end
  end
  return first
end

---The lines from `first` to `line`, and `count` items more.
---@param first integer
---@param line integer
---@param count integer
---@param is_collapsed? fun(line: integer): boolean
---@return comment-pane.NearbyLines
function M.from(first, line, count, is_collapsed)
  local at, line_count = fold_start(first), vim.fn.line("$")
  local near = { first = at, items = {}, collapsed = {}, has_folds = false }
  while at <= line_count and (at <= line or count > 0) do
    local last = collapsed_from(at, is_collapsed)
    if last then
      near.collapsed[#near.collapsed + 1] = { first = at, last = last }
    else
      local fold_end = vim.fn.foldclosedend(at)
      last = math.max(at, fold_end)
      near.has_folds = near.has_folds or fold_end > 0
      near.items[#near.items + 1] = { first = at, last = last, folded = fold_end > 0 }
      if at > line then
        count = count - 1
      end
    end
    at = last + 1
  end
  near.last = at - 1
  near.reaches_end = at > line_count
  return near
end

return M
