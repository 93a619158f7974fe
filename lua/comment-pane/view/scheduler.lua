-- The moments at which windows are brought up to date.
local comments = require("comment-pane.view.comments")
local message = require("comment-pane.base.message")

local M = {}

local api = vim.api

---idle     Neovim is about to wait for a key. Anything may be done.
---key      A typed command is next, with no rest before it. Anything may be done, so the speed of keys does not matter.
---drawing  A redraw has begun, as it also does at a prompt or during a search. Text and windows must stay as they are.
---@alias comment-pane.Moment "idle"|"key"|"drawing"

---@class comment-pane.Listener
---@field update? fun(moment: comment-pane.Moment)
---@field finish? fun(moment: comment-pane.Moment) After every `update`.
---@field was_altered? fun(): boolean Asked after each redraw. If so, there is another update.
---@field on_key? fun(key: string, typed: string): string? After `update`.

---@type table<string, comment-pane.Listener>
local listeners = {}
local STEPS = { "update", "finish" }
local namespace = api.nvim_create_namespace("comment-pane.frames")

---running  The listeners are at work, and the events that they cause are no news.
---rested   No key has come since they last had a free hand.
---behind   A key has.
---@type "running"|"rested"|"behind"
local state = "behind"
---The 'changedtick' of the current buffer before the last key.
local tick = 0

---@param moment? comment-pane.Moment
function M.run(moment)
  if state == "running" then
    return
  end
  local before = state
  state, moment = "running", moment or "idle"
  for _, step in ipairs(STEPS) do
    for _, listener in pairs(listeners) do
      if listener[step] then
        message.attempt(listener[step], moment)
      end
    end
  end
  state = moment == "drawing" and before or "rested"
end

---@param key string
---@param typed string
---@return string?
local function on_key(key, typed)
  if state == "running" then
    return
  elseif state == "behind" and typed ~= "" and api.nvim_get_mode().mode == "n" then
    M.run("key")
  end
  state, tick = "behind", api.nvim_buf_get_changedtick(0)
  local replaced
  for _, listener in pairs(listeners) do
    replaced = listener.on_key and listener.on_key(key, typed) or replaced
  end
  return replaced
end

---Nothing runs while nobody listens.
---@param name string
---@param listener? comment-pane.Listener
function M.listen(name, listener)
  local was_on = next(listeners) ~= nil
  listeners[name] = listener
  if was_on == (next(listeners) ~= nil) then
    return
  end
  local group = api.nvim_create_augroup("comment-pane.frames", {})
  vim.on_key(not was_on and on_key or nil, namespace)
  if was_on then
    return api.nvim_set_decoration_provider(namespace, {})
  end
  -- SafeState does not come while keys are waiting or a menu is open.
  api.nvim_create_autocmd({ "SafeState", "TextChangedI", "TextChangedP" }, {
    group = group,
    nested = true,
    callback = function()
      M.run("idle")
    end,
  })
  api.nvim_set_decoration_provider(namespace, {
    on_start = function()
      -- In Insert mode Neovim draws once before it tells of a change, and again after.
      if state ~= "behind" or api.nvim_get_mode().mode ~= "i" or api.nvim_buf_get_changedtick(0) == tick then
        M.run("drawing")
      end
    end,
    on_end = function()
      for _, each in pairs(listeners) do
        if each.was_altered and each.was_altered() then
          vim.schedule(M.run)
        end
      end
    end,
  })
end

comments.on_news = M.run

return M
