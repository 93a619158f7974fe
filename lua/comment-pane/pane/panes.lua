-- The panes that there are. Each is a code window and the window of its comments.
local M = {}

local api = vim.api

---What the user chose for a pane. It outlives the pane's window.
---@class comment-pane.Choice
---@field layout "aligned"|"flow"|"prose"|"brief"|"auto"
---@field dragged? integer The width that they gave it.
---@field is_automatic? boolean `auto_open` opened it, and no command has named a layout since.

---The columns that each side has grown to for what was typed.
---@class comment-pane.Typed
---@field code integer
---@field pane integer
---@field version? integer The source's, when it was last looked at.

---@class comment-pane.Widths
---@field width integer The pane's.
---@field room integer That of both windows together.

---What is known of a pane before it has a window.
---@class comment-pane.Plan
---@field code comment-pane.Side
---@field mirror comment-pane.Mirror
---@field choice comment-pane.Choice
---@field typed comment-pane.Typed

---A pane that has no window for now.
---@class comment-pane.Aside
---@field choice comment-pane.Choice
---@field source? integer The buffer that it last showed. It comes back to that one with its `layout` and `typed`.
---@field layout? string
---@field typed? comment-pane.Typed
---@field mirror? comment-pane.Mirror Kept if it holds an edit that has not reached the source.
---@field cursor? { line: integer, row: integer, height: integer } Where it was last drawn in the code window.

---@class comment-pane.Pane: comment-pane.Plan
---@field comments comment-pane.Side
---@field page comment-pane.Page
---@field layout "aligned"|"flow"|"prose" `brief` is `prose` with folds.
---@field fitted comment-pane.Widths When they were last looked at.
---@field split? integer A window that has been split off it since.
---@field layouts integer Counts the times that it was laid out.
---@field highlighted? string What the current comment's highlight was drawn for.
---@field code_highlight? integer The extmark of that in the code.
---@field signs table<integer, vim.api.keyset.extmark_details> Those of collapsed lines, by the pane's row.
---@field margin? table What the margin was drawn for.
---@field flowed? string What its view was set for, in `flow`.

---The layout that each name stands for. That of `auto` depends on the file.
M.LAYOUTS = { aligned = "aligned", flow = "flow", prose = "prose", brief = "prose", auto = "auto" }

---By the code window.
---@type table<integer, comment-pane.Pane>
M.open = {}

---By the code window.
---@type table<integer, comment-pane.Aside>
M.aside = {}

---Whether a pane is there only while there is room for it.
---@param choice comment-pane.Choice
---@return boolean
function M.gives_way(choice)
  return choice.layout == "auto" or choice.is_automatic == true
end

---@param win integer Either of its windows, or a split of the pane's.
---@return comment-pane.Pane?
function M.of(win)
  local sharing
  for _, pane in pairs(M.open) do
    if pane.code.win == win or pane.comments.win == win then
      return pane
    elseif api.nvim_win_is_valid(win) and api.nvim_win_get_buf(win) == pane.mirror.buf then
      sharing = pane
    end
  end
  return sharing
end

---The pane whose comments the user is in.
---@return comment-pane.Pane?
function M.here()
  local pane = M.of(api.nvim_get_current_win())
  return pane and pane.mirror:is_current() and api.nvim_win_is_valid(pane.code.win) and pane or nil
end

---Whether both windows are there, and show what they are meant to.
---@param pane comment-pane.Pane
---@return boolean
function M.is_whole(pane)
  local code, comments = pane.code.win, pane.comments.win
  return api.nvim_win_is_valid(code)
    and api.nvim_win_is_valid(comments)
    and api.nvim_win_get_buf(code) == pane.mirror.source
    and api.nvim_win_get_buf(comments) == pane.mirror.buf
    and api.nvim_win_get_tabpage(code) == api.nvim_win_get_tabpage(comments)
end

return M
