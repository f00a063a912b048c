#include "core/formats/ipc356/writer/point_writer.h"
#include "core/formats/ipc356/ipc356_format.h"

namespace coppertrace::ipc356 {
namespace {

class PointWriter {
public:
    PointWriter(RecordText& text, const TestPoint& point, const QByteArray& netField, int layerCount, FileFormat format)
        : m_text(text), m_point(point), m_layerCount(layerCount), m_isOlder(format == ipc356Format) {
        // A plated hole with no name at all would be taken for a via.
        const bool needsStandIn = point.hasBarrel() && point.ref.isEmpty() && point.pin.isEmpty();
        const QString ref = point.via && point.ref.isEmpty() ? "VIA" : needsStandIn ? "NOREF" : point.ref;
        const QByteArray refField = asciiField(ref, 6);
        const QByteArray pinField = asciiField(point.pin, 4);
        text.losses().add(LossKind::PinNames, refField.trimmed() == ref && pinField.trimmed() == point.pin ? 0 : 1);
        m_names = netField + "   " + refField + '-' + pinField + (point.midNet ? 'M' : ' ');
        for (const Pad& pad : point.pads) {
            if (point.hole && pad.layer.value != 1 && pad.layer.value != layerCount) {
                text.losses().add(LossKind::InnerPads);
            } else {
                m_pads.push_back(pad);
            }
        }
        // Readers take the first record's position for the point's.
        std::ranges::stable_partition(m_pads, [&point](const Pad& pad) { return pad.centre == point.position; });
    }

    void write() {
        if (!m_point.hole) {
            if (m_pads.empty()) {
                m_pads.push_back({.layer = m_point.span.first, .centre = m_point.position});
            }
            writePads("327");
            return;
        }
        m_text.losses().add(LossKind::Slots, std::holds_alternative<Point>(m_point.hole->shape.core) ? 0 : 1);
        const bool isThrough = m_point.span == LayerSpan{{1}, {m_layerCount}};
        if (m_point.hole->plated && !isThrough) {
            writeBlindOrBuried();
        } else {
            writeThrough(m_point.hole->plated ? "317" : "367");
        }
    }

private:
    [[nodiscard]] Point holeCentre() const { return m_point.hole->shape.bounds().centre(); }

    QByteArray holeField() { return m_text.size('D', m_point.hole->diameter) + (m_point.hole->plated ? 'P' : 'U'); }

    QByteArray sizeField(const Pad& pad) {
        if (pad.shape == PadShape::Unknown) {
            return {};
        }
        if (pad.shape == PadShape::Round || (pad.shape == PadShape::Oval && pad.width == pad.height)) {
            return m_text.size('X', pad.width) + "Y0000R000";
        }
        const long long degrees = std::llround(pad.rotation.degrees());
        m_text.losses().add(LossKind::PadShapes, pad.shape == PadShape::Rectangle ? 0 : 1);
        m_text.losses().add(LossKind::PadAngles,
                            std::abs(pad.rotation.degrees() - static_cast<double>(degrees)) > 0.01 ? 1 : 0);
        // A height of zero would mean a round pad.
        return m_text.size('X', pad.width) + m_text.size('Y', std::max(pad.height, m_text.scale().unit)) + 'R' +
               digitsField(degrees % 360, 3);
    }

    // The digit speaks for both sides, so a pad's own state goes with what is known of the other side.
    [[nodiscard]] QByteArray maskField(const Pad& pad) const {
        if (!pad.masked) {
            return {};
        }
        const bool isTop = pad.layer.value == 1;
        const Side other = isTop ? Side::Bottom : Side::Top;
        const bool otherCovered = m_point.comesOutOn(other) && m_point.maskedOn(other).value_or(false);
        const int digit =
            ((isTop ? *pad.masked : otherCovered) ? 1 : 0) + ((isTop ? otherCovered : *pad.masked) ? 2 : 0);
        return 'S' + QByteArray::number(digit);
    }

    void writeRecord(const char* operation, const QByteArray& hole, const QByteArray& access, Point position,
                     const QByteArray& size = {}, const QByteArray& mask = {}, const QByteArray& span = {}) {
        QByteArray code = operation;
        code[0] = m_hasBegun && !m_isOlder ? '0' : '3';
        m_hasBegun = true;
        m_text.add(code + m_names + hole.leftJustified(6) + access + m_text.position(position) +
                   size.leftJustified(15) + mask.leftJustified(2) + span);
    }

    void writePads(const char* operation) {
        for (const Pad& pad : m_pads) {
            writeRecord(operation, {}, 'A' + digitsField(pad.layer.value, 2), pad.centre, sizeField(pad),
                        maskField(pad));
        }
    }

    // Whether one record says it all: the same pad on each side that the point comes out on, and on the hole.
    [[nodiscard]] bool isPlain() const {
        if (m_pads.size() != (m_point.access == Access::Both ? 2U : 1U) || m_pads.front().centre != holeCentre()) {
            return false;
        }
        Pad other = m_pads.back();
        const bool bothKnownOrNeither = other.masked.has_value() == m_pads.front().masked.has_value();
        const bool onBothSides = m_pads.size() == 1 || other.layer != m_pads.front().layer;
        other.layer = m_pads.front().layer;
        other.masked = m_pads.front().masked;
        return bothKnownOrNeither && onBothSides && other == m_pads.front();
    }

    void writeThrough(const char* operation) {
        const QByteArray access = accessField(m_point.access, m_layerCount);
        if (isPlain()) {
            writeRecord(operation, holeField(), access, holeCentre(), sizeField(m_pads.front()),
                        maskField(m_pads.front()));
        } else if (m_point.hole->plated && !m_pads.empty() && m_pads.front().centre == m_point.position) {
            writePads("317");
            writeRecord("317", holeField(), access, holeCentre());
        } else {
            const bool isBare = !m_point.hole->plated;
            writeRecord(operation, holeField(), access, holeCentre(),
                        isBare ? m_text.size('X', m_point.hole->diameter) + "Y0000R000" : QByteArray());
            writePads("317");
        }
    }

    void writeBlindOrBuried() {
        const LayerSpan span = m_point.span;
        const int access = span.last.value == m_layerCount ? m_layerCount : span.first.value;
        if (m_isOlder) {
            m_text.losses().add(LossKind::ViaSpans);
            writeRecord("317", holeField(), 'A' + digitsField(access, 2), holeCentre());
        } else {
            writeRecord("307", holeField(), 'A' + digitsField(m_point.access == Access::Inner ? 0 : access, 2),
                        holeCentre(), {}, m_pads.empty() ? QByteArray() : maskField(m_pads.front()),
                        'L' + digitsField(span.first.value, 2) + 'L' + digitsField(span.last.value, 2));
        }
        writePads("327");
    }

    RecordText& m_text;
    const TestPoint& m_point;
    int m_layerCount;
    bool m_isOlder;
    QByteArray m_names; // columns 4 to 32
    std::vector<Pad> m_pads;
    bool m_hasBegun = false;
};

} // namespace

void writePoint(RecordText& text, const TestPoint& point, const QByteArray& netField, int layerCount,
                FileFormat format) {
    PointWriter(text, point, netField, layerCount, format).write();
}

} // namespace coppertrace::ipc356
