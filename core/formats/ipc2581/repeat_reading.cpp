#include "core/formats/ipc2581/repeat_reading.h"

#include "core/base/tr.h"
#include "core/geometry/booleans.h"
#include "core/geometry/box_index.h"

namespace coppertrace::ipc2581 {
namespace {

// Boards that are scored apart share an edge, and may share the panel's.
constexpr Length edgeSlack = 0.5_mm;

// Places well within a profile. Boxes would not do, since odd shapes interlock.
std::vector<Point> samplesWithin(const Polygon& profile) {
    constexpr int across = 8;
    const Box& box = profile.bounds();
    std::vector<Point> samples;
    for (int at = 0; at < across * across; ++at) {
        const Point place = box.min + Point{box.width().scaled((at % across + 0.5) / across),
                                            box.height().scaled((std::div(at, across).quot + 0.5) / across)};
        if (encloses(profile, {place, edgeSlack})) {
            samples.push_back(place);
        }
    }
    return samples;
}

class PanelFit {
public:
    PanelFit(const StepTree& tree, RepeatCounts reading) : m_tree(tree), m_reading(reading) {
        for (const Step& step : tree.steps) {
            m_samples.push_back(step.profile && tree.steps.size() > 1 ? samplesWithin(*step.profile)
                                                                      : std::vector<Point>());
        }
    }

    [[nodiscard]] bool fits() const {
        bool fits = m_tree.placedCount(m_reading) <= maxPlacedSteps;
        for (const Id<Step> step : m_tree.steps.ids()) {
            fits = fits && childrenFit(step);
        }
        return fits;
    }

private:
    struct Placed {
        Id<Step> step;
        Placement placement;
    };

    [[nodiscard]] bool childrenFit(Id<Step> parent) const {
        std::vector<Placed> children;
        for (const Repeat& repeat : m_tree.repeats[parent.index()]) {
            const int extra = m_reading == RepeatCounts::Extra ? 1 : 0;
            if (repeat.count(m_reading) == 0 || repeat.count(m_reading) > maxPlacedSteps ||
                (repeat.pitch.x.isZero() && repeat.statedAcross + extra > 1) ||
                (repeat.pitch.y.isZero() && repeat.statedUp + extra > 1)) {
                return false;
            }
            for (const Placement& placement : repeat.placements(m_reading)) {
                children.push_back({repeat.child, placement});
            }
        }
        const std::optional<Polygon>& frame = m_tree.steps[parent].profile;
        return (!frame ||
                std::ranges::all_of(children, [&](const Placed& child) { return liesWithin(child, *frame); })) &&
               !anyOverlap(children);
    }

    [[nodiscard]] bool liesWithin(const Placed& child, const Polygon& frame) const {
        const Box box = frame.bounds().grown(edgeSlack);
        const Step& step = m_tree.steps[child.step];
        if (!step.profile) {
            const Box content = boundsOf(step.board);
            return content.isEmpty() || box.contains(child.placement.apply(content.centre()));
        }
        return std::ranges::all_of(step.profile->rings().front(),
                                   [&](Point corner) { return box.contains(child.placement.apply(corner)); }) &&
               std::ranges::all_of(m_samples[child.step.index()],
                                   [&](Point place) { return frame.contains(child.placement.apply(place)); });
    }

    [[nodiscard]] bool anyOverlap(const std::vector<Placed>& children) const {
        std::vector<BoxIndex::Entry> entries;
        for (std::size_t at = 0; at < children.size(); ++at) {
            if (const std::optional<Polygon>& profile = m_tree.steps[children[at].step].profile) {
                entries.push_back({children[at].placement.apply(profile->bounds()), static_cast<std::uint32_t>(at)});
            }
        }
        const BoxIndex index(entries);
        bool overlap = false;
        for (auto entry = entries.begin(); entry != entries.end() && !overlap; ++entry) {
            const Placed& one = children[entry->value];
            index.visit(entry->box.grown(-edgeSlack), [&](std::uint32_t at) {
                const Placement toOther = one.placement.then(children[at].placement.inverse());
                const std::optional<Polygon>& other = m_tree.steps[children[at].step].profile;
                overlap = overlap ||
                          (at != entry->value && std::ranges::any_of(m_samples[one.step.index()], [&](Point place) {
                               return other->contains(toOther.apply(place));
                           }));
            });
        }
        return overlap;
    }

    const StepTree& m_tree;
    RepeatCounts m_reading;
    std::vector<std::vector<Point>> m_samples;
};

} // namespace

RepeatCounts chooseRepeatCounts(XmlDocument& document, const StepTree& tree, std::optional<RepeatCounts> wanted) {
    const Name revision = textOf(document.root(), "revision");
    const bool early = startsWithAnyCase(revision, "A") || startsWithAnyCase(revision, "B");
    const RepeatCounts usual = early ? RepeatCounts::Extra : RepeatCounts::Total;
    const auto otherThan = [](RepeatCounts one) {
        return one == RepeatCounts::Extra ? RepeatCounts::Total : RepeatCounts::Extra;
    };
    const auto fits = [&](RepeatCounts reading) { return PanelFit(tree, reading).fits(); };
    const auto hasZeroCount = [](const std::vector<Repeat>& repeats) {
        return std::ranges::any_of(repeats,
                                   [](const Repeat& repeat) { return repeat.count(RepeatCounts::Total) == 0; });
    };

    RepeatCounts taken = usual;
    if (wanted) {
        taken = *wanted;
    } else if (std::ranges::any_of(tree.repeats, hasZeroCount)) {
        taken = RepeatCounts::Extra;
    } else if (!fits(usual) && fits(otherThan(usual))) {
        taken = otherThan(usual);
    }
    const Node first = tree.steps[tree.root()].node.child("StepRepeat");
    if (tree.placedCount(taken) > maxPlacedSteps) {
        document.refuse(first, Tr::tr("The panel has more than %L1 images.").arg(maxPlacedSteps));
    }

    const bool takenFits = fits(taken);
    const QString how = taken == RepeatCounts::Extra
                            ? Tr::tr("Repeat counts were read as the number of images beyond the first (extra).")
                            : Tr::tr("Repeat counts were read as the whole number of images (total).");
    QString why = Tr::tr("Only this reading fits the panel.");
    if (!takenFits) {
        why = Tr::tr("With these repeat counts, images overlap, leave the panel or are missing. Check the panel, and "
                     "try the other setting for repeat counts.");
    } else if (wanted) {
        why = Tr::tr("You chose this reading.");
    } else if (fits(otherThan(taken))) {
        why = Tr::tr("Both readings fit the panel, and this one is usual in revision %1. If the panel in your hand "
                     "differs, choose the other.")
                  .arg(toQString(revision));
    }
    document.report(takenFits ? Severity::Note : Severity::Warning, first, how + ' ' + why);
    return taken;
}

} // namespace coppertrace::ipc2581
