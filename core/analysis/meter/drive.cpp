#include "core/analysis/meter/drive.h"

#include "core/analysis/meter/next_reading.h"
#include "core/analysis/probing/probe_choice.h"
#include "core/analysis/resistance/copper_stack.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"

#include <map>

namespace coppertrace {
namespace {

// What one via or a probe's tip takes.
constexpr double maxAmps = 3;
constexpr double allowedRiseKelvin = 20;
// Below the voltage at which a silicon junction conducts.
constexpr double assembledVoltLimit = 0.3;
// The current is safe for the tracks at all but this share of the likely places.
constexpr double riskedShare = 0.2;

// By the formula of IPC-2221, which takes square mils. Anything but a track carries as much as a via.
double safeAmpsOf(const Board& board, const CopperStack& stack, FeatureId id) {
    const Feature& feature = board.derived<CopperMap>()[id];
    const auto track = TrackPath::of(board, feature);
    if (!track || track->width().isZero()) {
        return maxAmps;
    }
    const double section = track->width().inches() * thicknessOf(stack, feature.layer).inches() * 1e6;
    const bool isOuter = feature.layer.value == 1 || feature.layer.value == board.layerCount;
    return std::min((isOuter ? 0.048 : 0.024) * std::pow(allowedRiseKelvin, 0.44) * std::pow(section, 0.725), maxAmps);
}

double safeAmpsInto(const Board& board, const MeterModel& model, std::uint32_t net, PointId point) {
    const auto feed = model.nets[net].circuit->layout().feedOf(point);
    return feed ? safeAmpsOf(board, model.stack, *feed) : maxAmps;
}

// The current has to pass the copper on both sides of the short, wherever that is.
double safeAmpsAtShort(const Board& board, const MeterModel& model) {
    std::vector<std::pair<double, double>> limits; // and their likelihood
    for (const Hypothesis& hypothesis : model.hypotheses) {
        double amps = maxAmps;
        for (const FeatureId id : model.shortModel->sites[hypothesis.firstSite].features) {
            amps = id ? std::min(amps, safeAmpsOf(board, model.stack, id)) : amps;
        }
        limits.emplace_back(amps, hypothesis.prior);
    }
    std::ranges::sort(limits);
    double risked = 0;
    for (const auto& [amps, likelihood] : limits) {
        risked += likelihood;
        if (risked > riskedShare) {
            return amps;
        }
    }
    return maxAmps;
}

} // namespace

std::optional<std::array<Lead, 2>> chooseDrivePoints(const Board& board, const MeterModel& model) {
    std::vector<double> priors;
    std::ranges::transform(model.hypotheses, std::back_inserter(priors), &Hypothesis::prior);
    const auto pairs = likelyPairsOf(model, priors);
    if (pairs.empty()) {
        return std::nullopt;
    }
    using Choice = std::pair<double, PointId>; // the cost first
    constexpr double impossible = 1e9;
    std::array<std::array<Choice, 2>, 2> best; // by end, then by side
    for (std::size_t end = 0; end < 2; ++end) {
        const std::uint32_t net = pairs.front().at(end);
        const ResistorNetwork& network = model.nets[net].circuit->network();
        std::map<std::uint32_t, double> byPiece;
        for (const Hypothesis& hypothesis : model.hypotheses) {
            const CircuitNode node = hypothesis.attachments[net].node;
            byPiece[node ? network.pieceOf(node) : UINT32_MAX] += hypothesis.prior;
        }
        for (std::size_t side = 0; side < 2; ++side) {
            Choice& choice = best.at(end).at(side);
            choice = {impossible, {}};
            for (const ProbeSpot& spot : model.nets[net].spots.at(side)) {
                // A wire is easily clipped or soldered to a through-hole pin.
                const TestPoint& point = board.points[spot.probe.point];
                const double cost = spot.awkwardness + (point.hole && !point.via ? 0 : 0.3) +
                                    2 * (1 - safeAmpsInto(board, model, net, spot.probe.point) / maxAmps) +
                                    10 * (1 - byPiece[network.pieceOf(spot.node)]);
                choice = std::min(choice, {cost, spot.probe.point});
            }
        }
    }
    std::pair<double, std::array<PointId, 2>> chosen{impossible, {}};
    for (std::size_t first = 0; first < 2; ++first) {
        for (std::size_t second = 0; second < 2; ++second) {
            const double cost = best[0].at(first).first + best[1].at(second).first + (first == second ? 0 : 5);
            chosen = std::min(chosen, {cost, {best[0].at(first).second, best[1].at(second).second}});
        }
    }
    const auto [a, b] = chosen.second;
    return a && b ? std::optional(leadsOn(board, model, a, b)) : std::nullopt;
}

DriveAdvice driveAdviceFor(const Board& board, const MeterModel& model, const std::array<Lead, 2>& leads) {
    double amps = safeAmpsAtShort(board, model);
    for (const Lead& lead : leads) {
        amps = std::min(amps, safeAmpsInto(board, model, lead.net, lead.point));
        // Without a pour to spread into, the current may have to pass any of the net's tracks.
        if (model.nets[lead.net].circuit->layout().planeOhms() == 0) {
            for (const FeatureId id : copperOf(board, model.shortModel->nets[lead.net])) {
                amps = std::min(amps, safeAmpsOf(board, model.stack, id));
            }
        }
    }
    amps = std::max(std::floor(amps * 10), 1.0) / 10;
    const BoardState state = model.shortModel->state;
    const auto [a, b] = probesOn(board, leads[0].point, leads[1].point, state);
    return {.points = {a, b},
            .safeAmps = amps,
            .suggestedAmps = amps,
            .voltageLimit = state == BoardState::Assembled ? std::optional(assembledVoltLimit) : std::nullopt};
}

QStringList driveWarnings(const DriveAdvice& drive, std::optional<double> amps) {
    QStringList warnings;
    const QString safe = readingText(drive.safeAmps, ReadingKind::Drive);
    if (amps > drive.safeAmps * 1.05) {
        warnings << Tr::tr("%1 is more than this copper carries safely. Turn the current down to %2.")
                        .arg(readingText(*amps, ReadingKind::Drive), safe);
    } else {
        warnings << Tr::tr("Limit the current to %1, and raise it slowly. A thin bridge can get hot or burn open.")
                        .arg(safe);
    }
    if (drive.voltageLimit) {
        warnings << Tr::tr("Limit the supply to %1 before you connect it. If the short opens, more could damage parts.")
                        .arg(readingText(*drive.voltageLimit, ReadingKind::Voltage));
    }
    return warnings;
}

} // namespace coppertrace
