-- Commands and mappings. No module is loaded until one of them is used.
if vim.fn.has("nvim-0.10") == 0 then
  vim.api.nvim_echo({ { "comment-pane: Neovim 0.10 or later is needed", "WarningMsg" } }, true, {})
  return
end

if vim.g.loaded_comment_pane then
  return
end
vim.g.loaded_comment_pane = true

local api = vim.api

api.nvim_create_user_command("CommentPane", function(command)
  require("comment-pane.pane").command(command.args)
end, {
  nargs = "?",
  bar = true,
  complete = function(typed)
    return require("comment-pane.pane").complete(typed)
  end,
  desc = "Show the comments in a pane beside the code",
})

api.nvim_create_user_command("Comment", function(command)
  require("comment-pane.command").run(command)
end, {
  nargs = "*",
  range = true,
  bang = true,
  complete = function(typed, line, position)
    return require("comment-pane.command").complete(typed, line:sub(1, position))
  end,
  preview = function(command)
    return require("comment-pane.command").preview(command)
  end,
  desc = "Toggle, refill or rearrange comments",
})

---Each entry: the name in <Plug>(comment-pane-NAME), what it does, a module in `keys/` and the call to it that gives
---the keys to run, and then a mode and a key for each default mapping.
local mappings = {
  { "toggle", "Toggle comments", "operator", "start('toggle')", "n", "gc", "x", "gc" },
  { "toggle-line", "Toggle comment lines", "operator", "start('toggle','_')", "n", "gcc" },
  { "block", "Toggle a block comment", "operator", "start('block')", "n", "gb", "x", "gb" },
  { "block-line", "Toggle a block comment on lines", "operator", "start('block','_')", "n", "gbc" },
  { "add", "Comment out", "operator", "start('add')", "n", "gc>" },
  { "remove", "Uncomment", "operator", "start('remove')", "n", "gc<" },
  { "invert", "Toggle each line by itself", "operator", "start('invert')", "n", "gc~" },
  { "copy", "Keep a commented copy", "operator", "start('copy')", "n", "gcd" },
  { "copy-line", "Keep a commented copy of lines", "operator", "start('copy','_')", "n", "gcdd" },
  { "yank", "Yank and comment out", "operator", "start('yank')", "n", "gcy" },
  { "yank-line", "Yank and comment out lines", "operator", "start('yank','_')", "n", "gcyy" },
  { "reflow", "Refill comments", "operator", "start('gq')", "n", "gq", "x", "gq" },
  { "reflow-line", "Refill comment lines", "operator", "start('gq','_')", "n", "gqq", "n", "gqgq" },
  { "reflow-keep", "Refill comments and stay", "operator", "start('gw')", "n", "gw", "x", "gw" },
  { "reflow-keep-line", "Refill comment lines and stay", "operator", "start('gw','_')", "n", "gww", "n", "gwgw" },
  { "reflow-comment", "Refill this comment", "operator", "start('gqc','l')", "n", "gqc" },
  { "below", "Start a comment below", "start", "keys('below')", "n", "gco" },
  { "above", "Start a comment above", "start", "keys('above')", "n", "gcO" },
  { "append", "Comment at the end of the line", "start", "keys('end')", "n", "gcA" },
  { "doc", "Start the doc comment", "start", "keys('doc')", "n", "gcK" },
  { "lines", "Comment lines", "objects", "keys('lines')", "o", "gc" },
  { "inner", "A comment's text", "objects", "keys('inner')", "o", "ic", "x", "ic" },
  { "around", "A comment", "objects", "keys('around')", "o", "ac", "x", "ac" },
  { "statement", "A statement with its comments", "objects", "keys('statement')", "o", "aC", "x", "aC" },
  { "next", "Next comment", "objects", "motion_keys(1)" },
  { "previous", "Previous comment", "objects", "motion_keys(-1)" },
}

---@type { mode: string, lhs: string, plug: string, desc: string, replaced?: table }[]
local keys = {}
local plug_options = { expr = true, noremap = true, silent = true }
for _, mapping in ipairs(mappings) do
  local plug, desc = "<Plug>(comment-pane-" .. mapping[1] .. ")", mapping[2] .. " (comment-pane)"
  plug_options.desc = desc
  api.nvim_set_keymap("", plug, "v:lua.require'comment-pane.keys." .. mapping[3] .. "'." .. mapping[4], plug_options)
  for i = 5, #mapping, 2 do
    keys[#keys + 1] = { mode = mapping[i], lhs = mapping[i + 1], plug = plug, desc = desc }
  end
end

local command_options = { noremap = true, desc = "Open or close the pane (comment-pane)" }
api.nvim_set_keymap("", "<Plug>(comment-pane-pane)", "<Cmd>CommentPane<CR>", command_options)
command_options.desc = "Go to the other side of the pane (comment-pane)"
api.nvim_set_keymap("", "<Plug>(comment-pane-focus)", "<Cmd>CommentPane focus<CR>", command_options)

---@param mode string
---@param lhs string
---@return table? mapping The global one, even where a buffer's own hides it.
local function global_mapping(mode, lhs)
  if vim.fn.maparg(lhs, mode) == "" then
    return nil
  end
  local map = vim.fn.maparg(lhs, mode, false, true)
  if map.buffer == 1 then
    return vim.iter(api.nvim_get_keymap(mode)):find(function(global)
      return global.lhsraw == lhs
    end)
  end
  return map
end

---Takes the default keys that are free or Neovim's own, or gives them back.
---@param wanted boolean
local function use_keys(wanted)
  for _, key in ipairs(keys) do
    local map = global_mapping(key.mode, key.lhs)
    -- Neovim's own mappings are compiled in: their source is "@vim/..." or has no name.
    local origin = map and map.callback and debug.getinfo(map.callback, "S").source
    local is_neovims = origin and (origin:find("^@vim/") or origin:find("^=?%?$"))
    if wanted and (not map or is_neovims) then
      key.replaced = map
      api.nvim_set_keymap(key.mode, key.lhs, key.plug, { desc = key.desc })
    elseif not wanted and map and map.desc == key.desc then
      api.nvim_del_keymap(key.mode, key.lhs)
      if key.replaced then
        vim.fn.mapset(key.mode, false, key.replaced)
      end
    end
  end
end

local config = package.loaded["comment-pane.base.config"]
use_keys(not config or config.global().keymaps)
-- For setup() and :checkhealth.
package.preload["comment-pane.keymaps"] = function()
  return { keys = keys, use = use_keys }
end

local group = api.nvim_create_augroup("comment-pane", {})
api.nvim_create_autocmd("FileType", {
  group = group,
  callback = function(event)
    vim.schedule(function()
      require("comment-pane.startup").source_opened(event.buf)
    end)
  end,
})
api.nvim_create_autocmd("InsertEnter", {
  group = group,
  callback = function()
    require("comment-pane.keys.inserting").entered()
    if package.loaded["comment-pane.base.config"] or vim.b.comment_pane then
      require("comment-pane.keys.typing").insert_entered()
    end
  end,
})
-- On Neovim 0.10 a session's :file message for a pane brings a prompt. The session puts 'shortmess' back as it ends.
api.nvim_create_autocmd("BufFilePost", {
  group = group,
  pattern = "commentpane://*",
  command = "if exists('g:SessionLoad') | set shortmess+=F | endif",
})
api.nvim_create_autocmd("SessionLoadPost", {
  group = group,
  callback = function()
    vim.schedule(require("comment-pane.startup").session_loaded)
  end,
})
