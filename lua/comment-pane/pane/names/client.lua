-- Attaches the server of pane/names/server.lua to each pane, for as long as its source has a server.
local inquiries = require("comment-pane.pane.names.inquiry")
local mirrors = require("comment-pane.pane.mirror")
local server = require("comment-pane.pane.names.server")

local M = {}

local api = vim.api

local NAME = "comment-pane"
---What the right side or the description of a mapping has in it, if it asks a server what the pane's can answer.
local ASKS_ABOUT_NAME = vim.regex([[\c\vdefinition|declaration|implementation|references|hover|rename]])

---@param buf integer
---@return vim.lsp.Client?
function M.of(buf)
  return vim.iter(inquiries.servers(buf)):find(function(client)
    return client.name == NAME
  end)
end

---@param map vim.api.keyset.get_keymap
---@return boolean
local function asks_about_name(map)
  local function_name = map.callback
    and vim.iter(pairs(vim.lsp.buf)):find(function(_, each)
      return each == map.callback
    end)
  return ASKS_ABOUT_NAME:match_str(function_name or (map.rhs or "") .. " " .. (map.desc or "")) ~= nil
end

---Keys that an LspAttach autocommand makes reach the pane by themselves. Those of one server's `on_attach` are copied.
---@param mirror comment-pane.Mirror
local function copy_keys(mirror)
  api.nvim_buf_call(mirror.buf, function()
    for _, map in ipairs(api.nvim_buf_get_keymap(mirror.source, "n")) do
      local here = vim.fn.maparg(map.lhs, "n", false, true)
      local is_free = here.buffer ~= 1 or vim.endswith(here.desc or "", "(comment-pane)")
      if is_free and asks_about_name(map) then
        vim.fn.mapset("n", false, map)
      end
    end
  end)
end

---@param mirror comment-pane.Mirror
local function attach(mirror)
  local config = { name = NAME, cmd = server.start, flags = { debounce_text_changes = 0 } }
  vim.lsp.start(config, {
    bufnr = mirror.buf,
    reuse_client = function(client)
      return client.name == NAME and not client.rpc.is_closing()
    end,
  })
end

---Attaches or detaches each pane as its source requires.
function M.update()
  for buf, mirror in pairs(mirrors.all) do
    local client = M.of(buf)
    local is_wanted = not mirror:is_unloaded() and inquiries.servers(mirror.source)[1] ~= nil
    if is_wanted and client then
      copy_keys(mirror)
    elseif is_wanted and vim.v.exiting == vim.NIL then
      attach(mirror)
    elseif client then
      vim.lsp.buf_detach_client(buf, client.id)
    end
  end
end

return M
