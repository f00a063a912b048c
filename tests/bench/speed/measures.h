#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace coppertrace::bench {

// In milliseconds. Other work on the machine stretches the first, and hardly the second.
struct Lap {
    double wall = 0;
    double processor = 0;
};

class Stopwatch {
public:
    enum class Counting : std::uint8_t { AllThreads, ThisThread };

    explicit Stopwatch(Counting counting = Counting::AllThreads) : m_counting(counting), m_start(now()) {}
    [[nodiscard]] Lap elapsed() const;

private:
    [[nodiscard]] Lap now() const;

    Counting m_counting;
    Lap m_start;
};

// Of laps, of which there must be some.
[[nodiscard]] Lap percentile(std::vector<Lap> laps, int percent);
// Of this process, in megabytes of 2^20 bytes.
[[nodiscard]] double peakMegabytes();
[[nodiscard]] double residentMegabytes();

struct Target {
    double milliseconds = 0;
    int percentile = 95;
};

void printHeading(const QString& text);
void printColumnHeads();
void printLaps(const QString& work, const std::vector<Lap>& laps, std::optional<Target> target = {});
// A figure with the most that it should be, or the least where `atLeast`.
void printFigure(const QString& what, double value, const char* unit, std::optional<double> limit = {},
                 bool atLeast = false);

} // namespace coppertrace::bench
