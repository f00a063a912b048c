#include "core/base/tr.h"

#include <QCoreApplication>

namespace coppertrace {

QString Tr::tr(const char* text, const char* disambiguation, qsizetype count) {
    // Without its namespace, which lupdate cannot always work out.
    QString result = QCoreApplication::translate("Tr", text, disambiguation, static_cast<int>(count));
    if (count >= 0) {
        result.replace(QLatin1String("(s)"), QLatin1String(count == 1 ? "" : "s"));
    }
    return result;
}

} // namespace coppertrace
