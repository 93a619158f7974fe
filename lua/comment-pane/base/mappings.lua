-- Buffer-local mappings that take over some of Vim's keys, and keep the user's own mappings of those keys working.
--
-- A mapping of the user's that gives one of the keys, such as `j` to `gj` or `<C-D>` to `<C-D>zz`, is wrapped. Any
-- other is left alone.
local M = {}

local api = vim.api

---Gives the keys to run in place of a key; nothing to leave it to Vim.
---@alias comment-pane.KeyAction fun(): string?
---By mode, and then by the key as vim.keycode() gives it.
---@alias comment-pane.KeyActions table<string, table<string, comment-pane.KeyAction>>

local DESCRIPTION = "Among the lines in view (comment-pane)"

---@param actions table<string, comment-pane.KeyAction>
---@param keys string
---@return string? key The one that `keys` start with.
local function leading_key(actions, keys)
  for length = 1, 4 do
    if actions[keys:sub(1, length)] then
      return keys:sub(1, length)
    end
  end
end

---@param map table As maparg() gives it.
---@param actions table<string, comment-pane.KeyAction>
---@return boolean
local function can_wrap(map, actions)
  -- What is local to the user's script cannot be run from here.
  if map.noremap ~= 1 or map.script == 1 or (map.rhs or ""):find("<SID>") or (map.rhs or ""):find("%f[%w]s:") then
    return false
  end
  return map.expr == 1 or leading_key(actions, vim.keycode(map.rhs or "")) ~= nil
end

---@param map table
---@return string keys
local function keys_of(map)
  if map.expr == 0 then
    return vim.keycode(map.rhs)
  end
  local keys = tostring(map.callback and (map.callback() or "") or vim.fn.eval(vim.keycode(map.rhs)))
  return map.replace_keycodes == 1 and vim.keycode(keys) or keys
end

---Maps a key of the current buffer.
---@param mode string
---@param lhs string
---@param actions table<string, comment-pane.KeyAction>
---@return table? own The user's buffer-local mapping, if this has replaced one.
local function wrap(mode, lhs, actions)
  local own = vim.fn.maparg(lhs, mode, false, true)
  if own.desc == DESCRIPTION or (own.lhs and not can_wrap(own, actions)) then
    return nil
  end
  local options = { expr = true, noremap = true, silent = own.silent == 1, desc = DESCRIPTION }
  function options.callback()
    local map = own
    if own.buffer ~= 1 then
      -- The user may have mapped the key since, and maparg() finds a global mapping only if no local one hides it.
      api.nvim_buf_del_keymap(0, mode, lhs)
      map = vim.fn.maparg(lhs, mode, false, true)
      if map.lhs and not can_wrap(map, actions) then
        return api.nvim_feedkeys(vim.keycode(lhs), "im", false) or ""
      end
      api.nvim_buf_set_keymap(0, mode, lhs, "", options)
    end
    local keys = map.lhs and keys_of(map) or vim.keycode(lhs)
    local key = leading_key(actions, keys)
    local replaced = key and actions[key]()
    return replaced and replaced .. keys:sub(#key + 1) or keys
  end
  api.nvim_buf_set_keymap(0, mode, lhs, "", options)
  return own.buffer == 1 and own or nil
end

---By set of actions and by buffer: how many windows use them, and the keys with the mappings that they replace.
---@type table<table, table<integer, { users: integer, keys: { mode: string, lhs: string, own?: table }[] }>>
local mapped = vim.defaulttable(function()
  return {}
end)

---@param buf integer
---@param by_mode comment-pane.KeyActions
---@return fun() release
function M.add(buf, by_mode)
  local state = mapped[by_mode][buf] or { users = 0, keys = {} }
  state.users, mapped[by_mode][buf] = state.users + 1, state
  api.nvim_buf_call(buf, function()
    for mode, actions in pairs(state.users == 1 and by_mode or {}) do
      local keys = vim.tbl_map(vim.fn.keytrans, vim.tbl_keys(actions))
      for _, map in ipairs(api.nvim_get_keymap(mode)) do
        keys[#keys + 1] = map.rhs and map.expr == 0 and actions[vim.keycode(map.rhs)] and map.lhs or nil
      end
      for _, lhs in ipairs(keys) do
        state.keys[#state.keys + 1] = { mode = mode, lhs = lhs, own = wrap(mode, lhs, actions) }
      end
    end
  end)
  return function()
    state.users = state.users - 1
    mapped[by_mode][buf] = state.users > 0 and state or nil
    for _, key in ipairs(state.users == 0 and api.nvim_buf_is_loaded(buf) and state.keys or {}) do
      api.nvim_buf_call(buf, function()
        if vim.fn.maparg(key.lhs, key.mode, false, true).desc == DESCRIPTION then
          api.nvim_buf_del_keymap(0, key.mode, key.lhs)
          if key.own then
            vim.fn.mapset(key.mode, false, key.own)
          end
        end
      end)
    end
  end
end

---The keys that call a function of a module. If it returns false, the command fails as a motion does.
---@param call string What follows `require`.
---@return string
function M.command(call)
  return vim.keycode(("<Cmd>lua require'comment-pane.base.mappings'.fail_unless(require%s)<CR>"):format(call))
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
