-- With `pane.search = "code"`, the search keys of a code window pass over the comments that it hides.
local config = require("comment-pane.base.config")
local key_actions = require("comment-pane.view.key_actions")
local mappings = require("comment-pane.base.mappings")
local offsets = require("comment-pane.view.search.offset")
local passing = require("comment-pane.view.search.passing")
local scheduler = require("comment-pane.view.scheduler")

local M = {}

local api = vim.api

---@return comment-pane.OpenComments? open Those of the current window, if it hides comments.
local function open_here()
  local page = scheduler.pages[api.nvim_get_current_win()]
  return page and page.hidden.looks.buf == api.nvim_get_current_buf() and page.hidden.open or nil
end

---@return comment-pane.Search search One that starts here and now.
local function new_search()
  local open = open_here()
  local search = { count = vim.v.count1, view = vim.fn.winsaveview(), last_jump = vim.fn.getpos("''") }
  if not open then
    -- `.` has repeated it in another window.
    function search.is_hidden()
      return false
    end
    return search
  end
  local pane = scheduler.pages[open.window.win].pane
  search.pane = pane and pane.side
  open.looks:wait()
  open:update()
  -- The comments that are open now count, and not those that the cursor opens on its way.
  local at_start = setmetatable({ ranges = vim.deepcopy(open.ranges) }, { __index = open })
  function search.is_hidden(position)
    local line, col = unpack(position)
    local start = open.looks:start(line)
    return start ~= nil and (col >= start or open.looks:is_alone(line)) and not at_start:shows(line)
  end
  return search
end

---@param call string A call of one of this module's functions.
---@return string keys In <> notation.
local function command(call)
  return ("<Cmd>lua require'comment-pane.view.search'.%s<CR>"):format(call)
end

---The <Cmd> of `n`, `*` and their like. `.` runs it again, and so passes over comments afresh.
---@param key string
function M.move(key)
  passing.move(new_search(), key, key == "N" and "N" or "n")
end

---The <Cmd> of `gn` and `gN`.
---@param key "gn"|"gN"
function M.select(key)
  if vim.fn.mode():find("^[vV\22]") then
    passing.move(new_search(), key, key)
  else
    passing.select(new_search(), key)
  end
end

---The <Cmd> of a `/` or a `?` whose line was aborted.
---@param encoded string That key and the line after it, in hexadecimal.
function M.move_by_line(encoded)
  local keys = vim.text.hexdecode(encoded):gsub("%c", "\22%0")
  passing.move(new_search(), keys .. "\r", "n")
end

---The search that Vim is running by itself.
---@type comment-pane.Search?
local running

---Goes on from the match that Vim has found.
function M.finish()
  local search = assert(running)
  if search.count == 1 then
    return passing.move(search, nil, "n")
  end
  -- Vim has counted hidden matches too.
  vim.fn.winrestview(search.view)
  passing.move(search, "n", "n")
end

---The keys that stand for a line that was aborted.
local aborted = ""

function M.type_aborted()
  -- If the line was typed after CTRL-O, aborting it has resumed Insert mode.
  local prefix = api.nvim_get_mode().mode:find("^[iR]") and vim.keycode("<C-\\><C-O>") or ""
  api.nvim_feedkeys(prefix .. aborted, "in", false)
end

---Aborts the line that is being left, and has a <Cmd> search for it.
---@param prefix string The keys that came before it.
local function search_by_command(prefix)
  local encoded = vim.text.hexencode(vim.fn.getcmdtype() .. vim.fn.getcmdline())
  aborted = prefix .. vim.keycode(command(("move_by_line('%s')"):format(encoded)))
  vim.cmd("let v:event.abort = v:true")
  api.nvim_feedkeys(vim.keycode(command("type_aborted()")), "in", false)
end

---@return string
local function typed_count()
  return vim.v.count > 0 and tostring(vim.v.count) or ""
end

---An operator acts as soon as Vim has searched. So it is typed again, with a <Cmd>.
---@return fun() on_enter To be called as the line is left.
local function operator_again()
  local forced = api.nvim_get_mode().mode:sub(3)
  local operator = '"' .. vim.v.register .. typed_count() .. vim.v.operator
  return function()
    local offset = offsets.of_line(vim.fn.getcmdtype(), vim.fn.getcmdline())
    search_by_command(operator .. (forced ~= "" and forced or offsets.forcing_key(offset)))
  end
end

---Vim searches by itself, so that CTRL-G and CTRL-T count. But not if it would fail, before the pane is asked.
---@return fun() on_enter To be called as the line is left.
local function finish_afterwards()
  local count = typed_count()
  running = new_search()
  return function()
    local pattern = offsets.pattern_of_line(vim.fn.getcmdtype(), vim.fn.getcmdline())
    local is_valid, line = pcall(vim.fn.search, pattern, "cnw")
    if is_valid and line == 0 then
      search_by_command(count)
    else
      api.nvim_feedkeys(vim.keycode(command("finish()")), "in", false)
    end
  end
end

---The action of `/` and `?`. The line is Vim's own, with its history and 'incsearch'.
local function watch_line()
  local win = api.nvim_get_current_win()
  local on_enter = api.nvim_get_mode().mode:find("^no") and operator_again() or finish_afterwards()
  api.nvim_create_autocmd("CmdlineLeave", {
    group = api.nvim_create_augroup("comment-pane.search", {}),
    callback = function()
      -- CTRL-R = and the command-line window have lines of their own.
      local is_ours = vim.fn.getcmdtype():find("[/?]") ~= nil and api.nvim_get_current_win() == win
      if is_ours and not vim.v.event.abort then
        on_enter()
      end
      return is_ours
    end,
  })
end

---@param key string
---@return string keys
local function motion_keys(key)
  local is_forceable = api.nvim_get_mode().mode == "no" and (key == "n" or key == "N")
  local force = is_forceable and offsets.forcing_key(offsets.last()) or ""
  return force .. vim.keycode(command(("move('%s')"):format(key)))
end

---@param key string
---@return string keys
local function selection_keys(key)
  return vim.keycode(command(("select('%s')"):format(key)))
end

-- stylua: ignore
local KEYS = {
  n = motion_keys, N = motion_keys,
  ["*"] = motion_keys, ["#"] = motion_keys, ["g*"] = motion_keys, ["g#"] = motion_keys,
  gn = selection_keys, gN = selection_keys,
  ["/"] = watch_line, ["?"] = watch_line,
}

---@type comment-pane.KeyActions
local ACTIONS = { n = {}, x = {}, o = {} }
for key, keys_for in pairs(KEYS) do
  for _, actions in pairs(ACTIONS) do
    actions[key] = function()
      return open_here() and keys_for(key) or nil
    end
  end
end
-- These are Neovim's own mappings, which search for the selection.
ACTIONS.x["*"] = nil
ACTIONS.x["#"] = nil

---@param usual string
---@return string keys
local function search_for_selection(usual)
  if not open_here() then
    return usual
  end
  running = new_search()
  running.count = 1
  return usual .. command("finish()")
end

---Gives the keys of a buffer these actions, if its options ask for that.
---@param buf integer
---@return fun()? release
function M.attach(buf)
  if config.of(buf).pane.search ~= "code" then
    return nil
  end
  local releases = { key_actions.add(buf, ACTIONS) }
  for _, key in ipairs({ "*", "#" }) do
    table.insert(releases, mappings.wrap(buf, "x", key, "Search the code in view", search_for_selection))
  end
  return function()
    for _, release in ipairs(releases) do
      release()
    end
  end
end

return M
