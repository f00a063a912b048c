#include "core/testers/record_issue.h"

#include "core/base/tr.h"

#include <QStringList>

#include <array>

namespace coppertrace {
namespace {

constexpr std::array issueSentences{
    QT_TRANSLATE_NOOP("Tr", "A quotation mark in its row is not closed, so the columns may have shifted."),
    QT_TRANSLATE_NOOP("Tr", "Its row has more cells than there are headings, so the columns may have shifted. "
                            "Put quotation marks round a cell that holds “%1”."),
    QT_TRANSLATE_NOOP("Tr", "“%1” is not the number of a board on the panel."),
    QT_TRANSLATE_NOOP("Tr", "“%1” belongs to another board of the panel."),
    QT_TRANSLATE_NOOP("Tr", "Its record in the log is damaged, so a name may be missing or cut short."),
    QT_TRANSLATE_NOOP("Tr", "The fixture made no contact at these positions, which is often its own fault."),
    QT_TRANSLATE_NOOP("Tr", "The board failed, but the log names no failing test."),
};

} // namespace

QString storedRecordIssue(RecordIssue issue, const QString& about) {
    return QString::fromUtf8(issueSentences.at(static_cast<std::size_t>(issue))).replace("%1", about);
}

QString describeRecordIssue(const QString& stored) {
    for (const char* sentence : issueSentences) {
        const QStringList halves = QString::fromUtf8(sentence).split("%1");
        if (stored == halves.front()) {
            return Tr::tr(sentence);
        }
        if (halves.size() == 2 && stored.startsWith(halves.front()) && stored.endsWith(halves.back())) {
            return Tr::tr(sentence).arg(stored.chopped(halves.back().size()).mid(halves.front().size()));
        }
    }
    return stored;
}

} // namespace coppertrace
