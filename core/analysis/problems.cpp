#include "core/analysis/problems.h"

#include "core/model/copper_map.h"

#include <algorithm>
#include <map>

namespace coppertrace {

std::vector<Problem> problemsOf(const Job& job) {
    std::vector<Problem> problems;
    std::map<std::pair<std::uint16_t, QString>, std::size_t> rowOfMessage;
    const auto add = [&](const Diagnostic& diagnostic) {
        const auto [row, isNew] =
            rowOfMessage.try_emplace({diagnostic.source.file, diagnostic.message}, problems.size());
        if (isNew) {
            problems.push_back({diagnostic});
        }
        problems[row->second].lines.push_back(diagnostic.source.line);
    };
    std::ranges::for_each(job.diagnostics, add);
    for (const Board& board : job.boards) {
        std::ranges::for_each(board.derived<CopperMap>().diagnostics(), add);
    }
    std::ranges::stable_sort(problems, std::greater(), [](const Problem& problem) { return problem.first.severity; });
    return problems;
}

std::optional<BoardItem> itemFrom(const Job& job, SourceLine source) {
    if (source.line == 0) {
        return std::nullopt;
    }
    for (const Image& image : job.images) {
        const Board& board = job.boardOf(image);
        if (const auto point = std::ranges::find(board.points, source, &TestPoint::source);
            point != board.points.end()) {
            return BoardItem{image.number, PointId(point - board.points.begin())};
        }
        if (const auto found = std::ranges::find(board.features, source, &Feature::source);
            found != board.features.end()) {
            return BoardItem{image.number, FeatureId(found - board.features.begin())};
        }
    }
    return std::nullopt;
}

} // namespace coppertrace
