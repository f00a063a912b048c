#include "ui/workspaces/panel/feature_lists.h"

#include "core/base/tr.h"
#include "core/model/point_map.h"
#include "ui/canvas/canvas.h"
#include "ui/render/drawing/panel_drawing.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/facts/facts.h"
#include "ui/workbench/selection.h"

#include <QHeaderView>

#include <set>

namespace coppertrace {
namespace {

QString valueText(std::optional<double> value, const QString& symbol) {
    return value ? formatQuantity(*value, symbol) : QString();
}

} // namespace

HoleList::HoleList(const Workbench& bench)
    : RowList(Tr::tr("Holes"),
              {Tr::tr("Diameter"), Tr::tr("Plating"), Tr::tr("Span", "the layers that a hole joins"), Tr::tr("Count")},
              std::bind_front(&HoleList::cell, this)),
      m_bench(bench) {
    setObjectName("holes");
    makeSortable();
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setEmptyHint(*this, Tr::tr("The file has no holes."));
    connect(this, &RowList::chosen, this, &HoleList::light);
}

void HoleList::refill() {
    m_groups = holeGroupsOf(*m_bench.document.job());
    setRowCount(std::ssize(m_groups));
}

void HoleList::light(int row) const {
    const HoleGroup& group = m_groups.at(row);
    const QString name = Tr::tr("Holes: %1").arg(cell(row, 0, Qt::DisplayRole).toString());
    std::vector<Highlight> lit;
    lit.reserve(group.byImage.size());
    for (const auto& [image, points] : group.byImage) {
        lit.push_back(Highlight::ofPoints(*m_bench.document.job(), image, points, litColour(0), name));
    }
    m_bench.selection.light(std::move(lit), std::nullopt);
}

QVariant HoleList::cell(int row, int column, int role) const {
    return role == Qt::DisplayRole ? cellsOf(m_groups.at(row), m_bench.display.unit()).at(column) : QVariant();
}

TestList::TestList(const Workbench& bench)
    : RowList(Tr::tr("Tests"), {Tr::tr("Test"), Tr::tr("Value"), Tr::tr("Name")},
              [this](int row, int column, int role) {
                  return role == Qt::DisplayRole ? m_tests.at(row).cells.at(column) : QVariant();
              }),
      m_bench(bench) {
    setObjectName("tests");
    makeSortable();
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setEmptyHint(*this, Tr::tr("The file asks for no high-voltage, impedance or embedded-part tests."));
    connect(this, &RowList::chosen, this, &TestList::light);
}

void TestList::refill() {
    m_tests.clear();
    std::set<BoardId> listed;
    for (const Image& image : m_bench.document.job()->images) {
        if (listed.insert(image.board).second) {
            addRows(image);
        }
    }
    setRowCount(std::ssize(m_tests));
}

void TestList::addRows(const Image& image) {
    const Board& board = m_bench.document.job()->boardOf(image);
    for (std::size_t index = 0; index < board.markers.size(); ++index) {
        const Marker& marker = board.markers[index];
        Row row{{image.number, MarkerId(index)}, {}, {marker.site.position}};
        for (const Marker::Site& reference : marker.references) {
            row.sites.push_back(reference.position);
        }
        if (const auto* high = std::get_if<HighVoltageTest>(&marker.test)) {
            row.cells = {Tr::tr("High voltage"), valueText(high->volts, "V"), marker.network};
        } else if (const auto* line = std::get_if<ImpedanceTest>(&marker.test)) {
            row.cells = {Tr::tr("Impedance"), valueText(line->ohms, "Ω"), marker.network};
        } else {
            continue;
        }
        m_tests.push_back(row);
    }
    for (std::size_t index = 0; index < board.embeddedParts.size(); ++index) {
        const EmbeddedPart& part = board.embeddedParts[index];
        m_tests.push_back(
            {{image.number, EmbeddedPartId(index)},
             {Tr::tr("Embedded part"), part.value ? formatValue(part.kind, *part.value) : QString(), part.name},
             {part.terminals[0].position, part.terminals[1].position}});
    }
}

void TestList::light(int row) const {
    const Job& job = *m_bench.document.job();
    const Row& test = m_tests.at(row);
    BoardItem boardItem = test.boardItem;
    if (const Image& current = m_bench.selection.image(); current.board == job.image(boardItem.image)->board) {
        boardItem.image = current.number;
    }
    const Board& board = boardOf(job, boardItem);
    std::vector<PointId> points;
    for (const Point site : test.sites) {
        board.derived<PointMap>().visit(coppertrace::Box::around(site, 0.03_mm),
                                        [&points](PointId id) { points.push_back(id); });
    }
    std::vector lit{Highlight::of(job, boardItem, litColour(1))};
    auto area = boundsOf(job, boardItem);
    if (!points.empty()) {
        lit.push_back(Highlight::ofPoints(job, boardItem.image, points, litColour(0), Tr::tr("Test points")));
    }
    for (const Point site : test.sites) {
        area.include(job.image(boardItem.image)->placement.apply(site));
    }
    m_bench.selection.light(std::move(lit), boardItem);
    m_bench.canvas.showArea(area, 25_mm);
}

} // namespace coppertrace
