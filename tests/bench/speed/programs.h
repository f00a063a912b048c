#pragma once

#include "tests/bench/speed/measures.h"

#include <QStringList>

// Measures whole programs, from their start to their end.
namespace coppertrace::bench {

struct Cost {
    std::vector<Lap> laps;
    double megabytes = 0; // at the peak

    [[nodiscard]] double median() const { return percentile(laps, 50).wall; }
};

// Up to `runs` times, but not again once three seconds are spent. Throws an Error where the program fails.
[[nodiscard]] Cost costOf(const QStringList& command, int runs);

// `info`, and for XML also xmllint and a bare parse.
void measureReading(const QString& file, bool hasTargets);
// Every command that takes a board, on generated boards that are each ten times the last.
void measureCommands(const QStringList& files);

} // namespace coppertrace::bench
