#include "core/formats/fab/layer_choice.h"

#include "core/base/enum_keys.h"

namespace coppertrace::fab {
namespace {

constexpr EnumKeys<Role, 6> roleKeys{{"unused", "copper", "mask", "silk", "outline", "drill"}};

} // namespace

QString keyOf(Role role) {
    return roleKeys[role];
}

} // namespace coppertrace::fab
