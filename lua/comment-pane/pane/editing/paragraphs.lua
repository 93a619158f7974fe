-- Vim's paragraph and sentence keys, made to stop at a gap that is only a virtual line, and at the end of a comment.
local get_line = require("comment-pane.base.get_line")
local mappings = require("comment-pane.base.mappings")
local mirrors = require("comment-pane.pane.mirror")
local rendering = require("comment-pane.pane.rendering")

local M = {}

local api = vim.api

---A row from 1 and a byte from 0, as for the cursor.
---@alias comment-pane.Cursor [integer, integer]

---@return comment-pane.RowMap
local function row_map()
  return mirrors.all[api.nvim_get_current_buf()].map
end

---@param row integer
---@return boolean
local function exists(row)
  return row >= 1 and row <= api.nvim_buf_line_count(0)
end

---@param row integer
---@return boolean
local function is_blank(row)
  return not get_line(0, row):find("%S")
end

---Whether the next row in a direction is there, with no gap and no end of a comment before it.
---@param row integer
---@param step 1|-1
---@return boolean
local function touches_next(row, step)
  local map, below = row_map(), math.max(row, row + step)
  return exists(row + step)
    and not map:has_gap_above(below)
    and not rendering.opens_paragraph(api.nvim_get_current_buf(), below)
    and map:comment(below, 1) ~= below
    and select(2, map:comment(below - 1, 1)) ~= below - 1
end

---The last row, in a direction, of the paragraph or the run of blank rows that holds `row`.
---@param row integer
---@param step 1|-1
---@return integer
local function last_row(row, step)
  local blank = is_blank(row)
  while touches_next(row, step) and is_blank(row + step) == blank do
    row = row + step
  end
  return row
end

---`row`, or the next one with text if it is blank.
---@param row integer
---@param step 1|-1
---@return integer
local function skip_blanks(row, step)
  local found = step > 0 and vim.fn.nextnonblank(row) or vim.fn.prevnonblank(row)
  return found > 0 and found or row
end

---The last character of a row, or going backwards its first non-blank.
---@param row integer
---@param step 1|-1
---@return comment-pane.Cursor
local function end_of_row(row, step)
  return { row, math.max(0, vim.fn.match(get_line(0, row), step > 0 and ".$" or [[\S]])) }
end

---@param a comment-pane.Cursor
---@param b comment-pane.Cursor
---@param step 1|-1
---@return boolean
local function is_past(a, b, step)
  return step * (a[1] ~= b[1] and a[1] - b[1] or a[2] - b[2]) > 0
end

---@return comment-pane.Cursor
local function cursor()
  return api.nvim_win_get_cursor(0)
end

---@return comment-pane.Cursor
local function visual_start()
  return { vim.fn.line("v"), vim.fn.col("v") - 1 }
end

---@return boolean
local function is_visual()
  return vim.fn.mode():find("^[vV\22]") ~= nil
end

---@param kind "v"|"V"
---@param from comment-pane.Cursor
---@param to comment-pane.Cursor
local function set_selection(kind, from, to)
  if vim.fn.mode() ~= kind then
    vim.cmd("normal! " .. kind)
  end
  api.nvim_win_set_cursor(0, from)
  vim.cmd("normal! o")
  api.nvim_win_set_cursor(0, to)
end

---Where a selection must end to hold the last character of a row.
---@param row integer
---@return comment-pane.Cursor
local function selection_end(row)
  return vim.o.selection == "exclusive" and { row, #get_line(0, row) } or end_of_row(row, 1)
end

---Runs Vim's own keys, which may go far past the gap, and takes back the scroll that this causes.
---@param keys string
local function run_in_place(keys)
  local view = vim.fn.winsaveview()
  vim.cmd("silent! keepjumps normal! " .. keys)
  vim.fn.winrestview({ topline = view.topline, topfill = view.topfill, skipcol = view.skipcol })
end

---One step of `{`, `}`, `(` or `)`. The cursor cannot stand on a virtual line, so it stops on the text just before.
---@param key string
---@param step 1|-1
---@param may_cross boolean From the end of a paragraph, go on over the gap.
---@param is_normal boolean Only in Normal mode may it stop on a blank row, which can belong to other code.
---@return boolean is_at_gap
local function move_once(key, step, may_cross, is_normal)
  local function paragraph_end()
    return end_of_row(last_row(skip_blanks(cursor()[1], step), step), step)
  end
  local row, stop = cursor()[1], paragraph_end()
  if is_blank(row) and not may_cross and not touches_next(last_row(row, step), step) then
    -- The next text is another comment's, and may be far away.
    return true
  elseif not is_blank(row) and not is_past(stop, cursor(), step) then
    if not may_cross or not exists(stop[1] + step) then
      return true
    end
    api.nvim_win_set_cursor(0, end_of_row(stop[1] + step, -step))
    if key == ")" or (is_normal and is_blank(stop[1] + step)) then
      return false
    end
    stop = paragraph_end()
  end
  run_in_place(key)
  if is_past(stop, cursor(), step) or (is_normal and is_blank(stop[1] + step)) then
    return false
  end
  local goes_on = key == ")" and is_normal and exists(stop[1] + 1)
  api.nvim_win_set_cursor(0, goes_on and end_of_row(stop[1] + 1, -1) or stop)
  return true
end

---@param key "{"|"}"|"("|")"
local function move(key)
  local step, count = key:find("[})]") and 1 or -1, vim.v.count1
  local has_operator, from = vim.fn.mode(true):find("^no") ~= nil, cursor()
  local is_normal, is_at_gap = not has_operator and not is_visual(), false
  if not has_operator then
    vim.cmd("normal! m'")
  end
  for done = 0, count - 1 do
    is_at_gap = move_once(key, step, done > 0 or not has_operator, is_normal)
  end
  if has_operator and is_at_gap and step > 0 and not is_blank(cursor()[1]) then
    -- As for Vim's own motions that end on a blank line; see |exclusive-linewise|.
    local kind = is_past(from, end_of_row(from[1], -1), 1) and "v" or "V"
    set_selection(kind, from, selection_end(cursor()[1]))
  end
end

---The rows of `ap` for those of `ip`. It takes only the blank rows of the same comment.
---@param first integer
---@param last integer
---@return integer first
---@return integer last
local function with_blank_rows(first, last)
  if touches_next(last, 1) then
    last = last_row(last + 1, 1)
  end
  if not touches_next(last, 1) and not is_blank(first) and touches_next(first, -1) then
    first = last_row(first - 1, -1)
  end
  return first, last
end

---The row on which the last `ip` or `ap` ended, for as long as that Visual mode lasts.
---@type integer?
local selected_to

---@param is_around boolean
local function select_paragraph(is_around)
  local count, row, start = vim.v.count1, cursor()[1], visual_start()[1]
  local extends = is_visual() and (row ~= start or row == selected_to)
  local step = row < start and -1 or 1
  local first, last = last_row(row, -1), last_row(row, step)
  for _ = (extends and last == row) and 1 or 2, count do
    if exists(last + step) then
      last = last_row(is_around and skip_blanks(last + step, step) or last + step, step)
    end
  end
  if is_around and step > 0 then
    first, last = with_blank_rows(first, last)
  end
  set_selection("V", { extends and start or first, 0 }, { last, 0 })
  selected_to = last
  api.nvim_create_autocmd("ModeChanged", {
    pattern = "V:*",
    once = true,
    callback = function()
      selected_to = nil
    end,
  })
end

---@param is_around boolean
local function select_sentence(is_around)
  local row, has_operator = cursor()[1], not is_visual()
  if is_blank(row) then
    -- Its line break, selected as a character, would join the next comment to it.
    return set_selection("V", has_operator and cursor() or visual_start(), cursor())
  end
  local top, bottom = end_of_row(last_row(row, -1), -1), selection_end(last_row(row, 1))
  local start = not has_operator and visual_start()[1] ~= row and visual_start() or nil
  run_in_place((has_operator and "v" or "") .. vim.v.count1 .. (is_around and "as" or "is"))
  local function within_paragraph(at)
    return is_past(at, top, -1) and top or is_past(at, bottom, 1) and bottom or at
  end
  local from, to = start or within_paragraph(visual_start()), within_paragraph(cursor())
  local takes_rest = is_around and not start and vim.deep_equal(to, bottom)
  if takes_rest and vim.deep_equal(from, top) then
    return set_selection("V", from, to)
  elseif takes_rest then
    -- There is no space after the sentence, so it takes the space before.
    from[2] = #get_line(0, from[1]):sub(1, from[2]):gsub("(%S)%s+$", "%1")
  end
  set_selection("v", from, to)
end

local MOTIONS = { "{", "}", "(", ")" }
local OBJECTS = { p = select_paragraph, s = select_sentence }

---@param keys string A motion or a text object.
function M.run(keys)
  local mirror = mirrors.all[api.nvim_get_current_buf()]
  if not mirror then
    -- `.` repeats the operator in another buffer.
    vim.cmd(("normal! %s%d%s"):format(#keys == 1 and "" or "v", vim.v.count1, keys))
    return
  end
  mirror:settle()
  if #keys == 1 then
    move(keys)
  else
    OBJECTS[keys:sub(2)](keys:sub(1, 1) == "a")
  end
end

---@param keys string
---@return string keys A <Cmd>, which `.` can repeat.
local function command_for(keys)
  return ("<Cmd>lua require('comment-pane.pane.editing.paragraphs').run('%s')<CR>"):format(keys)
end

---@param buf integer
function M.attach(buf)
  for _, key in ipairs({ "J", "gJ" }) do
    -- With one row selected, Vim would join the next one.
    mappings.wrap(buf, "x", key, "Join within the gaps", function(usual)
      return selected_to == cursor()[1] and selected_to == visual_start()[1] and "<Esc>" or usual
    end)
  end
  for _, mode in ipairs({ "n", "x", "o" }) do
    for _, key in ipairs(MOTIONS) do
      mappings.default(buf, mode, key, "Move within the gaps", command_for(key))
    end
    for _, first in ipairs(mode == "n" and {} or { "i", "a" }) do
      for second in pairs(OBJECTS) do
        mappings.default(buf, mode, first .. second, "Select within the gaps", command_for(first .. second))
      end
      -- After 'timeoutlen' the two keys would be Vim's own, and take every comment.
      mappings.wrap(buf, mode, first, "Text object", function(usual)
        local ok, second = pcall(vim.fn.getcharstr)
        return not ok and "<Esc>"
          or OBJECTS[second] and command_for(first .. second)
          or usual .. vim.fn.keytrans(second)
      end)
    end
  end
end

return M
