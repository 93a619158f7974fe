-- Repeats Vim's own search until its match is in view. So patterns, offsets, case and 'wrapscan' are all Vim's.
local errors = require("comment-pane.base.errors")
local offsets = require("comment-pane.view.search.offset")
local window_options = require("comment-pane.view.window_options")

local M = {}

local api = vim.api

---Vim counts the matches afresh after a silent search, so the first few are not silent. Many would be slow.
local MOST_ECHOED = 8

---A search that the user has started.
---@class comment-pane.Search
---@field is_hidden fun(position: integer[]): boolean
---@field pane? comment-pane.Window The one beside the code, if there is one.
---@field count integer
---@field view vim.fn.winsaveview.ret Where it starts.
---@field last_jump integer[] The ' mark then.

---@param search comment-pane.Search
---@return integer count How many matches the comments have, if there is none in view.
local function count_in_comments(search)
  local count = 0
  local function is_counted()
    count = count + 1
    return search.is_hidden(api.nvim_win_get_cursor(0))
  end
  vim.fn.cursor(1, 1)
  if vim.fn.search(vim.fn.getreg("/"), "cnW", 0, 0, is_counted) > 0 then
    return 0
  end
  -- The paragraphs of a pane also match across the file's line breaks.
  local in_pane = search.pane
    and search.pane:call(function()
      return vim.fn.searchcount({ maxcount = 0, timeout = 0 }).total
    end)
  return math.max(count, in_pane or 0)
end

---Goes back to the start, and fails as Vim's search does.
---@param search comment-pane.Search
---@param failure string
local function fail(search, failure)
  local is_not_found = failure == "" or failure:find("^E486") or failure:find("^E38[45]")
  local count = is_not_found and count_in_comments(search) or 0
  vim.fn.winrestview(search.view)
  vim.fn.setpos("''", search.last_jump)
  if count > 0 then
    local where = count == 1 and "1 match in a comment" or count .. " matches in comments"
    failure = ("comment-pane: none in the code, %s: %s"):format(where, vim.fn.getreg("/"))
  end
  errors.raise(failure)
end

---Searches on from a match. From inside a closed fold, Vim would pass over the rest of the fold.
---@param key string
---@param is_silent boolean
---@return string? failure
local function search_on(key, is_silent)
  local command = (is_silent and "silent " or "") .. "keepjumps normal! " .. key
  if vim.fn.foldclosed(".") < 0 then
    return errors.try(command)
  end
  local win = api.nvim_get_current_win()
  window_options.set_quietly(win, "foldenable", false)
  local failure = errors.try(command)
  window_options.set_quietly(win, "foldenable", true)
  return failure
end

---Scrolls as one jump from the start would, and not as the searches on the way did.
---@param search comment-pane.Search
local function scroll_from_start(search)
  vim.fn.winrestview({ topline = search.view.topline, topfill = search.view.topfill, leftcol = search.view.leftcol })
end

---Vim does so for a key that was typed, but not under :normal.
local function open_fold()
  local wants_open = vim.o.foldopen:find("search") or vim.o.foldopen:find("all")
  if wants_open and vim.fn.foldclosed(".") > 0 and not api.nvim_get_mode().mode:find("^no") then
    vim.cmd("normal! zv")
  end
end

---@param position integer[]
---@return string
local function name_of(position)
  return position[1] .. ":" .. position[2]
end

---Goes to the match in view that the count asks for.
---@param search comment-pane.Search
---@param first_keys? string Those that go to the first match. With none, the cursor has come to it already.
---@param key "n"|"N"|"gn"|"gN" The one that goes to the next.
function M.move(search, first_keys, key)
  local failure = first_keys and errors.try("normal! " .. first_keys)
  local offset = #key == 1 and offsets.last() or nil
  local is_forward = (vim.v.searchforward == 1) == (key == "n")
  local from = { search.view.lnum, search.view.col }
  local steps, found, passed = 1, 0, {}
  while not failure do
    local match = offsets.match_found(offset, from, is_forward)
    if passed[name_of(match)] then
      failure = "E486: Pattern not found: " .. vim.fn.getreg("/")
      break
    elseif search.is_hidden(match) then
      passed[name_of(match)] = true
    else
      found = found + 1
      passed = {}
    end
    if found == search.count then
      break
    end
    if offset and offset.unit == "line" then
      -- From the offset's line, the next search might leave matches out or find this one again.
      vim.fn.cursor(match[1], match[2] + 1)
    end
    from = api.nvim_win_get_cursor(0)
    steps = steps + 1
    failure = search_on(key, steps > MOST_ECHOED)
  end
  if failure then
    return fail(search, failure)
  end
  if steps > MOST_ECHOED then
    vim.fn.cursor(from[1], from[2] + 1)
    search_on(key, false)
  end
  if steps > 1 then
    scroll_from_start(search)
  end
  open_fold()
end

---@param search comment-pane.Search
---@return boolean has_match The cursor is in a match that is in view, and has gone to its start.
local function go_to_match_under_cursor(search)
  local pattern, view = vim.fn.getreg("/"), search.view
  if vim.fn.search(pattern, "bcW") > 0 and not search.is_hidden(api.nvim_win_get_cursor(0)) then
    local line, col = unpack(vim.fn.searchpos(pattern, "cenW"))
    if line > view.lnum or (line == view.lnum and col > view.col) then
      return true
    end
  end
  vim.fn.cursor(view.lnum, view.col + 1)
  return false
end

---Selects the match in view that the count asks for. Visual mode must be off. These keys know no offset, and so
---search() finds what they would.
---@param search comment-pane.Search
---@param key "gn"|"gN"
function M.select(search, key)
  local pattern = vim.fn.getreg("/")
  if pattern == "" then
    return errors.raise(errors.try("normal! " .. key))
  end
  local function is_hidden()
    return search.is_hidden(api.nvim_win_get_cursor(0))
  end
  for _ = go_to_match_under_cursor(search) and 2 or 1, search.count do
    if vim.fn.search(pattern, key == "gn" and "" or "b", 0, 0, is_hidden) == 0 then
      -- Vim has no message for this, but the failure is to stop an operator.
      return fail(search, "")
    end
  end
  vim.cmd("normal! " .. key)
  open_fold()
end

return M
