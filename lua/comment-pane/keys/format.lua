-- gq and gw: comments go to the host, and the rest to whatever would have had it without this plugin.
local edits = require("comment-pane.buffer.edits")
local get_line = require("comment-pane.base.get_line")
local host = require("comment-pane.host")
local message = require("comment-pane.base.message")
local place = require("comment-pane.keys.place")
local language = require("comment-pane.buffer.language")

local M = {}

local api = vim.api

---For `normal` alone.
---@param keys string
function M.type_keys(keys)
  message.attempt(vim.cmd, "keepjumps normal! " .. keys)
end

---A Vim script function keeps `.` as it was. It holds no more than these keys, as it shows any warning as its error.
---@param keys string
local function normal(keys)
  vim.fn.eval(("{keys -> v:lua.require'comment-pane.keys.format'.type_keys(keys)}(%s)"):format(vim.fn.string(keys)))
end

---Neovim's own operator, which keeps the cursor on its text if it is gw.
---@param operator "gq"|"gw"
---@param rows comment-pane.Rows
local function built_in(operator, rows)
  local first, last = rows.first + 1, rows.last + 1
  local line = vim.fn.line(".")
  local folding = vim.wo.foldenable
  vim.wo[0][0].foldenable = false
  if operator == "gq" or line == first or line == last then
    local from = operator == "gw" and "" or first .. "G"
    normal(("%s%s%dG"):format(from, operator, (operator == "gw" and line == last) and first or last))
  else
    -- Only a selection reaches both ways from the cursor. The user's last one is put back.
    local kind, from, to = vim.fn.visualmode(), vim.fn.getpos("'<"), vim.fn.getpos("'>")
    normal(vim.keycode(("gw<Cmd>normal! %dGV%dG<CR>"):format(first, last)))
    if kind ~= "" and from[2] > 0 then
      local view = vim.fn.winsaveview()
      vim.cmd("noautocmd normal! " .. kind .. "\27")
      vim.fn.setpos("'<", from)
      vim.fn.setpos("'>", to)
      vim.fn.winrestview(view)
    end
  end
  vim.wo[0][0].foldenable = folding
end

---Whether the user or an LSP client gave the buffer something that formats code.
---@param buf integer
---@return boolean
local function has_formatter(buf)
  local expression = vim.bo[buf].formatexpr
  if expression ~= "" then
    return not expression:find("comment-pane", 1, true)
      and (expression:find("vim.lsp", 1, true) ~= nil or language.is_users(buf, "formatexpr"))
  end
  return language.is_users(buf, "formatprg")
end

---Whether a range with no comment must be left alone: the built-in would run a whole file of code together.
---@param buf integer
---@param rows comment-pane.Rows
---@param contents comment-pane.Contents
---@param formats boolean The user's formatter would get the range.
---@return boolean
local function declines(buf, rows, contents, formats)
  local is_whole = rows.first == 0 and rows.last + 1 >= api.nvim_buf_line_count(buf)
  if is_whole and contents.source and contents.code and not formats then
    message.tell("there is no comment in this file")
    return true
  end
  return false
end

---Gives the parts of a mixed range that are not comments to the built-in.
---@param here comment-pane.Here
---@param rows comment-pane.Rows
---@param contents comment-pane.Contents
---@param operator "gq"|"gw"
local function format_the_rest(here, rows, contents, operator)
  if #contents.prose > 0 then
    for i = #contents.prose, 1, -1 do
      built_in(operator, contents.prose[i])
    end
  elseif contents.code and operator == "gq" and has_formatter(here.buf) then
    built_in(operator, rows)
  end
end

---@param here comment-pane.Here
---@param rows comment-pane.Rows
---@param operator "gq"|"gw"
---@param params? table More for the host's `act`.
function M.range(here, rows, operator, params)
  local contents, failure = here:call("contents", { rows = rows })
  if failure and (failure.kind ~= "unavailable" or here.mirror) then
    return host.report(failure)
  elseif failure then
    message.warn_once(failure.message)
  end
  local is_own = here.mirror ~= nil or (params ~= nil and next(params.keys) ~= nil)
  if failure or not (contents.comments or is_own) then
    if failure or not declines(here.buf, rows, contents, operator == "gq" and has_formatter(here.buf)) then
      built_in(operator, rows)
    end
    return
  end

  local below = api.nvim_buf_line_count(0) - rows.last
  if not is_own then
    format_the_rest(here, rows, contents, operator)
    here = place.here()
  end
  local last = api.nvim_buf_line_count(0) - below
  params = vim.tbl_extend("force", params or {}, { action = "reflow", rows = { first = rows.first, last = last } })
  local outcome = last >= rows.first and here:ask("act", params)
  if outcome and here:apply(outcome) then
    last = math.max(rows.first, api.nvim_buf_line_count(0) - below) + 1
    vim.fn.setpos("'[", { 0, rows.first + 1, 1, 0 })
    vim.fn.setpos("']", { 0, last, 1, 0 })
    if operator == "gq" then
      place.move_to({ row = last - 1, col = #get_line(0, last):match("^%s*") })
    end
  end
end

---gqc
---@param here comment-pane.Here
function M.comment(here)
  local outcome = here:ask("act", { action = "reflow" })
  if outcome then
    here:apply(outcome)
  end
end

---@return 0|1 unhandled
function M.formatexpr()
  -- Neovim also calls this to wrap a line as it is typed.
  if vim.v.char ~= "" or vim.fn.mode():find("^[iR]") then
    return 1
  end
  local rows = { first = vim.v.lnum - 1, last = vim.v.lnum + vim.v.count - 2 }
  local here = place.here()
  local contents, failure = here:call("contents", { rows = rows })
  if failure and failure.kind ~= "unavailable" then
    host.report(failure)
    return 0
  elseif failure or not contents.comments then
    return not failure and declines(here.buf, rows, contents, false) and 0 or 1
  end
  local below = api.nvim_buf_line_count(0) - rows.last
  -- gw does not come back here.
  format_the_rest(here, rows, contents, "gw")
  rows.last = api.nvim_buf_line_count(0) - below
  local outcome = here:ask("act", { action = "reflow", rows = rows })
  if outcome then
    edits.apply(here.buf, outcome.edits)
    place.move_to({ row = api.nvim_buf_line_count(0) - below, col = 0 })
  end
  return 0
end

return M
