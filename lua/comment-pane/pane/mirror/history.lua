-- Makes Neovim's own undo in the pane's buffer act on the source.
--
-- No mapping catches `:normal! u`, or a plugin's `u` such as vim-repeat's. So the pane's buffer gets an empty undo step
-- for each of the source's. When Neovim moves to one of those, the source is moved to the step that it stands for.
local message = require("comment-pane.base.message")

local M = {}

local api = vim.api

---How many steps are copied in each direction. They are copied again after each move, so this only limits a count.
local MOST_STEPS = 100

---@class comment-pane.History
---@field buf integer
---@field source integer
---@field source_steps table<integer, integer> The source's undo step for each of the pane's, by |changenr()|.
---@field seen? integer The pane's step when its changes were last read.
---@field joinable? integer The pane's step whose changes go into the source's last step.
local History = {}
History.__index = History

---@param buf integer
---@return integer
local function current_step(buf)
  return buf == api.nvim_get_current_buf() and vim.fn.changenr() or api.nvim_buf_call(buf, vim.fn.changenr)
end

---@param buf integer
---@param source integer
---@return comment-pane.History
function M.new(buf, source)
  return setmetatable({ buf = buf, source = source, source_steps = {} }, History)
end

---Runs a change that must not be undone in the pane. Neovim drops the buffer's undo history for it.
---@param change fun()
function History:without_undo(change)
  vim.bo[self.buf].undolevels = -1
  change()
  vim.bo[self.buf].undolevels = 1000
  self.source_steps, self.joinable = {}, nil
end

---@return boolean
function History:matches_source()
  return self.source_steps[current_step(self.buf)] == current_step(self.source)
end

---The part of a buffer's undo tree that is near its current step.
---@param buf integer
---@return { root: integer, steps: integer[], parents: table<integer, integer>, current: integer, newest: integer }
local function nearby_tree(buf)
  local entries, parents, all = vim.fn.undotree(buf).entries, {}, {}
  local function walk(branch, parent)
    for _, entry in ipairs(branch) do
      walk(entry.alt or {}, parent)
      parents[entry.seq] = parent
      table.insert(all, entry.seq)
      parent = entry.seq
    end
  end
  walk(entries, 0)
  table.sort(all)

  -- `entries` is the branch that `u` and CTRL-R move along, and `curhead` marks the next step to redo.
  local current = #entries
  for index, entry in ipairs(entries) do
    current = entry.curhead and index - 1 or current
  end
  local function step_at(index)
    local entry = entries[math.min(index, #entries)]
    return entry and entry.seq or 0
  end
  local root, newest = step_at(current - MOST_STEPS), step_at(current + MOST_STEPS)
  local steps, is_copied = {}, { [root] = true }
  for index, step in ipairs(all) do
    local is_near = (step <= newest and step > root) or index > #all - MOST_STEPS
    is_copied[step] = is_copied[step] or (is_near and is_copied[parents[step]])
    if step ~= root and is_copied[step] then
      table.insert(steps, step)
    end
  end
  return { root = root, steps = steps, parents = parents, current = step_at(current), newest = newest }
end

---Replaces the undo history of the pane's buffer, which must be the current one, by a copy of the source's.
function History:copy_from_source()
  local tree, view = nearby_tree(self.source), vim.fn.winsaveview()
  local function add_empty_step()
    vim.cmd(("keepjumps call nvim_buf_set_text(0, %d, 0, %d, 0, [''])"):format(view.lnum - 1, view.lnum - 1))
    -- Setting the option ends the step.
    vim.cmd("noautocmd let &l:undolevels = &l:undolevels")
  end
  self:without_undo(add_empty_step)
  self.source_steps = { [0] = tree.root }
  local copies, at = { [tree.root] = 0 }, tree.root
  local function go_to(step)
    if step ~= at then
      vim.cmd("silent keepjumps noautocmd undo " .. copies[step])
      at = step
    end
  end
  for _, step in ipairs(tree.steps) do
    go_to(tree.parents[step])
    add_empty_step()
    at, copies[step] = step, vim.fn.changenr()
    self.source_steps[copies[step]] = step
  end
  -- CTRL-R takes the branch that was visited last.
  go_to(tree.newest)
  go_to(tree.current)
  vim.fn.winrestview(view)
  self.seen = vim.fn.changenr()
  self.source_steps[self.seen] = current_step(self.source)
end

---If the pane's latest changes came from an undo or a redo, makes the same move in the source.
---@return integer? line The source's cursor line after that; nothing if the changes were edits.
function History:follow_undo()
  local step, before = current_step(self.buf), self.seen
  local wanted = step ~= before and self.source_steps[step]
  self.seen = step
  if not wanted then
    return nil
  end
  self.source_steps, self.joinable = {}, nil
  return api.nvim_buf_call(self.source, function()
    message.attempt(vim.cmd, "silent undo " .. wanted)
    return vim.fn.line(".")
  end)
end

---Whether the pane's latest changes belong to the source's last undo step, as those of one Insert do.
---@return boolean
function History:continues_step()
  return self.seen == self.joinable
end

---Notes that the source has the pane's latest changes.
---@param has_changed boolean They changed the source.
function History:record(has_changed)
  self.source_steps[self.seen] = current_step(self.source)
  self.joinable = has_changed and self.seen or self.joinable
end

---Makes the next edit in the pane a part of the source's last undo step.
function History:join_next_edit()
  self.joinable = vim.fn.undotree(self.buf).seq_last + 1
end

return M
