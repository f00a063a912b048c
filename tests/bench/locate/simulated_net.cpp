#include "tests/bench/locate/simulated_net.h"

#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <numbers>
#include <set>

namespace coppertrace::testing {
namespace {

constexpr double ohmMillimetres = 1.72e-5;
constexpr double simulatedPlatingMm = 0.025;
constexpr double simulatedCells = 45'000;
constexpr double solidJointOhms = 1e-6;

bool isPoured(const Feature& feature) {
    return feature.kind == FeatureKind::Pour && !feature.point;
}

bool isDrawn(const Board& board, const Feature& feature) {
    return feature.kind == FeatureKind::Track && !board.centreline(feature).pathLength().isZero();
}

Point alongPath(const Shape& path, double fraction) {
    if (const auto* arc = std::get_if<Arc>(&path.core)) {
        return arc->at(fraction);
    }
    const auto& line = std::get<Segment>(path.core);
    return line.start + (Vector::of(line.end - line.start) * fraction).rounded();
}

// Marks the samples of one row that the shape covers. `first` is the place of the row's first sample.
void sampleRow(const Shape& shape, Point first, Length step, std::vector<bool>::iterator row, int count) {
    const auto indexFrom = [&](double x) {
        return static_cast<int>(std::clamp(std::ceil((x - first.x.real()) / step.real()), 0.0, 1.0 * count));
    };
    const Box bounds = shape.bounds();
    if (first.y < bounds.min.y || first.y > bounds.max.y) {
        return;
    }
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    if (!polygon || !shape.radius.isZero()) {
        for (int i = indexFrom(bounds.min.x.real()); i < indexFrom(bounds.max.x.real()); ++i) {
            row[i] = row[i] || covers(shape, {first.x + step * i, first.y});
        }
        return;
    }
    std::vector<double> crossings;
    polygon->visitEdges({{bounds.min.x, first.y}, {bounds.max.x, first.y}}, [&](const Segment& edge) {
        if ((edge.start.y > first.y) != (edge.end.y > first.y)) {
            const double fraction = (first.y - edge.start.y).real() / (edge.end.y - edge.start.y).real();
            crossings.push_back(std::lerp(edge.start.x.real(), edge.end.x.real(), fraction));
        }
    });
    std::ranges::sort(crossings);
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
        std::fill(row + indexFrom(crossings[i - 1]), row + indexFrom(crossings[i]), true);
    }
}

} // namespace

SimulatedNet::SimulatedNet(const Board& board, NetId net, const CopperStack& stack, std::mt19937& random)
    : m_board(board), m_net(net), m_stack(stack) {
    const auto& copper = board.derived<CopperMap>();
    std::map<LayerNumber, std::vector<const Shape*>> pours;
    double area = 0;
    for (const FeatureId id : copper.ofNet(net)) {
        if (isPoured(copper[id])) {
            pours[copper[id].layer].push_back(&copper[id].shape);
            const auto* polygon = std::get_if<Polygon>(&copper[id].shape.core);
            area += polygon ? polygon->area() : 0;
        }
    }
    addPoints();
    for (const auto& [layer, shapes] : pours) {
        addGrid(layer, shapes, Length::fromMillimetres(std::max(std::sqrt(area / simulatedCells), 0.15)));
    }
    const auto contacts = contactsOf(board, net);
    addTracks(contacts, random);
    addContacts(contacts);
    if (!board.hasAllCopper) {
        addHiddenPlane();
    }
}

double SimulatedNet::sheetOhms(LayerNumber layer) const {
    return ohmMillimetres / m_stack.thickness.at(layer.index()).millimetres();
}

void SimulatedNet::addPoints() {
    for (const PointId id : m_board.derived<PointMap>().ofNet(m_net)) {
        const TestPoint& point = m_board.points[id];
        const double drill = point.hole ? std::max(point.hole->diameter.millimetres(), 0.1) : 0.3;
        LayerSpan span = point.span;
        for (const FeatureId feature : m_board.derived<CopperMap>().ofPoint(id)) {
            const LayerNumber layer = m_board.derived<CopperMap>()[feature].layer;
            span = {std::min(span.first, layer), std::max(span.last, layer)};
        }
        for (int layer = span.first.value; layer <= span.last.value; ++layer) {
            const int node = m_pointNodes[{id, layer}] = m_solver.addNode(point.position);
            if (layer > span.first.value) {
                const double length = m_stack.spacing.empty() ? 1.6 / (m_board.layerCount - 1)
                                                              : m_stack.spacing.at(layer - 2).millimetres();
                m_solver.connect(node - 1, node,
                                 ohmMillimetres * length / (std::numbers::pi * drill * simulatedPlatingMm));
            }
        }
    }
}

void SimulatedNet::addGrid(LayerNumber layer, const std::vector<const Shape*>& pours, Length pitch) {
    Grid& grid = m_grids[layer.value];
    for (const Shape* shape : pours) {
        grid.bounds.include(shape->bounds());
    }
    grid.pitch = pitch;
    grid.columns = static_cast<int>(grid.bounds.width().real() / pitch.real()) + 2;
    grid.rows = static_cast<int>(grid.bounds.height().real() / pitch.real()) + 2;
    const int stride = 3 * grid.columns;
    grid.samples.resize(static_cast<std::size_t>(stride) * 3 * grid.rows);
    for (int row = 0; row < 3 * grid.rows; ++row) {
        for (const Shape* shape : pours) {
            sampleRow(*shape, grid.bounds.min + Point{pitch / 6, pitch / 6 + pitch / 3 * row}, pitch / 3,
                      grid.samples.begin() + std::ptrdiff_t{row} * stride, stride);
        }
    }
    const auto isCopper = [&](int x, int y) { return grid.samples[static_cast<std::size_t>(y) * stride + x]; };
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            bool any = false;
            for (int i = 0; i < 9; ++i) {
                any = any || isCopper(3 * column + i % 3, 3 * row + i / 3);
            }
            const Point centre = grid.bounds.min + Point{pitch.scaled(column + 0.5), pitch.scaled(row + 0.5)};
            const int node = grid.nodes.emplace_back(any ? m_solver.addNode(centre) : -1);
            // To the cell on the left, and to the one below: three slices of three samples each, in series.
            for (const auto& [dx, dy] : {std::pair(1, 0), std::pair(0, 1)}) {
                const int before = column < dx || row < dy ? -1 : grid.nodes[(row - dy) * grid.columns + column - dx];
                double squares = 0;
                for (int slice = -2; slice <= 1 && node >= 0 && before >= 0; ++slice) {
                    double open = 0;
                    for (int across = 0; across < 3; ++across) {
                        open +=
                            isCopper(3 * column + dx * slice + dy * across, 3 * row + dy * slice + dx * across) ? 1 : 0;
                    }
                    squares += (slice == -2 || slice == 1 ? 0.5 : 1) / std::max(open, 0.15);
                }
                if (squares > 0) {
                    m_solver.connect(node, before, squares * sheetOhms(layer));
                }
            }
        }
    }
}

void SimulatedNet::addTracks(const std::vector<Contact>& contacts, std::mt19937& random) {
    const auto& copper = m_board.derived<CopperMap>();
    std::set<std::tuple<LayerNumber, Point, Point, Point>> drawn;
    for (const FeatureId id : copper.ofNet(m_net)) {
        const Feature& feature = copper[id];
        if (feature.point || isPoured(feature)) {
            continue;
        }
        auto& stations = m_stations[id];
        if (!isDrawn(m_board, feature)) {
            stations.emplace_back(feature.shape.anchor(), m_solver.addNode(feature.shape.anchor()));
            continue;
        }
        const Shape& path = m_board.centreline(feature);
        const auto [low, high] = std::minmax({alongPath(path, 0), alongPath(path, 1)});
        // A track drawn twice is no thicker for it.
        const bool isCopy = !drawn.emplace(feature.layer, low, high, alongPath(path, 0.5)).second;
        const double width =
            std::max(2 * path.radius.millimetres(), 0.05) * std::normal_distribution(1.0, 0.03)(random);
        const double ohms = sheetOhms(feature.layer) * path.pathLength().millimetres() / width * (isCopy ? 100 : 1);
        const int steps = static_cast<int>(path.pathLength().millimetres() / 0.3) + 1;
        for (int step = 0; step <= steps; ++step) {
            const Point place = alongPath(path, 1.0 * step / steps);
            stations.emplace_back(place, m_solver.addNode(place));
            if (step > 0) {
                m_solver.connect(stations.back().second - 1, stations.back().second, ohms / steps);
            }
        }
    }
    for (const Contact& contact : contacts) {
        if (!isDrawn(m_board, copper[contact.first]) || !isDrawn(m_board, copper[contact.second])) {
            continue;
        }
        for (const auto& [one, other] :
             {std::pair(contact.first, contact.second), std::pair(contact.second, contact.first)}) {
            const Shape middle{m_board.centreline(copper[other]).core, 0.005_mm};
            for (const auto& [end, node] : {m_stations[one].front(), m_stations[one].back()}) {
                if (covers(middle, end)) {
                    m_solver.connect(node, nodeOn(other, end), solidJointOhms);
                }
            }
        }
    }
}

void SimulatedNet::addContacts(const std::vector<Contact>& contacts) {
    const auto& copper = m_board.derived<CopperMap>();
    std::vector<const Contact*> loose;
    for (const Contact& contact : contacts) {
        FeatureId one = contact.first;
        FeatureId other = contact.second;
        if (isPoured(copper[one]) || (isDrawn(m_board, copper[one]) && !isPoured(copper[other]))) {
            std::swap(one, other);
        }
        const double ohms = 0.3 * sheetOhms(copper[one].layer);
        const Point centre = copper[one].shape.bounds().centre();
        if (isPoured(copper[one]) || (isDrawn(m_board, copper[one]) && isDrawn(m_board, copper[other]))) {
            loose.push_back(&contact);
        } else if (isDrawn(m_board, copper[one])) {
            loose.push_back(&contact);
            for (const auto& [place, node] : m_stations[one]) {
                if (covers(copper[other].shape, place)) {
                    m_solver.connect(node, nodeOn(other, place), 5 * ohms);
                }
            }
        } else {
            m_solver.connect(nodeOn(one, centre), nodeOn(other, centre), isPoured(copper[other]) ? ohms : ohms / 3);
        }
    }
    for (const Contact* contact : loose) {
        const int a = nodeOn(contact->first, contact->place);
        const int b = nodeOn(contact->second, contact->place);
        const auto isMidway = [&](FeatureId id, int node) {
            const auto stations = m_stations.find(id);
            return stations != m_stations.end() && node > stations->second.front().second + 1 &&
                   node < stations->second.back().second - 1;
        };
        if (!m_solver.areConnected(a, b) || isMidway(contact->first, a) || isMidway(contact->second, b)) {
            m_solver.connect(a, b, 0.3 * sheetOhms(copper[contact->first].layer));
        }
    }
}

void SimulatedNet::addHiddenPlane() {
    const auto points = m_board.derived<PointMap>().ofNet(m_net);
    if (std::ranges::all_of(points, [&](PointId id) {
            return m_solver.areConnected(nodeOf(id, Side::Top), nodeOf(points.front(), Side::Top));
        })) {
        return;
    }
    const int plane = m_solver.addNode({-Box::unreached / 2, -Box::unreached / 2});
    for (const bool onlyHoles : {true, false}) {
        for (const PointId id : points) {
            const int node = nodeOf(id, Side::Top);
            if (onlyHoles ? m_board.points[id].hasBarrel() : !m_solver.areConnected(node, plane)) {
                m_solver.connect(node, plane, 0.002);
            }
        }
    }
}

int SimulatedNet::nodeOn(FeatureId id, Point place) const {
    const Feature& feature = m_board.derived<CopperMap>()[id];
    if (feature.point) {
        return m_pointNodes.at({feature.point, feature.layer.value});
    }
    if (!isPoured(feature)) {
        return std::ranges::min(m_stations.at(id), {}, [&](const auto& one) { return distance(one.first, place); })
            .second;
    }
    const Grid& grid = m_grids.at(feature.layer.value);
    const Vector cell = Vector::of(place - grid.bounds.min) * (1 / grid.pitch.real());
    std::pair nearest{1e9, 0};
    for (int reach = 1; nearest.first == 1e9 && reach < 2 * (grid.rows + grid.columns); reach *= 2) {
        const int x = static_cast<int>(cell.x);
        const int y = static_cast<int>(cell.y);
        for (int row = std::max(y - reach, 0); row <= std::min(y + reach, grid.rows - 1); ++row) {
            for (int column = std::max(x - reach, 0); column <= std::min(x + reach, grid.columns - 1); ++column) {
                if (const int node = grid.nodes[row * grid.columns + column]; node >= 0) {
                    nearest = std::min(nearest, {(Vector{column + 0.5, row + 0.5} - cell).length(), node});
                }
            }
        }
    }
    return nearest.second;
}

int SimulatedNet::nodeOf(PointId point, Side side) const {
    return side == Side::Top ? m_pointNodes.lower_bound({point, 0})->second
                             : std::prev(m_pointNodes.upper_bound({point, INT32_MAX}))->second;
}

std::optional<int> SimulatedNet::nodeNear(LayerNumber layer, Point place) const {
    const auto& copper = m_board.derived<CopperMap>();
    std::optional<std::tuple<Length, FeatureId, Point>> nearest;
    copper.visit(layer, Box::around(place, 1_mm), [&](FeatureId id) {
        if (const auto gap = copper[id].net == m_net ? gapWithin({place, {}}, copper[id].shape, 1_mm) : std::nullopt) {
            const std::tuple candidate(gap->width, id, gap->onSecond);
            nearest = nearest ? std::min(*nearest, candidate) : candidate;
        }
    });
    return nearest ? std::optional(nodeOn(std::get<1>(*nearest), std::get<2>(*nearest))) : std::nullopt;
}

} // namespace coppertrace::testing
