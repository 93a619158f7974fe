-- Makes the pane's buffer stand in for its source, for the user and for other plugins.
local commands = require("comment-pane.pane.forward.commands")
local editing = require("comment-pane.pane.editing")
local files = require("comment-pane.pane.forward.files")
local keys = require("comment-pane.pane.forward.keys")
local marks = require("comment-pane.pane.forward.marks")
local names = require("comment-pane.pane.names")
local options = require("comment-pane.pane.options")
local panes = require("comment-pane.pane.panes")

local M = {}

local api = vim.api

---The state of each mirror's source when its TextChanged and BufModifiedSet last fired.
---@type table<comment-pane.Mirror, { version: integer, modified: boolean }>
local announced = setmetatable({}, { __mode = "k" })

---@param mirror comment-pane.Mirror
---@return { version: integer, modified: boolean }
local function state_of_source(mirror)
  return { version = mirror.looks:version(), modified = vim.bo[mirror.source].modified }
end

---Fires the source's TextChanged and BufModifiedSet if they are due. Neovim does so only for the current buffer.
---@param pane comment-pane.Pane
---@param also? string An event to fire first.
local function fire_source_events(pane, also)
  local mirror = pane.mirror
  local was, now = announced[mirror], state_of_source(mirror)
  announced[mirror] = now
  local events = { also }
  if was and was.version ~= now.version then
    table.insert(events, "TextChanged")
  end
  if was and was.modified ~= now.modified then
    table.insert(events, "BufModifiedSet")
  end
  for _, event in ipairs(events) do
    pane.code:call(function()
      vim.cmd("silent doautocmd <nomodeline> " .. event)
    end)
  end
  if #events > 0 then
    mirror:settle()
    mirror:reflect_modified()
  end
end

---To be called between commands, while the user is in the pane.
---@param pane comment-pane.Pane
function M.catch_up(pane)
  files.rename_source(pane.mirror)
  pane.mirror:note_cursor()
  if pane.mirror:is_in_step() and not pane.mirror:is_typing() then
    marks.sync(pane.mirror)
    fire_source_events(pane)
    pane.mirror:copy_history()
  end
end

---@param pane comment-pane.Pane
function M.enter(pane)
  local mirror = pane.mirror
  if mirror:enter() then
    marks.copy_from_source(mirror)
  end
  mirror:reflect_modified()
  if mirror:has_unsent_edit() then
    -- ZZ is to try to write it, and fail.
    vim.bo[mirror.buf].modified = true
  end
  announced[mirror] = state_of_source(mirror)
  options.inherit(pane)
  keys.map_forwarded(mirror.buf)
end

---@param pane comment-pane.Pane
function M.leave(pane)
  local mirror = pane.mirror
  if mirror:settle() then
    M.catch_up(pane)
    marks.move_file_marks(mirror)
    vim.bo[mirror.buf].modified = false
  end
end

---@type table<comment-pane.Mirror, true>
local attached = setmetatable({}, { __mode = "k" })
local group = api.nvim_create_augroup("comment-pane.forward", {})

-- A plugin that loads late may map a forwarded key, as vim-repeat does with `u`.
api.nvim_create_autocmd("SourcePost", {
  group = group,
  callback = function()
    local pane = panes.here()
    if pane and attached[pane.mirror] then
      keys.map_forwarded(pane.mirror.buf)
    end
  end,
})

---Sets up the mappings and the autocommands of a pane's buffer, unless it has them.
---@param mirror comment-pane.Mirror
function M.attach(mirror)
  if attached[mirror] then
    return
  end
  attached[mirror] = true
  local function on(events, callback)
    api.nvim_create_autocmd(events, { group = group, buffer = mirror.buf, nested = true, callback = callback })
  end
  keys.map_motions(mirror.buf)
  files.attach(mirror, group)
  editing.attach(mirror, on)
  names.attach(mirror)
  on("CmdlineLeave", commands.intercept_line)
  -- This comes after each command, also when more keys are waiting. So their speed does not change the result.
  on("TextChanged", function()
    local pane = panes.here()
    if pane and mirror:sync() then
      M.catch_up(pane)
    end
  end)
  on("InsertLeave", function()
    local pane = panes.here()
    if pane and mirror:settle() then
      fire_source_events(pane, "InsertLeave")
      mirror:copy_history()
    end
  end)
end

return M
