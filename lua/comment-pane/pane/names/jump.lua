-- CTRL-] and `gd` in the pane: to where a server says, else to the tag, else to the name in the file's code.
local encodings = require("comment-pane.pane.names.encodings")
local errors = require("comment-pane.base.errors")
local host = require("comment-pane.host")
local inquiries = require("comment-pane.pane.names.inquiry")
local lookup = require("comment-pane.pane.names.lookup")
local panes = require("comment-pane.pane.panes")
local requests = require("comment-pane.pane.names.requests")
local scheduler = require("comment-pane.view.scheduler")
local tag_stack = require("comment-pane.pane.names.tag_stack")

local M = {}

local api = vim.api

---The next key waits this long for a server, so that in a macro it comes after the jump.
local WAIT_MILLISECONDS = 200
---After this long the server is given up on.
local PATIENCE_MILLISECONDS = 5000

---@class comment-pane.Jump
---@field pane comment-pane.Pane
---@field name comment-pane.FoundName
---@field entry table For the tag stack.

---@param jump comment-pane.Jump
---@param buf integer
---@param line integer
---@param col integer
local function go_to(jump, buf, line, col)
  local win = jump.pane.code.win
  api.nvim_set_current_win(win)
  vim.cmd("normal! m'")
  local failure = buf ~= api.nvim_get_current_buf() and errors.try("keepjumps buffer " .. buf)
  if failure then
    return errors.raise(failure)
  end
  vim.bo[buf].buflisted = true
  tag_stack.push(win, jump.entry)
  vim.fn.cursor(line, col + 1)
  vim.cmd("normal! zv")
  scheduler.update()
end

---@param jump comment-pane.Jump
local function go_in_file(jump)
  local place = jump.name.definition
  if not place then
    return requests.say_not_found(jump.name)
  end
  go_to(jump, jump.pane.mirror.source, place.row + 1, place.col)
end

---@param jump comment-pane.Jump
---@return boolean has_tag
local function go_to_tag(jump)
  local code, name = jump.pane.code, jump.name.text
  -- The tags files are those of the source's folder and options.
  local tags = code:call(function()
    return vim.fn.taglist(([[^\C\V%s\$]]):format(name))
  end)
  if #tags == 0 then
    return false
  end
  api.nvim_set_current_win(code.win)
  local failure = errors.try("tag " .. name)
  if not failure then
    tag_stack.replace_top(code.win, jump.entry)
  end
  errors.raise(failure)
  return true
end

---@param jump comment-pane.Jump
local function ask_servers(jump)
  local mirror, win = jump.pane.mirror, api.nvim_get_current_win()
  local is_stale, cursor, is_over = lookup.watch(mirror), api.nvim_win_get_cursor(win), false
  local function finish(answer, encoding)
    is_over = true
    local has_stayed = panes.here() == jump.pane and vim.deep_equal(api.nvim_win_get_cursor(0), cursor)
    if is_stale() or not has_stayed or api.nvim_get_mode().mode ~= "n" then
      return
    elseif not answer then
      return go_in_file(jump)
    end
    local location = lookup.as_locations(answer)[1]
    encodings.convert(location, encoding, "utf-8")
    go_to(jump, vim.uri_to_bufnr(location.uri), location.range.start.line + 1, location.range.start.character)
  end
  lookup.ask(mirror, jump.name, lookup.DEFINITION, {}, finish):give_up_after(PATIENCE_MILLISECONDS, finish)
  vim.wait(WAIT_MILLISECONDS, function()
    return is_over
  end, 5)
end

function M.to_definition()
  local pane = panes.here()
  if not pane then
    return
  end
  local row, col = unpack(api.nvim_win_get_cursor(0))
  local name, failure = lookup.name_at(pane.mirror, row, col)
  if failure then
    return host.report(failure)
  elseif not name then
    return requests.say_not_found()
  end
  local jump = { pane = pane, name = name, entry = tag_stack.entry(pane.mirror, name.text, row, col) }
  if inquiries.servers(pane.mirror.source, lookup.DEFINITION)[1] then
    ask_servers(jump)
  elseif not go_to_tag(jump) then
    go_in_file(jump)
  end
end

return M
