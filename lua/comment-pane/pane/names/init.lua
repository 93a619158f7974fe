-- Makes the names in a pane live: they can be followed, looked up, renamed and completed as in the code.
local client = require("comment-pane.pane.names.client")
local completion = require("comment-pane.pane.names.completion")
local jump = require("comment-pane.pane.names.jump")
local mappings = require("comment-pane.base.mappings")
local mirrors = require("comment-pane.pane.mirror")
local panes = require("comment-pane.pane.panes")
local tag_stack = require("comment-pane.pane.names.tag_stack")

local M = {}

local api = vim.api

local MODULE = "v:lua.require'comment-pane.pane.names'"
local JUMP = "<Cmd>lua require('comment-pane.pane.names').follow()<CR>"

M.follow = jump.to_definition

---@param findstart integer
---@param base string
---@return integer|table
function M.omnifunc(findstart, base)
  local buf = api.nvim_get_current_buf()
  if client.of(buf) then
    return vim.lsp.omnifunc(findstart, base)
  end
  return completion.from_file(mirrors.all[buf], findstart)
end

---For the other tag keys, such as CTRL-W ]. Neovim's own function would ask for workspace symbols too.
---@param pattern string
---@param flags string
---@return table|vim.NIL
function M.tagfunc(pattern, flags)
  local is_at_cursor = flags:find("c") and not flags:find("i")
  return is_at_cursor and client.of(api.nvim_get_current_buf()) and vim.lsp.tagfunc(pattern, flags) or vim.NIL
end

---Users set these to Neovim's own functions on LspAttach. Ours call those, and also work once the server has gone.
---@param buf integer
local function set_options(buf)
  for _, option in ipairs({ "omnifunc", "tagfunc" }) do
    local value = vim.bo[buf][option]
    if value == "" or value == "v:lua.vim.lsp." .. option then
      vim.bo[buf][option] = MODULE .. "." .. option
    end
  end
end

local function update()
  client.update()
  for buf, mirror in pairs(mirrors.all) do
    if not mirror:is_unloaded() then
      set_options(buf)
    end
  end
end

---To be called once for each mirror.
---@param mirror comment-pane.Mirror
function M.attach(mirror)
  set_options(mirror.buf)
  for _, key in ipairs({ "<C-]>", "gd" }) do
    mappings.default(mirror.buf, "n", key, "Go to the name in the code", JUMP)
  end
  tag_stack.map_in_pane(mirror.buf)
  vim.schedule(update)
end

local group = api.nvim_create_augroup("comment-pane.names", {})

-- These come before Neovim has finished attaching or detaching.
api.nvim_create_autocmd({ "LspAttach", "LspDetach" }, {
  group = group,
  callback = function()
    vim.schedule(update)
  end,
})

api.nvim_create_autocmd("WinLeave", {
  group = group,
  callback = function()
    local win = api.nvim_get_current_win()
    local pane = panes.of(win)
    if pane and pane.comments.win == win then
      tag_stack.hand_over(pane)
    end
  end,
})

return M
