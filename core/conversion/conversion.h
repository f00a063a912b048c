#pragma once

#include "core/base/progress.h"
#include "core/formats/common/losses.h"
#include "core/model/job.h"

#include <QStringList>

namespace coppertrace {

enum class ConversionTarget : std::uint8_t { Ipc356A, Ipc356WithNtd, PointsCsv };

struct ConversionOptions {
    ConversionTarget target = ConversionTarget::Ipc356A;
    bool flatten = false;            // every image written out in full, as the other two targets always are
    std::optional<Length> adjacency; // a list computed at this distance, in place of the file's; for 356A only
};

// Made in memory, so that the losses can be shown before anything is saved.
struct Conversion {
    QByteArray bytes;         // the 356A, NTD or CSV file
    QByteArray netlistForNtd; // otherwise empty
    std::vector<Loss> losses; // what the target cannot hold
};

// By suffix: .ipc and .d356 are 356A, .ntd and .csv themselves. Throws an Error for any other.
[[nodiscard]] ConversionTarget conversionTargetOf(const QString& path);

// Throws Cancelled, or an Error where the target cannot hold the job at all.
[[nodiscard]] Conversion convertJob(const Job& job, const ConversionOptions& options, const Progress& progress = {});

struct SavedConversion {
    QStringList paths;
    QString warning; // why the netlist of an NTD is not among them; otherwise empty
};

// Through temporary files, so that a failure leaves an existing file whole. The netlist of an NTD goes beside it
// as .d356, unless a file of that name is there that we did not write for it. Throws an Error, also rather than
// replace one of the job's own files.
[[nodiscard]] SavedConversion saveConversion(const Job& job, const Conversion& conversion, const QString& path);

} // namespace coppertrace
