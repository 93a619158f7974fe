---A binary search for the last index up to `count` for which `holds` is true; 0 if there is none.
---@param count integer
---@param holds fun(index: integer): boolean
---@return integer
return function(count, holds)
  local low, high = 0, count
  while low < high do
    local middle = math.ceil((low + high) / 2)
    if holds(middle) then
      low = middle
    else
      high = middle - 1
    end
  end
  return low
end
