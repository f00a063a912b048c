#include "core/analysis/meter/reading_judge.h"

namespace coppertrace {
namespace {

constexpr int sampleCount = 56;
// Places this far apart seldom share a look.
constexpr double farApart = 8e6;
constexpr double otherLayerShare = 0.5;

// Draws strong favourites less often than their likelihood says, so that their rivals are drawn too. Returns each
// hypothesis drawn, with the likelihood that it stands for.
std::vector<std::pair<std::size_t, double>> drawHypotheses(const Weighing& weighing) {
    double total = 0;
    const auto pullOf = [](const Explanation& explanation) {
        return explanation.likelihood * std::min(1 / std::sqrt(explanation.likelihood + 1e-12), 30.0);
    };
    for (const Explanation& explanation : weighing.explanations) {
        total += pullOf(explanation);
    }
    std::vector<std::pair<std::size_t, double>> drawn;
    double position = 0.5;
    for (std::size_t i = 0; i < weighing.explanations.size() && total > 0; ++i) {
        const double expected = pullOf(weighing.explanations[i]) * sampleCount / total;
        const double times = std::floor(position + expected);
        position += expected - times;
        if (times > 0) {
            drawn.emplace_back(i, weighing.explanations[i].likelihood * times / expected);
        }
    }
    return drawn;
}

} // namespace

ReadingJudge::ReadingJudge(const MeterModel& model, const Weighing& weighing,
                           std::span<const Observation> observations) {
    const double bridgeSpread = bridgeSpreadOf(observations);
    for (const auto& [index, weight] : drawHypotheses(weighing)) {
        const Explanation& explanation = weighing.explanations[index];
        const Forecast forecast(model, model.hypotheses[index], bridgeSpread);
        Sample sample{&model.hypotheses[index], weight, explanation.scale, forecast, Whitener(forecast)};
        for (std::size_t i = 0; i < observations.size(); ++i) {
            const Expectation expectation = forecast.expect(observations[i]);
            if (explanation.wild != i && !expectation.open && !observations[i].isOverRange()) {
                sample.residuals[sample.whitener.size()] = observations[i].ohms - sample.scale * expectation.ohms;
                sample.whitener.add(observations[i], expectation);
            }
        }
        sample.residuals = sample.whitener.whiten(sample.residuals);
        m_samples.push_back(sample);
    }
    double total = 0;
    for (std::uint32_t a = 0; a < m_samples.size(); ++a) {
        for (std::uint32_t b = 0; b < a; ++b) {
            const Hypothesis& one = *m_samples[a].hypothesis;
            const Hypothesis& other = *m_samples[b].hypothesis;
            const double apart = distance(one.position, other.position).real() / farApart;
            const double rivalry =
                std::min(apart * apart * apart + (one.layer == other.layer ? 0 : otherLayerShare), 1.0);
            m_rivals.push_back({a, b, m_samples[a].weight * m_samples[b].weight * rivalry});
            total += m_rivals.back().weight;
        }
    }
    for (Rivals& rivals : m_rivals) {
        rivals.weight = total > 0 ? rivals.weight / total : 0;
    }
    std::erase_if(m_rivals, [](const Rivals& rivals) { return rivals.weight < 1e-5; });
}

double ReadingJudge::gainOf(const Observation& candidate) const {
    std::array<std::pair<double, double>, sampleCount + 1> forecasts; // the mean and the variance
    for (std::size_t i = 0; i < m_samples.size(); ++i) {
        const Sample& sample = m_samples[i];
        const Expectation expectation = sample.forecast.expect(candidate);
        const auto [related, variance] = sample.whitener.relate(candidate, expectation);
        const double mean = sample.scale * expectation.ohms + sample.whitener.dot(related, sample.residuals);
        forecasts.at(i) = {expectation.open ? overRangeOhms : mean, variance};
    }
    double gain = 0;
    for (const Rivals& rivals : m_rivals) {
        const double apart = forecasts[rivals.a].first - forecasts[rivals.b].first;
        const double x = apart * apart / (4 * (forecasts[rivals.a].second + forecasts[rivals.b].second));
        // The overlap of the two forecasts is exp(-x). This series for it is much quicker, and near enough.
        gain += rivals.weight * (1 - 1 / (1 + x + x * x / 2));
    }
    return gain;
}

double ReadingJudge::unreachedFrom(const Lead& lead) const {
    double unreached = 0;
    double total = 0;
    for (const Sample& sample : m_samples) {
        const bool touchesNet = bool(sample.hypothesis->attachments[lead.net].node);
        unreached += touchesNet && !sample.forecast.reaches(lead) ? sample.weight : 0;
        total += sample.weight;
    }
    return total > 0 ? unreached / total : 0;
}

std::vector<Point> ReadingJudge::likelyPlaces(std::size_t count) const {
    std::vector<Point> places;
    std::vector<double> away(m_samples.size(), 4 * farApart);
    while (places.size() < count && !m_samples.empty()) {
        std::pair<double, std::size_t> best;
        for (std::size_t i = 0; i < m_samples.size(); ++i) {
            if (!places.empty()) {
                away[i] = std::min(away[i], distance(m_samples[i].hypothesis->position, places.back()).real());
            }
            best = std::max(best, {away[i] * std::sqrt(m_samples[i].weight), i});
        }
        places.push_back(m_samples[best.second].hypothesis->position);
    }
    return places;
}

} // namespace coppertrace
