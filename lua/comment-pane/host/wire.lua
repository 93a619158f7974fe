-- Messages as bytes: the other end of src/host/wire.ts and inbox.ts.
local codes = require("comment-pane.host.codes")

local M = {}

-- The client's decoder changes invalid UTF-8 and drops a byte-order mark, so text that may have them goes as binary.
local pack = vim.mpack.Packer({
  is_bin = function(text)
    return #text > 32 or text:find("[\128-\255]") ~= nil
  end,
})

---@param message table
---@return string[] parts Its length, and the message.
function M.pack(message)
  local packed = pack(message)
  local function byte(shift)
    return math.floor(#packed / 2 ^ shift) % 256
  end
  return { string.char(byte(24), byte(16), byte(8), byte(0)), packed }
end

---@param bytes string
---@return integer[]
local function unpack_integers(_, bytes)
  local integers = {}
  for index = 1, #bytes / 4 do
    local a, b, c, d = bytes:byte(4 * index - 3, 4 * index)
    integers[index] = a + 0x100 * b + 0x10000 * c + 0x1000000 * (d < 128 and d or d - 256)
  end
  return integers
end

---@return fun(data: string, position: integer): any, integer
function M.unpacker()
  return vim.mpack.Unpacker({ ext = { [codes.EXTENSION.INTEGERS] = unpack_integers } })
end

return M
