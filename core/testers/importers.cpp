#include "core/testers/importers.h"

#include "core/base/tr.h"
#include "core/input/text_decoding.h"
#include "core/testers/gats/gats_log.h"
#include "core/testers/i3070/i3070_log.h"
#include "core/testers/spea/spea_log.h"
#include "core/testers/takaya/takaya_log.h"
#include "core/testers/teradyne/teradyne_log.h"
#include "core/testers/xjtag/xjtag_log.h"

#include <array>

namespace coppertrace {

std::span<const Importer> importers() {
    static constexpr auto table = std::to_array<Importer>({
        {"i3070", "i3070", "*.ict *.log", isI3070Log, readI3070Log},
        {"takaya-atd", "Takaya", "*.atd *.ATD", isTakayaAtd, readTakayaAtd},
        {"takaya-atdx", "Takaya", "*.atdx", isTakayaAtdx, readTakayaAtdx},
        {"spea", "SPEA 3030", "*.csv *.txt", isSpeaLog, readSpeaLog},
        {"teradyne", "Teradyne GR228X", "*.log *.LOG", isTeradyneLog, readTeradyneLog},
        {"xjtag", "XJTAG", "*.xjlog", isXjtagRun, readXjtagRun, true},
        {"gats-csv", "GATS", "NGLog*.csv", isGatsCsv, readGatsCsv},
        {"gats-text", "GATS", "TestResult*.txt", isGatsText, readGatsText},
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

QString betterTwinOf(const QString& path) {
    const QString name = path.section('/', -1);
    const QString twin = gatsCsvNameFor(name);
    return twin.isEmpty() ? twin : path.chopped(name.size()) + twin;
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
    QString previous;
    for (const Importer& importer : importers()) {
        if (std::exchange(previous, importer.title) == importer.title) {
            filters.last().insert(filters.last().size() - 1, QString(" ") + importer.filePatterns);
        } else {
            filters << QString("%1 (%2)").arg(importer.title, importer.filePatterns);
        }
    }
    return filters;
}

} // namespace coppertrace
