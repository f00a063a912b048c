#include "core/repair/faults/pin_list_fitting.h"

#include "core/analysis/name_match.h"
#include "core/base/tr.h"
#include "core/repair/faults/fixture_alignment.h"

#include <QRegularExpression>

#include <set>

namespace coppertrace {

namespace {

// With one entry in `points` for each pin of the list. Where it names no unit, the usual ones are tried in turn.
std::optional<AlignedFixture> alignListedPins(const Job& job, const PinList& list) {
    static constexpr double farthestNanometres = 1e10;
    for (const Length unit : list.unit ? std::vector{*list.unit} : std::vector{1_mm, 25.4_mm, 0.0254_mm, 0.001_mm}) {
        std::vector<FixturePlace> places;
        std::vector<std::size_t> indexes;
        const auto lengthOf = [unit](double number) {
            return Length::fromNanometres(
                std::llround(std::clamp(number * unit.real(), -farthestNanometres, farthestNanometres)));
        };
        for (std::size_t index = 0; index < list.pins.size(); ++index) {
            if (const ListedPin& pin = list.pins[index]; pin.place) {
                places.push_back({{lengthOf(pin.place->first), lengthOf(pin.place->second)}, pin.side});
                indexes.push_back(index);
            }
        }
        if (std::optional<AlignedFixture> aligned = places.empty() ? std::nullopt : alignFixture(job, places)) {
            std::vector<std::vector<PointOnPanel>> points(list.pins.size());
            for (std::size_t at = 0; at < indexes.size(); ++at) {
                points[indexes[at]] = std::move(aligned->points[at]);
            }
            aligned->points = std::move(points);
            return aligned;
        }
    }
    return std::nullopt;
}

class PinFitter {
public:
    PinFitter(const Job& job, const PinList& list)
        : m_job(job),
          m_list(list),
          m_aligned(alignListedPins(job, list)),
          m_fitted{.map = {.name = list.name}, .diagnostics = list.diagnostics} {}

    FittedPinMap fit() {
        std::vector<const ListedPin*> lost;
        std::vector<const ListedPin*> conflicting;
        for (std::size_t index = 0; index < m_list.pins.size(); ++index) {
            const ListedPin& pin = m_list.pins[index];
            const std::optional<PinTarget> target =
                targetOf(pin, m_aligned ? m_aligned->points[index] : std::vector<PointOnPanel>());
            if (!target) {
                lost.push_back(&pin);
            } else if (!add(pin, *target)) {
                conflicting.push_back(&pin);
            }
        }
        if (2 * lost.size() > m_list.pins.size()) {
            refuse(std::ssize(lost));
        }
        for (const ListedPin* pin : conflicting) {
            m_fitted.map.pins.erase(fixturePinKey(pin->pin));
        }
        warnOf(lost, Tr::tr("These pins fit nothing on the board, or several nets, and are left out: %1."));
        warnOf(conflicting, Tr::tr("These pins are listed for more than one net, and are left out: %1."));
        settleImages();
        m_fitted.summary = Tr::tr("The pin map %1 ties %n pin(s) to the board.", nullptr, std::ssize(m_fitted.map.pins))
                               .arg(m_list.name);
        addBareNumbers();
        return std::move(m_fitted);
    }

private:
    // The name is that on the first image of its board, which matchName takes for every image.
    [[nodiscard]] PinTarget targetAt(PointOnPanel place) const {
        const Image& first = *std::ranges::find(m_job.images, m_job.image(place.image)->board, &Image::board);
        const Board& board = m_job.boardOf(first);
        const NetId net = board.points[place.point].net;
        return {net ? board.nets[net].name : QString(), uniqueNameOf(m_job, first, place.point), place.image};
    }

    // By its names alone.
    [[nodiscard]] std::optional<PinTarget> namedTarget(const ListedPin& pin) const {
        const Image* image = pin.image ? m_job.image(*pin.image) : &m_job.primaryImage();
        if (image == nullptr) {
            return std::nullopt;
        }
        const Board& board = m_job.boardOf(*image);
        const NameMatch net = pin.net.isEmpty() ? NameMatch() : matchName(m_job, *image, pin.net, NameRole::Net);
        NameMatch point = pin.point.isEmpty() ? net : matchName(m_job, *image, pin.point, NameRole::Point);
        const std::vector<NetId> nets = netsOf(board, net.isUnknown() ? point : net);
        std::erase_if(point.points,
                      [&](PointId id) { return !nets.empty() && std::ranges::count(nets, board.points[id].net) == 0; });
        if (nets.size() > 1 || (nets.empty() && point.points.empty())) {
            return std::nullopt;
        }
        PinTarget target = point.points.empty() ? PinTarget{.net = board.nets[nets.front()].name}
                                                : targetAt({image->number, point.points.front()});
        target.image = pin.image;
        return target;
    }

    [[nodiscard]] std::optional<PinTarget> targetOf(const ListedPin& pin,
                                                    const std::vector<PointOnPanel>& touched) const {
        std::optional<PinTarget> named = pin.net.isEmpty() && pin.point.isEmpty() ? std::nullopt : namedTarget(pin);
        std::vector<PinTarget> targets;
        for (const PointOnPanel place : touched) {
            if (PinTarget target = targetAt(place); !named || named->net == target.net) {
                targets.push_back(std::move(target));
            }
        }
        if (targets.empty() ||
            std::ranges::count(targets, targets.front().net, &PinTarget::net) < std::ssize(targets)) {
            return named;
        }
        if (pin.image || !m_aligned->imagesAreKnown) {
            targets.front().image = pin.image;
        }
        return targets.front();
    }

    // One pin may be wired to several points of a net. False where it is listed for another net already.
    bool add(const ListedPin& pin, const PinTarget& target) {
        const auto [entry, isNew] = m_fitted.map.pins.try_emplace(fixturePinKey(pin.pin), target);
        if (entry->second.image != target.image) {
            entry->second.image.reset();
        }
        return isNew || entry->second.net == target.net;
    }

    [[noreturn]] void refuse(qsizetype lost) const {
        const bool hasPlaces =
            std::ranges::any_of(m_list.pins, [](const ListedPin& pin) { return pin.place.has_value(); });
        if (hasPlaces && !m_aligned) {
            throw Error(Tr::tr("The places in %1 do not fit this board, or fit it in more than one way. Check that it "
                               "is the map of this "
                               "board's fixture, or add a column with each pin's net.")
                            .arg(m_list.name));
        }
        throw Error(Tr::tr("%1 does not fit this board: %2 of its %3 pins name nothing on it. Check that it is the map "
                           "of this board's fixture.")
                        .arg(m_list.name, QString::number(lost), QString::number(m_list.pins.size())));
    }

    void warnOf(const std::vector<const ListedPin*>& pins, const QString& message) {
        constexpr std::size_t maxNamed = 10;
        QStringList names;
        for (std::size_t index = 0; index < std::min(pins.size(), maxNamed); ++index) {
            names << pins[index]->pin;
        }
        if (pins.size() > maxNamed) {
            names << QString("… (%1)").arg(pins.size());
        }
        if (!pins.empty()) {
            m_fitted.diagnostics.push_back(
                {Severity::Warning, {static_cast<std::uint32_t>(pins.front()->line)}, message.arg(names.join(", "))});
        }
    }

    // A fixture whose pins all lie on one board tests the panel's boards in turn, so a pin says nothing of the image.
    void settleImages() {
        std::set<std::optional<int>> images;
        for (const auto& [pin, target] : m_fitted.map.pins) {
            images.insert(target.image);
        }
        const bool isListed =
            std::ranges::any_of(m_list.pins, [](const ListedPin& pin) { return pin.image.has_value(); });
        const bool isOneDesign = std::ranges::all_of(m_job.images, [this](const Image& image) {
            return image.number == 0 || image.board == m_job.primaryImage().board;
        });
        const bool holdsOneBoard = images.size() == 1 && !isListed && isOneDesign;
        for (auto& [pin, target] : m_fitted.map.pins) {
            target.image = holdsOneBoard ? std::nullopt : target.image;
        }
        if (m_aligned && (m_aligned->pointsAreAssumed ||
                          (m_aligned->imagesAreAssumed && m_aligned->imagesAreKnown && !holdsOneBoard))) {
            m_fitted.diagnostics.push_back(
                {Severity::Warning,
                 {},
                 Tr::tr("The pins also fit with the fixture turned or mirrored. It was taken as lying like the "
                        "netlist. Check the first fault with a meter.")});
        }
    }

    // A list may call "N397" what the tester's log calls "397".
    void addBareNumbers() {
        static const QRegularExpression form(R"(^(\D+)(\d+)$)");
        std::map<QString, PinTarget> bare;
        std::set<QString> prefixes;
        for (const auto& [pin, target] : m_fitted.map.pins) {
            const QRegularExpressionMatch match = form.match(pin);
            prefixes.insert(match.captured(1));
            bare.emplace(fixturePinKey(match.captured(2)), target);
        }
        if (prefixes.size() == 1 && !prefixes.contains(QString())) {
            m_fitted.map.pins.merge(bare);
        }
    }

    const Job& m_job;
    const PinList& m_list;
    std::optional<AlignedFixture> m_aligned;
    FittedPinMap m_fitted;
};

} // namespace

FittedPinMap fitPinList(const Job& job, const PinList& list) {
    return PinFitter(job, list).fit();
}

} // namespace coppertrace
