-- The offset of a search, as in `/word/e` or `/word/+2`. It puts the cursor somewhere else than on the match.
local M = {}

local api = vim.api

---The history also has the lines that were left with Esc.
local MOST_ABANDONED = 5

---@class comment-pane.Offset
---@field unit "line"|"start"|"end" Lines, or characters from that side of the match.
---@field count integer

---@param line string What was typed after `/` or `?`.
---@param separators string
---@return string? head What stands before the last separator.
---@return comment-pane.Offset?
local function split(line, separators)
  local head, letter, sign, digits = line:match("^(.*)[" .. separators .. "]([esb]?)([+-]?)(%d*)$")
  if not head or vim.endswith(head, "\\") or letter .. sign .. digits == "" then
    return nil
  end
  local unit = ({ [""] = "line", e = "end", s = "start", b = "start" })[letter]
  local count = tonumber(digits) or (sign == "" and 0 or 1)
  return head, { unit = unit, count = sign == "-" and -count or count }
end

---The offset that `n` uses. No function gives it, so it is read from the history.
---@return comment-pane.Offset?
function M.last()
  local pattern = vim.fn.getreg("/")
  for age = 1, MOST_ABANDONED + 1 do
    local line = vim.fn.histget("search", -age)
    if line == pattern then
      return nil
    end
    local head, offset = split(line, "/?")
    if head and (head == "" or vim.endswith(head, pattern)) then
      return offset
    end
  end
end

---@param direction "/"|"?"
---@param line string
---@return comment-pane.Offset? offset The one that a search which has not run yet will use.
function M.of_line(direction, line)
  if line == "" then
    return M.last()
  end
  return (select(2, split(line, direction)))
end

---@param direction "/"|"?"
---@param line string
---@return string pattern The line without its offset.
function M.pattern_of_line(direction, line)
  local pattern = split(line, direction) or line
  return pattern == "" and vim.fn.getreg("/") or pattern
end

---A motion from a <Cmd> is exclusive, whatever it runs.
---@param offset? comment-pane.Offset
---@return string key What forces it to be linewise or inclusive, as the search would be.
function M.forcing_key(offset)
  return offset and ({ line = "V", ["end"] = "v" })[offset.unit] or ""
end

---@param offset? comment-pane.Offset
---@param from integer[] Where the cursor was before the search that has just run.
---@param is_forward boolean
---@return integer[] match Its line, and its byte from 0.
function M.match_found(offset, from, is_forward)
  local cursor = api.nvim_win_get_cursor(0)
  if not offset then
    return cursor
  end
  local pattern = vim.fn.getreg("/")
  if offset.unit == "line" then
    vim.fn.cursor(from[1], from[2] + 1)
    vim.fn.search(pattern, is_forward and "" or "b")
  else
    -- Like the offset, this counts no line ends.
    for _ = 1, math.abs(offset.count) do
      vim.fn.search(".", offset.count > 0 and "bW" or "W")
    end
    if offset.unit == "end" then
      vim.fn.search(pattern, "bcW")
    end
  end
  local match = api.nvim_win_get_cursor(0)
  vim.fn.cursor(cursor[1], cursor[2] + 1)
  return match
end

return M
