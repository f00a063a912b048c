#include "core/testers/importers.h"

#include "core/base/tr.h"
#include "core/input/text_decoding.h"
#include "core/testers/i3070/i3070_log.h"

#include <array>

namespace coppertrace {

std::span<const Importer> importers() {
    static constexpr auto table = std::to_array<Importer>({
        {"i3070", "i3070", "*.ict *.log", isI3070Log, readI3070Log},
    });
    return table;
}

const Importer* importerFor(QByteArrayView bytes) {
    QByteArray sample = textSample(bytes, 16384);
    if (const QByteArrayView mark("\xEF\xBB\xBF"); sample.startsWith(mark)) {
        sample.remove(0, mark.size());
    }
    const auto found =
        std::ranges::find_if(importers(), [&sample](const Importer& each) { return each.recognises(sample); });
    return found == importers().end() ? nullptr : &*found;
}

QString testerNames() {
    QStringList names;
    for (const Importer& importer : importers()) {
        names << importer.title;
    }
    names.removeDuplicates();
    return names.join(", ");
}

QStringList listNameFilters() {
    QStringList filters{Tr::tr("All files") + " (*)", Tr::tr("Fault lists") + " (*.csv *.tsv *.txt)"};
    for (const Importer& importer : importers()) {
        filters << QString("%1 (%2)").arg(importer.title, importer.filePatterns);
    }
    return filters;
}

} // namespace coppertrace
