#include "core/base/readable_name.h"

#include <array>

namespace coppertrace {

QString readableName(QString name) {
    // The brace comes last, so that it cannot start another escape.
    constexpr std::array<std::pair<QStringView, char16_t>, 12> escapes{{{u"{slash}", u'/'},
                                                                        {u"{backslash}", u'\\'},
                                                                        {u"{lt}", u'<'},
                                                                        {u"{gt}", u'>'},
                                                                        {u"{colon}", u':'},
                                                                        {u"{dblquote}", u'"'},
                                                                        {u"{quote}", u'\''},
                                                                        {u"{bar}", u'|'},
                                                                        {u"{comma}", u','},
                                                                        {u"{space}", u' '},
                                                                        {u"{dollar}", u'$'},
                                                                        {u"{brace}", u'{'}}};
    if (name.contains(u'{')) {
        for (const auto& [escape, character] : escapes) {
            // KiCad writes an IPC-D-356 file in capitals, its escapes too.
            name.replace(escape.toString(), QChar(character), Qt::CaseInsensitive);
        }
    }
    return name;
}

} // namespace coppertrace
