#pragma once

#include "core/base/error.h"
#include "core/formats/open.h"
#include "core/geometry/booleans.h"
#include "tests/support/testing.h"

#include <QStringList>

namespace coppertrace::testing {

// The parts of a small IPC-2581 file in millimetres, with four copper layers named A to D.
struct Ipc2581File {
    QString body; // of the step named "board"
    QString dictionaries;
    QString otherSteps;
    QString bom;
    QString revision = "C";
    QString layers = R"(
<Layer name="A" layerFunction="CONDUCTOR" side="TOP"/><Layer name="B" layerFunction="SIGNAL" side="INTERNAL"/>
<Layer name="C" layerFunction="SIGNAL" side="INTERNAL"/><Layer name="D" layerFunction="CONDUCTOR" side="BOTTOM"/>
<Layer name="maskA" layerFunction="SOLDERMASK" side="TOP"/><Layer name="maskD" layerFunction="SOLDERMASK" side="BOTTOM"/>
<Layer name="through" layerFunction="DRILL"><Span fromLayer="A" toLayer="D"/></Layer>
<Layer name="blind" layerFunction="DRILL"><Span fromLayer="B" toLayer="A"/></Layer>
<Layer name="buried" layerFunction="DRILL"><Span fromLayer="B" toLayer="C"/></Layer>)";

    [[nodiscard]] QByteArray bytes() const {
        return QString(
                   "<IPC-2581 revision='%1'><Content>%2</Content>%3<Ecad><CadHeader units='MILLIMETER'/><CadData>%4\n"
                   "<Step name='board'>%5</Step>%6</CadData></Ecad></IPC-2581>")
            .arg(revision, dictionaries, bom, layers, body, otherSteps)
            .toUtf8();
    }
    [[nodiscard]] Job read(const OpenOptions& options = {}) const { return readJob({{{}, "t.xml", bytes()}}, options); }
};

// Empty where the bytes do open.
[[nodiscard]] inline QString refusalOf(const QByteArray& bytes, const OpenOptions& options = {}) {
    try {
        std::ignore = readJob({{{}, "t.xml", bytes}}, options);
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

[[nodiscard]] inline bool reports(const Job& job, Severity severity, const QString& words) {
    return std::ranges::any_of(job.diagnostics, [&](const Diagnostic& diagnostic) {
        return diagnostic.severity == severity && diagnostic.message.contains(words);
    });
}

[[nodiscard]] inline QString xmlSet(const QString& layer, const QString& attributes, const QString& content) {
    return QString("<LayerFeature layerRef='%1'><Set %2>%3</Set></LayerFeature>").arg(layer, attributes, content);
}

// The pin is "U1-3", or empty.
[[nodiscard]] inline QString xmlPad(double x, double y, const QString& pin = {},
                                    const QString& shape = "<Circle diameter='1'/>") {
    const QString pinRef =
        QString("<PinRef componentRef='%1' pin='%2'/>").arg(pin.section('-', 0, 0), pin.section('-', 1));
    return QString("<Pad><Location x='%1' y='%2'/>%3%4</Pad>")
        .arg(QString::number(x), QString::number(y), shape, pin.isEmpty() ? QString() : pinRef);
}

[[nodiscard]] inline QString xmlHole(double x, double y, const QString& plating = "PLATED") {
    return QString("<Hole x='%1' y='%2' diameter='0.4' platingStatus='%3'/>").arg(x).arg(y).arg(plating);
}

[[nodiscard]] inline QString xmlBox(const QString& tag, double left, double bottom, double right, double top) {
    return QString("<%5><PolyBegin x='%1' y='%2'/><PolyStepSegment x='%3' y='%2'/><PolyStepSegment x='%3' y='%4'/>"
                   "<PolyStepSegment x='%1' y='%4'/><PolyStepSegment x='%1' y='%2'/></%5>")
        .arg(left)
        .arg(bottom)
        .arg(right)
        .arg(top)
        .arg(tag);
}

[[nodiscard]] inline QString xmlProfile(double width, double height) {
    return "<Profile>" + xmlBox("Polygon", 0, 0, width, height) + "</Profile>";
}

[[nodiscard]] inline const TestPoint& pointNamed(const Board& board, const QString& name) {
    return board.points.at(std::ranges::find(board.points, name, &TestPoint::name) - board.points.begin());
}

} // namespace coppertrace::testing
