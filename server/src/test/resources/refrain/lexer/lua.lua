local json = require "json"
--[==[ a ]] comment ]==]
function Cart:total(items)
  local sum = 0 local seen = { size = 1, [2] = "b" }
  for _, item in ipairs(items) do sum = sum + item.price end
  if sum > 1 then return
  elseif sum then self:log [[text]]
  else
    each(items, function(item) print(item) end)
  end
  repeat sum = sum - 1 until sum < 0
  do local a = 1 end
  return sum
end
