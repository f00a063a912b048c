#include "tests/core/repair/repair_fixture.h"

#include "core/model/lookup.h"
#include "core/store/database.h"
#include "tests/support/board_builder.h"

#include <QTimeZone>

namespace coppertrace::testing {

Job sampleJob(const SampleExport& form) {
    struct SamplePad {
        QString net;
        QString name;
        double x = 0;
        double y = 0;
        Side side = Side::Top;
    };
    const QString sense = "/SUPPLY/SENSE_RETURN";
    std::vector<SamplePad> pads{{"CLK", "U1-1", 10, 10},
                                {"GND", "U1-2", 10, 11},
                                {form.rewired ? sense : "DATA", "U1-3", 10, 12},
                                {form.rewired ? "DATA" : sense, "U1-4", 10, 13},
                                {"CLK", "R1-1", 20, 10},
                                {"CLK_OUT", "R1-2", 22, 10},
                                {"CLK", "TP1-1", 15, 10},
                                {"DATA", "J1-1", 30, 12},
                                {"GND", "J1-2", 30, 14},
                                {"DATA", "J1-3", 30, 16, Side::Bottom},
                                {"GND", "SW1-1", 25, 20},
                                {"CLK_OUT", "SW1-1", 27, 20},
                                {sense, "CONNEC-7", 5, 25}};
    if (form.reversed) {
        std::ranges::reverse(pads);
    }
    const auto place = [&form](double x, double y) {
        const Point exact = form.placement.apply(Point{Length::fromMillimetres(x), Length::fromMillimetres(y)});
        const auto onGrid = [&form](Length value) { return form.grid * std::lround(value.real() / form.grid.real()); };
        return Point{onGrid(exact.x), onGrid(exact.y)};
    };
    BoardBuilder builder(form.layerCount);
    for (const SamplePad& pad : pads) {
        builder.roundPad(form.netPrefix + pad.net, pad.name, place(pad.x, pad.y), 0.6_mm,
                         form.placement.mirrored ? opposite(pad.side) : pad.side);
    }
    builder.track(form.netPrefix + "CLK", form.placement.mirrored ? form.layerCount : 1,
                  {place(10, 10), place(20, 10)});
    return builder.job(form.furtherImages);
}

Job samplePanel() {
    return sampleJob({.furtherImages = {{.offset = {50_mm, 0_mm}}, {.mirrored = true, .offset = {140_mm, 0_mm}}}});
}

PointId pinOf(const Job& job, const QString& name) {
    return job.boardOf(job.primaryImage()).derived<NameIndex>().pins(name).at(0);
}

FaultList listOf(const QByteArray& text, int minute, const QString& name) {
    return readFaultList({{}, name, text, QDateTime({2026, 3, 1}, {12, 0}, QTimeZone::utc()).addSecs(60LL * minute)});
}

FaultList listOfRows(const QByteArray& rows, int minute, const QString& name) {
    return listOf("serial,image,kind,net_a,point_a,net_b,point_b,value,time,product\n" + rows, minute, name);
}

QStringList describeList(const FaultList& list) {
    QStringList lines;
    for (const TestedBoard& board : list.boards) {
        QStringList faults;
        for (const ReportedFault& fault : board.faults) {
            QStringList words{keyOf(fault.kind), fault.part};
            for (const FaultEnd& end : fault.ends) {
                words << (end.point.isEmpty() ? end.net : end.net + ':' + end.point);
            }
            words << (fault.value ? '=' + QString::number(*fault.value) : QString())
                  << (fault.doubt.isEmpty() ? "" : "?");
            words.removeAll(QString());
            faults << words.join(' ');
        }
        lines << QString("%1/%2 %3")
                     .arg(board.serial, QString::number(board.image.value_or(board.testerBoard.value_or(0))),
                          board.passed() ? "pass" : faults.join("; "));
    }
    return lines;
}

int countRows(const RepairLog& log, const QString& table) {
    return log.database().value("SELECT COUNT(*) FROM " + table).toInt();
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace coppertrace::testing
