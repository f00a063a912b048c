#include "core/repair/station/diagnosis.h"

#include "core/base/tr.h"

#include <algorithm>

namespace coppertrace {
namespace {

using FocusKind = FaultFocus::Kind;

std::size_t countOfKind(const Diagnosis& diagnosis, FocusKind kind) {
    const std::array counts{std::size_t{0}, diagnosis.looks().size(), diagnosis.suspectCount(),
                            diagnosis.parts().size()};
    return counts.at(static_cast<std::size_t>(kind));
}

// How far from a look's likeliest spot nine tenths of its likelihood reach.
Length spreadOf(const Look& look, std::span<const LikelihoodSample> heat) {
    std::vector<std::pair<Length, double>> inside;
    double total = 0;
    for (const LikelihoodSample& sample : heat) {
        if (isInLook(sample, look.inspected())) {
            inside.emplace_back(distance(sample.position, look.focus), sample.likelihood);
            total += sample.likelihood;
        }
    }
    std::ranges::sort(inside);
    double held = 0;
    for (const auto& [away, likelihood] : inside) {
        held += likelihood;
        if (held >= 0.9 * total) {
            return away;
        }
    }
    return {};
}

} // namespace

std::span<const SuspectPart> Diagnosis::parts() const {
    return shorts ? std::span(shorts->parts) : std::span<const SuspectPart>();
}

std::size_t Diagnosis::suspectCount() const {
    return shorts ? shorts->suspects.size() : opens ? opens->suspects.size() : 0;
}

const MeterAdvice* Diagnosis::meter() const {
    return asksMeter && shorts && shorts->meter ? &*shorts->meter : nullptr;
}

bool Diagnosis::wantsMeasurement() const {
    const MeterAdvice* next = meter();
    return (opens && opens->nextProbe) || (next != nullptr && (next->next || (next->drive && !next->drive->running)));
}

FaultFocus Diagnosis::firstFocus() const {
    return {wantsMeasurement() || looks().empty() ? FocusKind::Probes : FocusKind::Look};
}

FaultFocus Diagnosis::firstOf(FocusKind kind) const {
    const std::span<const SuspectPart> all = parts();
    const auto unticked = static_cast<std::size_t>(std::ranges::find(all, false, &SuspectPart::cleared) - all.begin());
    const FaultFocus first{kind, kind == FocusKind::Part ? unticked : 0};
    return has(first) ? first : firstFocus();
}

bool Diagnosis::has(FaultFocus focus) const {
    return !focus.isPlace() || focus.index < countOfKind(*this, focus.kind);
}

FaultFocus Diagnosis::stepped(FaultFocus focus, int step) const {
    const FocusKind kind = focus.isPlace() ? focus.kind : looks().empty() ? FocusKind::Suspect : FocusKind::Look;
    const auto count = static_cast<std::ptrdiff_t>(countOfKind(*this, kind));
    if (count == 0) {
        return {};
    }
    // The measurement takes the position after the last.
    const std::ptrdiff_t positions = count + (wantsMeasurement() ? 1 : 0);
    const std::ptrdiff_t before = focus.isPlace() ? static_cast<std::ptrdiff_t>(focus.index) : step > 0 ? -1 : count;
    const std::ptrdiff_t after = ((before + step) % positions + positions) % positions;
    return after == count ? FaultFocus() : FaultFocus{kind, static_cast<std::size_t>(after)};
}

std::optional<std::size_t> Diagnosis::suspectAt(FaultFocus focus) const {
    if (focus.index >= countOfKind(*this, focus.kind)) {
        return std::nullopt;
    }
    if (focus.kind == FocusKind::Part) {
        const auto found = std::ranges::find(shorts->suspects, parts()[focus.index].part, &ShortSuspect::part);
        return found == shorts->suspects.end() ? std::nullopt
                                               : std::optional<std::size_t>(found - shorts->suspects.begin());
    }
    if (focus.kind == FocusKind::Look) {
        const std::vector<std::uint32_t>& held = looks()[focus.index].suspects;
        return held.empty() ? std::nullopt : std::optional<std::size_t>(held.front());
    }
    return focus.index;
}

double Diagnosis::likelihoodOf(FaultFocus focus) const {
    if (focus.index >= countOfKind(*this, focus.kind)) {
        return 0;
    }
    if (focus.kind == FocusKind::Suspect) {
        return shorts ? shorts->suspects[focus.index].likelihood : opens->suspects[focus.index].likelihood;
    }
    return focus.kind == FocusKind::Look ? looks()[focus.index].likelihood : parts()[focus.index].likelihood;
}

std::optional<ConfirmedPlace> Diagnosis::placeOf(std::size_t suspect) const {
    if (suspect >= suspectCount()) {
        return ownPlace;
    }
    const auto along = [](LayerNumber layer, const auto& one) {
        ConfirmedPlace place{layer, one.position};
        for (const Point vertex : one.path) {
            place.within = std::max(place.within, distance(vertex, one.position));
        }
        return place;
    };
    return shorts ? along(shorts->suspects[suspect].layer, shorts->suspects[suspect])
                  : along(opens->suspects[suspect].span.first, opens->suspects[suspect]);
}

std::optional<ConfirmedPlace> Diagnosis::placeAt(FaultFocus focus) const {
    if (focus.kind == FocusKind::Look && focus.index < looks().size()) {
        const Look& look = looks()[focus.index];
        return ConfirmedPlace{look.layer, look.focus, spreadOf(look, heat())};
    }
    const std::optional<std::size_t> suspect = suspectAt(focus);
    return suspect ? placeOf(*suspect) : ownPlace;
}

std::optional<ConfirmedPlace> Diagnosis::placeToRecord(FaultFocus focus) const {
    return focus.found || likelihoodOf(focus) >= dominantLikelihood ? placeAt(focus) : ownPlace;
}

QString Diagnosis::historyOf(std::size_t suspect) const {
    if (suspect >= suspectCount()) {
        return {};
    }
    const int count = shorts ? shorts->suspects[suspect].confirmedCount : opens->suspects[suspect].confirmedCount;
    return count == 0 ? QString() : Tr::tr("Found here on %n earlier board(s)", nullptr, count);
}

} // namespace coppertrace
