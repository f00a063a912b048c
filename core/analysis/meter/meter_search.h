#pragma once

#include "core/analysis/meter/weighing.h"

namespace coppertrace {

// The meter's share of the work in one call of findShort().
class MeterSearch {
public:
    // Throws an Error for a reading that cannot be used; see observationsOf().
    MeterSearch(const Board& board, const std::shared_ptr<const ShortModel>& shortModel, const MeterSetup& setup);

    // Takes a weight for each of the short model's sites, and scales it by how well the site explains the readings.
    void weigh(std::vector<double>& weights);
    // After weigh(), with the looks that its weights gave.
    [[nodiscard]] MeterAdvice advise(std::span<const Look> looks) const;

private:
    [[nodiscard]] bool hasCopper() const;
    [[nodiscard]] std::optional<Feed> adviseOnDrive(MeterAdvice& advice) const;
    [[nodiscard]] bool findContradiction(MeterAdvice& advice) const;
    void adviseOnReading(const std::optional<Feed>& feed, MeterAdvice& advice) const;
    [[nodiscard]] std::optional<ProbePair> checkOf(const Look& look, const std::optional<Feed>& feed) const;
    [[nodiscard]] ProbePair probePairOf(PointId a, PointId b) const;

    const Board& m_board;
    const MeterSetup& m_setup;
    std::shared_ptr<const MeterModel> m_model;
    Observations m_observations;
    std::vector<double> m_priors; // by hypothesis
    Weighing m_weighing;
};

} // namespace coppertrace
