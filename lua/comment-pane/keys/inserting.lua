-- What an operator cannot see of the Insert mode around it. Under `<Cmd>normal gcc<CR>`, the mode is just Normal.
local M = {}

local api = vim.api
local group = api.nvim_create_augroup("comment-pane.inserting", {})
local CTRL_C, CTRL_O = vim.keycode("<C-c>"), vim.keycode("<C-o>")

local is_inserting = false
---The line as it was at CTRL-O, which takes an automatic indent away. Nil unless Insert mode is paused.
---@type string?
local paused_on
---The user has typed no key since the last Insert began.
local is_mapped = false

---@return boolean
local function is_paused()
  return api.nvim_get_mode().mode:find("^ni") ~= nil
end

function M.entered()
  is_inserting, is_mapped, paused_on = true, true, nil
end

api.nvim_create_autocmd("InsertLeavePre", {
  group = group,
  callback = function()
    is_inserting = false
  end,
})

vim.on_key(function(key, typed)
  is_mapped = is_mapped and (typed or "") == ""
  if key == CTRL_C then
    -- It interrupts the autocommands too.
    is_inserting = false
  elseif key == CTRL_O and is_inserting then
    paused_on = api.nvim_get_current_line()
    -- The pause may end in Normal mode, which no event tells.
    api.nvim_create_autocmd("SafeState", {
      group = group,
      callback = function()
        paused_on = is_paused() and paused_on or nil
        return not paused_on
      end,
    })
  end
end, api.nvim_create_namespace("comment-pane.inserting"))

---@return { indent: string }? inserting If Insert mode goes on after the command at hand.
function M.around()
  return (is_inserting or paused_on or is_paused()) and { indent = (paused_on or ""):match("^[ \t]*") } or nil
end

---Whether the current line is a word that the mapping at hand has just typed, to be found again after its `gcc`.
---@return boolean
function M.is_placeholder()
  return is_mapped and not is_inserting and api.nvim_get_current_line():match("^%s*(%w+)$") == vim.fn.getreg(".")
end

---Lets the cursor stand after the end of its line, if Insert mode is to go on, until it does.
function M.allow_line_end()
  if not M.around() or vim.o.virtualedit:find("onemore") or vim.o.virtualedit:find("all") then
    return
  end
  local win, before = api.nvim_get_current_win(), api.nvim_get_option_value("virtualedit", { scope = "local" })
  vim.wo[win][0].virtualedit = "onemore"
  local waiting = api.nvim_create_augroup("comment-pane.line-end", {})
  api.nvim_create_autocmd({ "InsertCharPre", "InsertLeavePre", "SafeState" }, {
    group = waiting,
    callback = function()
      api.nvim_clear_autocmds({ group = waiting })
      pcall(api.nvim_set_option_value, "virtualedit", before, { win = win, scope = "local" })
    end,
  })
end

return M
