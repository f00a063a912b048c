#pragma once

#include "core/formats/excellon/drill_reader.h"
#include "core/formats/format.h"

#include <QHash>

#include <span>

namespace coppertrace::fab {

// What a package's job file and its exporter's reports say of the other files. Keys are in lower case.
struct Reports {
    struct JobEntry {
        QStringList function; // as in a .FileFunction
        QString polarity;
    };

    QHash<QString, JobEntry> jobEntries; // by base name
    int layerCount = 0;                  // of the job file

    // Altium's.
    QStringList copperExtensions;                          // from the top
    QHash<QString, QString> layerNames;                    // by extension
    QHash<QString, std::pair<QString, QString>> drillEnds; // by base name: two extensions, or two layers' names
};

[[nodiscard]] bool isReport(const QString& name, QByteArrayView start);
[[nodiscard]] Reports readReports(std::span<const Input> files);
// From Allegro's parameters and logs, and the reports of PADS.
[[nodiscard]] excellon::DrillHints drillHintsFor(const Input& drillFile, std::span<const Input> files);

} // namespace coppertrace::fab
