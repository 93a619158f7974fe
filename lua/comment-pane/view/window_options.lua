-- Window options that are set for a while and then given back.
local M = {}

local api = vim.api

---By window and option.
---@type table<integer, table<string, { own: any, lent: any }>>
local loans = {}

---Counts the times that a window's options may have changed, other than by a loan.
M.changes = 0

---@param win integer
---@param name string
---@return any
local function get(win, name)
  return api.nvim_get_option_value(name, { win = win, scope = "local" })
end

---No OptionSet is sent: the user's settings are not changing.
---@param win integer
---@param name string
---@param value any
function M.set_quietly(win, name, value)
  if get(win, name) ~= value then
    api.nvim_win_call(win, function()
      vim.cmd(("noautocmd let &l:%s = %s"):format(name, vim.fn.string(value == true and 1 or value or 0)))
    end)
  end
end

---@param win integer
---@param name string
---@return { own: any, lent: any }? loan Unless the user has set the option since.
local function active_loan(win, name)
  local loan = loans[win] and loans[win][name]
  return loan and loan.lent == get(win, name) and loan or nil
end

---The value that the user gave an option.
---@param win integer
---@param name string
---@return any
function M.own(win, name)
  local loan = active_loan(win, name)
  if loan then
    return loan.own
  end
  return get(win, name)
end

---@param win integer
---@param name string
---@return boolean
function M.is_borrowed(win, name)
  return loans[win] ~= nil and loans[win][name] ~= nil
end

---Those of the options that :diffthis sets which a plugin may have changed since.
local DIFF_OPTIONS = { "foldmethod", "foldcolumn", "foldenable", "foldlevel", "scrollbind", "cursorbind" }

---:diffthis turns 'wrap' off, and notes its value for :diffoff. If that was a borrowed one, the diff must start again.
---@param win integer
local function restart_diff(win)
  local values = {}
  for _, name in ipairs(DIFF_OPTIONS) do
    values[name] = get(win, name)
  end
  api.nvim_win_call(win, function()
    vim.cmd("noautocmd diffoff | noautocmd diffthis")
  end)
  for name, value in pairs(values) do
    M.set_quietly(win, name, value)
  end
end

---Ends a loan.
---@param win integer
---@param name string
local function put_back(win, name)
  local loan = active_loan(win, name)
  loans[win][name] = nil
  if loan then
    M.set_quietly(win, name, loan.own)
  end
  if loan and name == "wrap" and get(win, "diff") then
    restart_diff(win)
  end
end

---@param win integer
---@param name string
---@param value any Nil gives the option back.
function M.borrow(win, name, value)
  local own = M.own(win, name)
  loans[win] = loans[win] or {}
  if value == nil or value == own then
    return put_back(win, name)
  end
  loans[win][name] = { own = own, lent = value }
  M.set_quietly(win, name, value)
end

---@param win integer
---@return table<string, any> options The user's values of those that are lent.
function M.own_values(win)
  local owed = {}
  for name in pairs(loans[win] or {}) do
    owed[name] = M.own(win, name)
  end
  return owed
end

---@param win integer
function M.give_back(win)
  if loans[win] and api.nvim_win_is_valid(win) then
    for name in pairs(loans[win]) do
      put_back(win, name)
    end
  end
  loans[win] = nil
end

---A new window copies the options of one that shows its buffer. It is to get the user's values, and not ours.
local function undo_inherited()
  local win, buf = api.nvim_get_current_win(), api.nvim_get_current_buf()
  if next(loans[win] or {}) then
    return
  end
  for lender, lent in pairs(loans) do
    if lender ~= win and api.nvim_win_is_valid(lender) and api.nvim_win_get_buf(lender) == buf then
      for name, loan in pairs(lent) do
        if get(win, name) == loan.lent then
          M.set_quietly(win, name, loan.own)
        end
      end
    end
  end
end

---A buffer remembers the options that it is left with, so they are given back at BufLeave. If WinLeave follows, the
---window has kept its buffer, and they are borrowed again.
---@type { win: integer, buf: integer, lent: table }?
local left

local function before_leaving_buffer()
  local win = api.nvim_get_current_win()
  left = loans[win] and { win = win, buf = api.nvim_get_current_buf(), lent = {} }
  for name in pairs(loans[win] or {}) do
    left.lent[name] = get(win, name)
  end
  M.changes = M.changes + (left and 1 or 0)
  M.give_back(win)
end

local function before_leaving_window()
  if left and left.win == api.nvim_get_current_win() and left.buf == api.nvim_get_current_buf() then
    for name, value in pairs(left.lent) do
      M.borrow(left.win, name, value)
    end
  end
  left = nil
end

---@param event vim.api.keyset.create_autocmd.callback_args
local function on_option_set(event)
  M.changes = M.changes + 1
  -- Setting the value that is lent changes nothing, but it is the user's from now on.
  local win = api.nvim_get_current_win()
  if active_loan(win, event.match) and vim.v.option_command ~= "setglobal" then
    loans[win][event.match] = nil
  end
end

local group = api.nvim_create_augroup("comment-pane.loans", {})
api.nvim_create_autocmd({ "WinNew", "BufWinEnter" }, { group = group, callback = undo_inherited })
api.nvim_create_autocmd("BufLeave", { group = group, callback = before_leaving_buffer })
api.nvim_create_autocmd("WinLeave", { group = group, callback = before_leaving_window })
api.nvim_create_autocmd("WinClosed", {
  group = group,
  callback = function(event)
    M.give_back(tonumber(event.match) --[[@as integer]])
  end,
})
local WATCHED = "wrap,conceallevel,concealcursor,sidescrolloff,linebreak,breakindent,showbreak,list,syntax,winbar"
api.nvim_create_autocmd("OptionSet", { group = group, pattern = WATCHED, callback = on_option_set })

return M
