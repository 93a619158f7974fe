-- The keys that edit the pane's own text. Those that are meant for the source are in pane/forward/.
local gaps = require("comment-pane.pane.editing.gaps")
local mappings = require("comment-pane.base.mappings")
local mirrors = require("comment-pane.pane.mirror")
local paragraphs = require("comment-pane.pane.editing.paragraphs")

local M = {}

local api = vim.api

function M.before_completion()
  mirrors.all[api.nvim_get_current_buf()]:withhold_word()
end

---@param buf integer
local function map_completion(buf)
  local call = "<Cmd>lua require('comment-pane.pane.editing').before_completion()<CR>"
  for _, key in ipairs({ "<C-n>", "<C-p>" }) do
    mappings.wrap(buf, "i", key, "Complete", function(usual)
      return (usual == key and vim.fn.mode(true) == "i" and call or "") .. usual
    end)
  end
end

---@param mirror comment-pane.Mirror
---@param on fun(events: string|string[], callback: fun(): boolean?)
function M.attach(mirror, on)
  local buf, is_prose = mirror.buf, mirror.shape == "paragraphs"
  paragraphs.attach(buf)
  -- Otherwise 'autoindent' may turn the spaces of an example into tabs.
  vim.bo[buf].copyindent = true

  -- `o` on one row and `O` on the next make the same change. Only the cursor's row before it tells them apart.
  local function note_cursor()
    mirror:note_cursor()
  end
  on("CursorMoved", note_cursor)
  if is_prose then
    -- There is no CursorMoved within :normal.
    for _, key in ipairs({ "o", "O", "p", "P" }) do
      mappings.wrap(buf, "n", key, "Add to the comment at the cursor", function(usual)
        note_cursor()
        return usual
      end)
    end
    gaps.map_line_break(buf)
    on("TextYankPost", function()
      (mirror.map --[[@as comment-pane.Paragraphs]]):remember_yank()
    end)
  end

  -- Plugins for brackets and completion have made their own mappings in the buffer by then.
  on("InsertEnter", function()
    map_completion(buf)
    if is_prose then
      gaps.map_backspace(buf)
    end
    return true
  end)
end

return M
