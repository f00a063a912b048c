#include "tests/core/formats/artwork/fab_builder.h"

#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

QByteArray netlistPlace(Xy place) {
    return QString::asprintf("X%+07lldY%+07lld", qRound64(place.x * 1000), qRound64(place.y * 1000)).toLatin1();
}

} // namespace

GerberText& GerberText::add(const QByteArray& command) {
    m_body += command + '\n';
    return *this;
}

void GerberText::select(const QByteArray& aperture) {
    const QByteArray code = 'D' + QByteArray::number(m_nextCode++);
    add("%AD" + code + aperture + "*%").add(code + '*');
}

QByteArray GerberText::coordinates(Xy place) const {
    return 'X' + QByteArray::number(qRound64((place.x + origin.x) * 1e6)) + 'Y' +
           QByteArray::number(qRound64((place.y + origin.y) * 1e6));
}

GerberText& GerberText::flash(Xy place, const QByteArray& aperture) {
    select(aperture);
    return add(coordinates(place) + "D03*");
}

GerberText& GerberText::stroke(const std::vector<Xy>& path, double width) {
    select("C," + QByteArray::number(width));
    for (const Xy& place : path) {
        add(coordinates(place) + (&place == path.data() ? "D02*" : "D01*"));
    }
    return *this;
}

GerberText& GerberText::rectangle(Xy low, Xy high) {
    add("G36*").add(coordinates(low) + "D02*");
    for (const Xy corner : {Xy{high.x, low.y}, high, Xy{low.x, high.y}, low}) {
        add(coordinates(corner) + "D01*");
    }
    return add("G37*");
}

QByteArray GerberText::bytes(const QByteArray& function) const {
    return "%TF.FileFunction," + function + "*%\n%FSLAX46Y46*%\n%MOMM*%\nG01*\n" + m_body + "M02*\n";
}

FabBuilder::FabBuilder(int layerCount) : m_layers(static_cast<std::size_t>(layerCount)) {}

FabBuilder& FabBuilder::listPad(const QByteArray& net, const QByteArray& name, Xy place, int layer) {
    const QByteArrayList words = name.split('-');
    records += "327" + net.leftJustified(17) + words.front().leftJustified(6) + '-' + words.back().leftJustified(11) +
               QString::asprintf("A%02d", layer).toLatin1() + netlistPlace(place) + "X1000Y1000\n";
    return *this;
}

FabBuilder& FabBuilder::pad(const QByteArray& net, const QByteArray& name, Xy place) {
    layer(1).flash(place);
    return listPad(net, name, place);
}

FabBuilder& FabBuilder::via(const QByteArray& net, Xy place) {
    if (!net.isEmpty()) {
        records += "317" + net.leftJustified(17) + "VIA   -     D0300PA00" + netlistPlace(place) + "X0600\n";
    }
    m_layers.front().flash(place, "C,0.6");
    m_layers.back().flash(place, "C,0.6");
    holes += QString::asprintf("X%.3fY%.3f\n", place.x + m_origin.x, place.y + m_origin.y).toLatin1();
    return *this;
}

void FabBuilder::setOrigin(Xy origin) {
    m_origin = origin;
    for (GerberText& text : m_layers) {
        text.origin = origin;
    }
}

Input FabBuilder::netlist() const {
    return {{}, "board.ipc", metricNetlist(records)};
}

std::vector<Input> FabBuilder::artwork() const {
    std::vector<Input> inputs;
    for (const GerberText& text : m_layers) {
        const QByteArray number = 'L' + QByteArray::number(std::ssize(inputs) + 1);
        const char* side = inputs.empty() ? ",Top" : inputs.size() + 1 == m_layers.size() ? ",Bot" : ",Inr";
        inputs.push_back({{}, "board-" + number + ".gbr", text.bytes("Copper," + number + side)});
    }
    if (!holes.isEmpty()) {
        inputs.push_back({{}, "board.drl", "M48\nMETRIC\nT1C0.3\n%\nT1\n" + holes + "M30\n"});
    }
    inputs.insert(inputs.end(), otherFiles.begin(), otherFiles.end());
    return inputs;
}

std::vector<Input> FabBuilder::files() const {
    std::vector<Input> inputs = artwork();
    inputs.push_back(netlist());
    return inputs;
}

QString netAt(const Job& job, int layer, Xy place) {
    const Board& board = primaryBoard(job);
    const auto& copper = board.derived<CopperMap>();
    QStringList names;
    copper.visit({layer}, Box::around(at(place.x, place.y)), [&](FeatureId id) {
        if (covers(copper[id].shape, at(place.x, place.y))) {
            names << (copper[id].net ? board.nets[copper[id].net].name : "-");
        }
    });
    names.sort();
    names.removeDuplicates();
    return names.join('+');
}

std::vector<Finding> faultsOf(const Job& job) {
    std::vector<Finding> findings = checkJob(job, {.minimumGap = {}}).findings;
    std::erase_if(findings, [](const Finding& finding) {
        return finding.severity == Severity::Note ||
               (finding.kind != FindingKind::Short && finding.kind != FindingKind::Open);
    });
    return findings;
}

QStringList describeFaults(const Job& job) {
    QStringList lines;
    for (const Finding& finding : faultsOf(job)) {
        QStringList names;
        for (const NetId net : finding.nets) {
            names << primaryBoard(job).nets[net].name;
        }
        names.sort();
        lines << keyOf(finding.kind) + ' ' + names.join(' ');
    }
    lines.sort();
    return lines;
}

} // namespace coppertrace::testing
