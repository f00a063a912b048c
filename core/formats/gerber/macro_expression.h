#pragma once

#include <map>
#include <string_view>

namespace coppertrace::gerber {

// $1, $2 and so on, by number.
using MacroVariables = std::map<int, double>;

// Such as "($1+0.2)x3". A variable that is not set is 0. Throws an Error with the cause alone.
[[nodiscard]] double evaluateExpression(std::string_view expression, const MacroVariables& variables);

} // namespace coppertrace::gerber
