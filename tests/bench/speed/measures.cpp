#include "tests/bench/speed/measures.h"

#include <QFile>

#include <algorithm>
#include <cstdio>
#include <ctime>

namespace coppertrace::bench {
namespace {

double millisecondsOn(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

double statusMegabytes(const QByteArray& key) {
    QFile file("/proc/self/status");
    const QByteArray status = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    const qsizetype at = status.indexOf(key);
    return at < 0 ? 0 : status.mid(at + key.size()).simplified().split(' ').front().toDouble() / 1024;
}

void printRow(const QString& row) {
    std::puts(qPrintable(row));
    std::fflush(stdout);
}

QString verdict(bool met, const QString& target) {
    return QStringLiteral("  %1 %2").arg(met ? "met   " : "MISSED", target);
}

} // namespace

Lap Stopwatch::now() const {
    return {millisecondsOn(CLOCK_MONOTONIC),
            millisecondsOn(m_counting == Counting::AllThreads ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_THREAD_CPUTIME_ID)};
}

Lap Stopwatch::elapsed() const {
    const Lap end = now();
    return {end.wall - m_start.wall, end.processor - m_start.processor};
}

Lap percentile(std::vector<Lap> laps, int percent) {
    const std::size_t rank = std::min(laps.size() * percent / 100, laps.size() - 1);
    std::ranges::sort(laps, {}, &Lap::wall);
    const double wall = laps[rank].wall;
    std::ranges::sort(laps, {}, &Lap::processor);
    return {wall, laps[rank].processor};
}

double peakMegabytes() {
    return statusMegabytes("VmHWM:");
}

double residentMegabytes() {
    return statusMegabytes("VmRSS:");
}

void printHeading(const QString& text) {
    printRow(u'\n' + text);
}

void printColumnHeads() {
    printRow(QString::asprintf("%-48s %4s %8s %8s %8s %10s  %s", "milliseconds", "runs", "median", "95th", "worst",
                               "processor", "target"));
}

void printLaps(const QString& work, const std::vector<Lap>& laps, std::optional<Target> target) {
    if (laps.empty()) {
        return;
    }
    const Lap judged = percentile(laps, target ? target->percentile : 50);
    QString row = QString::asprintf("  %-46s %4zu %8.1f %8.1f %8.1f %10.1f", qPrintable(work), laps.size(),
                                    percentile(laps, 50).wall, percentile(laps, 95).wall, percentile(laps, 100).wall,
                                    judged.processor);
    if (target) {
        row += verdict(judged.wall <= target->milliseconds, QString::number(target->milliseconds));
    }
    printRow(row);
}

void printFigure(const QString& what, double value, const char* unit, std::optional<double> limit, bool atLeast) {
    QString row = QString::asprintf("  %-51s %8.*f %-28s", qPrintable(what), value < 100 ? 2 : 0, value, unit);
    if (limit) {
        row += verdict(atLeast ? value >= *limit : value <= *limit, QString::number(*limit));
    }
    printRow(row);
}

} // namespace coppertrace::bench
