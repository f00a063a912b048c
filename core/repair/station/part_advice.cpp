#include "core/repair/station/part_advice.h"

#include "core/base/tr.h"

#include <cmath>

namespace coppertrace {
namespace {

// A reading this many times off is no part's tolerance or wrong value: nothing is connected, or it is bridged.
constexpr double grossFactor = 300;

// The reading over the value that was expected. Nothing where either is unknown or not positive.
std::optional<double> ratioToExpected(const ReportedFault& fault) {
    const double expected =
        fault.low && fault.high ? (*fault.low + *fault.high) / 2 : fault.low.value_or(fault.high.value_or(0));
    return fault.value && *fault.value >= 0 && expected > 0 ? std::optional(*fault.value / expected) : std::nullopt;
}

QString deviationOf(const ReportedFault& fault) {
    const bool isHigh = fault.high && *fault.value > *fault.high;
    const bool isLow = fault.low && *fault.value < *fault.low;
    const std::optional<double> ratio = ratioToExpected(fault);
    if (!isHigh && !isLow) {
        return {};
    }
    if (ratio && (*ratio > grossFactor || *ratio < 1 / grossFactor)) {
        return isHigh ? Tr::tr("Far too high") : Tr::tr("Far too low");
    }
    if (ratio && (isHigh ? *ratio >= 2 : *ratio <= 0.5)) {
        const double times = isHigh ? *ratio : 1 / *ratio;
        return (isHigh ? Tr::tr("%1 times too high") : Tr::tr("%1 times too low"))
            .arg(QString::number(times, 'f', times < 9.95 ? 1 : 0));
    }
    return isHigh ? Tr::tr("Above the limit") : Tr::tr("Below the limit");
}

QString adviceOnReading(const ReportedFault& fault, const QString& part) {
    const double ratio = ratioToExpected(fault).value_or(1);
    const bool isCapacitance = fault.unit == u"F";
    const bool isImpedance = isCapacitance || fault.unit == u"ohm" || fault.unit == u"H";
    if (isImpedance && (isCapacitance ? ratio < 1 / grossFactor : ratio > grossFactor)) {
        return Tr::tr("Check that %1 is fitted and not cracked, and that all its pins are soldered.").arg(part);
    }
    if (isImpedance && !isCapacitance && ratio < 1 / grossFactor) {
        return Tr::tr("Look for a solder bridge across %1. If there is none, check its marking.").arg(part);
    }
    return Tr::tr("Check the marking of %1 and its solder joints, then measure the part.").arg(part);
}

} // namespace

QString nameWithValue(const Part& part) {
    return part.value.isEmpty() ? part.ref : QStringLiteral("%1 (%2)").arg(part.ref, part.value);
}

QString adviceOnParts(const Board& board, const ReportedFault& fault, const PlacedFault& placed) {
    QStringList names;
    for (const PartId part : placed.parts) {
        names << nameWithValue(board.parts[part]);
    }
    if (names.isEmpty()) {
        return {};
    }
    if (fault.kind == FaultKind::Open) {
        return Tr::tr("Check that %1 is fitted and not cracked, and that all its pins are soldered.")
                   .arg(names.join(u", ")) +
               u' ' + Tr::tr("If it is good, check the track from each of its pins.");
    }
    return fault.kind == FaultKind::Component ? adviceOnReading(fault, names.join(u", ")) : QString();
}

ReadingAgainstLimits readingAgainstLimits(const ReportedFault& fault) {
    const QString limits = limitsOf(fault);
    return {valueOf(fault), limits.isEmpty() ? QString() : Tr::tr("Should be %1").arg(limits),
            fault.value ? deviationOf(fault) : QString()};
}

} // namespace coppertrace
