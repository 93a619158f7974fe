-- Maps a key in the pane's buffer without taking it from the user or from another plugin.
local M = {}

local api = vim.api

---@param maps vim.api.keyset.get_keymap[]
---@param key string
---@return vim.api.keyset.get_keymap?
local function find(maps, key)
  local typed = vim.keycode(key)
  return vim.iter(maps):find(function(map)
    return vim.keycode(map.lhs) == typed
  end)
end

---Copies a mapping to a <Plug> key of the current buffer.
---@param mode string
---@param map vim.api.keyset.get_keymap
---@return string key
local function as_plug(mode, map)
  local key = ("<Plug>(comment-pane-own-%s)"):format(vim.text.hexencode(map.lhs))
  local copy = vim.tbl_extend("force", map, { lhs = key, lhsraw = vim.keycode(key), buffer = 1 })
  copy.lhsrawalt = nil
  vim.fn.mapset(mode, false, copy)
  return key
end

---Whether a mapping may give its own key again. Vim does not remap that key, but it would from a <Plug> copy.
---@param map vim.api.keyset.get_keymap
---@return boolean
local function may_recurse(map)
  return map.noremap == 0
    and map.script == 0
    and (map.expr == 1 or vim.startswith(vim.keycode(map.rhs or ""), vim.keycode(map.lhs)))
end

---Maps a key to the keys that `action` returns. It is given the keys for what the key did before: the user's mapping,
---or else the key itself. A global mapping is looked up at each use, since plugins that load late replace theirs.
---@param buf integer
---@param mode string
---@param key string
---@param description string
---@param action fun(usual: string): string
function M.wrap(buf, mode, key, description, action)
  local buffer_map = find(api.nvim_buf_get_keymap(buf, mode), key)
  if buffer_map and may_recurse(buffer_map) then
    return
  end
  vim.keymap.set(mode, key, function()
    local map = buffer_map or find(api.nvim_get_keymap(mode), key)
    if map and may_recurse(map) then
      vim.keymap.del(mode, key, { buffer = buf })
      api.nvim_feedkeys(vim.keycode(key), "im", false)
      return "<Ignore>"
    end
    return action(map and as_plug(mode, map) or key)
  end, { buffer = buf, expr = true, silent = true, desc = description .. " (comment-pane)" })
end

---Maps a key to `keys`, for as long as the user has no mapping of their own for it.
---@param buf integer
---@param mode string
---@param key string
---@param description string
---@param keys string
function M.default(buf, mode, key, description, keys)
  M.wrap(buf, mode, key, description, function(usual)
    return usual == key and keys or usual
  end)
end

return M
