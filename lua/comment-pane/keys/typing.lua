-- The `reflow.while_typing` option.
local config = require("comment-pane.base.config")
local get_line = require("comment-pane.base.get_line")
local panes = require("comment-pane.pane.panes")
local place = require("comment-pane.keys.place")
local source = require("comment-pane.buffer.source")

local M = {}

local api = vim.api
local listener = api.nvim_create_namespace("comment-pane.typing")

---The paragraph that is typed in, by the number of lines above and below it, which typing does not change.
---@alias comment-pane.Paragraph { above: integer, below: integer }

---The Insert under way.
---@class comment-pane.Typing
---@field buf integer
---@field paragraph comment-pane.Paragraph It starts anew at each Enter.
---@field tick integer The 'changedtick' that needs no reflow.
---@field lines? integer The number of lines before the Enter that is being typed.
---@field literal? boolean The last key was CTRL-V.
---@field spared? integer The line whose comment Neovim is kept from wrapping.
---@field formatoptions string

---@type comment-pane.Typing?
local typing

---@param here comment-pane.Here
---@param outcome? comment-pane.Outcome
local function apply(here, outcome)
  if outcome and #outcome.edits > 0 then
    here:apply(outcome, { join = true })
  end
  if typing then
    typing.tick = vim.b.changedtick
  end
end

---@return boolean
local function is_due()
  return typing ~= nil
    and typing.buf == api.nvim_get_current_buf()
    and typing.tick ~= vim.b.changedtick
    and vim.fn.pumvisible() == 0
end

---Must be called before the first key, while the line breaks still show where the paragraph ends.
---@param here comment-pane.Here
---@return comment-pane.Paragraph
local function paragraph_at(here)
  local has_text = api.nvim_get_current_line():find("[%w\128-\255]")
  local rows = has_text and here:call("paragraph", {}) or { first = here.cursor.row, last = here.cursor.row }
  return { above = rows.first, below = api.nvim_buf_line_count(0) - rows.last - 1 }
end

---@return comment-pane.Rows
local function known_rows()
  local paragraph = assert(typing).paragraph
  return { first = paragraph.above, last = api.nvim_buf_line_count(0) - paragraph.below - 1 }
end

local function reflow_now()
  if is_due() then
    local mirror = place.here().mirror
    local here = (not mirror or mirror:sync()) and place.here()
    if here and not (mirror and mirror:is_refused()) then
      apply(here, (here:call("typed", { known = known_rows() })))
    end
  end
end

---Typing in the code does not wait. An answer that comes after another key is dropped, and that key asks again.
local function reflow_soon()
  local here = place.here()
  if here.mirror or not is_due() then
    return reflow_now()
  end
  local tick = vim.b.changedtick
  source.send(here.buf, "typed", here:describe({ known = known_rows() }), function(outcome)
    if is_due() and tick == vim.b.changedtick and vim.deep_equal(place.here().cursor, here.cursor) then
      apply(here, outcome)
    end
  end)
end

---Runs right after Enter, once Neovim or the user's own mapping has split the line.
function M.entered()
  if not typing or api.nvim_buf_line_count(0) <= (typing.lines or math.huge) then
    return
  end
  local here = place.synced()
  local outcome = here and here:call("entered", {})
  if not here or not outcome then
    return
  end
  apply(here, outcome)
  -- Keys that came faster than the screen was drawn have left the line above as it was typed.
  local below, cursor = api.nvim_buf_line_count(0), place.here().cursor
  local above = place.here()
  above.cursor = { row = cursor.row - 1, col = #get_line(0, cursor.row):gsub("%s+$", "") }
  apply(above, (above:call("typed", { known = { first = typing.paragraph.above, last = cursor.row - 1 } })))
  cursor.row = cursor.row + api.nvim_buf_line_count(0) - below
  place.move_to(cursor)
  typing.paragraph.above = cursor.row
end

---Enter is watched and not mapped, because completion and bracket plugins map it.
---@param key string
local function on_key(key)
  if typing and (key == "\r" or key == "\n") and api.nvim_get_mode().mode == "i" and not typing.literal then
    typing.lines = api.nvim_buf_line_count(0)
    api.nvim_feedkeys(vim.keycode("<Cmd>lua require('comment-pane.keys.typing').entered()<CR>"), "in", false)
  elseif typing then
    typing.literal = key == "\22" and not typing.literal
  end
end

---With "t" in 'formatoptions', Neovim takes a trailing comment for code, and wraps its words into the code below.
---So that flag is off on a line with a comment. It matters only at the width, and the host is asked only there.
local function spare_trailing_comment()
  local line = vim.fn.line(".")
  if not typing or typing.spared == line or vim.fn.virtcol(".") < vim.bo.textwidth - 1 then
    return
  end
  local row = { first = line - 1, last = line - 1 }
  local contents = place.here():call("contents", { rows = row })
  local has_comment = contents ~= nil and contents.comments and contents.source
  typing.spared = has_comment and line or nil
  vim.bo.formatoptions = typing.formatoptions:gsub(has_comment and "[ct]" or "c", "")
end

local function stop()
  if typing and api.nvim_buf_is_valid(typing.buf) then
    vim.bo[typing.buf].formatoptions = typing.formatoptions
  end
  typing = nil
  vim.on_key(nil, listener)
  api.nvim_create_augroup("comment-pane.typing", {})
end

function M.insert_entered()
  stop()
  local here, pane = place.here(), panes.here()
  if
    not config.of(here.buf).reflow.while_typing
    -- That layout reflows each paragraph by itself.
    or (pane and pane.layout == "prose")
    or vim.o.paste
    or vim.v.insertmode ~= "i"
    or vim.bo[here.buf].buftype ~= ""
  then
    return
  end
  typing = {
    buf = api.nvim_get_current_buf(),
    paragraph = paragraph_at(here),
    tick = vim.b.changedtick,
    formatoptions = vim.bo.formatoptions,
  }
  -- Neovim's own wrapping of comments would break them in other places.
  vim.bo.formatoptions = typing.formatoptions:gsub("c", "")
  vim.on_key(on_key, listener)
  local group = api.nvim_create_augroup("comment-pane.typing", {})
  api.nvim_create_autocmd("TextChangedI", { group = group, callback = reflow_soon })
  if not here.mirror and vim.bo.textwidth > 0 and typing.formatoptions:find("t") then
    api.nvim_create_autocmd("InsertCharPre", { group = group, callback = spare_trailing_comment })
  end
  api.nvim_create_autocmd("InsertLeavePre", { group = group, callback = reflow_now })
  api.nvim_create_autocmd("ModeChanged", { group = group, pattern = "i*:n", callback = stop })
end

return M
