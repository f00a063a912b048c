#include "ui/workspaces/review/compare_pane.h"

#include "core/base/tr.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace coppertrace {
namespace {

constexpr std::size_t maxDifferencesRinged = 100;
constexpr std::size_t maxNetsOfDifference = 6;

ComparedJobs openAndCompare(const JobPtr& first, const QStringList& paths, const ComparisonOptions& options,
                            const Progress& progress) {
    ComparedJobs compared{first, std::make_shared<const Job>(openJob(paths, {}, progress.part(0, 0.5)))};
    compared.comparison = compareJobs(*first, *compared.second, options, progress.part(0.5, 0.9));
    const Board& ours = first->boardOf(*first->image(compared.comparison.firstImages.back()));
    const Board& theirs = compared.second->boardOf(*compared.second->image(compared.comparison.secondImages.back()));
    compared.shared = std::min(coverageOf(ours), coverageOf(theirs));
    std::ignore = theirs.derived<CopperMap>(); // or the overlay's first tile would wait for it
    return compared;
}

Severity severityOf(DifferenceKind kind) {
    if (kind == DifferenceKind::Renamed) {
        return Severity::Note;
    }
    return kind == DifferenceKind::Short || kind == DifferenceKind::Open ? Severity::Error : Severity::Warning;
}

QString comparisonHeadline(const Comparison& comparison) {
    const auto count = [&](DifferenceKind kind) {
        return std::ranges::count(comparison.differences, kind, &Difference::kind);
    };
    const std::array titles{Tr::tr("%n short(s)", nullptr, count(DifferenceKind::Short)),
                            Tr::tr("%n open(s)", nullptr, count(DifferenceKind::Open)),
                            Tr::tr("%n missing", nullptr, count(DifferenceKind::Missing)),
                            Tr::tr("%n extra", nullptr, count(DifferenceKind::Extra)),
                            Tr::tr("%n renamed", nullptr, count(DifferenceKind::Renamed))};
    return comparison.hasFindings() ? QStringList(titles.begin(), titles.end()).join(u", ")
                                    : Tr::tr("The two files have the same points and connections.");
}

QStringList doubtsAbout(const ComparedJobs& compared) {
    QStringList doubts;
    if (compared.comparison.looksUnrelated()) {
        doubts << Tr::tr("Fewer than half of the points match. These may be different boards, or differ in units.");
    }
    if (const auto errors = std::ranges::count(compared.second->diagnostics, Severity::Error, &Diagnostic::severity)) {
        doubts << Tr::tr("The second file has %n error(s), so some of it may be unread.", nullptr, errors);
    }
    return doubts;
}

// The layer of the first file from which a difference is seen best.
std::optional<LayerNumber> layerOfDifference(const ComparedJobs& compared, const Difference& difference) {
    const bool extra = difference.kind == DifferenceKind::Extra;
    const Job& job = extra ? *compared.second : *compared.first;
    const std::vector<PointOnPanel> points =
        extra ? difference.second.points : pointsNearest(job, {difference.position});
    const std::optional<Side> side =
        points.size() == 1 ? sideOf(job, {points.front().image, points.front().point}) : std::nullopt;
    if (!side) {
        return std::nullopt;
    }
    const bool swapped = extra && compared.comparison.alignment.swapsSides;
    return outerLayer(swapped ? opposite(*side) : *side, compared.first->layerCount());
}

// An open is one net in the first file, so its parts are named as the second file has them.
std::vector<Annotation> marksOfDifference(const ComparedJobs& compared, const Difference& difference) {
    const QString kind = titleOf(difference.kind);
    std::vector<Annotation> marks{
        {.places = {difference.position},
         .text = difference.pointName.isEmpty() ? kind : kind + QStringLiteral(" · ") + difference.pointName,
         .large = true}};
    const DifferenceSide& parts = difference.second;
    const std::size_t count = difference.kind == DifferenceKind::Open ? parts.points.size() : 0;
    for (const auto [number, id] : std::span(parts.points).first(std::min(count, maxNetsOfDifference))) {
        const Image& image = *compared.second->image(number);
        const Board& board = compared.second->boardOf(image);
        const TestPoint& point = board.points[id];
        marks.push_back(
            {.kind = Annotation::Kind::Pointer,
             .places = {compared.comparison.alignment.placement.inverse().apply(image.placement.apply(point.position))},
             .text = point.net ? board.nets[point.net].name : Tr::tr("N/C"),
             .colour = onlyInSecond});
    }
    return marks;
}

} // namespace

ComparePane::ComparePane(const Workbench& bench)
    : ReviewPane(bench, "compare"),
      m_fileName(plainLabel()),
      m_alignment(plainLabel()),
      m_notice(new Notice("compareNotice")),
      m_mode(new QComboBox),
      m_legend(new QLabel),
      m_detail(new Notice("compareDetail")),
      m_position(hintLabel()),
      m_previous(new QPushButton(Tr::tr("Previous"))),
      m_next(new QPushButton(Tr::tr("Next", "difference"))) {
    auto* choose = new QPushButton(namedIcon("open"), Tr::tr("Choose…"));
    choose->setObjectName("chooseSecond");
    m_fileName->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_alignment->setObjectName("alignment");
    m_mode->setObjectName("overlayMode");
    m_mode->setAccessibleName(Tr::tr("Overlay"));
    m_mode->addItems({Tr::tr("Overlay both"), Tr::tr("First file"), Tr::tr("Second file"), Tr::tr("No overlay")});
    m_legend->setTextFormat(Qt::RichText);
    m_legend->setWordWrap(true);
    m_next->setObjectName("nextDifference");
    m_next->setToolTip(Tr::tr("Next difference (Down)"));
    m_previous->setToolTip(Tr::tr("Previous difference (Up)"));

    addRow({m_fileName, choose})->setStretch(0, 1);
    addHeadline();
    addRow({m_alignment});
    addRow({m_notice});
    addRow({m_mode, m_legend})->setStretch(1, 1);
    addList(Tr::tr("Differences"), {Tr::tr("Kind"), Tr::tr("Difference")},
            [this](int row, int column, int role) { return cell(row, column, role); });
    list().header()->resizeSection(0, fontMetrics().horizontalAdvance(titleOf(DifferenceKind::Renamed)) + 34);
    list().header()->setStretchLastSection(true);
    addRow({m_detail});
    addRow({m_position, m_previous, m_next})->setStretch(0, 1);
    showResult(nullptr);

    connect(choose, &QPushButton::clicked, this, &ComparePane::chooseFile);
    connect(m_previous, &QPushButton::clicked, this, [this] { step(-1); });
    connect(m_next, &QPushButton::clicked, this, [this] { step(1); });
    connect(m_mode, &QComboBox::currentIndexChanged, this, &ComparePane::showOverlay);
    connect(&bench.display, &DisplayOptions::appearanceChanged, this, &ComparePane::showOverlay);
    connect(&bench.display, &DisplayOptions::unitChanged, this, &ComparePane::showAlignment);
}

void ComparePane::chooseFile() {
    askForNetlist(*this, *job(), Tr::tr("Compare With"), [this](const QStringList& paths) {
        m_paths = paths;
        compare();
    });
}

void ComparePane::resume() {
    if (!m_paths.isEmpty() && !m_compared && !isWorking()) {
        compare();
    } else if (m_paths.isEmpty()) {
        setHeadline({}, Tr::tr("Choose a netlist to compare with this one."));
    }
    list().markRow(-1);
    showOverlay();
    showCurrent();
}

void ComparePane::forget() {
    m_paths.clear();
    showResult(nullptr);
}

void ComparePane::followSelection() {
    showCurrent();
}

void ComparePane::compare() {
    showResult(nullptr);
    ComparisonOptions options;
    if (const Image& image = bench().selection.image();
        image.number != 0 && image.board != job()->primaryImage().board) {
        options.firstImage = image.number;
    }
    const auto run = [job = job(), paths = m_paths, options](const Progress& progress) {
        return std::make_shared<const ComparedJobs>(openAndCompare(job, paths, options, progress));
    };
    work(Tr::tr("Reading and aligning…")).start(run, [this](std::shared_ptr<const ComparedJobs> compared) {
        showResult(std::move(compared));
        if (isActive()) {
            const std::vector<int>& images = m_compared->comparison.firstImages;
            light({});
            lookAt(images.size() == 1 ? boundsOf(*job(), *job()->image(images.front())) : boundsOf(*job()), 1_mm, {});
        }
    });
}

void ComparePane::showResult(std::shared_ptr<const ComparedJobs> compared) {
    m_compared = std::move(compared);
    setRows(m_compared ? m_compared->comparison.differences.size() : 0, -1);
    m_fileName->setText(m_paths.isEmpty() ? Tr::tr("Second file: none")
                                          : Tr::tr("Second file: %1").arg(QFileInfo(m_paths.front()).fileName()));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_alignment, m_mode, m_legend}) {
        widget->setVisible(m_compared != nullptr);
    }
    m_notice->showMessage(Severity::Warning, m_compared ? doubtsAbout(*m_compared) : QStringList());
    setEmptyHint(list(), m_compared ? Tr::tr("No differences.")
                                    : Tr::tr("The second file may be in any format, such as the fabricator's IPC-2581 "
                                             "or another revision. It is aligned automatically, and points are matched "
                                             "by place, not by name."));
    if (m_compared) {
        const Comparison& comparison = m_compared->comparison;
        setHeadline(comparison.hasFindings() ? iconOf(severityOf(comparison.differences.front().kind)) : soundIcon(),
                    comparisonHeadline(comparison));
        const std::array kinds{Tr::tr("(pads alone)"), Tr::tr("(no pours)"), QString()};
        m_legend->setText(legendEntry(onlyInFirst, Tr::tr("first only")) +
                          legendEntry(onlyInSecond, Tr::tr("second only")) + legendEntry(inBothFiles, Tr::tr("both")) +
                          kinds.at(static_cast<std::size_t>(m_compared->shared)).toHtmlEscaped());
    }
    showAlignment();
    showOverlay();
    showCurrent();
}

void ComparePane::showAlignment() {
    if (!m_compared) {
        return;
    }
    const Comparison& comparison = m_compared->comparison;
    const auto& [placement, swapsSides] = comparison.alignment;
    QStringList steps;
    if (placement.mirrored) {
        steps << (swapsSides ? Tr::tr("turned over") : Tr::tr("mirrored"));
    }
    if (placement.rotation != Angle()) {
        steps << Tr::tr("rotated %1°").arg(placement.rotation.degrees());
    }
    if (placement.offset != Point()) {
        steps << Tr::tr("offset %1").arg(formatPoint(placement.offset, bench().display.unit()));
    }
    QStringList lines{steps.isEmpty() ? Tr::tr("Alignment: the two files share their axes.")
                                      : Tr::tr("Alignment: %1.").arg(steps.join(u", ")),
                      Tr::tr("%1 of %2 points match; the second file has %3.")
                          .arg(comparison.matched)
                          .arg(comparison.firstPoints)
                          .arg(comparison.secondPoints)};
    if (m_compared->first->imageCount() > 1 && comparison.firstImages.size() == 1) {
        lines.back() += u' ' + Tr::tr("Image %1 is compared.").arg(comparison.firstImages.front());
    }
    m_alignment->setText(lines.join(u'\n'));
}

void ComparePane::showOverlay() {
    if (isActive()) {
        const bool wanted = m_compared && m_mode->currentIndex() < m_mode->count() - 1;
        bench().canvas.setOverlay(wanted ? compareOverlay(m_compared, static_cast<OverlayMode>(m_mode->currentIndex()),
                                                          bench().display.appearance())
                                         : TileCache::Source());
    }
}

QVariant ComparePane::cell(int row, int column, int role) const {
    const Difference& difference = m_compared->comparison.differences.at(row);
    if (role == Qt::DisplayRole) {
        return column == 0 ? titleOf(difference.kind) : describe(difference);
    }
    return role == Qt::DecorationRole && column == 0 ? QVariant(iconOf(severityOf(difference.kind))) : QVariant();
}

void ComparePane::showRow(int row) {
    const Difference& difference = m_compared->comparison.differences.at(row);
    const std::vector<PointOnPanel>& points = difference.first.points;
    // A missing point is left unlit, so that the overlay shows it as being in one file only.
    const std::size_t count = difference.kind == DifferenceKind::Missing ? 0 : points.size();
    std::vector<Highlight> lit;
    for (const auto [image, point] : std::span(points).first(std::min(count, maxNetsOfDifference))) {
        lit.push_back(Highlight::of(*job(), {image, point}, litColour(static_cast<int>(lit.size()))));
    }
    if (difference.kind == DifferenceKind::Open && !lit.empty()) {
        // Only its pads, or it would hide the copper that the second file lacks.
        const auto& copper = boardOf(*job(), lit.front().boardItem).derived<CopperMap>();
        std::erase_if(lit.front().features, [&copper](FeatureId id) { return !copper[id].point; });
    }
    light(std::move(lit));
    lookAt(Box::around(difference.position), 14_mm, layerOfDifference(*m_compared, difference));
    showCurrent();
}

// With no difference chosen, the board shows where they all are.
void ComparePane::showCurrent() {
    const std::span differences = m_compared ? m_compared->comparison.differences : std::span<const Difference>();
    const int row = currentRow();
    m_previous->setEnabled(row > 0);
    m_next->setEnabled(row + 1 < std::ssize(differences));
    if (row >= 0) {
        const Difference& difference = differences[row];
        m_position->setText(Tr::tr("Difference %1 of %2").arg(row + 1).arg(differences.size()));
        m_detail->showMessage(severityOf(difference.kind), {describe(difference)});
        return annotate(marksOfDifference(*m_compared, difference));
    }
    m_position->setText(differences.empty() ? QString() : Tr::tr("Down and Up step through the differences."));
    m_detail->showMessage(Severity::Note, {});
    std::vector<Annotation> rings;
    for (const Difference& difference : differences.first(std::min(differences.size(), maxDifferencesRinged))) {
        if (difference.kind != DifferenceKind::Renamed) {
            rings.push_back({.places = {difference.position}});
        }
    }
    annotate(std::move(rings));
}

} // namespace coppertrace
