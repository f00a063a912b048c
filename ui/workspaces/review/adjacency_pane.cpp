#include "ui/workspaces/review/adjacency_pane.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/review/adjacency_controls.h"
#include "ui/workspaces/review/gap_histogram.h"
#include "ui/workspaces/review/mark_bar.h"
#include "ui/workspaces/review/pair_cells.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace coppertrace {
namespace {

// Names a filter that is in force, and lifts it on a click.
QToolButton* filterChip(const char* objectName) {
    auto* chip = new QToolButton;
    chip->setObjectName(objectName);
    chip->setIcon(namedIcon("close", Qt::white));
    chip->setIconSize({14, 14});
    chip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    chip->setToolTip(Tr::tr("Lift this filter"));
    chip->setStyleSheet(QStringLiteral("QToolButton { background: palette(highlight); color: white; border: none; "
                                       "border-radius: 4px; padding: 2px 4px; }"));
    chip->hide();
    return chip;
}

} // namespace

AdjacencyPane::AdjacencyPane(const Workbench& bench, const LogFinder& log)
    : ReviewPane(bench, "adjacency"),
      m_controls(new AdjacencyControls(bench.display)),
      m_histogram(new GapHistogram),
      m_detail(plainLabel()),
      m_notice(new Notice("adjacencyNotice")),
      m_shielding(new Notice("pairShielding")),
      m_text(filterField(Tr::tr("Filter by net"))),
      m_filter(new QComboBox),
      m_netChip(filterChip("netChip")),
      m_barChip(filterChip("barChip")),
      m_legend(new QLabel),
      m_store(ReviewKind::AdjacencyPair, log) {
    m_detail->setObjectName("adjacencyDetail");
    addHeadline();
    addRow({m_notice});
    addRow({m_controls});
    addRow({m_detail});
    addRow({m_histogram});
    addFilters();
    addTable();
    m_markBar = new MarkBar(bench, m_store, ReviewKind::AdjacencyPair);
    addRow({m_shielding});
    addRow({m_markBar});

    connect(m_controls, &AdjacencyControls::distanceChanged, this, [this] {
        m_distanceIsChosen = true;
        m_bar.reset();
        measure();
    });
    connect(m_controls, &AdjacencyControls::optionsChanged, this, [this] {
        m_measured.clear();
        stopWork();
        followSelection();
    });
    connect(m_controls, &AdjacencyControls::requiredDistanceChosen, this, [this](std::optional<Length> required) {
        m_store.setRequiredDistance(required);
        if (required) {
            m_controls->setDistance(*required);
        }
    });
    connect(m_histogram, &GapHistogram::chosen, this, &AdjacencyPane::chooseBar);
    connect(m_markBar, &MarkBar::marked, this, &AdjacencyPane::markPairs);
    connect(&m_store, &ReviewMarkStore::changed, this, &AdjacencyPane::followStore);
    connect(&m_store, &ReviewMarkStore::failed, this, &AdjacencyPane::followStore);
    connect(&bench.display, &DisplayOptions::unitChanged, this, [this] { chooseBar({}); });
    connect(&bench.selection, &Selection::imageChanged, this, [this] {
        if (isActive()) {
            followSelection();
        }
    });
    for (const BackgroundTask* task : {&m_listing, &m_farSearch, &m_export}) {
        connect(task, &BackgroundTask::failed, this,
                [bench](const QString& message) { bench.banner.showMessage(Severity::Error, message); });
    }
}

std::optional<AdjacencyOptions> AdjacencyPane::chosenOptions() const {
    if (!m_distanceIsChosen) {
        return std::nullopt;
    }
    AdjacencyOptions options = m_controls->options();
    options.distance = m_controls->distance();
    return options;
}

void AdjacencyPane::addFilters() {
    m_text->setObjectName("pairText");
    m_filter->setObjectName("pairFilter");
    m_filter->setAccessibleName(Tr::tr("Pairs to list"));
    m_filter->addItems(pairFilterTitles(nullptr));
    m_filter->setMinimumContentsLength(18);
    m_filter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QAction* action = bench().commands.add({.id = "exportPairs",
                                            .text = Tr::tr("&Export the Adjacency Table…"),
                                            .menu = Menu::Review,
                                            .section = 4,
                                            .icon = "export-table",
                                            .workspace = "review"},
                                           [this] { exportTable(); });
    action->setIconText(Tr::tr("CSV…"));
    bench().commands.setAvailable("exportPairs", false);
    addRow({m_text, m_filter, labelledButton(action)});
    addRow({m_netChip, m_barChip, nullptr});
    addRow({m_legend});
    m_legend->setTextFormat(Qt::RichText);
    m_legend->hide();

    connect(m_text, &QLineEdit::textChanged, this, &AdjacencyPane::relist);
    connect(m_filter, &QComboBox::currentIndexChanged, this, &AdjacencyPane::relist);
    connect(m_netChip, &QToolButton::clicked, &bench().selection, &Selection::clear);
    connect(m_barChip, &QToolButton::clicked, this, [this] { chooseBar({}); });
}

void AdjacencyPane::addTable() {
    addList(Tr::tr("Pairs of nets"), pairHeadings(), [this](int row, int column, int role) {
        return pairCell(*m_table, m_table->rows.at(row), static_cast<PairColumn>(column), role);
    });
    list().setSelectionMode(QAbstractItemView::ExtendedSelection);
    list().setTextElideMode(Qt::ElideMiddle); // long net names differ at their ends
    QHeaderView& header = *list().header();
    sizePairColumns(header, nullptr);
    header.setSectionsClickable(true);
    header.setSortIndicatorShown(true);
    header.setSortIndicator(0, Qt::AscendingOrder);
    connect(&header, &QHeaderView::sortIndicatorChanged, this, &AdjacencyPane::relist);
    connect(list().selectionModel(), &QItemSelectionModel::selectionChanged, this, &AdjacencyPane::showMark);
}

void AdjacencyPane::resume() {
    m_store.read(job());
    list().markRow(-1);
    followSelection();
}

void AdjacencyPane::forget() {
    m_store.forget();
    m_listing.cancel();
    m_farSearch.cancel();
    m_measured.clear();
    m_distanceIsChosen = m_storeHasAnswered = false;
    m_controls->showRequiredDistance({});
    m_net = {};
    m_bar.reset();
    showTable(nullptr, {});
}

void AdjacencyPane::followSelection() {
    const std::vector<Highlight>& lit = bench().selection.highlights();
    m_net = {};
    if (lit.size() == 1) {
        const auto& thing = lit.front().boardItem.thing;
        if (const auto* net = std::get_if<NetId>(&thing)) {
            m_net.net = *net;
        } else if (std::holds_alternative<PointId>(thing) && m_controls->options().isolatedPads) {
            m_net.point = std::get<PointId>(thing);
        }
    }
    m_farSearch.cancel();
    m_dimensioned.reset();
    m_neighbours = {};
    list().markRow(-1);
    showOnBoard();
    wasStopped() ? relist() : measure();
}

void AdjacencyPane::onCancelled() {
    if (const auto found = m_measured.find(bench().selection.image().board); found != m_measured.end()) {
        m_controls->setDistance(found->second->options.distance);
    }
}

void AdjacencyPane::measure() {
    const std::pair wanted(bench().selection.image().board, m_controls->options());
    const auto found = m_measured.find(wanted.first);
    if (found != m_measured.end() &&
        found->second->options.distance >=
            std::max(m_controls->distance(), m_store.marks()->requiredDistance.value_or(Length()))) {
        stopWork();
    } else if (!isWorking() || m_measuring != wanted) {
        m_measuring = wanted;
        work(Tr::tr("Measuring the gaps…"))
            .start(
                [job = job(), wanted](const Progress& progress) {
                    return computeAdjacency(job->boards[wanted.first], wanted.second, progress);
                },
                [this, board = wanted.first](Adjacency adjacency) {
                    m_measured[board] = std::make_shared<const Adjacency>(std::move(adjacency));
                    relist();
                });
    }
    relist();
}

void AdjacencyPane::chooseBar(std::optional<int> bar) {
    m_bar = bar;
    relist();
}

void AdjacencyPane::followStore() {
    m_storeHasAnswered = true;
    m_controls->showRequiredDistance(m_store.marks()->requiredDistance);
    if (isActive()) {
        wasStopped() ? relist() : measure();
    }
}

bool AdjacencyPane::openAtAnswer(const PairTable& table) {
    if (m_distanceIsChosen) {
        return false;
    }
    const Length distance =
        openingDistanceOf(*m_measured.at(table.image.board), table.audit, table.marks->requiredDistance);
    const bool moves = distance != table.query.distance;
    if (moves) {
        m_controls->setDistance(distance);
    }
    // A slow log may still bring a required distance.
    m_distanceIsChosen = m_storeHasAnswered && table.marks == m_store.marks();
    return moves;
}

// One listing runs to its end before the next starts, so that the table keeps moving while the slider does.
void AdjacencyPane::relist() {
    if (!isActive()) {
        return;
    }
    const Image& image = bench().selection.image();
    const auto found = m_measured.find(image.board);
    if (found == m_measured.end()) {
        m_listing.cancel();
        return showTable(nullptr, {});
    }
    m_controls->offerGuessedPads(found->second->guessedPoints > 0);
    m_listIsStale = m_listing.isRunning();
    if (m_listIsStale) {
        return;
    }
    const PairQuery query{.distance = m_controls->distance(),
                          .unit = bench().display.unit(),
                          .text = m_text->text(),
                          .filter = static_cast<PairFilter>(m_filter->currentIndex()),
                          .neighboursOf = m_net,
                          .bar = m_bar,
                          .sortedBy = static_cast<PairColumn>(list().header()->sortIndicatorSection()),
                          .descending = list().header()->sortIndicatorOrder() == Qt::DescendingOrder};
    const auto listing = [job = job(), image, adjacency = found->second, marks = m_store.marks(), query,
                          inks = bench().display.appearance().inks](const Progress&) {
        const auto table = std::make_shared<const PairTable>(listPairs(job, image, *adjacency, marks, query));
        return std::pair(table, query.neighboursOf ? neighbourMarks(*table, inks) : NeighbourMarks());
    };
    m_listing.start(listing, [this](std::pair<std::shared_ptr<const PairTable>, NeighbourMarks> result) {
        if (m_measured.contains(result.first->image.board) && openAtAnswer(*result.first)) {
            return;
        }
        showTable(std::move(result.first), std::move(result.second));
        if (m_listIsStale) {
            relist();
        }
    });
}

void AdjacencyPane::showTable(std::shared_ptr<const PairTable> table, NeighbourMarks neighbours) {
    int current = -1;
    if (table && currentRow() >= 0) {
        const PairRow& was = m_table->rows.at(currentRow());
        const auto found =
            std::ranges::find_if(table->rows, [&was](const PairRow& row) { return row.isSamePair(was); });
        current = found != table->rows.end() ? static_cast<int>(found - table->rows.begin()) : -1;
    }
    if (current < 0) {
        m_farSearch.cancel();
        m_dimensioned.reset();
    }
    const std::shared_ptr<const PairTable> old = std::exchange(m_table, std::move(table));
    m_neighbours = std::move(neighbours);
    setRows(m_table ? m_table->rows.size() : 0, current, old && m_table && old->query == m_table->query);
    showMark();
    showSummary();
    showOnBoard();
}

void AdjacencyPane::showSummary() {
    bench().commands.setAvailable("exportPairs", m_table != nullptr);
    const PairQuery query = m_table ? m_table->query : PairQuery();
    m_netChip->setVisible(static_cast<bool>(query.neighboursOf));
    m_legend->setVisible(static_cast<bool>(query.neighboursOf));
    m_barChip->setVisible(query.bar.has_value());
    list().setColumnHidden(static_cast<int>(PairColumn::Net), static_cast<bool>(query.neighboursOf));
    const QStringList filters = pairFilterTitles(m_table ? &m_table->audit : nullptr);
    for (int index = 0; index < filters.size(); ++index) {
        m_filter->setItemText(index, filters[index]);
    }
    m_histogram->showBars(m_table ? m_table->histogram : GapBars(), query.bar, query.unit);
    sizePairColumns(*list().header(), m_table.get());
    m_detail->setText(m_table ? detailOf(*m_table) : QString());
    if (!m_table) {
        m_notice->showMessage(Severity::Note, {});
        return setEmptyHint(list(), Tr::tr("The pairs appear here once they are measured."));
    }
    const AdjacencyAudit& audit = m_table->audit;
    setHeadline(auditIcon(*m_table), auditHeadline(*m_table));
    m_notice->showMessage(audit.coverage == CopperCoverage::PadsOnly ? Severity::Warning : Severity::Note,
                          audit.notices);
    setEmptyHint(list(),
                 audit.pairs.empty() ? Tr::tr("No two nets come this close.") : Tr::tr("No pair passes the filters."));
    if (query.neighboursOf) {
        const QString name =
            fontMetrics().elidedText(readableName(nameOf(m_table->board(), query.neighboursOf)), Qt::ElideMiddle, 150);
        m_netChip->setText(plainMenuText(Tr::tr("Neighbours of %1").arg(name)));
        m_legend->setText(gapLegend(audit.distance, query.unit));
    }
    if (query.bar) {
        m_barChip->setText(Tr::tr("Gaps of %1").arg(barTitle(m_table->histogram, *query.bar, query.unit)));
    }
}

void AdjacencyPane::showOnBoard() {
    if (isActive()) {
        bench().canvas.setOverlay(currentRow() < 0 ? m_neighbours.copper : TileCache::Source());
    }
    if (m_dimensioned) {
        annotate({dimensionOf(*m_table, *m_dimensioned)});
    } else {
        annotate(currentRow() < 0 ? m_neighbours.tags : std::vector<Annotation>());
    }
}

void AdjacencyPane::showRow(int row) {
    const PairRow& pair = m_table->rows.at(row);
    m_farSearch.cancel();
    m_markBar->dropNote();
    showMark();
    if (pair.near) {
        return showPair(pair, pair.near);
    }
    showPair(pair, std::nullopt);
    const auto search = [table = m_table, nets = NetPair::of(pair.a.net, pair.b.net), options = m_controls->options()](
                            const Progress&) { return closestApproach(table->board(), nets, options); };
    m_farSearch.start(search, [this, pair](const std::optional<NearPair>& closest) {
        if (isActive()) {
            closest ? showPair(pair, closest) : bench().canvas.fitSelection();
        }
    });
}

void AdjacencyPane::showPair(const PairRow& row, const std::optional<NearPair>& gap) {
    const Image& image = m_table->image;
    m_dimensioned = gap;
    light({litAround(*job(), itemOf(image, row.a), litColour(0), gap ? std::optional(gap->layer) : std::nullopt),
           litAround(*job(), itemOf(image, row.b), litColour(1), gap ? std::optional(gap->layerOfB) : std::nullopt)});
    showOnBoard();
    if (gap) {
        const Box ends = image.placement.apply(Box::spanning(gap->gap.onFirst, gap->gap.onSecond));
        lookAt(ends.grown(2.5_mm), 5_mm, placedLayer(*job(), image, gap->layer));
    }
}

void AdjacencyPane::showMark() {
    const std::vector<int> rows = markedRows();
    const QString shielding =
        rows.size() == 1 ? shieldingOf(m_table->board(), m_table->rows.at(rows.front())) : QString();
    m_shielding->showMessage(Severity::Note, shielding.isEmpty() ? QStringList() : QStringList(shielding));
    m_markBar->showMark(rows.size(), rows.empty() ? nullptr : m_table->rows.at(rows.front()).mark);
}

void AdjacencyPane::markPairs(ReviewState state, const QString& note) {
    std::vector<ReviewMarkStore::Entry> entries;
    for (const int index : markedRows()) {
        const PairRow& row = m_table->rows.at(index);
        entries.push_back({m_table->image.number, markKeyOfPair(m_table->board(), row.a, row.b)});
    }
    const bool goOn = entries.size() == 1 && state != ReviewState::Unmarked;
    m_store.write(std::move(entries), state, note);
    list().setFocus();
    if (goOn) {
        step(1);
    }
}

void AdjacencyPane::exportTable() {
    const auto save = [this, table = m_table](const QString& path) {
        const auto write = [table, path](const Progress&) {
            savePairs(*table, path);
            return Tr::tr("Saved the %n listed pair(s) as %1.", nullptr, std::ssize(table->rows))
                .arg(QDir::toNativeSeparators(path));
        };
        m_export.start(write, [this](const QString& message) { bench().banner.showMessage(Severity::Note, message); });
    };
    askWhereToSave(*this, *job(), Tr::tr("Export the Adjacency Table"), Tr::tr("CSV table (*.csv)"), "-adjacency.csv",
                   save);
}

} // namespace coppertrace
