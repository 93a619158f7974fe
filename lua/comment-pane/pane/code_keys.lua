-- The keys that a buffer has while a pane stands beside it.
local brief = require("comment-pane.pane.layout.brief")
local panes = require("comment-pane.pane.panes")
local tag_stack = require("comment-pane.pane.names.tag_stack")

local M = {}

---What gives each key back, by the buffer's number and the key.
---@type table<string, fun()>
local releases = {}

---To be called when a pane has opened or closed, or has another source or layout.
function M.update()
  local unwanted = releases
  releases = {}
  local function want(buf, key, map)
    local id = buf .. key
    releases[id] = releases[id] or unwanted[id] or map(buf, key)
    unwanted[id] = nil
  end
  for _, pane in pairs(panes.open) do
    want(pane.mirror.source, "<C-t>", tag_stack.map_in_code)
    for _, key in ipairs(pane.choice.layout == "brief" and brief.KEYS or {}) do
      want(pane.mirror.source, key, brief.map_in_code)
    end
  end
  for _, release in pairs(unwanted) do
    release()
  end
end

return M
