#include "core/base/tr.h"
#include "core/formats/artwork/artwork_report.h"
#include "core/formats/open.h"
#include "core/model/naming.h"
#include "ui/workbench/facts/facts.h"

#include <algorithm>

namespace coppertrace {
namespace {

FactGroup artworkFacts(const Job& job) {
    const ArtworkReport& report = *job.artwork;
    const auto used = std::ranges::count_if(report.stack.files,
                                            [](const fab::StackFile& file) { return file.role != fab::Role::Unused; });
    FactGroup group{Tr::tr("Gerber and drill files")};
    group.add(Tr::tr("Files used"), QString::number(report.fit == ArtworkFit::NotUsed ? 0 : used));
    if (report.netNames == NetNameSource::Netlist) {
        group.add(Tr::tr("Match"),
                  Tr::tr("%1 of %2 points find their pad").arg(report.fittingPoints).arg(report.pointCount));
    }
    return group;
}

FactGroup stackFacts(const Job& job, DisplayUnit unit) {
    const std::array roles{QString(), Tr::tr("signal"), Tr::tr("plane", "a layer of solid copper"), Tr::tr("power"),
                           Tr::tr("ground")};
    FactGroup group{Tr::tr("Stack-up")};
    for (LayerNumber number; number.value <= job.layerCount(); ++number.value) {
        const CopperLayer& layer = job.layers[number.index()];
        QStringList words{layer.name, roles.at(static_cast<std::size_t>(layer.role)),
                          layer.negative ? Tr::tr("negative") : QString(),
                          layer.thickness ? formatLength(*layer.thickness, unit) : QString()};
        words.removeAll(QString());
        group.add(titleOf(LayerSpan{number, number}), words.join(u", "));
        if (layer.dielectricBelow) {
            group.add({}, Tr::tr("dielectric, %1").arg(formatLength(*layer.dielectricBelow, unit)));
        }
    }
    return group;
}

// Kept, since these facts are shown whenever the selection is cleared.
struct TrackCount {
    explicit TrackCount(const Board& board)
        : value(std::ranges::count(board.features, FeatureKind::Track, &Feature::kind)) {}
    std::ptrdiff_t value;
};

} // namespace

std::vector<FactGroup> factsOf(const Job& job, const Image& image, DisplayUnit unit) {
    const Board& board = job.boardOf(image);
    const Box bounds = boundsOf(job);
    const auto tracks = board.derived<TrackCount>().value;
    FactGroup whole{job.name};
    whole.add(Tr::tr("Extent"), formatSize(bounds.width(), bounds.height(), unit));
    whole.add(Tr::tr("Layers"), QString::number(job.layerCount()));
    whole.add(Tr::tr("Images"), job.imageCount() > 1 ? QString::number(job.imageCount()) : QString());
    whole.add(Tr::tr("Nets"), QString::number(board.nets.size()));
    whole.add(Tr::tr("Points"), QString::number(board.points.size()));
    whole.add(Tr::tr("Parts"), QString::number(board.parts.size()));
    whole.add(Tr::tr("Tracks"), tracks > 0 ? QString::number(tracks) : Tr::tr("none in the file"));
    if (board.declaredAdjacency) {
        whole.add(Tr::tr("Adjacency"), Tr::tr("%n pair(s) declared", nullptr, std::ssize(*board.declaredAdjacency)));
    }
    std::vector groups{whole};
    for (const SourceFile& source : job.sources) {
        if (source.format.role == FormatRole::Artwork) {
            continue;
        }
        groups.push_back({groups.size() == 1 ? Tr::tr("File") : Tr::tr("Companion")});
        groups.back().add(Tr::tr("Name"), source.name);
        groups.back().add(Tr::tr("Format"), titleOf(source.format));
        groups.back().add(Tr::tr("Exporter"), exporterTitle(source));
    }
    if (job.artwork) {
        groups.push_back(artworkFacts(job));
    }
    groups.push_back({Tr::tr("Header")});
    for (const Property& property : job.properties) {
        groups.back().add(property.key, property.value);
    }
    groups.push_back(stackFacts(job, unit));
    std::erase_if(groups, [](const FactGroup& group) { return group.facts.empty(); });
    return groups;
}

} // namespace coppertrace
