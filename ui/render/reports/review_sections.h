#pragma once

#include "core/review/artwork_result.h"
#include "core/review/compared_jobs.h"
#include "core/review/review_summary.h"
#include "ui/render/reports/report.h"

namespace coppertrace {

// The parts of the reports that a reviewer signs.

// Whatever a reviewer marked is listed beyond these.
inline constexpr qsizetype maxUnmarkedRows = 200;

void addSectionHeading(Report& report, const QString& title);
// Says so where the count is above zero.
void addUnlisted(Report& report, qsizetype count);
// The lines to sign, under a sentence that says what a signature stands for.
void addSignOff(Report& report, const QString& covered, const QString& notCovered);

void addChecks(Report& report, const ReviewSummary& review, DisplayUnit unit);
void addArtwork(Report& report, const std::shared_ptr<const Job>& job, const ArtworkResult& result, DisplayUnit unit);
void addAdjacency(Report& report, const PairTable& table);
void addChanges(Report& report, const ComparedJobs& compared, DisplayUnit unit);

// The place of a change in the first file and in the second, each with the net of that point shaded.
[[nodiscard]] std::array<Report::Figure, 2> beforeAndAfter(const ComparedJobs& compared, const DesignChange& change,
                                                           DisplayUnit unit);
// The whole of one image with numbered rings, to find the close-ups by.
[[nodiscard]] Report::Figure overviewFigure(const std::shared_ptr<const Job>& job, int image,
                                            const std::vector<std::pair<Point, QString>>& places, DisplayUnit unit,
                                            const QString& caption);
// A finding is numbered by its place in the check's report, from 1.
[[nodiscard]] QString findingLabel(qsizetype index);
[[nodiscard]] QString changeLabel(qsizetype index);

[[nodiscard]] QByteArray qaCsv(const ReviewSummary& review, const ComparedJobs* compared);

} // namespace coppertrace
