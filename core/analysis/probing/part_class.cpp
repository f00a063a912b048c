#include "core/analysis/probing/part_class.h"

#include "core/model/point_map.h"

#include <QStringList>

namespace coppertrace {
namespace {

// The first run of letters, so "C" for both C12 and 3C12.
QString lettersOf(const QString& ref) {
    const auto isLetter = [](QChar character) { return character.isLetter(); };
    const auto first = std::find_if(ref.begin(), ref.end(), isLetter);
    return QStringView(first, std::find_if_not(first, ref.end(), isLetter)).toString().toUpper();
}

bool mentionsAny(const QString& text, const QStringList& words) {
    return std::ranges::any_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

} // namespace

PartClass partClassOf(const Board& board, PartId id) {
    // The lone "С" and "Х" are Cyrillic.
    static const QStringList capacitors = QStringLiteral("C С CAP CE CP CT EC PC TC").split(u' ');
    static const QStringList connectors =
        QStringLiteral("J P X Х CN CON CONN HDR JP PL SK SV XP XS XT TB USB").split(u' ');
    static const QStringList testPoints = QStringLiteral("TP TEST TST КТ").split(u' ');
    static const QStringList connectorPackages = QStringLiteral("conn header hdr socket terminal").split(u' ');

    const Part& part = board.parts[id];
    const QString letters = lettersOf(part.ref);
    const auto points = board.derived<PointMap>().ofPart(id);
    const std::size_t pins = points.size();
    if (testPoints.contains(letters)) {
        return PartClass::TestPoint;
    }
    if (capacitors.contains(letters) && pins <= 4) {
        return PartClass::Capacitor;
    }
    // X is a crystal too, and a chip may sit in a socket.
    const bool isCrystal = letters == u"X" && pins <= 4;
    const bool isChip = letters == u"U" || letters == u"IC";
    // Headers are often named for their purpose, and little else but a chip has many pins in holes.
    const bool isHeader =
        pins > 4 && std::ranges::all_of(points, [&](PointId point) { return board.points[point].hasBarrel(); });
    if (!isCrystal && !isChip &&
        (isHeader || connectors.contains(letters) || mentionsAny(part.package, connectorPackages))) {
        return PartClass::Connector;
    }
    return pins == 2 ? PartClass::Passive : PartClass::Other;
}

} // namespace coppertrace
