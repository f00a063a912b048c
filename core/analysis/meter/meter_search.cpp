#include "core/analysis/meter/meter_search.h"

#include "core/analysis/meter/drive.h"
#include "core/analysis/meter/next_reading.h"
#include "core/analysis/probing/probe_choice.h"
#include "core/base/tr.h"

#include <numeric>

namespace coppertrace {
namespace {

constexpr double allButCertain = 0.94;
// A look counts as checked if it stays this likely even where every third reading is wild.
constexpr double checkedLikelihood = 0.88;
constexpr double distrustfulWildChance = 0.33;
constexpr std::size_t maxUnchecked = 3;
// A meter this many times finer is tried, to tell whether the meter or the copper is the limit.
constexpr double finerMeter = 30;

// Of the first look, and those at the same place on other layers.
double likelihoodAtPlace(std::span<const Look> looks) {
    double likelihood = 0;
    for (const Look& look : looks) {
        likelihood += distance(look.centre, looks.front().centre) <= lookRadius ? look.likelihood : 0;
    }
    return likelihood;
}

} // namespace

MeterSearch::MeterSearch(const Board& board, const std::shared_ptr<const ShortModel>& shortModel,
                         const MeterSetup& setup)
    : m_board(board),
      m_setup(setup),
      m_model(meterModelOf(board, shortModel, setup.stack)),
      m_observations(observationsOf(board, *m_model, setup)) {}

bool MeterSearch::hasCopper() const {
    return !m_model->shortModel->padsOnly && std::ranges::any_of(m_model->nets, &MeteredNet::canTell);
}

void MeterSearch::weigh(std::vector<double>& weights) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    if (total == 0 || !hasCopper()) {
        return;
    }
    const auto weightsOf = [&](const Hypothesis& hypothesis) {
        return std::span(weights).subspan(hypothesis.firstSite, hypothesis.endSite - hypothesis.firstSite);
    };
    for (const Hypothesis& hypothesis : m_model->hypotheses) {
        const auto own = weightsOf(hypothesis);
        m_priors.push_back(std::accumulate(own.begin(), own.end(), 0.0) / total);
    }
    m_weighing = weighReadings(*m_model, m_priors, m_observations.all);
    for (std::size_t i = 0; i < m_priors.size() && !m_observations.all.empty(); ++i) {
        for (double& weight : weightsOf(m_model->hypotheses[i])) {
            weight *= m_priors[i] > 0 ? m_weighing.explanations[i].likelihood / m_priors[i] : 0;
        }
    }
}

ProbePair MeterSearch::probePairOf(PointId a, PointId b) const {
    const auto probes = probesOn(m_board, a, b, m_model->shortModel->state);
    return {probes[0], probes[1]};
}

MeterAdvice MeterSearch::advise(std::span<const Look> looks) const {
    if (!hasCopper()) {
        return {MeterStatus::NoCopper,
                Tr::tr("A meter cannot narrow this short, because the file lacks tracks or planes of these nets. "
                       "Open the board with its Gerber files, or as IPC-2581.")};
    }
    if (looks.empty()) {
        return {MeterStatus::Done, Tr::tr("There is no likely place left for a meter to choose between.")};
    }
    MeterAdvice advice;
    const auto feed = m_setup.mode == MeterMode::Volts ? adviseOnDrive(advice) : std::nullopt;
    if (findContradiction(advice)) {
        advice.status = MeterStatus::Contradiction;
        return advice;
    }
    if (std::ranges::count_if(m_observations.all, &Observation::spansBridge) > 1) {
        advice.bridgeOhms = m_weighing.bridgeOhms;
    }
    if (looks.front().likelihood >= allButCertain) {
        advice.next = checkOf(looks.front(), feed);
        advice.status = advice.next ? MeterStatus::Narrowing : MeterStatus::Done;
        advice.message = advice.next
                             ? Tr::tr("Take one more reading as a check. So far, one wrong value could mislead.")
                             : Tr::tr("The first look is all but certain.");
    } else if (m_setup.mode == MeterMode::Volts && !feed) {
        advice.message = Tr::tr("One of the nets has no point within reach where a current could be fed in.");
    } else {
        adviseOnReading(feed, advice);
        if (!advice.next && likelihoodAtPlace(looks) >= allButCertain) {
            advice.message = Tr::tr("The place is all but certain, but the meter cannot tell on which layer.");
        }
    }
    if (advice.disagreeing) {
        const MeterReading& reading = m_setup.readings[*advice.disagreeing];
        advice.message += u' ' + Tr::tr("The reading of %1 does not fit the others, and is left out.")
                                     .arg(readingText(reading.value, reading.kind));
    }
    return advice;
}

std::optional<Feed> MeterSearch::adviseOnDrive(MeterAdvice& advice) const {
    const std::optional<Feed>& running = m_observations.feed;
    const auto leads = running ? running->leads : chooseDrivePoints(m_board, *m_model);
    if (!leads) {
        return std::nullopt;
    }
    advice.drive = driveAdviceFor(m_board, *m_model, *leads);
    advice.drive->running = running.has_value();
    advice.warnings = driveWarnings(*advice.drive, running ? std::optional(running->amps) : std::nullopt);
    return running ? *running : Feed{*leads, advice.drive->suggestedAmps};
}

// False where the search can go on, which it does without a reading that was measured again and still disagrees.
bool MeterSearch::findContradiction(MeterAdvice& advice) const {
    const auto& all = m_observations.all;
    const auto& wildness = m_weighing.wildness;
    if (std::accumulate(wildness.begin(), wildness.end(), m_weighing.misfit) < 0.5) {
        return false;
    }
    const auto canRepeat = [&](const Observation& one) {
        const auto& feed = m_observations.feed;
        return !one.repeated && one.mode == m_setup.mode &&
               (one.mode == MeterMode::Ohms ||
                (one.source[0].point == feed->leads[0].point && one.source[1].point == feed->leads[1].point));
    };
    // A poor contact only ever adds resistance, so of two that are equally doubtful the larger goes first.
    const auto doubtOf = [&](const Observation& one) {
        const double doubt = wildness[static_cast<std::size_t>(&one - all.data())];
        return doubt * (1 + 0.2 * std::tanh(std::abs(one.ohms)));
    };
    const Observation& worst = *std::ranges::max_element(all, {}, doubtOf);
    const Observation* again = nullptr;
    for (const Observation& one : all) {
        again = canRepeat(one) && doubtOf(one) > (again ? doubtOf(*again) : 0.1) ? &one : again;
    }
    if (again) {
        const MeterReading& reading = m_setup.readings[again->reading];
        advice.disagreeing = again->reading;
        advice.next = probePairOf(reading.a, reading.b);
        advice.message =
            (doubtOf(*again) > 0.8 ? Tr::tr("The reading of %1 does not fit the others. Measure it again.")
                                   : Tr::tr("The readings do not fit together. Measure the one of %1 again."))
                .arg(readingText(reading.value, reading.kind));
        return true;
    }
    if (m_weighing.misfit > 0.5) {
        advice.message =
            Tr::tr("No single short explains these readings. Check their units and signs. There may be two "
                   "shorts, or the board may differ from its file.");
        return true;
    }
    if (doubtOf(worst) > 0.5) {
        advice.disagreeing = worst.reading;
    }
    return false;
}

// A wrong value can fit another place by chance, and nothing shows that until a reading overlaps it.
std::optional<ProbePair> MeterSearch::checkOf(const Look& look, const std::optional<Feed>& feed) const {
    const auto& all = m_observations.all;
    if (all.empty() || all.size() > maxUnchecked || (m_setup.mode == MeterMode::Volts && !feed)) {
        return std::nullopt;
    }
    const Weighing distrustful = weighReadings(*m_model, m_priors, all, distrustfulWildChance);
    double inLook = 0;
    for (std::size_t i = 0; i < m_priors.size(); ++i) {
        const Hypothesis& hypothesis = m_model->hypotheses[i];
        const bool isInside = isInLook({hypothesis.position, {hypothesis.layer, hypothesis.layer}}, look.inspected());
        inLook += isInside ? distrustful.explanations[i].likelihood : 0;
    }
    const double noise = noiseOf(m_setup, m_setup.mode) / (feed ? feed->amps : 1);
    const auto next =
        inLook < checkedLikelihood ? chooseNextReading(*m_model, distrustful, all, {feed, noise, false}) : std::nullopt;
    return next ? std::optional(probePairOf(next->a, next->b)) : std::nullopt;
}

void MeterSearch::adviseOnReading(const std::optional<Feed>& feed, MeterAdvice& advice) const {
    const double amps = feed ? feed->amps : 1;
    const double noise = noiseOf(m_setup, m_setup.mode) / amps;
    if (const auto next = chooseNextReading(*m_model, m_weighing, m_observations.all, {feed, noise})) {
        advice.status = MeterStatus::Narrowing;
        advice.next = probePairOf(next->a, next->b);
        advice.message = feed ? Tr::tr("Measure the voltage between the next two points while the current flows.")
                              : Tr::tr("Measure the resistance between the next two points with four wires.");
        return;
    }
    std::vector<Observation> finer = m_observations.all;
    for (Observation& observation : finer) {
        observation.noise /= finerMeter;
    }
    const auto withFiner = chooseNextReading(*m_model, m_weighing, finer, {feed, noise / finerMeter, false});
    advice.tooCoarse = withFiner && withFiner->gain > 0.2;
    const bool hasPlane =
        std::ranges::any_of(m_model->nets, [](const MeteredNet& net) { return net.circuit->layout().planeOhms() > 0; });
    if (advice.tooCoarse && feed) {
        advice.message = Tr::tr("The meter is too coarse to narrow this further at this current.");
    } else if (advice.tooCoarse) {
        advice.message = Tr::tr("The meter is too coarse to narrow this further.");
    } else {
        advice.message = Tr::tr("No further reading of this kind can narrow this. Inspect the looks in turn.");
    }
    // Volts between two points of one plane leave out the pads and barrels that blur a resistance.
    if (!feed && hasPlane && chooseDrivePoints(m_board, *m_model)) {
        advice.message += u' ' + Tr::tr("On a plane, feeding a current and measuring volts may still work.");
    }
}

} // namespace coppertrace
