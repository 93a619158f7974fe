-- A jump from the pane is on the tag stack of the code window, where it opens. CTRL-T comes back to the pane.
--
-- The entry is for the same word in the source's comment, since the pane's buffer goes with a change of file.
local code_window = require("comment-pane.pane.forward.code_window")
local errors = require("comment-pane.base.errors")
local mappings = require("comment-pane.base.mappings")
local panes = require("comment-pane.pane.panes")
local places = require("comment-pane.pane.names.places")
local scheduler = require("comment-pane.view.scheduler")

local M = {}

local api = vim.api

---The `user_data` of such an entry.
local FROM_PANE = "comment-pane"

---@param mirror comment-pane.Mirror
---@param name string
---@param row integer
---@param col integer
---@return table entry As for settagstack().
function M.entry(mirror, name, row, col)
  local line, source_col = places.to_source(mirror, row, col)
  return { tagname = name, from = { mirror.source, line, source_col + 1, 0 }, user_data = FROM_PANE }
end

---@param win integer
---@param entry table
function M.push(win, entry)
  vim.fn.settagstack(win, { items = { entry } }, "t")
end

---Puts an entry in place of the one that a tag command has just made.
---@param win integer
---@param entry table
function M.replace_top(win, entry)
  local stack = vim.fn.gettagstack(win)
  local top = stack.items[stack.curidx - 1]
  if top then
    vim.fn.settagstack(win, { curidx = stack.curidx - 1 })
    M.push(win, vim.tbl_extend("force", top, entry))
  end
end

---For leaving the pane's window. Neovim and pickers note a jump there, and it then goes on in the code window.
---@param pane comment-pane.Pane
function M.hand_over(pane)
  local win, mirror = pane.comments.win, pane.mirror
  local stack = vim.fn.gettagstack(win)
  local top = stack.items[stack.curidx - 1]
  if not top or top.from[1] ~= mirror.buf or mirror:is_unloaded() or not api.nvim_win_is_valid(pane.code.win) then
    return
  end
  vim.fn.settagstack(win, { items = {} })
  M.push(pane.code.win, M.entry(mirror, top.tagname, top.from[2], top.from[3] - 1))
  pane.code:call(function()
    vim.cmd("normal! m'")
  end)
  vim.schedule(function()
    if pane.code:is_current() and vim.fn.foldclosed(".") > 0 then
      vim.cmd("normal! zv")
    end
  end)
end

---Goes on to the pane, if the jump that has just been taken back was made there.
function M.after_pop()
  local win, stack = api.nvim_get_current_win(), vim.fn.gettagstack()
  local entry = stack.items[stack.curidx]
  if not entry or entry.user_data ~= FROM_PANE then
    return
  end
  local line, col = unpack(api.nvim_win_get_cursor(win))
  -- The pane has yet to follow the code to this file.
  scheduler.update()
  local pane = panes.open[win]
  if pane and panes.is_whole(pane) then
    api.nvim_set_current_win(pane.comments.win)
    pane.comments:move_cursor(places.from_source(pane.mirror, line, col))
  end
end

---CTRL-T in the pane.
function M.pop_from_pane()
  local failure = code_window.enter_and_run(vim.v.count1 .. "pop")
  if failure then
    return errors.raise(failure)
  end
  M.after_pop()
end

---@param name string A function of this module.
---@return string keys
local function call(name)
  return ("<Cmd>lua require('comment-pane.pane.names.tag_stack').%s()<CR>"):format(name)
end

---@param buf integer
function M.map_in_pane(buf)
  mappings.default(buf, "n", "<C-t>", "Back from a jump", call("pop_from_pane"))
end

---@param buf integer
---@return fun() release
function M.map_in_code(buf)
  return mappings.default(buf, "n", "<C-t>", "Back from a jump", "<C-t>" .. call("after_pop"))
end

return M
