#include "core/demo/demo_artwork.h"

#include "core/geometry/booleans.h"

#include <map>

namespace coppertrace::demo {

namespace {

QByteArray decimalMillimetres(Length length) {
    return QByteArray::number(length.millimetres(), 'f', 6);
}

// Six decimals of a millimetre are whole nanometres.
class GerberText {
public:
    explicit GerberText(const QByteArray& fileFunction)
        : m_head("%TF.FileFunction," + fileFunction + "*%\n%TF.FilePolarity,Positive*%\n%FSLAX46Y46*%\n%MOMM*%\n") {}

    void add(const Shape& shape, bool isPad) {
        const auto* rectangle = std::get_if<Rectangle>(&shape.core);
        const auto* segment = std::get_if<Segment>(&shape.core);
        if (const auto* centre = std::get_if<Point>(&shape.core)) {
            select("C," + decimalMillimetres(shape.radius * 2));
            operate(*centre, "D03");
        } else if (rectangle != nullptr && shape.radius.isZero() && rectangle->rotation.quarterTurns()) {
            flashBox("R", shape.bounds());
        } else if (segment != nullptr && isPad &&
                   (segment->start.x == segment->end.x || segment->start.y == segment->end.y)) {
            flashBox("O", shape.bounds());
        } else if (segment != nullptr) {
            stroke({segment->start, segment->end}, shape.radius * 2);
        } else {
            fill(ringsOf(shape));
        }
    }

    void stroke(const std::vector<Point>& vertices, Length width) {
        select("C," + decimalMillimetres(width));
        follow(vertices);
    }

    [[nodiscard]] QByteArray bytes() const { return m_head + "G01*\n" + m_body + "M02*\n"; }

private:
    void select(const QByteArray& aperture) {
        const auto [known, isNew] =
            m_codes.try_emplace(aperture, QByteArray::number(static_cast<int>(m_codes.size()) + 10));
        if (isNew) {
            m_head += "%ADD" + known->second + aperture + "*%\n";
        }
        m_body += 'D' + known->second + "*\n";
    }

    void operate(Point place, const char* code) {
        m_body += 'X' + QByteArray::number(static_cast<qint64>(place.x.nanometres())) + 'Y' +
                  QByteArray::number(static_cast<qint64>(place.y.nanometres())) + code + "*\n";
    }

    void follow(const std::vector<Point>& vertices) {
        for (std::size_t index = 0; index < vertices.size(); ++index) {
            operate(vertices[index], index == 0 ? "D02" : "D01");
        }
    }

    void flashBox(const QByteArray& kind, const Box& box) {
        select(kind + ',' + decimalMillimetres(box.width()) + 'X' + decimalMillimetres(box.height()));
        operate(box.centre(), "D03");
    }

    // The holes are cleared, so an area with holes must come before the copper that lies in them.
    void fill(const std::vector<Ring>& rings) {
        for (std::size_t index = 0; index < rings.size(); ++index) {
            m_body += index == 1 ? "%LPC*%\nG36*\n" : "G36*\n";
            follow(rings[index]);
            operate(rings[index].front(), "D01");
            m_body += "G37*\n";
        }
        m_body += rings.size() > 1 ? "%LPD*%\n" : "";
    }

    QByteArray m_head;
    QByteArray m_body;
    std::map<QByteArray, QByteArray> m_codes;
};

} // namespace

QByteArray copperGerber(const Board& board, LayerNumber layer) {
    const char* position = layer.value == board.layerCount ? ",Bot" : ",Inr";
    GerberText text("Copper,L" + QByteArray::number(layer.value) + (layer.value == 1 ? ",Top" : position));
    for (const bool pours : {true, false}) {
        for (const Feature& feature : board.features) {
            if (feature.layer == layer && (feature.kind == FeatureKind::Pour) == pours) {
                text.add(feature.shape, feature.kind == FeatureKind::Pad);
            }
        }
    }
    return text.bytes();
}

QByteArray outlineGerber(const Board& board) {
    GerberText text("Profile,NP");
    for (const Outline& outline : board.outlines) {
        if (outline.kind == OutlineKind::BoardEdge || outline.kind == OutlineKind::Cutout) {
            text.stroke(outline.vertices, 0.1_mm);
        }
    }
    return text.bytes();
}

QByteArray drillFile(const Board& board, bool plated) {
    std::map<Length, std::vector<Point>> byDiameter;
    for (const TestPoint& point : board.points) {
        if (point.hole && point.hole->plated == plated && point.span == LayerSpan{{1}, {board.layerCount}}) {
            byDiameter[point.hole->diameter].push_back(point.position);
        }
    }
    const QByteArray span = ",1," + QByteArray::number(board.layerCount);
    QByteArray head = "M48\n; #@! TF.FileFunction," +
                      (plated ? "Plated" + span + ",PTH" : "NonPlated" + span + ",NPTH") + "\nMETRIC\n";
    QByteArray body;
    int tool = 0;
    for (const auto& [diameter, places] : byDiameter) {
        const QByteArray name = 'T' + QByteArray::number(++tool);
        head += name + 'C' + decimalMillimetres(diameter) + '\n';
        body += name + '\n';
        for (const Point place : places) {
            body += 'X' + decimalMillimetres(place.x) + 'Y' + decimalMillimetres(place.y) + '\n';
        }
    }
    return head + "%\nG90\nG05\n" + body + "M30\n";
}

} // namespace coppertrace::demo
