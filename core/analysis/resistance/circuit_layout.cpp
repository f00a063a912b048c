#include "core/analysis/resistance/circuit_layout.h"

#include "core/analysis/connectivity/pieces.h"
#include "core/analysis/resistance/copper_stack.h"
#include "core/analysis/resistance/poured_areas.h"
#include "core/base/disjoint_sets.h"
#include "core/model/copper_map.h"

#include <numbers>
#include <set>

namespace coppertrace {
namespace {

constexpr Length trackStep = 0.25_mm;
constexpr double maxStepsInTrack = 4000;
constexpr Length usualDrill = 0.3_mm;
// All of a net's pours share this many cells, which bounds the time to factor them.
constexpr double cellsPerNet = 14'000;
constexpr Length finestPitch = 0.25_mm;
// In squares: from a small pad or a track into a pour, and from a large pad into each cell beneath it.
constexpr double intoPourSquares = 0.25;
constexpr double underPadSquares = 0.05;

bool hasSameEnds(const TrackPath& one, const TrackPath& other) {
    const auto isSame = [&](double mine, double theirs) {
        return distance(one.at(mine), other.at(theirs)) <= contactTolerance;
    };
    return isSame(0.5, 0.5) && ((isSame(0, 0) && isSame(1, 1)) || (isSame(0, 1) && isSame(1, 0)));
}

} // namespace

class CircuitBuilder {
public:
    CircuitBuilder(const Board& board, NetOrPad net, const CopperStack& stack, CircuitLayout& layout)
        : m_board(board), m_copper(board.derived<CopperMap>()), m_net(net), m_stack(stack), m_layout(layout) {}

    void build() {
        const std::vector<Contact> contacts = m_net.net ? contactsOf(m_board, m_net.net) : std::vector<Contact>();
        for (const PointId point : pointsOf(m_board, m_net)) {
            addTerminal(point);
        }
        addPours(pouredAreasOf(m_board, copperOf(m_board, m_net), contacts));
        addTracks(contacts);
        m_same = DisjointSets(m_count);
        for (const Contact& contact : contacts) {
            joinEnds(contact);
        }
        std::vector<Contact> brushing;
        std::ranges::copy_if(contacts, std::back_inserter(brushing), [&](const Contact& one) { return !join(one); });
        joinStillApart(brushing);
        number();
    }

private:
    using Element = CircuitLayout::Element;

    [[nodiscard]] double sheetOhmsAt(FeatureId id) const {
        return sheetOhmsOf(thicknessOf(m_stack, m_copper[id].layer));
    }
    [[nodiscard]] const Element& elementOf(FeatureId id) const { return m_layout.m_elements.at(id); }
    std::uint32_t reserve(std::size_t count) {
        return std::exchange(m_count, m_count + static_cast<std::uint32_t>(count));
    }
    void addResistor(std::uint32_t a, std::uint32_t b, double ohms) {
        m_layout.m_resistors.push_back({CircuitNode(a), CircuitNode(b), 1 / ohms});
    }

    void addTerminal(PointId id) {
        const TestPoint& point = m_board.points[id];
        LayerSpan span = point.span;
        for (const FeatureId feature : m_copper.ofPoint(id)) {
            span = {std::min(span.first, m_copper[feature].layer), std::max(span.last, m_copper[feature].layer)};
        }
        const std::uint32_t first = reserve(std::max(span.last.value - span.first.value, 0) + 1);
        const Length drill = point.hole && point.hole->diameter > barrelPlating * 2 ? point.hole->diameter : usualDrill;
        const double girth = std::numbers::pi * (drill + barrelPlating).real();
        double barrelOhms = 0;
        for (LayerNumber layer = span.first; layer < span.last; ++layer.value) {
            const double ohms =
                sheetOhmsOf(barrelPlating) * spacingBelow(m_stack, layer, m_board.layerCount).real() / girth;
            const std::uint32_t upper = first + (layer.value - span.first.value);
            addResistor(upper, upper + 1, ohms);
            barrelOhms += ohms;
        }
        // The plating is a guess, and the probe may be on either end of the barrel.
        m_layout.m_terminals[id] = {first, span, 0.3 * (barrelOhms + sheetOhmsOf(thicknessOf(m_stack, span.first)))};
        for (const FeatureId feature : m_copper.ofPoint(id)) {
            m_layout.m_elements[feature] = {.first = first + (m_copper[feature].layer.value - span.first.value)};
        }
    }

    void addPours(const std::vector<PouredArea>& areas) {
        double total = 0;
        double conductance = 0;
        double largest = 0;
        for (const PouredArea& area : areas) {
            total += area.squareMillimetres;
            conductance += area.squareMillimetres / sheetOhmsAt(area.features.front());
            largest = std::max(largest, area.squareMillimetres);
        }
        m_layout.m_planeOhms = conductance > 0 ? largest / conductance : 0;
        const Length pitch = std::max(Length::fromMillimetres(std::sqrt(total / cellsPerNet)), finestPitch);
        for (const PouredArea& area : areas) {
            std::vector<const Shape*> shapes;
            std::ranges::transform(area.features, std::back_inserter(shapes),
                                   [&](FeatureId id) { return &m_copper[id].shape; });
            // A small pour needs a finer mesh than the planes do, and can afford one.
            const Length own = Length::fromMillimetres(std::sqrt(area.squareMillimetres) / 5);
            const PourMesh& mesh = m_layout.m_meshes.emplace_back(shapes, std::clamp(own, finestPitch, pitch));
            const std::uint32_t first = reserve(mesh.nodeCount());
            const double sheetOhms = sheetOhmsAt(area.features.front());
            for (const PourMesh::Link& link : mesh.links()) {
                addResistor(first + link.a, first + link.b, link.squares * sheetOhms);
            }
            for (const FeatureId id : area.features) {
                m_layout.m_elements[id] = {.first = first, .mesh = m_layout.m_meshes.size() - 1};
            }
        }
    }

    // And a single node for all other copper that has none yet. A track drawn twice counts once.
    void addTracks(std::span<const Contact> contacts) {
        std::unordered_map<FeatureId, FeatureId> originalOf;
        for (const Contact& contact : contacts) {
            const auto first = TrackPath::of(m_board, m_copper[contact.first]);
            const auto second = TrackPath::of(m_board, m_copper[contact.second]);
            if (first && second && hasSameEnds(*first, *second)) {
                const bool secondIsWider = second->width() > first->width();
                originalOf[secondIsWider ? contact.first : contact.second] =
                    secondIsWider ? contact.second : contact.first;
            }
        }
        for (const FeatureId id : copperOf(m_board, m_net)) {
            if (!m_layout.m_elements.contains(id) && !originalOf.contains(id)) {
                m_layout.m_elements[id] = chainOf(id);
            }
        }
        for (auto [copy, original] : originalOf) {
            while (originalOf.contains(original)) {
                original = originalOf.at(original);
            }
            m_layout.m_elements.try_emplace(copy, elementOf(original));
        }
    }

    [[nodiscard]] Element chainOf(FeatureId id) {
        const auto track = TrackPath::of(m_board, m_copper[id]);
        if (!track) {
            return {.first = reserve(1)};
        }
        const double steps = std::ceil(track->length().real() / std::max(trackStep, track->width()).real());
        Element element{.steps = static_cast<std::uint32_t>(std::clamp(steps, 1.0, maxStepsInTrack)), .track = track};
        element.first = reserve(element.steps + 1);
        for (std::uint32_t step = 0; step < element.steps; ++step) {
            addResistor(element.first + step, element.first + step + 1, ohmsAlong(id, *track) / element.steps);
        }
        return element;
    }

    [[nodiscard]] double ohmsAlong(FeatureId id, const TrackPath& track) const {
        // Some files give a track no width.
        const Length width = track.width() < 0.01_mm ? 0.2_mm : track.width();
        return sheetOhmsAt(id) * std::max(track.length(), contactTolerance).real() / width.real();
    }

    // Tracks that meet end to end, as most do.
    void joinEnds(const Contact& contact) {
        const Element& one = elementOf(contact.first);
        const Element& other = elementOf(contact.second);
        if (!one.track || !other.track || one.first == other.first) {
            return;
        }
        for (const double mine : {0.0, 1.0}) {
            for (const double theirs : {0.0, 1.0}) {
                if (distance(one.track->at(mine), other.track->at(theirs)) <= contactTolerance) {
                    m_same.join(one.first + one.stepAt(mine), other.first + other.stepAt(theirs));
                }
            }
        }
    }

    // False for tracks that only brush each other. A curve made of short segments does so all along, and joining
    // those would take its resistance away.
    [[nodiscard]] bool join(const Contact& contact) {
        const auto rank = [&](FeatureId id) { return elementOf(id).mesh ? 2 : elementOf(id).track ? 1 : 0; };
        const bool inOrder = rank(contact.first) <= rank(contact.second);
        const FeatureId small = inOrder ? contact.first : contact.second;
        const FeatureId large = inOrder ? contact.second : contact.first;
        if (elementOf(small).first == elementOf(large).first) {
            return true;
        }
        if (rank(large) == 2) {
            joinToPour(small, large, contact.place);
        } else if (rank(large) == 0) {
            m_same.join(elementOf(small).first, elementOf(large).first);
        } else if (rank(small) == 0) {
            joinPadToTrack(small, large, contact.place);
        } else {
            const TrackPath& one = *elementOf(small).track;
            const TrackPath& other = *elementOf(large).track;
            // A tee or a crossing, which is well away from the ends of at least one of them.
            const auto isInMiddle = [&](const TrackPath& track) {
                const double fraction = track.nearestTo(contact.place);
                return track.length().scaled(std::min(fraction, 1 - fraction)) > one.width() + other.width();
            };
            if (!isInMiddle(one) && !isInMiddle(other)) {
                return false;
            }
            m_same.join(numberAt(small, contact.place), numberAt(large, contact.place));
        }
        return true;
    }

    [[nodiscard]] std::uint32_t numberAt(FeatureId id, Point place) const {
        const Element& element = elementOf(id);
        return element.first + (element.track ? element.stepAt(element.track->nearestTo(place)) : 0);
    }

    void joinPadToTrack(FeatureId pad, FeatureId id, Point place) {
        const Element& element = elementOf(id);
        const auto covered = element.track->within(m_copper[pad].shape);
        double inside = 0;
        for (const auto& [from, to] : covered) {
            for (std::uint32_t step = element.stepAt(from); step <= element.stepAt(to); ++step) {
                m_same.join(elementOf(pad).first, element.first + step);
            }
            inside += to - from;
        }
        if (covered.empty()) {
            m_same.join(elementOf(pad).first, numberAt(id, place));
        }
        if (const auto entry = m_layout.m_terminals.find(m_copper[pad].point); entry != m_layout.m_terminals.end()) {
            CircuitLayout::Terminal& terminal = entry->second;
            terminal.padOhms = std::max(terminal.padOhms, inside * ohmsAlong(id, *element.track) / 2);
            if (!terminal.widestTrack || element.track->width() > elementOf(terminal.widestTrack).track->width()) {
                terminal.widestTrack = id;
            }
        }
    }

    void joinToPour(FeatureId id, FeatureId pour, Point place) {
        const Element& element = elementOf(id);
        const std::uint32_t first = elementOf(pour).first;
        const PourMesh& mesh = m_layout.m_meshes[*elementOf(pour).mesh];
        if (const auto entry = m_layout.m_terminals.find(m_copper[id].point); entry != m_layout.m_terminals.end()) {
            entry->second.inPour = true;
        }
        if (!m_joinedToPour.emplace(element.first, first).second) {
            return;
        }
        const std::size_t before = m_layout.m_resistors.size();
        const Box bounds = m_copper[id].shape.bounds();
        if (element.track) {
            for (std::uint32_t step = 0; step <= element.steps; ++step) {
                if (const Point at = element.track->at(1.0 * step / element.steps); mesh.hasCopperAt(at)) {
                    tapPour(element.first + step, pour, at, mesh.pitch());
                }
            }
        } else if (std::max(bounds.width(), bounds.height()) > mesh.pitch() * 2) {
            for (const std::uint32_t node : mesh.nodesUnder(m_copper[id].shape)) {
                addResistor(element.first, first + node, underPadSquares * sheetOhmsAt(pour));
            }
        } else {
            place = bounds.centre();
        }
        if (m_layout.m_resistors.size() == before) {
            tapPour(numberAt(id, place), pour, place,
                    element.track ? element.track->width() : std::min(bounds.width(), bounds.height()));
        }
    }

    // A resistor to the weighted mean of the nodes round a place. The negative resistors cancel the paths that the
    // star would otherwise add between those nodes, which would make a plane with many vias conduct too well.
    void tapPour(std::uint32_t number, FeatureId pour, Point place, Length size) {
        const std::uint32_t first = elementOf(pour).first;
        const PourMesh& mesh = m_layout.m_meshes[*elementOf(pour).mesh];
        const auto shares = mesh.sharesAt(place);
        // The mesh behaves as if the contact were most of a cell across. A smaller one has further to spread.
        const double smallness = 0.7 * mesh.pitch().real() / std::max(size, 0.1_mm).real();
        const double spreading = std::log(std::max(smallness, 1.0)) / (2 * std::numbers::pi);
        const double ohms = (intoPourSquares + spreading) * sheetOhmsAt(pour);
        for (std::size_t i = 0; i < shares.size(); ++i) {
            addResistor(number, first + shares[i].node, ohms / shares[i].weight);
            for (const PourMesh::Share& other : std::span(shares).first(i)) {
                addResistor(first + shares[i].node, first + other.node, -ohms / (shares[i].weight * other.weight));
            }
        }
    }

    // Tracks that brush count as joined where nothing else joins them, as when their ends are a little apart.
    void joinStillApart(std::span<const Contact> brushing) {
        DisjointSets connected = m_same;
        for (const Resistor& resistor : m_layout.m_resistors) {
            connected.join(resistor.a.index(), resistor.b.index());
        }
        std::vector<std::tuple<Length, std::uint32_t, std::uint32_t>> joints;
        for (const Contact& contact : brushing) {
            const TrackPath& one = *elementOf(contact.first).track;
            const TrackPath& other = *elementOf(contact.second).track;
            joints.emplace_back(
                distance(one.at(one.nearestTo(contact.place)), other.at(other.nearestTo(contact.place))),
                numberAt(contact.first, contact.place), numberAt(contact.second, contact.place));
        }
        std::ranges::sort(joints);
        for (const auto& [apart, a, b] : joints) {
            if (connected.join(a, b)) {
                m_same.join(a, b);
            }
        }
    }

    void number() {
        std::vector<CircuitNode> nodeOfSet(m_count);
        for (std::size_t i = 0; i < m_count; ++i) {
            CircuitNode& node = nodeOfSet[m_same.find(i)];
            node = node ? node : CircuitNode(m_layout.m_nodeCount++);
            m_layout.m_nodes.push_back(node);
        }
        for (Resistor& resistor : m_layout.m_resistors) {
            resistor = {m_layout.m_nodes[resistor.a.index()], m_layout.m_nodes[resistor.b.index()], resistor.siemens};
        }
    }

    const Board& m_board;
    const CopperMap& m_copper;
    NetOrPad m_net;
    const CopperStack& m_stack;
    CircuitLayout& m_layout;
    std::uint32_t m_count = 0; // of the numbers given out
    DisjointSets m_same{0};    // numbers that are one node
    std::set<std::pair<std::uint32_t, std::uint32_t>> m_joinedToPour;
};

CircuitLayout::CircuitLayout(const Board& board, NetOrPad net, const CopperStack& stack) {
    CircuitBuilder(board, net, stack, *this).build();
}

CircuitNode CircuitLayout::nodeOf(PointId point, Side side) const {
    const Terminal& terminal = m_terminals.at(point);
    return m_nodes[terminal.first + (side == Side::Top ? 0 : terminal.span.last.value - terminal.span.first.value)];
}

Attachment CircuitLayout::attachmentAt(FeatureId feature, Point place) const {
    const Element& element = m_elements.at(feature);
    std::array<std::uint32_t, 2> offsets{};
    if (element.mesh) {
        offsets = m_meshes[*element.mesh].nodesNearest(place);
    } else if (element.track) {
        const std::uint32_t step = element.stepAt(element.track->nearestTo(place));
        offsets = {step, step * 2 < element.steps ? step + 1 : step - 1};
    }
    return {m_nodes[element.first + offsets[0]], m_nodes[element.first + offsets[1]]};
}

std::optional<FeatureId> CircuitLayout::feedOf(PointId point) const {
    const Terminal& terminal = m_terminals.at(point);
    return terminal.widestTrack && !terminal.inPour ? std::optional(terminal.widestTrack) : std::nullopt;
}

} // namespace coppertrace
