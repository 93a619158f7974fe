-- Maps a key in one buffer without taking it from the user or from another plugin.
local M = {}

local api = vim.api

---A mapping as maparg() describes it.
---@alias comment-pane.Mapping table

---@class comment-pane.Wrapper
---@field description string
---@field accepts fun(own: comment-pane.Mapping): boolean Any other mapping of the user's keeps its key.
---@field keys fun(own?: comment-pane.Mapping): string The key codes to run, given the user's mapping.

---:mksession would save a mapping to this key, but not the function behind it. It leaves out what has <SNR> in it.
---@param purpose string
---@param lhs string
---@return string plug A key of ours that goes with this one.
local function plug_for(purpose, lhs)
  return ("<Plug>(comment-pane-%s-%s)<SNR>"):format(purpose, vim.text.hexencode(vim.keycode(lhs)))
end

---@param mode string
---@param lhs string
---@return comment-pane.Mapping? mapping The one that the key has in the current buffer.
local function mapping_of(mode, lhs)
  local map = vim.fn.maparg(lhs, mode, false, true)
  return map.lhs and map or nil
end

---@param mode string
---@param lhs string
---@return comment-pane.Mapping?
local function search_global_mappings(mode, lhs)
  local typed = vim.keycode(lhs)
  return vim.iter(api.nvim_get_keymap(mode)):find(function(map)
    return vim.keycode(map.lhs) == typed
  end)
end

---Maps a key of the current buffer to a wrapper.
---
---The key leads to a <Plug> key, and only that one is an <expr>. So the key's mapping may be changed while the wrapper
---runs. If an <expr> mapping is deleted in its own callback, Neovim (up to 0.12 at least) goes on to read freed memory.
---@param mode string
---@param lhs string
---@param wrapper comment-pane.Wrapper
---@return fun()? release Nothing if the key stays as it was.
local function take_over_here(mode, lhs, wrapper)
  local plug, replaced = plug_for("key", lhs), mapping_of(mode, lhs)
  local is_wrapped_already = mapping_of(mode, plug) ~= nil
  if is_wrapped_already or (replaced and not wrapper.accepts(replaced)) then
    return nil
  end
  local buffer_own = replaced and replaced.buffer == 1 and replaced or nil
  local is_silent = replaced ~= nil and replaced.silent == 1

  local function has_key()
    return vim.fn.maparg(lhs, mode) == plug
  end
  local function map_key()
    local description = wrapper.description .. " (comment-pane)"
    api.nvim_buf_set_keymap(0, mode, lhs, plug, { noremap = true, silent = is_silent, desc = description })
  end
  ---This is looked up at each use, since plugins that load late replace their mappings.
  local function global_mapping()
    if not has_key() then
      return search_global_mappings(mode, lhs)
    end
    -- maparg() is a hundred times quicker than a search, but a buffer's mapping hides the global one from it.
    api.nvim_buf_del_keymap(0, mode, lhs)
    local map = mapping_of(mode, lhs)
    map_key()
    return map
  end
  local function run()
    local own = buffer_own or global_mapping()
    if not own or wrapper.accepts(own) then
      return wrapper.keys(own)
    elseif not has_key() then
      -- Another plugin has wrapped the key in turn, and falls back on this.
      return vim.keycode(lhs)
    end
    api.nvim_buf_del_keymap(0, mode, lhs)
    api.nvim_feedkeys(vim.keycode(lhs), "im", false)
    return ""
  end

  api.nvim_buf_set_keymap(0, mode, plug, "", { expr = true, noremap = true, silent = is_silent, callback = run })
  map_key()
  return function()
    if has_key() then
      api.nvim_buf_del_keymap(0, mode, lhs)
      if buffer_own then
        vim.fn.mapset(mode, false, buffer_own)
      end
    end
    pcall(api.nvim_buf_del_keymap, 0, mode, plug)
  end
end

---Maps a key of a buffer to a wrapper. A key has one wrapper at most.
---@param buf integer
---@param mode string
---@param lhs string
---@param wrapper comment-pane.Wrapper
---@return fun() release Gives the key back.
function M.take_over(buf, mode, lhs, wrapper)
  local release
  api.nvim_buf_call(buf, function()
    release = take_over_here(mode, lhs, wrapper)
  end)
  return function()
    if release and api.nvim_buf_is_loaded(buf) then
      api.nvim_buf_call(buf, release)
    end
  end
end

---Copies a mapping to a <Plug> key of the current buffer.
---@param mode string
---@param map comment-pane.Mapping
---@return string key
local function as_plug(mode, map)
  local key = plug_for("own", map.lhs)
  local copy = vim.tbl_extend("force", map, { lhs = key, lhsraw = vim.keycode(key), buffer = 1 })
  copy.lhsrawalt = nil
  vim.fn.mapset(mode, false, copy)
  return key
end

---A mapping that may give its own key again cannot be copied. Vim does not remap that key, but it would from the copy.
---@param map comment-pane.Mapping
---@return boolean
local function can_copy(map)
  if map.noremap == 1 or map.script == 1 then
    return true
  end
  return map.expr == 0 and not vim.startswith(vim.keycode(map.rhs or ""), vim.keycode(map.lhs))
end

---Maps a key to the keys that `action` returns. It is given the keys for what the key did before: the user's mapping,
---or else the key itself. All are in <> notation.
---@param buf integer
---@param mode string
---@param lhs string
---@param description string
---@param action fun(usual: string): string
---@return fun() release
function M.wrap(buf, mode, lhs, description, action)
  local function keys(own)
    return vim.keycode(action(own and as_plug(mode, own) or lhs))
  end
  return M.take_over(buf, mode, lhs, { description = description, accepts = can_copy, keys = keys })
end

---Maps a key to `keys`, for as long as the user has no mapping of their own for it.
---@param buf integer
---@param mode string
---@param lhs string
---@param description string
---@param keys string
---@return fun() release
function M.default(buf, mode, lhs, description, keys)
  return M.wrap(buf, mode, lhs, description, function(usual)
    return usual == lhs and keys or usual
  end)
end

return M
