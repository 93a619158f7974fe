-- Gives some of Vim's keys another action in a buffer, also where the user reaches them through a mapping.
--
-- A mapping of the user's that gives one of the keys, such as `j` to `gj` or `<C-D>` to `<C-D>zz`, gets the action in
-- place of that key. Any other is left alone.
local mappings = require("comment-pane.base.mappings")

local M = {}

local api = vim.api

---Gives the key codes to run in place of a key; nothing to leave it to Vim.
---@alias comment-pane.KeyAction fun(): string?
---By mode, and then by the key as vim.keycode() gives it.
---@alias comment-pane.KeyActions table<string, table<string, comment-pane.KeyAction>>

---Of a key such as g<Down>.
local MOST_KEY_BYTES = 4

---@param actions table<string, comment-pane.KeyAction>
---@param keys string
---@return string? key The one that `keys` start with.
local function leading_key(actions, keys)
  for length = 1, MOST_KEY_BYTES do
    if actions[keys:sub(1, length)] then
      return keys:sub(1, length)
    end
  end
end

---@param map comment-pane.Mapping
---@param actions table<string, comment-pane.KeyAction>
---@return boolean
local function may_give_key(map, actions)
  local rhs = map.rhs or ""
  -- What is local to the user's script cannot be run from here.
  local needs_script = map.script == 1 or rhs:find("<SID>") or rhs:find("%f[%w]s:")
  if map.noremap ~= 1 or needs_script then
    return false
  end
  return map.expr == 1 or leading_key(actions, vim.keycode(rhs)) ~= nil
end

---@param map comment-pane.Mapping
---@return string keys
local function keys_of(map)
  if map.expr == 0 then
    return vim.keycode(map.rhs)
  end
  local keys = tostring(map.callback and (map.callback() or "") or vim.fn.eval(vim.keycode(map.rhs)))
  return map.replace_keycodes == 1 and vim.keycode(keys) or keys
end

---@param lhs string
---@param actions table<string, comment-pane.KeyAction>
---@return comment-pane.Wrapper
local function wrapper_for(lhs, actions)
  return {
    description = "Among the lines in view",
    accepts = function(own)
      return may_give_key(own, actions)
    end,
    keys = function(own)
      local keys = own and keys_of(own) or vim.keycode(lhs)
      local key = leading_key(actions, keys)
      local replacement = key and actions[key]()
      return replacement and replacement .. keys:sub(#key + 1) or keys
    end,
  }
end

---@param mode string
---@param actions table<string, comment-pane.KeyAction>
---@return string[] keys Those that have an action, and those that the user has mapped to one of them.
local function keys_to_map(mode, actions)
  local keys = vim.tbl_map(vim.fn.keytrans, vim.tbl_keys(actions))
  for _, map in ipairs(api.nvim_get_keymap(mode)) do
    if map.rhs and map.expr == 0 and actions[vim.keycode(map.rhs)] then
      table.insert(keys, map.lhs)
    end
  end
  return keys
end

---@param buf integer
---@param by_mode comment-pane.KeyActions
---@return fun()[] releases
local function map_all(buf, by_mode)
  local releases = {}
  for mode, actions in pairs(by_mode) do
    for _, lhs in ipairs(keys_to_map(mode, actions)) do
      table.insert(releases, mappings.take_over(buf, mode, lhs, wrapper_for(lhs, actions)))
    end
  end
  return releases
end

---By set of actions and by buffer: how many windows use them, and what gives their keys back.
---@type table<comment-pane.KeyActions, table<integer, { users: integer, releases: fun()[] }>>
local in_use = vim.defaulttable(function()
  return {}
end)

---@param buf integer
---@param by_mode comment-pane.KeyActions
---@return fun() release The keys are given back when each user has called its own.
function M.add(buf, by_mode)
  local use = in_use[by_mode][buf] or { users = 0, releases = map_all(buf, by_mode) }
  in_use[by_mode][buf] = use
  use.users = use.users + 1
  return function()
    use.users = use.users - 1
    if use.users > 0 then
      return
    end
    in_use[by_mode][buf] = nil
    for _, release in ipairs(use.releases) do
      release()
    end
  end
end

---The keys that call a function of a module. If it returns false, the command fails as a motion does.
---@param call string What follows `require`.
---@return string
function M.command(call)
  return vim.keycode(("<Cmd>lua require'comment-pane.view.key_actions'.fail_unless(require%s)<CR>"):format(call))
end

---An error with no text cancels the operator and ends a macro. Where there is neither, a message UI is spared it.
---@param succeeded boolean
function M.fail_unless(succeeded)
  if succeeded or (vim.fn.reg_executing() == "" and not api.nvim_get_mode().mode:find("^no")) then
    return
  elseif vim.fn.has("nvim-0.11") == 1 then
    api.nvim_echo({ { "" } }, false, { err = true })
  else
    api.nvim_err_writeln("")
  end
end

return M
