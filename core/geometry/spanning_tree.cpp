#include "core/geometry/spanning_tree.h"

#include "core/base/disjoint_sets.h"

#include <boost/polygon/point_data.hpp>
#include <boost/polygon/voronoi_builder.hpp>
#include <boost/polygon/voronoi_diagram.hpp>

#include <algorithm>

namespace coppertrace {
namespace {

struct TreeLink {
    double squared = 0;
    std::uint32_t from = 0;
    std::uint32_t to = 0;

    auto operator<=>(const TreeLink&) const = default;
};

// The shortest tree joins only places whose Voronoi cells touch.
std::vector<TreeLink> linksOfNeighbours(const std::vector<Point>& places) {
    std::vector<TreeLink> links;
    const auto link = [&](std::size_t from, std::size_t to) {
        const Vector between = Vector::of(places[from] - places[to]);
        links.push_back({between.dot(between), static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)});
    };
    Box bounds;
    for (const Point place : places) {
        bounds.include(place);
    }
    // The builder takes 32 bits, which is two metres in nanometres. Beyond that, close places may share a site.
    const std::int64_t step = std::max(bounds.width(), bounds.height()).nanometres() / INT32_MAX + 1;
    std::vector<std::pair<Point, std::size_t>> sites;
    sites.reserve(places.size());
    for (const Point place : places) {
        sites.emplace_back(Point{(place.x - bounds.min.x) / step, (place.y - bounds.min.y) / step}, sites.size());
    }
    std::ranges::sort(sites);

    boost::polygon::default_voronoi_builder builder;
    std::vector<std::size_t> placeOfSite;
    for (std::size_t index = 0; index < sites.size(); ++index) {
        const auto [site, place] = sites[index];
        if (index > 0 && site == sites[index - 1].first) {
            link(sites[index - 1].second, place);
        } else {
            builder.insert_point(static_cast<int>(site.x.nanometres()), static_cast<int>(site.y.nanometres()));
            placeOfSite.push_back(place);
        }
    }
    boost::polygon::voronoi_diagram<double> diagram;
    builder.construct(&diagram);
    for (const auto& edge : diagram.edges()) {
        const std::size_t own = edge.cell()->source_index();
        if (const std::size_t other = edge.twin()->cell()->source_index(); own < other) {
            link(placeOfSite[own], placeOfSite[other]);
        }
    }
    return links;
}

} // namespace

std::vector<Segment> shortestTree(const std::vector<Point>& places) {
    std::vector<TreeLink> links = linksOfNeighbours(places);
    std::ranges::sort(links);
    DisjointSets joined(places.size());
    std::vector<Segment> tree;
    for (const TreeLink& link : links) {
        if (joined.join(link.from, link.to) && link.squared > 0) {
            tree.push_back({places[link.from], places[link.to]});
        }
    }
    return tree;
}

} // namespace coppertrace
