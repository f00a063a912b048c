#pragma once

#include "core/analysis/adjacency/adjacency.h"
#include "core/analysis/checks/check.h"
#include "core/analysis/probing/meter_setup.h"
#include "core/geometry/units.h"
#include "core/statistics/fault_query.h"
#include "ui/render/reports/report.h"

namespace coppertrace {

enum class ReportKind : std::uint8_t { Ticket, Lot, Qa, Comparison };

struct ComparedJobs;

// Which report to make, and of what.
struct ReportRequest {
    ReportKind kind = ReportKind::Lot;
    std::shared_ptr<const Job> job;
    DisplayUnit unit = DisplayUnit::Millimetre; // a CSV is always in millimetres
    QDateTime now = QDateTime::currentDateTime();

    QString serial; // of a ticket
    MeterMode meterMode = MeterMode::Ohms;
    std::optional<double> meterResolution; // the station's, so that a ticket weighs readings as its screen does

    DateRange dates; // of a lot

    AdjacencyOptions adjacency; // of a QA report
    bool findsDistance = false; // as the Review workspace does on opening, in place of the distance given
    CheckOptions checks;

    // A comparison report needs it. A QA report includes it, where there is one.
    std::shared_ptr<const ComparedJobs> compared;
};

// These only read the log. They throw an Error or Cancelled.
[[nodiscard]] Report repairTicket(const RepairLog& log, const ReportRequest& request, const Progress& progress = {});
[[nodiscard]] Report lotSummary(const RepairLog& log, const ReportRequest& request, const Progress& progress = {});
// With no log, it has no marks or waivers, and says so.
[[nodiscard]] Report qaReport(RepairLog* log, const ReportRequest& request, const Progress& progress = {});

[[nodiscard]] Report comparisonReport(const ReportRequest& request);
// The one that the request names.
[[nodiscard]] Report makeReport(RepairLog& log, const ReportRequest& request, const Progress& progress = {});

// With its origin, and nothing in it.
[[nodiscard]] Report blankReport(const QString& title, const ReportRequest& request);
[[nodiscard]] QString filesOfJob(const Job& job);
// The job's name and files.
[[nodiscard]] Report::Grid factsOfJob(const Job& job);

} // namespace coppertrace
