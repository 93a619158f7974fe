-- What the user does in the pane that is meant for the source: undo, folds, writing, and following a file name.
local edits = require("comment-pane.buffer.edits")
local message = require("comment-pane.base.message")

local M = {}

local api = vim.api

local UNDO_KEYS = { "u", "U", "<C-r>", "g-", "g+" }
local FOLD_KEYS =
  { "za", "zA", "zc", "zC", "zo", "zO", "zv", "zx", "zX", "zm", "zM", "zr", "zR", "zn", "zN", "zi", "zj", "zk" }
local UNDO_COMMANDS = { undo = true, redo = true, earlier = true, later = true, undolist = true }

---@return comment-pane.Pane?
local function current_pane()
  return require("comment-pane.pane.windows").of(api.nvim_get_current_win())
end

---Runs a command in the code window, on the pane's line, and goes where it leaves the cursor.
---@param command string
function M.run(command)
  local pane = current_pane()
  if not pane or not pane.mirror:sync(true) then
    return
  end
  -- While the source's last undo step is still open, `u` ignores its count.
  edits.undo_step(pane.mirror.source, false)
  pane.code:follow_cursor(pane.comments:cursor_line())
  pane.code:call(function()
    message.attempt(vim.cmd, command)
  end)
  pane.mirror:sync(true)
  pane.comments:follow_cursor(pane.code:cursor_line())
  -- The code's folds are mirrored afresh. An open one that is left here would open the code's again.
  vim.cmd("noautocmd normal! zE")
end

---Opens the file named under the cursor in the code window, looking beside the source first.
local function follow_file()
  local pane, name = current_pane(), vim.fn.expand("<cfile>"):gsub("[.,]+$", "")
  if not pane then
    return
  end
  local found = name ~= "" and pane.code:call(function()
    return vim.fn.findfile(name)
  end) or ""
  if found == "" then
    return message.warn(("there is no file \"%s\" in 'path'"):format(name))
  end
  api.nvim_set_current_win(pane.code.win)
  message.attempt(vim.cmd, "edit " .. vim.fn.fnameescape(found))
end

---@param mirror comment-pane.Mirror
---@param file string
local function write(mirror, file)
  if not mirror:sync(true) then
    return message.warn("not written: the pane's last edit has not reached the file")
  end
  local name = file ~= api.nvim_buf_get_name(mirror.buf) and vim.fn.fnameescape(file) or ""
  -- The pane stays modified after a failure, which keeps :wq from going on.
  if mirror:run_in_source(("write%s %s %s"):format(vim.v.cmdbang == 1 and "!" or "", vim.v.cmdarg, name)) then
    mirror:sync(true)
    mirror:reflect_modified()
  end
end

local function redirect_undo_command()
  local line = vim.fn.getcmdline()
  local ok, parsed = pcall(api.nvim_parse_cmd, line, {})
  if vim.fn.getcmdtype() == ":" and ok and UNDO_COMMANDS[parsed.cmd] then
    vim.fn.setcmdline(("lua require('comment-pane.pane.forward.keys').run(%q)"):format(line))
  end
end

---@param mirror comment-pane.Mirror
function M.attach(mirror)
  local buf = mirror.buf
  local function map(modes, keys, action, desc)
    vim.keymap.set(modes, keys, action, { buffer = buf, desc = desc })
  end
  for _, keys in ipairs(vim.list_extend(vim.list_slice(UNDO_KEYS), FOLD_KEYS)) do
    map("n", keys, function()
      M.run("normal! " .. (vim.v.count > 0 and vim.v.count or "") .. vim.keycode(keys))
    end, keys .. " in the code")
  end
  map("n", "gf", follow_file, "Open the file in the code window")
  map({ "n", "x", "o" }, "]c", "<Plug>(comment-pane-next)", "Next comment")
  map({ "n", "x", "o" }, "[c", "<Plug>(comment-pane-previous)", "Previous comment")

  local group = api.nvim_create_augroup("comment-pane.forwarding", { clear = false })
  api.nvim_clear_autocmds({ group = group, buffer = buf })
  local function on(events, callback)
    api.nvim_create_autocmd(events, {
      group = group,
      buffer = buf,
      nested = true,
      callback = function(event)
        callback(event)
      end,
    })
  end
  on("BufWriteCmd", function(event)
    write(mirror, event.match)
  end)
  on("BufReadCmd", function()
    -- :edit has emptied the buffer, which is no edit of the comments.
    mirror.watch.ended, mirror.outline.seen = true, nil
    mirror:start_watching()
    mirror:sync(true)
    vim.bo[buf].filetype = "commentpane"
  end)
  on("CmdlineLeave", redirect_undo_command)
end

return M
