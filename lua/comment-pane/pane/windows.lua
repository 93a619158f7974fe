-- Opening and closing a pane, and following its windows through whatever happens to them.
local animations = require("comment-pane.pane.animations")
local build = require("comment-pane.host.build")
local code_keys = require("comment-pane.pane.code_keys")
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
function M.why_no_pane(buf)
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

---Closes a mirror that no pane shows or keeps.
---@param mirror comment-pane.Mirror
local function release(mirror)
  for _, holders in ipairs({ panes.open, panes.aside }) do
    for _, holder in pairs(holders) do
      if holder.mirror == mirror then
        return
      end
    end
  end
  mirror:close()
  animations.update(mirrors.all)
end

---Has a pane wait for a window, in place of any other. With none, that wait is over.
---@param win integer
---@param aside? comment-pane.Aside
function M.set_aside(win, aside)
  local kept = panes.aside[win] and panes.aside[win].mirror
  panes.aside[win] = aside
  if kept then
    release(kept)
  end
end

---@param buf integer
---@param choice comment-pane.Choice
---@return string layout
local function layout_for(buf, choice)
  if choice.layout ~= "auto" then
    return panes.LAYOUTS[choice.layout]
  end
  local survey = source.call(buf, "survey", {})
  return survey and survey.trailing and "aligned" or "prose"
end

---@param buf integer
---@param layout_name string
---@return comment-pane.Mirror?
local function filled_mirror(buf, layout_name)
  local mirror = mirrors.of(buf, layout_name == "prose" and "paragraphs" or "lines")
  if mirror:settle() or mirror:has_unsent_edit() then
    return mirror
  end
  release(mirror)
end

---@param earlier? comment-pane.Typed
---@return comment-pane.Typed
local function new_typed(earlier)
  return { code = earlier and earlier.code or 0, pane = earlier and earlier.pane or 0 }
end

---Sets the two windows up for the pane's mirror and layout.
---@param pane comment-pane.Pane
local function present(pane)
  forward.attach(pane.mirror)
  animations.update(mirrors.all)
  code_keys.update()
  options.apply(pane)
  -- The cursors of `aligned` keep to one line, so both sides must scroll alike.
  vim.wo[pane.comments.win][0].scrolloff = pane.layout == "aligned" and vim.wo[pane.code.win].scrolloff or 0
  layout.start(pane)
  if pane.comments:is_current() then
    forward.enter(pane)
    crossing.to_comments(pane, pane.comments.win)
  end
end

---@param deleted integer
---@return integer? buf The listed one that was used last, which :bdelete would show.
local function next_buffer(deleted)
  local last
  for _, info in ipairs(vim.fn.getbufinfo({ buflisted = 1 })) do
    if info.bufnr ~= deleted and (not last or info.lastused > last.lastused) then
      last = info
    end
  end
  return last and last.bufnr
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
    -- With no pane, :bdelete would have kept the code window. So the pane goes on to the next buffer.
    local buf = next_buffer(mirror.source)
    api.nvim_win_set_buf(win, buf or api.nvim_create_buf(true, false))
    M.set_aside(win, buf and { choice = pane.choice })
  end
  vim.wo[win].winfixwidth = false
end

---@param pane comment-pane.Pane
---@param how? { keep_window?: boolean, aside?: comment-pane.Aside } With `aside`, it opens again when it can.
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
  panes.open[code] = nil
  panes.aside[code] = how.aside
  code_keys.update()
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
  local is_same_source = old.source == buf
  local layout_name = layout_for(buf, pane.choice)
  local new = filled_mirror(buf, layout_name)
  if not new then
    return M.close(pane)
  end
  if pane.comments:is_current() and is_same_source then
    crossing.to_code(pane, pane.comments.win)
  end
  pane.page:close()
  pane.mirror = new
  pane.layout = layout_name
  pane.typed = new_typed(is_same_source and pane.typed or nil)
  api.nvim_win_set_buf(pane.comments.win, new.buf)
  placement.fit(pane)
  present(pane)
  release(old)
  if not is_same_source then
    vim.schedule_wrap(explain_emptiness)(buf)
  end
end

---A file that was opened in the pane's window belongs in the code's. Neovim may refuse to leave the source for it.
---@param pane comment-pane.Pane
local function move_file_to_code(pane)
  local code, win = pane.code.win, pane.comments.win
  local cursor = api.nvim_win_get_cursor(win)
  if pane.comments:is_current() then
    api.nvim_set_current_win(code)
  end
  if message.attempt(api.nvim_win_set_buf, code, api.nvim_win_get_buf(win)) then
    api.nvim_win_set_cursor(code, cursor)
  end
end

---Catches up with whatever has happened to the windows of a pane that is not whole.
---@param pane comment-pane.Pane
---@return boolean is_open It has two windows still, and is to follow the code's.
function M.reconcile(pane)
  local code, win = pane.code.win, pane.comments.win
  if not api.nvim_win_is_valid(win) then
    M.close(pane)
    return false
  end
  local shows_file = api.nvim_win_get_buf(win) ~= pane.mirror.buf
  local is_apart = not api.nvim_win_is_valid(code) or api.nvim_win_get_tabpage(code) ~= api.nvim_win_get_tabpage(win)
  if is_apart or mirrors.all[api.nvim_win_get_buf(code)] then
    M.close(pane, { keep_window = shows_file })
    return false
  elseif shows_file and pane.mirror:is_unloaded() then
    M.close(pane)
    return false
  elseif shows_file then
    move_file_to_code(pane)
  end
  placement.note_drag(pane)
  return true
end

---@param win integer
---@return string? reason
local function why_not_beside(win)
  if api.nvim_win_get_config(win).relative ~= "" or vim.fn.getcmdwintype() ~= "" then
    return "this window cannot be split"
  end
  return M.why_no_pane(api.nvim_win_get_buf(win)) or marks.why_unavailable()
end

---@param win integer
---@param aside comment-pane.Aside
---@return comment-pane.Pane?
local function split_off(win, aside)
  local buf = api.nvim_win_get_buf(win)
  local earlier = aside.source == buf and aside or {}
  local layout_name = earlier.layout or layout_for(buf, aside.choice)
  local mirror = filled_mirror(buf, layout_name)
  if not mirror then
    return nil
  end
  local pane = { code = sides.new(win), mirror = mirror, choice = aside.choice, layout = layout_name }
  pane.typed = new_typed(earlier.typed)
  -- If the split changes the room, by 'equalalways', the next update sees that and fits the pane again.
  local room = api.nvim_win_get_width(win)
  pane.fitted = { width = width.wanted(pane, room), room = room }
  local function split()
    local place = { win = win, split = config.of(buf).pane.side, width = pane.fitted.width }
    pane.comments = sides.new(api.nvim_open_win(mirror.buf, false, place))
  end
  if not message.attempt(split) then
    return release(mirror)
  end
  panes.open[win] = pane
  present(pane)
  if earlier.source ~= buf then
    vim.schedule_wrap(explain_emptiness)(buf)
  end
  return pane
end

---Gives a pane its window. If the host fails, the pane waits only while the plugin builds itself.
---@param win integer
---@param aside comment-pane.Aside
---@return comment-pane.Pane?
function M.open(win, aside)
  local reason = why_not_beside(win)
  if reason then
    return message.warn("no pane: " .. reason)
  end
  local pane = split_off(win, aside)
  local waits = not pane and build.is_running()
  M.set_aside(win, waits and aside or nil)
  return pane
end

return M
