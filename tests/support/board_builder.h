#pragma once

#include "core/model/job.h"

namespace coppertrace::testing {

// Makes small boards without a file. An empty net name means no net; a point's name is "U1-3".
class BoardBuilder {
public:
    explicit BoardBuilder(int layerCount = 2);

    NetId net(const QString& name);
    PointId pad(const QString& net, const QString& name, const Rectangle& outer, Side side = Side::Top);
    PointId roundPad(const QString& net, const QString& name, Point centre, Length diameter, Side side = Side::Top);
    // Plated, with a pad on each layer of the span. With no name, a via under solder mask.
    PointId hole(const QString& net, const QString& name, Point centre, Length padDiameter, Length drill,
                 std::optional<LayerSpan> span = {});
    void track(const QString& net, int layer, const std::vector<Point>& path, Length width = 0.2_mm);
    FeatureId copper(const QString& net, int layer, const Shape& shape, FeatureKind kind = FeatureKind::Pour);

    [[nodiscard]] Board& board() { return m_board; }
    // With its parts grouped: image 1, and a further image for each placement.
    [[nodiscard]] Job job(const std::vector<Placement>& furtherImages = {}) const;

private:
    PointId addPoint(const QString& net, const QString& name, TestPoint point);

    Board m_board;
};

} // namespace coppertrace::testing
