#pragma once

#include "core/formats/open.h"

namespace coppertrace::testing {

// A metric file of these records. The first of them is on line 2.
[[nodiscard]] QByteArray metricNetlist(const QByteArray& records);

// A 327 record of a rectangular pad, in micrometres. The pin is "U1-3".
[[nodiscard]] QByteArray surfacePadRecord(const char* net, const QByteArray& pin, int x, int y, int width = 600,
                                          int height = 600, int access = 1);

// The files are named first.ipc, second.ipc and so on, whatever they hold.
[[nodiscard]] Job readTexts(const QList<QByteArray>& files, const OpenOptions& options = {});
// The message of the Error that reading throws, or empty.
[[nodiscard]] QString refusalOf(const QList<QByteArray>& files, const OpenOptions& options = {});

// One line a point, in micrometres: "CLK U1-3 @100,200 both d400P 1-4 L1:o900 L4:900x500r90+10,0 covered".
[[nodiscard]] QStringList describePoints(const Board& board);
// One line a track: "CLK L1 w150 0,0 1000,0".
[[nodiscard]] QStringList describeTracks(const Board& board);
// "3: message" for each warning.
[[nodiscard]] QStringList warningsOf(const Job& job);

[[nodiscard]] inline const Board& primaryBoard(const Job& job) {
    return job.boardOf(job.primaryImage());
}

} // namespace coppertrace::testing
