-- Opening and closing a pane, and following its windows through whatever happens to them.
local animations = require("comment-pane.pane.animations")
local build = require("comment-pane.host.build")
local config = require("comment-pane.base.config")
local crossing = require("comment-pane.pane.crossing")
local forward = require("comment-pane.pane.forward")
local get_line = require("comment-pane.base.get_line")
local layout = require("comment-pane.pane.layout")
local marks = require("comment-pane.view.marks")
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local options = require("comment-pane.pane.options")
local panes = require("comment-pane.pane.panes")
local placement = require("comment-pane.pane.placement")
local sides = require("comment-pane.view.side")
local source = require("comment-pane.buffer.source")
local width = require("comment-pane.pane.width")

local M = {}

local api = vim.api

---@param buf integer
---@return string? reason
local function why_no_pane(buf)
  if vim.bo[buf].buftype == "terminal" or mirrors.all[buf] then
    return "this window does not show a source file"
  end
  return source.too_large(buf)
end

---Says why a pane is empty, where the user can put that right.
---@param buf integer
local function explain_emptiness(buf)
  if not api.nvim_buf_is_loaded(buf) then
    return
  end
  local text = api.nvim_buf_line_count(buf) == 1 and get_line(buf, 1) or nil
  if text and text:find("\r.") then
    return message.warn("these lines end in CR, so are read as one; use :e ++ff=mac")
  end
  local found = text ~= "" and vim.bo[buf].buftype == "" and source.call(buf, "describe", {})
  if found and #found.forms == 0 then
    local filetype = vim.bo[buf].filetype
    message.warn(
      filetype == "" and "no filetype, so no comments; set 'filetype' or 'commentstring'"
        or ("filetype \"%s\" has no known comments; set 'commentstring'"):format(filetype)
    )
  end
end

---Closes a mirror that no pane shows.
---@param mirror comment-pane.Mirror
local function release(mirror)
  for _, pane in pairs(panes.open) do
    if pane.mirror == mirror then
      return
    end
  end
  mirror:close()
  animations.update(mirrors.all)
end

---@param buf integer
---@param choice comment-pane.Choice
---@return comment-pane.Mirror?
---@return string? layout
local function filled_mirror(buf, choice)
  local name = panes.LAYOUTS[choice.layout]
  if name == "auto" then
    local survey = source.call(buf, "survey", {})
    name = survey and survey.trailing and "aligned" or "prose"
  end
  local mirror = mirrors.of(buf, name == "prose" and "paragraphs" or "lines")
  if mirror:settle() then
    return mirror, name
  end
  release(mirror)
end

---Sets the two windows up for the pane's mirror and layout.
---@param pane comment-pane.Pane
local function present(pane)
  forward.attach(pane.mirror)
  animations.update(mirrors.all)
  options.apply(pane)
  -- The cursors of `aligned` keep to one line, so both sides must scroll alike.
  vim.wo[pane.comments.win][0].scrolloff = pane.layout == "aligned" and vim.wo[pane.code.win].scrolloff or 0
  layout.start(pane)
  if pane.comments:is_current() then
    forward.enter(pane)
    crossing.to_comments(pane, pane.comments.win)
  end
end

---@return integer buf The listed one that was used last, as :bdelete would show; else a new one.
local function next_buffer()
  local listed = vim.fn.getbufinfo({ buflisted = 1 })
  table.sort(listed, function(a, b)
    return a.lastused > b.lastused
  end)
  return listed[1] and listed[1].bufnr or api.nvim_create_buf(true, false)
end

---For a pane's window that cannot be closed, since it is the last.
---@param pane comment-pane.Pane
local function take_place_of_code(pane)
  local win, mirror = pane.comments.win, pane.mirror
  if api.nvim_buf_is_loaded(mirror.source) then
    local line = mirror.map:anchor(pane.comments:cursor_line())
    api.nvim_win_set_buf(win, mirror.source)
    pane.comments:move_cursor(line)
  else
    api.nvim_win_set_buf(win, next_buffer())
  end
  vim.wo[win].winfixwidth = false
end

---@param pane comment-pane.Pane
---@param how? { keep_window?: boolean, wait?: boolean } With `wait`, it opens again when it can.
function M.close(pane, how)
  local code, win, mirror = pane.code.win, pane.comments.win, pane.mirror
  if panes.open[code] ~= pane then
    return
  end
  how = how or {}
  local had_focus = api.nvim_get_current_win() == win
  if had_focus and not how.keep_window and api.nvim_win_is_valid(code) then
    api.nvim_set_current_win(code)
  end
  panes.open[code], panes.waiting[code] = nil, how.wait and pane.choice or nil
  pane.page:close()
  if mirror:has_draft() then
    mirror:settle()
  end
  if not how.keep_window and api.nvim_win_is_valid(win) and not pcall(api.nvim_win_close, win, true) then
    take_place_of_code(pane)
  end
  release(mirror)
end

---Shows the comments of the buffer that the code window has now, in the layout that is chosen now.
---@param pane comment-pane.Pane
function M.follow(pane)
  local old, buf = pane.mirror, api.nvim_win_get_buf(pane.code.win)
  if why_no_pane(buf) then
    if vim.bo[buf].buftype ~= "terminal" then
      message.warn("no pane: " .. why_no_pane(buf))
    end
    return M.close(pane, { wait = true })
  end
  local new, name = filled_mirror(buf, pane.choice)
  if not new then
    return M.close(pane)
  end
  placement.note_drag(pane)
  if pane.comments:is_current() and old.source == buf then
    crossing.to_code(pane, pane.comments.win)
  end
  pane.page:close()
  pane.mirror, pane.layout, pane.typed =
    new, name, { columns = old.source == buf and pane.typed and pane.typed.columns or 0 }
  api.nvim_win_set_buf(pane.comments.win, new.buf)
  placement.fit(pane)
  present(pane)
  release(old)
  if old.source ~= buf then
    vim.schedule_wrap(explain_emptiness)(buf)
  end
end

---Catches up with whatever has happened to the two windows.
---@param pane comment-pane.Pane
function M.reconcile(pane)
  local code, comments = pane.code.win, pane.comments.win
  if panes.is_whole(pane) and (pane.mirror:is_in_step() or not source.too_large(pane.mirror.source)) then
    return placement.keep(pane)
  elseif not api.nvim_win_is_valid(comments) then
    return M.close(pane)
  end
  local shown = api.nvim_win_get_buf(comments)
  local is_apart = not api.nvim_win_is_valid(code)
    or api.nvim_win_get_tabpage(code) ~= api.nvim_win_get_tabpage(comments)
  if is_apart or mirrors.all[api.nvim_win_get_buf(code)] then
    return M.close(pane, { keep_window = shown ~= pane.mirror.buf })
  elseif shown ~= pane.mirror.buf and pane.mirror:is_unloaded() then
    return M.close(pane)
  elseif shown ~= pane.mirror.buf then
    -- A file that was opened in the pane's window belongs in the code's.
    local cursor = api.nvim_win_get_cursor(comments)
    if api.nvim_get_current_win() == comments then
      api.nvim_set_current_win(code)
    end
    if message.attempt(api.nvim_win_set_buf, code, shown) then
      api.nvim_win_set_cursor(code, cursor)
    end
  end
  M.follow(pane)
end

---@param win integer
---@param choice comment-pane.Choice
---@return comment-pane.Pane?
function M.open(win, choice)
  local buf = api.nvim_win_get_buf(win)
  local cannot_split = api.nvim_win_get_config(win).relative ~= "" or vim.fn.getcmdwintype() ~= ""
  local reason = cannot_split and "this window cannot be split" or why_no_pane(buf) or marks.why_unavailable()
  if reason then
    return message.warn("no pane: " .. reason)
  end
  panes.waiting[win] = nil
  local mirror, name = filled_mirror(buf, choice)
  if not mirror then
    panes.waiting[win] = build.is_running() and choice or nil
    return nil
  end
  local room, opened = api.nvim_win_get_width(win), nil
  local columns = width.wanted(win, mirror, choice, room, 0)
  local function split()
    opened = api.nvim_open_win(mirror.buf, false, { win = win, split = config.of(buf).pane.side, width = columns })
  end
  if not message.attempt(split) then
    return release(mirror)
  end
  local pane = { code = sides.new(win), comments = sides.new(opened), mirror = mirror, choice = choice, layout = name }
  panes.open[win] = pane
  -- With 'equalalways' the split has changed the room.
  pane.fitted = { width = columns, room = room }
  present(pane)
  vim.schedule_wrap(explain_emptiness)(buf)
  return pane
end

---Opens the panes that waited for a source file, or for the plugin to build itself.
function M.reopen()
  if build.is_running() then
    return
  end
  for win, choice in pairs(panes.waiting) do
    if not api.nvim_win_is_valid(win) or build.has_failed() then
      panes.waiting[win] = nil
    elseif
      api.nvim_win_get_tabpage(win) == api.nvim_get_current_tabpage() and not why_no_pane(api.nvim_win_get_buf(win))
    then
      M.open(win, choice)
    end
  end
end

return M
