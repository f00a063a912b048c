#include "tests/bench/speed/dense_board.h"

#include "core/base/error.h"

#include <QSaveFile>

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

namespace coppertrace::bench {
namespace {

// Lengths are in micrometres.
constexpr int cellSize = 6000;
constexpr int lanes = 10;
constexpr int lanePitch = cellSize / lanes;
constexpr int featuresPerCell = 88;
constexpr int layerCount = 4;
constexpr int planeLayer = 2;
constexpr int groundNet = 0;

struct Spot {
    int x = 0;
    int y = 0;
};

struct Layout {
    struct Pin {
        int net = 0;
        int part = 0;
        int number = 0;
        Spot at;
    };
    struct Via {
        int net = 0;
        Spot at;
    };
    struct Run {
        int net = 0;
        int layer = 1;
        std::vector<Spot> spots;
    };

    explicit Layout(int features)
        : columns(std::max(1, static_cast<int>(std::ceil(std::sqrt(1.25 * features / featuresPerCell))))),
          rows(std::max(1, (features / featuresPerCell + columns) / columns)) {
        for (int cell = 0; cell < columns * rows; ++cell) {
            for (int lane = 0; lane < lanes; ++lane) {
                addLane(cell, lane);
            }
        }
    }

    [[nodiscard]] Spot size() const { return {columns * cellSize + 2000, rows * cellSize + 3000}; }
    [[nodiscard]] Spot cornerOf(int cell) const {
        return {1000 + cell % columns * cellSize, cell / columns * cellSize};
    }

    void addLane(int cell, int lane) {
        const int net = lane == 0 ? groundNet : cell * (lanes - 1) + lane;
        const Spot corner = cornerOf(cell);
        const auto at = [&](int y, int aside = 0) { return Spot{corner.x + lane * lanePitch + aside, corner.y + y}; };
        const int jog = static_cast<int>(60 + random() % 60) * (random() % 2 == 0 ? 1 : -1);
        const int bend = 3100 + static_cast<int>(random() % 800);
        const Spot from = at(2300);
        const Spot to = at(cellSize + 500);
        pins.push_back({net, cell + 1, lane + 1, from});
        pins.push_back({net, cell + 1 + columns, 2 * lanes - lane, to});
        if (net == groundNet) {
            vias.push_back({net, at(4400)});
            runs.push_back({net, 1, {from, at(4400), to}});
            if (cell > 0) {
                runs.push_back(
                    {net, planeLayer, {at(4400), cell % columns == 0 ? at(4400 - cellSize) : at(4400, -cellSize)}});
            }
        } else if (lane % 4 == 3) {
            vias.insert(vias.end(), {{net, at(3200)}, {net, at(5600)}});
            runs.push_back({net, 1, {from, at(3200)}});
            runs.push_back({net, 3 + lane / 4, {at(3200), at(3500, 3 * jog), at(5300, 3 * jog), at(5600)}});
            runs.push_back({net, 1, {at(5600), to}});
        } else {
            runs.push_back({net, 1, {from, at(bend), at(bend + 120, jog), at(bend + 1500, jog), at(bend + 1620), to}});
        }
    }

    int columns;
    int rows;
    std::minstd_rand random;
    std::vector<Pin> pins;
    std::vector<Via> vias;
    std::vector<Run> runs;
};

class BoardFile {
public:
    explicit BoardFile(const QString& path) : m_file(path) { std::ignore = m_file.open(QIODevice::WriteOnly); }

    void line(const char* text) {
        m_file.write(text);
        m_file.putChar('\n');
    }
    template <typename... Values>
    void line(const char* format, Values... values) {
        std::array<char, 256> text{};
        std::snprintf(text.data(), text.size(), format, values...);
        line(text.data());
    }
    void finish() {
        if (!m_file.commit()) {
            throw Error(m_file.fileName() + ": " + m_file.errorString());
        }
    }

private:
    QSaveFile m_file;
};

std::string netName(int net) {
    return net == groundNet ? "GND" : "N" + std::to_string(net);
}

void writeXmlHead(BoardFile& file, Spot size) {
    file.line(R"(<?xml version="1.0" encoding="UTF-8"?>
<IPC-2581 revision="B" xmlns="http://webstds.ipc.org/2581">
<Content roleRef="Owner">
<DictionaryStandard units="MICRON">
<EntryStandard id="PIN"><RectCenter width="300" height="900"/></EntryStandard>
<EntryStandard id="LAND"><Circle diameter="400"/></EntryStandard>
<EntryStandard id="CLEARANCE"><Circle diameter="700"/></EntryStandard>
</DictionaryStandard>
<DictionaryLineDesc units="MICRON">
<EntryLineDesc id="TRACK"><LineDesc lineEnd="ROUND" lineWidth="120"/></EntryLineDesc>
</DictionaryLineDesc>
</Content>
<Ecad name="dense"><CadHeader units="MICRON"/><CadData>
<Layer name="L1" layerFunction="SIGNAL" side="TOP" polarity="POSITIVE"/>
<Layer name="L2" layerFunction="PLANE" side="INTERNAL" polarity="NEGATIVE"/>
<Layer name="L3" layerFunction="SIGNAL" side="INTERNAL" polarity="POSITIVE"/>
<Layer name="L4" layerFunction="SIGNAL" side="BOTTOM" polarity="POSITIVE"/>
<Layer name="DRILL" layerFunction="DRILL" side="ALL" polarity="POSITIVE"><Span fromLayer="L1" toLayer="L4"/></Layer>
<Step name="dense"><Profile><Polygon><PolyBegin x="0" y="0"/>)");
    for (const Spot corner : {Spot{size.x, 0}, size, Spot{0, size.y}, Spot()}) {
        file.line(R"(<PolyStepSegment x="%d" y="%d"/>)", corner.x, corner.y);
    }
    file.line("</Polygon></Profile>");
}

void writeXmlLayer(BoardFile& file, const Layout& layout, int layer) {
    file.line(R"(<LayerFeature layerRef="L%d">)", layer);
    for (const Layout::Pin& pin : layout.pins) {
        if (layer == 1) {
            file.line(R"(<Set net="%s"><Pad><Location x="%d" y="%d"/><StandardPrimitiveRef id="PIN"/>)"
                      R"(<PinRef componentRef="U%d" pin="%d"/></Pad></Set>)",
                      netName(pin.net).c_str(), pin.at.x, pin.at.y, pin.part, pin.number);
        }
    }
    for (const Layout::Via& via : layout.vias) {
        if (layer != planeLayer || via.net != groundNet) {
            file.line(R"(<Set net="%s" padUsage="VIA"><Pad><Location x="%d" y="%d"/>)"
                      R"(<StandardPrimitiveRef id="%s"/></Pad></Set>)",
                      netName(via.net).c_str(), via.at.x, via.at.y, layer == planeLayer ? "CLEARANCE" : "LAND");
        }
    }
    for (const Layout::Run& run : layout.runs) {
        if (run.layer != layer || layer == planeLayer) {
            continue;
        }
        file.line(R"(<Set net="%s"><Features><Polyline>)", netName(run.net).c_str());
        for (const Spot& spot : run.spots) {
            file.line(R"(<%s x="%d" y="%d"/>)", &spot == run.spots.data() ? "PolyBegin" : "PolyStepSegment", spot.x,
                      spot.y);
        }
        file.line(R"(<LineDescRef id="TRACK"/></Polyline></Features></Set>)");
    }
    file.line("</LayerFeature>");
}

} // namespace

void writeDenseIpc356(const QString& path, int features, int images) {
    const Layout layout(features);
    const Spot size = layout.size();
    BoardFile file(path);
    file.line("P  JOB   dense\nP  UNITS CUST 1\nP  VER   IPC D 356A\nP  IMAGE PRIMARY");
    for (const Layout::Pin& pin : layout.pins) {
        file.line("327%-14s   U%-5d-%-4d       A01X%+07dY%+07dX0300Y0900R000 S2", netName(pin.net).c_str(), pin.part,
                  pin.number, pin.at.x, pin.at.y);
    }
    for (const Layout::Via& via : layout.vias) {
        file.line("317%-14s   VIA   -    MD0200PA00X%+07dY%+07dX0400Y0000R000 S3", netName(via.net).c_str(), via.at.x,
                  via.at.y);
    }
    for (const Layout::Run& run : layout.runs) {
        file.line("378%-14s L%02d X120 X%dY%d X%dY%d", netName(run.net).c_str(), run.layer, run.spots[0].x,
                  run.spots[0].y, run.spots[1].x, run.spots[1].y);
        for (std::size_t at = 2; at + 1 < run.spots.size(); at += 2) {
            file.line("078 X%dY%d X%dY%d", run.spots[at].x, run.spots[at].y, run.spots[at + 1].x, run.spots[at + 1].y);
        }
        if (run.spots.size() % 2 == 1) {
            file.line("078 X%dY%d", run.spots.back().x, run.spots.back().y);
        }
    }
    file.line("389BOARD_EDGE         X100 X0Y0 X%dY0 X%dY%d\n089 X0Y%d X0Y0", size.x, size.x, size.y, size.y);
    const int across = static_cast<int>(std::ceil(std::sqrt(images)));
    for (int image = 1; image < images; ++image) {
        file.line("P  IMAGE %d\n309    R000 X%+07dY%+07d", image + 1, image % across * (size.x + 2000),
                  image / across * (size.y + 2000));
    }
    file.line("999");
    file.finish();
}

void writeDenseIpc2581(const QString& path, int features) {
    const Layout layout(features);
    BoardFile file(path);
    writeXmlHead(file, layout.size());
    for (int layer = 1; layer <= layerCount; ++layer) {
        writeXmlLayer(file, layout, layer);
    }
    file.line(R"(<LayerFeature layerRef="DRILL">)");
    for (const Layout::Via& via : layout.vias) {
        file.line(R"(<Set net="%s"><Hole name="H" diameter="200" platingStatus="VIA" plusTol="0" minusTol="0" )"
                  R"(x="%d" y="%d"/></Set>)",
                  netName(via.net).c_str(), via.at.x, via.at.y);
    }
    file.line("</LayerFeature></Step></CadData></Ecad></IPC-2581>");
    file.finish();
}

} // namespace coppertrace::bench
