#pragma once

#include "core/repair/intake/import.h"
#include "core/repair/station/station.h"

namespace coppertrace::testing {

// How one export of the sample board differs from another.
struct SampleExport {
    Placement placement;
    Length grid = Length::fromNanometres(1); // that coordinates are rounded to
    QString netPrefix;
    int layerCount = 4;
    bool reversed = false; // the order of the records
    bool rewired = false;  // another revision: U1-3 and U1-4 swap nets
    std::vector<Placement> furtherImages;
};

// In millimetres, on top unless said:
//   CLK  U1-1 (10, 10), R1-1 (20, 10), TP1 (15, 10)     DATA  U1-3 (10, 12), J1-1 (30, 12), J1-3 (30, 16; bottom)
//   GND  U1-2 (10, 11), J1-2 (30, 14), SW1-1 (25, 20)   /SUPPLY/SENSE_RETURN  U1-4 (10, 13), CONNEC-7 (5, 25)
//   CLK_OUT  R1-2 (22, 10), SW1-1 (27, 20)
[[nodiscard]] Job sampleJob(const SampleExport& form = {});
// Three images: the second shifted by 50 mm, the third turned over.
[[nodiscard]] Job samplePanel();

[[nodiscard]] PointId pinOf(const Job& job, const QString& name);

// As a file saved this many minutes after noon on 1 March 2026.
[[nodiscard]] FaultList listOf(const QByteArray& text, int minute = 0, const QString& name = "list.csv");
// Rows under the product's own headings.
[[nodiscard]] FaultList listOfRows(const QByteArray& rows, int minute = 0, const QString& name = "list.csv");

// One line for each board: "serial/image kind net:point net:point =value; …".
[[nodiscard]] QStringList describeList(const FaultList& list);

[[nodiscard]] int countRows(const RepairLog& log, const QString& table);

// The message of the Error that it throws, or else nothing.
[[nodiscard]] QString errorOf(const std::function<void()>& action);

} // namespace coppertrace::testing
