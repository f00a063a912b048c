#pragma once

#include "core/analysis/probing/surface.h"

#include <QStringList>

namespace coppertrace {

enum class MeterStatus : std::uint8_t {
    Narrowing,     // there is a next reading
    Done,          // the first look is all but certain, or no reading would help
    Contradiction, // the readings do not fit one short; `next` offers the doubtful one again, if there is one
    NoCopper,      // the file lacks the copper that the resistance would be worked out from
};

// `a` takes the red lead or the supply's plus, and `b` the black lead or its minus.
struct ProbePair {
    Probe a;
    Probe b;

    bool operator==(const ProbePair&) const = default;
};

// How to feed a current through the short.
struct DriveAdvice {
    ProbePair points;
    bool running = false;               // it is the last Drive reading; otherwise ask for the amperes and add one
    double safeAmps = 0;                // the most that the copper on the way carries without getting hot
    double suggestedAmps = 0;           // what to set the supply to
    std::optional<double> voltageLimit; // on an assembled board, to keep the parts from conducting
};

// What to measure next.
struct MeterAdvice {
    MeterStatus status = MeterStatus::Done;
    QString message;                        // the status as a sentence or two
    std::optional<ProbePair> next;          // a Resistance or a Voltage, by the mode
    std::optional<DriveAdvice> drive;       // with MeterMode::Volts
    std::optional<std::size_t> disagreeing; // index of a reading that fits none of the others, and is left out
    bool tooCoarse = false;                 // a finer meter, or more current, would narrow further
    std::optional<double> bridgeOhms;       // the short's own resistance, once the readings give it
    QStringList warnings;                   // whole sentences on safe current and voltage, to show before the drive
};

// As scripts see them, such as "no-copper" and "volts".
[[nodiscard]] QString keyOf(MeterStatus status);
[[nodiscard]] QString keyOf(MeterMode mode);

} // namespace coppertrace
