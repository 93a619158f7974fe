-- Quitting and writing beside a pane.
--
-- While the host cannot run, an edit may be in the pane only. Neovim is then made to refuse to quit as it does for any
-- change that is not written, so that a `!` overrides it as usual.
local aside = require("comment-pane.pane.aside")
local message = require("comment-pane.base.message")
local mirrors = require("comment-pane.pane.mirror")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---@param mirror comment-pane.Mirror
---@return boolean
local function holds_edit(mirror)
  return mirror:has_unsent_edit() and not mirror:is_unloaded() and api.nvim_buf_is_loaded(mirror.source)
end

---Gives each source what has been typed in its pane. For BufWritePre.
function M.before_write()
  for _, mirror in pairs(mirrors.all) do
    if mirror:has_draft() then
      mirror:settle()
    end
  end
end

---For BufWritePost. :wall and :wqall go on to the pane's buffer if that is modified.
---@param buf integer
function M.after_write(buf)
  for _, mirror in pairs(mirrors.all) do
    if mirror.source == buf and holds_edit(mirror) then
      -- That write fails, and so :wqall does not quit.
      vim.bo[mirror.buf].modified = true
    elseif mirror.source == buf and not vim.bo[buf].modified and not mirror:has_draft() then
      -- That write would be the source's once more.
      vim.bo[mirror.buf].modified = false
    end
  end
end

---For QuitPre.
function M.before_quit()
  M.before_write()
  local pane = panes.open[api.nvim_get_current_win()]
  if pane then
    -- With the pane gone, :quit sees the windows that the user counts. If it then refuses, the pane comes back.
    aside.step_aside(pane)
  elseif mirrors.all[api.nvim_get_current_buf()] then
    vim.bo.modified = false
  end
  for _, mirror in pairs(mirrors.all) do
    if holds_edit(mirror) then
      -- The source stands for the edit. The pane's buffer would stop :quit! too, once it is hidden.
      vim.bo[mirror.source].modified = true
      vim.bo[mirror.buf].modified = mirror:is_current()
    end
  end
end

---For ExitPre. Neovim's own message would not say why a file that was just written counts as changed.
function M.before_exit()
  if vim.iter(vim.tbl_values(mirrors.all)):any(holds_edit) then
    message.warn("the pane's last edit has not reached the file")
  end
end

return M
