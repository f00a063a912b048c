#include "ui/workspaces/statistics/chosen_faults_pane.h"

#include "core/base/tr.h"
#include "core/repair/station/defect_causes.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/statistics/heat_overlay.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>

namespace coppertrace {
namespace {

enum FaultColumn : std::uint8_t { Tested, Serial, ImageNumber, Kind, Where, Decided, Cause };

QString statisticsOwner() {
    return QStringLiteral("statistics");
}

} // namespace

ChosenFaultsPane::ChosenFaultsPane(const Workbench& bench)
    : m_bench(bench),
      m_title(plainLabel()),
      m_showAll(new QPushButton(Tr::tr("Show All"))),
      m_scope(new QComboBox),
      m_confirmed(new QCheckBox),
      m_suspected(new QCheckBox),
      m_unmapped(hintLabel()),
      m_list(new RowList(Tr::tr("Faults"),
                         {Tr::tr("Tested"), Tr::tr("Serial"), Tr::tr("Image"), Tr::tr("Kind"), Tr::tr("Where"),
                          Tr::tr("Verdict"), Tr::tr("Cause and note")},
                         [this](int row, int column, int role) { return cell(row, column, role); })) {
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setObjectName("chosenFaultsTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_showAll->setObjectName("showAllFaults");
    QSizePolicy keepsItsRoom = m_showAll->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    m_showAll->setSizePolicy(keepsItsRoom);
    connect(m_showAll, &QPushButton::clicked, this, &ChosenFaultsPane::showAllRequested);
    m_scope->setObjectName("heatScope");
    m_scope->setAccessibleName(Tr::tr("Heat map"));
    m_scope->addItems({Tr::tr("Heat map of the panel"), Tr::tr("All images on one board")});
    connect(m_scope, &QComboBox::activated, this, [this] {
        showHeat();
        fitAll();
    });
    m_confirmed->setObjectName("heatConfirmed");
    m_confirmed->setToolTip(Tr::tr("Where a technician found the fault."));
    m_suspected->setObjectName("heatSuspected");
    m_suspected->setToolTip(Tr::tr("The likeliest place of a fault whose place nobody has confirmed."));
    m_unmapped->setToolTip(Tr::tr("Faults that were not found, have no suspect, or are too rare to search for. The "
                                  "panel's map also lacks those whose image is unknown."));
    m_unmapped->setWordWrap(false);

    m_list->setObjectName("chosenFaults");
    m_list->makeSortable();
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->header()->setStretchLastSection(false);
    for (const auto& [column, sample] : std::initializer_list<std::pair<int, QString>>{
             {Tested, "2026-00-00 00:00"},
             {Serial, "SN0000000"},
             {ImageNumber, "00"},
             {Kind, titleOf(FaultKind::Short) + u'\n' + titleOf(FaultKind::Open)},
             {Decided, titleOf(Outcome::NoFaultFound)}}) {
        m_list->setColumnWidth(
            column, std::max(fontMetrics().size(0, sample).width() + 16, m_list->header()->sectionSizeHint(column)));
    }
    m_list->header()->setSectionResizeMode(Where, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(Cause, QHeaderView::Stretch);
    connect(m_list, &RowList::chosen, this, [this](int row) { aimAtFault(m_faults->at(row)); });
    connect(&m_task, &BackgroundTask::failed, this, &ChosenFaultsPane::failed);

    auto* legend = new QHBoxLayout;
    legend->setContentsMargins(8, 4, 8, 0);
    legend->setSpacing(12);
    legend->addWidget(m_scope);
    for (QCheckBox* box : {m_confirmed, m_suspected}) {
        box->setIcon(heatIcon(box == m_confirmed));
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, &ChosenFaultsPane::showHeat);
        legend->addWidget(box);
    }
    legend->addWidget(m_unmapped, 1);
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(8, 0, 8, 0);
    heading->addWidget(m_title, 1);
    heading->addWidget(m_showAll);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(legend);
    column->addLayout(heading);
    column->addWidget(m_list, 1);
}

QVariant ChosenFaultsPane::cell(int row, int column, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    const ListedFault& fault = m_faults->at(row);
    switch (column) {
    case Tested:
        return testTimeText(fault.testedAt, fault.timeKind);
    case Serial:
        return fault.serial;
    case ImageNumber:
        return fault.image ? QString::number(*fault.image) : QString();
    case Kind:
        return titleOf(fault.kind);
    case Where:
        return fault.title;
    case Decided:
        return fault.outcome ? titleOf(*fault.outcome) : QString();
    default:
        QStringList words{titleOfCause(fault.cause), fault.note.simplified()};
        words.removeAll(QString());
        return words.join(QStringLiteral(" · "));
    }
}

void ChosenFaultsPane::clear() {
    m_task.cancel();
    m_list->setRowCount(0);
    m_faults.reset();
    m_history.reset();
    m_heat = {};
    m_title->clear();
    m_showAll->hide();
    setEmptyHint(*m_list, Tr::tr("Faults are listed here once the log has some."));
    showHeat();
    m_bench.canvas.setAnnotations(statisticsOwner(), {});
}

void ChosenFaultsPane::showFaults(std::shared_ptr<const JobHistory> history, const FaultChoice& choice, bool isAll,
                                  bool moveView) {
    m_history = std::move(history);
    m_choice = choice;
    m_showAll->setVisible(!isAll);
    m_scope->setVisible(m_history->job->imageCount() > 1);
    // The list comes first, since the map may have many suspects to search for.
    const auto mapThem = [this, moveView](const Faults& faults) {
        takeFaults(faults, !moveView);
        m_unmapped->setText(Tr::tr("Mapping…"));
        m_task.start(
            [history = m_history, faults](const Progress& progress) {
                const ScopedQueryTimeout timeout(statisticsTimeout);
                return heatMapOf(RepairLog(history->location), history->logged, *faults, progress);
            },
            [this, moveView](HeatMap heat) {
                m_heat = std::move(heat);
                showHeat();
                if (moveView) {
                    fitAll();
                }
            });
        if (moveView) {
            m_heat = {};
            m_bench.canvas.setOverlay(heatOverlay({}));
        }
    };
    m_task.start(
        [history = m_history, filter = choice.filter](const Progress&) {
            const ScopedQueryTimeout timeout(statisticsTimeout);
            return std::make_shared<const std::vector<ListedFault>>(
                listFaults(RepairLog(history->location), history->logged, filter));
        },
        mapThem);
}

void ChosenFaultsPane::takeFaults(const Faults& faults, bool keepPlace) {
    const int scrolled = keepPlace ? m_list->verticalScrollBar()->value() : 0;
    const int marked = keepPlace ? m_list->markedRow() : -1;
    const FaultKey key = marked >= 0 ? m_faults->at(marked).key : FaultKey();
    m_faults = faults;
    m_list->setRowCount(std::ssize(*faults));
    if (const auto found = std::ranges::find(*faults, key, &ListedFault::key); found != faults->end()) {
        m_list->markRow(static_cast<int>(found - faults->begin()));
    }
    if (const auto untimed = std::ranges::find(*faults, TimeKind::FileTime, &ListedFault::timeKind);
        untimed != faults->end()) {
        const int needed = fontMetrics().horizontalAdvance(testTimeText(untimed->testedAt, untimed->timeKind)) + 16;
        m_list->setColumnWidth(Tested, std::max(m_list->columnWidth(Tested), needed));
    }
    m_list->doItemsLayout();
    m_list->verticalScrollBar()->setValue(scrolled);
    const auto count = static_cast<int>(faults->size());
    m_title->setText(count < maxFaultsMapped
                         ? Tr::tr("%1: %n fault(s)", nullptr, count).arg(m_choice.title)
                         : Tr::tr("%1: the latest %2 faults").arg(m_choice.title, QLocale().toString(count)));
    setEmptyHint(*m_list, Tr::tr("There are no such faults."));
}

bool ChosenFaultsPane::overlaysImages() const {
    return m_scope->currentIndex() == 1;
}

const Image& ChosenFaultsPane::imageFor(const ListedFault& fault) const {
    return overlaysImages() ? *m_history->logged.firstImageOf(fault.design) : *fault.shown;
}

void ChosenFaultsPane::showHeat() {
    std::vector<HeatSpot> spots = overlaysImages() ? m_heat.board : m_heat.panel;
    int confirmed = 0;
    int suspected = 0;
    for (const HeatSpot& spot : spots) {
        (spot.confirmed ? confirmed : suspected) += spot.faults;
    }
    const int unmapped = m_heat.confirmed + m_heat.suspected + m_heat.unmapped - confirmed - suspected;
    m_confirmed->setText(Tr::tr("Confirmed: %1").arg(confirmed));
    m_suspected->setText(Tr::tr("Suspected: %1").arg(suspected));
    m_unmapped->setText(unmapped > 0 ? Tr::tr("Not on the map: %1").arg(unmapped) : QString());
    std::erase_if(spots,
                  [this](const HeatSpot& spot) { return !(spot.confirmed ? m_confirmed : m_suspected)->isChecked(); });
    m_bench.canvas.setOverlay(spots.empty() ? TileCache::Source() : heatOverlay(std::move(spots)));
}

void ChosenFaultsPane::lightNets(const Image& image, const std::vector<NetId>& nets) {
    std::vector<BoardItem> boardItems;
    boardItems.reserve(nets.size());
    for (const NetId net : nets) {
        boardItems.push_back({image.number, net});
    }
    m_bench.selection.light(boardItems);
}

void ChosenFaultsPane::fitAll() {
    m_bench.canvas.setAnnotations(statisticsOwner(), {});
    m_bench.selection.clear();
    if (!m_faults || m_faults->empty()) {
        return;
    }
    const Job& job = *m_history->job;
    const ListedFault& latest = m_faults->front();
    const Image& image = imageFor(latest);
    if (m_choice.filter.subject) {
        lightNets(image, latest.nets);
    } else if (m_choice.filter.netKey) {
        if (const NetId net = DesignNets(m_history->logged, latest.design).netOf(*m_choice.filter.netKey)) {
            lightNets(image, {net});
        }
    }
    const bool onOneImage =
        std::ranges::all_of(*m_faults, [&](const ListedFault& fault) { return &imageFor(fault) == &image; });
    m_bench.canvas.showArea(onOneImage ? boundsOf(job, image) : boundsOf(job));
}

void ChosenFaultsPane::aimAtFault(const ListedFault& fault) {
    const Image& image = imageFor(fault);
    lightNets(image, fault.nets);
    std::vector<Annotation> marks;
    if (fault.place) {
        const Point place = image.placement.apply(fault.place->position);
        const int layer = placedLayer(*m_history->job, image, fault.place->layer).value;
        marks.push_back({Annotation::Kind::Pointer, {place}, Tr::tr("Confirmed on layer %1").arg(layer)});
        m_bench.canvas.showArea(Box::around(place, 10_mm));
    } else if (!fault.nets.empty()) {
        m_bench.canvas.fitSelection();
    }
    m_bench.canvas.setAnnotations(statisticsOwner(), std::move(marks));
}

} // namespace coppertrace
