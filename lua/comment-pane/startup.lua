-- What happens by itself when a file or a session has been opened.
local config = require("comment-pane.base.config")

local M = {}

local api = vim.api

---@param buf integer
local function auto_open(buf)
  local win = api.nvim_get_current_buf() == buf and api.nvim_get_current_win() or vim.fn.bufwinid(buf)
  if win > 0 and api.nvim_win_get_config(win).relative == "" and not vim.wo[win].previewwindow then
    require("comment-pane.pane").open_by_itself(win)
  end
end

---Starts the host in the background, so that the first key does not wait for Node, and opens the pane if asked to.
---@param buf integer
function M.source_opened(buf)
  if
    not api.nvim_buf_is_loaded(buf)
    or vim.bo[buf].buftype ~= ""
    or vim.bo[buf].filetype == ""
    or vim.v.exiting ~= vim.NIL
  then
    return
  end
  local source = require("comment-pane.buffer.source")
  if vim.list_contains(config.of(buf).pane.auto_open, vim.bo[buf].filetype) then
    auto_open(buf)
  elseif vim.fn.bufwinid(buf) > 0 and source.bytes(buf) <= source.MOST_BYTES_SENT_AHEAD then
    source.send(buf, "prepare", {}, function() end)
  else
    require("comment-pane.host.process").get()
  end
end

function M.session_loaded()
  local has_pane = vim.iter(api.nvim_list_bufs()):any(function(buf)
    return api.nvim_buf_get_name(buf):find("commentpane://", 1, true) ~= nil
  end)
  if has_pane or vim.g.comment_pane_session then
    require("comment-pane.pane.session").restore()
  end
end

return M
