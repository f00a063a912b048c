#include "ui/workspaces/review/compare_pane.h"

#include "core/analysis/compare/change_wording.h"
#include "core/base/save_file.h"
#include "core/base/tr.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/review/before_after_view.h"
#include "ui/workspaces/review/gap_marks.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace coppertrace {
namespace {

constexpr std::size_t maxChangesRinged = 100;
constexpr std::size_t maxChangesNamed = 8;

enum ChangeColumn : std::uint8_t { WordsColumn, BeforeColumn, AfterColumn };

ComparedJobs openAndCompare(const JobPtr& first, const QStringList& paths, const ComparisonOptions& options,
                            const Progress& progress) {
    const auto second = std::make_shared<const Job>(openJob(paths, {}, progress.part(0, 0.5)));
    ComparedJobs compared = ComparedJobs::of(first, second, options, progress.part(0.5, 0.9));
    // Built now, or the overlay's first tile would wait for it.
    std::ignore = second->boardOf(*second->image(compared.comparison.secondImages.back())).derived<CopperMap>();
    return compared;
}

std::vector<Annotation> marksOfChange(const DesignChange& change) {
    const QString what = change.pins.isEmpty() ? titleOf(change.kind) : change.pins.front();
    const QString states = QStringLiteral("%1 → %2").arg(stateBefore(change), stateAfter(change));
    const bool isShifted = change.kind == DesignChangeKind::Relocated;
    std::vector<Annotation> marks{
        {.places = {change.position},
         .text = isShifted ? Tr::tr("%1 before").arg(what) : QStringLiteral("%1: %2").arg(what, states)}};
    if (isShifted) {
        marks.push_back(
            {.places = {change.positionAfter}, .text = Tr::tr("%1 after").arg(what), .colour = onlyInSecond});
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
      m_closeUps(new BeforeAfterView),
      m_position(hintLabel()),
      m_previous(new QPushButton(Tr::tr("Previous"))),
      m_next(new QPushButton(Tr::tr("Next", "difference"))) {
    auto* choose = new QPushButton(namedIcon("open"), Tr::tr("Choose…"));
    choose->setObjectName("chooseSecond");
    m_fileName->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_alignment->setObjectName("alignment");
    m_mode->setObjectName("overlayMode");
    m_mode->setAccessibleName(Tr::tr("Overlay"));
    m_mode->addItems({Tr::tr("Overlay both"), Tr::tr("Before"), Tr::tr("After"), Tr::tr("No overlay")});
    m_legend->setTextFormat(Qt::RichText);
    m_legend->setWordWrap(true);
    m_next->setObjectName("nextDifference");
    m_next->setToolTip(Tr::tr("Next change (Down)"));
    m_previous->setToolTip(Tr::tr("Previous change (Up)"));

    QAction* action = bench.commands.add({.id = "exportChanges",
                                          .text = Tr::tr("Export the C&hanges…"),
                                          .menu = Menu::Review,
                                          .section = 4,
                                          .icon = "export-table",
                                          .workspace = "review"},
                                         [this] { exportTable(); });
    action->setIconText(Tr::tr("CSV…"));

    addHeadline();
    addRow({m_fileName, choose, labelledButton(action)})->setStretch(0, 1);
    addRow({m_alignment});
    addRow({m_notice});
    addRow({m_mode, m_legend})->setStretch(1, 1);
    addList(Tr::tr("Changes"), {Tr::tr("Change", "noun"), Tr::tr("Before"), Tr::tr("After")},
            [this](int row, int column, int role) { return cell(row, column, role); });
    list().wrapColumn(WordsColumn);
    list().makeSortable();
    list().setTextElideMode(Qt::ElideMiddle);
    for (const int column : {BeforeColumn, AfterColumn}) {
        list().header()->resizeSection(column, fontMetrics().averageCharWidth() * 16);
    }
    addRow({m_closeUps});
    addRow({m_position, m_previous, m_next})->setStretch(0, 1);
    showResult(nullptr);

    connect(&m_export, &BackgroundTask::failed, this,
            [bench](const QString& message) { bench.banner.showMessage(Severity::Error, message); });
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
    setRows(m_compared ? m_compared->comparison.changes.size() : 0, -1);
    for (const char* id : {"exportChanges", "comparisonReport"}) {
        bench().commands.setAvailable(id, m_compared != nullptr);
    }
    m_fileName->setText(m_paths.isEmpty()
                            ? Tr::tr("Second file: none")
                            : Tr::tr("Second file (after): %1").arg(QFileInfo(m_paths.front()).fileName()));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_alignment, m_mode, m_legend}) {
        widget->setVisible(m_compared != nullptr);
    }
    m_notice->showMessage(Severity::Warning, m_compared ? m_compared->warnings() : QStringList());
    setEmptyHint(list(), m_compared ? Tr::tr("Nothing has changed.")
                                    : Tr::tr("The second file may be in any format, such as the fabricator's IPC-2581 "
                                             "or another revision. It is aligned automatically, and points are matched "
                                             "by place, not by name."));
    if (m_compared) {
        const Comparison& comparison = m_compared->comparison;
        setHeadline(!comparison.changes.empty() ? iconOf(severityOf(comparison.changes.front().kind)) : soundIcon(),
                    summaryOf(comparison));
        const std::array kinds{Tr::tr("(pads alone)"), Tr::tr("(no pours)"), QString()};
        m_legend->setText(legendEntry(onlyInFirst, Tr::tr("only before")) +
                          legendEntry(onlyInSecond, Tr::tr("only after")) + legendEntry(inBothFiles, Tr::tr("both")) +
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
    QStringList lines = describeAlignment(comparison, bench().display.unit());
    if (m_compared->first->imageCount() > 1 && comparison.firstImages.size() == 1) {
        lines.back() += u' ' + Tr::tr("Image %1 is compared.").arg(comparison.firstImages.front());
    }
    m_alignment->setText(lines.join(u' '));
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
    const DesignChange& change = m_compared->comparison.changes.at(row);
    if (role == Qt::DisplayRole) {
        if (column == WordsColumn) {
            return describe(change, bench().display.unit());
        }
        return column == BeforeColumn ? stateBefore(change) : stateAfter(change);
    }
    return role == Qt::DecorationRole && column == WordsColumn ? QVariant(iconOf(severityOf(change.kind))) : QVariant();
}

// The net that the pins were on is lit, and the one that they went to. A point that only one file has is left unlit,
// so that the overlay shows which.
void ComparePane::showRow(int row) {
    const DesignChange& change = m_compared->comparison.changes.at(row);
    const std::optional<Side> side = m_compared->sideOf(change);
    const LayerNumber layer = outerLayer(side.value_or(bench().canvas.side()), job()->layerCount());
    std::vector<Highlight> lit;
    for (const std::optional<PointOnPanel>& point : {change.inFirst, change.joinedInFirst}) {
        if (point && severityOf(change.kind) != Severity::Warning) {
            lit.push_back(litAround(*job(), {point->image, point->point}, litColour(static_cast<int>(lit.size())),
                                    placedLayer(*job(), *job()->image(point->image), layer)));
        }
    }
    light(std::move(lit));
    lookAt(Box::spanning(change.position, change.positionAfter), 14_mm, side ? std::optional(layer) : std::nullopt);
    showCurrent();
}

// With no change chosen, the board shows where they all are.
void ComparePane::showCurrent() {
    const std::span changes = m_compared ? m_compared->comparison.changes : std::span<const DesignChange>();
    const int row = currentRow();
    const int shown = row >= 0 ? list().currentIndex().row() : -1;
    m_previous->setEnabled(shown > 0);
    m_next->setEnabled(shown + 1 < std::ssize(changes));
    if (row >= 0) {
        m_position->setText(Tr::tr("Change %1 of %2").arg(shown + 1).arg(changes.size()));
        m_closeUps->showChange(m_compared, row, bench().display.unit());
        return annotate(marksOfChange(changes[row]));
    }
    m_position->setText(changes.empty() ? QString() : Tr::tr("Down and Up step through the changes."));
    m_closeUps->clear();
    std::vector<Annotation> rings;
    for (const DesignChange& change : changes.first(std::min(changes.size(), maxChangesRinged))) {
        if (change.kind != DesignChangeKind::Renamed) {
            const QString name = change.pins.isEmpty() ? titleOf(change.kind) : change.pins.front();
            rings.push_back({.places = {change.position},
                             .text = rings.size() < maxChangesNamed ? name : QString(),
                             .colour = colourOf(severityOf(change.kind))});
        }
    }
    annotate(std::move(rings));
}

void ComparePane::exportTable() {
    const auto save = [this, result = m_compared](const QString& path) {
        const auto write = [result, path](const Progress&) {
            saveFile(path, result->csv());
            return Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(path));
        };
        m_export.start(write, [this](const QString& message) { bench().banner.showMessage(Severity::Note, message); });
    };
    askWhereToSave(*this, *job(), Tr::tr("Export the Changes"), Tr::tr("CSV table (*.csv)"), "-changes.csv", save);
}

} // namespace coppertrace
