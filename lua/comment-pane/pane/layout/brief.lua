-- `zo`, `zc` and `za` on a comment in `brief`, from either side. Where they have nothing to do, they are the code's.
local mappings = require("comment-pane.base.mappings")
local panes = require("comment-pane.pane.panes")
local summaries = require("comment-pane.pane.layout.summaries")

local M = {}

local api = vim.api

M.KEYS = { "zo", "zc", "za" }

---The comment that the cursor is in, or from the code all those beside the current one's line.
---@param pane comment-pane.Pane
---@return comment-pane.Item[] comments Those that have more than a first paragraph.
local function foldable_comments(pane)
  local map, found = pane.mirror.map, {}
  local row, last_row = vim.fn.line("."), vim.fn.line(".")
  if not pane.mirror:is_current() then
    local line = map:anchor(map:row(row))
    row, last_row = map:span(line, line)
  end
  while row <= last_row do
    local first, last = map:comment(row, math.huge)
    if first and summaries.of_rows(pane, first, last)[2] then
      table.insert(found, { first = first, last = last })
    end
    row = (last or row) + 1
  end
  return found
end

---A fold of the code's comes first, but a comment that `zo` has opened closes before the fold that it is in.
---@param pane comment-pane.Pane
---@param key string
---@param comment comment-pane.Item
---@return "open"|"close"|nil
local function action_of(pane, key, comment)
  local line = pane.mirror:is_current() and pane.mirror.map:anchor(comment.first) or vim.fn.line(".")
  local fold = pane.code:call(function()
    return { is_closed = vim.fn.foldclosed(line) > 0, exists = vim.fn.foldlevel(line) > 0 }
  end)
  if fold.is_closed then
    return nil
  elseif key == "zo" then
    return "open"
  elseif summaries.is_kept_open(pane, comment.first, comment.last) then
    return "close"
  elseif fold.exists then
    return nil
  end
  return (key == "zc" or summaries.entered_comment(pane) > 0) and "close" or "open"
end

---@param key string
---@return boolean is_done Otherwise the key is for the code's folds.
function M.fold(key)
  local pane = panes.of(api.nvim_get_current_win())
  if not pane or pane.choice.layout ~= "brief" or not vim.list_contains(M.KEYS, key) or not pane.mirror:settle() then
    return false
  end
  local comments = foldable_comments(pane)
  local action = comments[1] and action_of(pane, key, comments[1])
  if not action then
    return false
  end
  for _, comment in ipairs(comments) do
    summaries[action](pane, comment.first, comment.last)
  end
  pane.page:invalidate()
  return true
end

---The keys that the last of the code's fold keys stands for: the user's mapping, or Vim's own key.
local usual_keys = ""

---@param key string
function M.fold_in_code(key)
  if not M.fold(key) then
    api.nvim_feedkeys((vim.v.count > 0 and vim.v.count or "") .. vim.keycode(usual_keys), "in", false)
  end
end

---@param buf integer
---@param key string
---@return fun() release
function M.map_in_code(buf, key)
  return mappings.wrap(buf, "n", key, "Fold the comment or the code", function(usual)
    usual_keys = usual
    return ("<Cmd>lua require('comment-pane.pane.layout.brief').fold_in_code('%s')<CR>"):format(key)
  end)
end

return M
