-- The keys that are typed in the pane and meant for the source: undo, folds, other files.
local brief = require("comment-pane.pane.layout.brief")
local code_window = require("comment-pane.pane.forward.code_window")
local commands = require("comment-pane.pane.forward.commands")
local errors = require("comment-pane.base.errors")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---Neovim's own keys, and how each is run in the code.
---@type table<string, fun(command: string): string?>
local FORWARDED = {}
for keys in ("u U <C-R> g- g+ <C-G> za zA zc zC zo zO zv zx zX zm zM zr zR zn zN zi zj zk"):gmatch("%S+") do
  FORWARDED[vim.keycode(keys)] = code_window.run_and_follow
end
FORWARDED[vim.keycode("<C-^>")], FORWARDED[vim.keycode("<C-6>")] = code_window.enter_and_run, code_window.enter_and_run

---@param keys string
---@return function
local function forwarded_key(keys)
  return function()
    if not brief.fold(keys) then
      errors.raise(FORWARDED[keys]("normal! " .. (vim.v.count > 0 and vim.v.count or "") .. keys))
    end
  end
end

---Opens the file named under the cursor in the code window, looking beside the source first.
local function follow_file()
  local pane, name = panes.here(), vim.fn.expand("<cfile>"):gsub("[.,]+$", "")
  if not pane then
    return
  end
  local found = name ~= "" and pane.code:call(function()
    return vim.fn.findfile(name)
  end) or ""
  if found == "" then
    return errors.raise(("comment-pane: there is no file \"%s\" in 'path'"):format(name))
  end
  api.nvim_set_current_win(pane.code.win)
  errors.raise(errors.try("edit " .. vim.fn.fnameescape(found)))
end

---The pane's version of a user's mapping whose right side is a forwarded key or command.
---@param map vim.api.keyset.get_keymap
---@return function?
local function forwarded_mapping(map)
  local rhs = map.expr == 0 and map.rhs or ""
  if map.noremap == 1 and FORWARDED[vim.keycode(rhs)] then
    return forwarded_key(vim.keycode(rhs))
  end
  -- A <Cmd> fires no CmdlineLeave. Neovim's own ]b and its like are functions, with their command as the description.
  local line = rhs:match("^<[Cc][Mm][Dd]>([^<]*)<[Cc][Rr]>$") or (map.callback and (map.desc or ""):match("^:(%a+)$"))
  return line
      and commands.is_for_source(line)
      and function()
        local count = map.callback and vim.v.count > 0 and vim.v.count or ""
        commands.run_line(count .. line)
      end
    or nil
end

local DESCRIPTION = "In the code (comment-pane)"

---Maps the forwarded keys that the user has not mapped, and the user's keys for them. Call it again for new mappings.
---@param buf integer
function M.map_forwarded(buf)
  local wanted = { gf = follow_file }
  for keys in pairs(FORWARDED) do
    wanted[vim.fn.keytrans(keys)] = forwarded_key(keys)
  end
  for _, map in ipairs(api.nvim_get_keymap("n")) do
    wanted[map.lhs] = forwarded_mapping(map)
  end
  for _, map in ipairs(api.nvim_buf_get_keymap(buf, "n")) do
    if map.desc == DESCRIPTION then
      api.nvim_buf_del_keymap(buf, "n", map.lhs)
    else
      wanted[map.lhs] = nil
    end
  end
  for keys, action in pairs(wanted) do
    api.nvim_buf_set_keymap(buf, "n", keys, "", { callback = action, desc = DESCRIPTION })
  end
end

---@param buf integer
function M.map_motions(buf)
  for _, mode in ipairs({ "n", "x", "o" }) do
    api.nvim_buf_set_keymap(buf, mode, "]c", "<Plug>(comment-pane-next)", { desc = "Next comment" })
    api.nvim_buf_set_keymap(buf, mode, "[c", "<Plug>(comment-pane-previous)", { desc = "Previous comment" })
  end
end

return M
