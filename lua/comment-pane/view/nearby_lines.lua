-- The lines near the view of the current window: as far as one scroll goes each way, and some more.
local M = {}

---A line, or a closed fold.
---@alias comment-pane.Item { first: integer, last: integer, folded: boolean }

---@class comment-pane.Stretch
---@field first integer
---@field last integer
---@field items comment-pane.Item[] Those that take a row.
---@field gone { first: integer, last: integer }[] The runs of lines that take none.
---@field has_folds boolean Closed ones.
---@field least_top integer While the window's top line is between these, a scroll stays within the stretch.
---@field most_top number

---@class comment-pane.Reach
---@field heading integer The way that the view is moving: it gets more on that side.
---@field from? fun(first: integer): integer Gives an earlier line that must be in it too.

---Finds the run of lines around a line that take no row.
---@param cursor? comment-pane.Cursor
---@param spare? fun(first: integer, last: integer): integer
---@return fun(line: integer): integer?, integer?
local function run_finder(cursor, spare)
  local first, last, spared = 0, -1, 0
  local function is_gone(line)
    return cursor ~= nil and cursor.comments:is_alone(line) and not (cursor:shows(line) and not cursor.resting)
  end
  return function(line)
    if line < first or line > last then
      if not is_gone(line) then
        return nil
      end
      first, last = line, line
      while is_gone(first - 1) do
        first = first - 1
      end
      while is_gone(last + 1) do
        last = last + 1
      end
      spared = spare and spare(first, last) or 0
    end
    -- A window needs a line to end on. And a closed fold would go with its first line, code and all.
    local to = last == vim.fn.line("$") and last - 1 or last
    to = to > 0 and vim.fn.foldclosedend(to) > to and vim.fn.foldclosed(to) - 1 or to
    if line >= first + spared and line <= to and line ~= cursor.resting then
      local resting = cursor.resting
      return first + spared, resting and resting > line and math.min(to, resting - 1) or to
    end
  end
end

---@param line integer
---@param rows integer The window's height.
---@param reach comment-pane.Reach
---@param cursor? comment-pane.Cursor Given if lines that hold only a comment take no row.
---@param spare? fun(first: integer, last: integer): integer
---@return comment-pane.Stretch
function M.around(line, rows, reach, cursor, spare)
  local count, run_at = vim.fn.line("$"), run_finder(cursor, spare)
  local function start_of(at)
    local folded = vim.fn.foldclosed(at)
    return folded > 0 and folded or at
  end
  line = math.min(line, count)
  local first, above = start_of(line), 0
  while first > 1 and above < rows * (reach.heading < 0 and 3 or 1) + 2 do
    local run = run_at(first - 1)
    first, above = start_of(run or first - 1), above + (run and 0 or 1)
  end
  first = reach.from and start_of(math.min(first, reach.from(first))) or first

  local items, gone, has_folds, below, at = {}, {}, false, 0, first
  while at <= count and below < rows * (reach.heading > 0 and 4 or 2) + 2 do
    local _, last = run_at(at)
    if last then
      gone[#gone + 1] = { first = at, last = last }
    else
      local fold_end = vim.fn.foldclosedend(at)
      last = math.max(at, fold_end)
      items[#items + 1] = { first = at, last = last, folded = fold_end > 0 }
      has_folds = has_folds or fold_end > 0
      below = below + (last >= line and 1 or 0)
    end
    at = last + 1
  end
  return {
    first = first,
    last = at - 1,
    items = items,
    gone = gone,
    has_folds = has_folds,
    least_top = first == 1 and 1 or math.min(line, items[math.min(#items, rows + 1)].first),
    most_top = at > count and math.huge or math.max(line, items[#items - math.floor(1.5 * rows)].last),
  }
end

return M
