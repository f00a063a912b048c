#include "ui/workspaces/panel/panel_workspace.h"

#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/panel/feature_lists.h"
#include "ui/workspaces/panel/panel_marks.h"
#include "ui/widgets/row_list.h"
#include "ui/workbench/panel_results.h"
#include "ui/workbench/status_style.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QHeaderView>
#include <QLabel>
#include <QMainWindow>
#include <QVBoxLayout>

namespace coppertrace {
namespace {

enum ImageColumn : std::uint8_t { NumberColumn, TurnColumn, OffsetColumn, StateColumn, BoardColumn };

} // namespace

PanelWorkspace::PanelWorkspace(const Workbench& bench)
    : m_bench(bench),
      m_figures(new QLabel),
      m_serial(hintLabel()),
      m_dimensions(new QCheckBox(Tr::tr("Dimensions"))),
      m_landmarks(new QCheckBox(Tr::tr("Rails and tooling"))),
      m_imageList(new RowList(Tr::tr("Images"),
                              {Tr::tr("No."), Tr::tr("Turn", "heading: rotation and mirror"), Tr::tr("Offset"),
                               Tr::tr("Result"), Tr::tr("Board")},
                              std::bind_front(&PanelWorkspace::imageCell, this))),
      m_holes(new HoleList(bench)),
      m_tests(new TestList(bench)),
      m_dock(makeDock("panelDock", title(), buildPane())) {
    connect(&bench.document, &Document::aboutToChange, this, [this] {
        m_layout.reset();
        m_states.clear();
        for (RowList* list : std::initializer_list<RowList*>{m_imageList, m_holes, m_tests}) {
            list->setRowCount(0);
        }
    });
    connect(&bench.document, &Document::changed, this, &PanelWorkspace::refill);
    connect(&bench.display, &DisplayOptions::unitChanged, this, &PanelWorkspace::refill);
    connect(m_dock, &QDockWidget::visibilityChanged, this, &PanelWorkspace::refill);
    connect(&bench.panelResults, &PanelResults::changed, this, &PanelWorkspace::showStates);
    connect(&bench.selection, &Selection::changed, this, &PanelWorkspace::showMarks);
    for (const QCheckBox* box : {m_dimensions, m_landmarks}) {
        connect(box, &QCheckBox::toggled, this, &PanelWorkspace::showMarks);
    }
    connect(m_imageList, &RowList::chosen, this, [this](int row) {
        m_bench.selection.setImage(m_images.at(row)->number);
        m_bench.canvas.showArea(edgeBoxOf(*m_bench.document.job(), *m_images.at(row)));
    });
}

QWidget* PanelWorkspace::buildPane() {
    m_figures->setObjectName("panelFigures");
    m_figures->setTextFormat(Qt::RichText);
    m_figures->setWordWrap(true);
    m_figures->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_imageList->setObjectName("images");
    m_imageList->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_imageList->header()->setMinimumSectionSize(24);

    auto* switches = new QHBoxLayout;
    for (QCheckBox* box : {m_dimensions, m_landmarks}) {
        box->setChecked(true);
        box->setFocusPolicy(Qt::TabFocus);
        switches->addWidget(box);
    }
    auto* top = new QVBoxLayout;
    top->setContentsMargins(8, 2, 8, 4);
    top->setSpacing(8);
    top->addWidget(m_figures);
    top->addLayout(switches);
    top->addWidget(m_serial);

    auto* lists = new QTabWidget;
    lists->setObjectName("panelLists");
    lists->addTab(m_imageList, Tr::tr("Images"));
    lists->addTab(m_holes, Tr::tr("Holes"));
    lists->addTab(m_tests, Tr::tr("Tests"));
    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(lists, 1);
    return pane;
}

QString PanelWorkspace::title() const {
    return Tr::tr("Panel");
}

void PanelWorkspace::arrange(QMainWindow& window) {
    window.addDockWidget(Qt::LeftDockWidgetArea, m_dock);
    m_dock->show();
    window.resizeDocks({m_dock}, {26 * window.fontMetrics().height()}, Qt::Horizontal);
}

void PanelWorkspace::setActive(bool active) {
    m_active = active;
    refill();
    showMarks();
    if (active) {
        m_bench.selection.clear();
        m_bench.canvas.fitBoard();
    }
}

void PanelWorkspace::refill() {
    if (!m_bench.document.job() || !(m_active || m_dock->isVisible())) {
        return;
    }
    const Job& job = *m_bench.document.job();
    if (!m_layout) {
        m_layout = layoutOf(job);
        m_images.clear();
        for (const Image& image : job.images) {
            if (image.number != 0) {
                m_images.push_back(&image);
            }
        }
    }
    m_imageList->setRowCount(std::ssize(m_images));
    m_imageList->setColumnHidden(BoardColumn, std::ranges::all_of(m_images, [this](const Image* image) {
                                     return image->board == m_images.front()->board;
                                 }));
    m_holes->refill();
    m_tests->refill();
    m_figures->setText(factsHtml({factsOf(*m_layout, m_bench.display.unit())}, m_figures->palette()));
    showStates();
}

void PanelWorkspace::showStates() {
    if (!m_layout) {
        return;
    }
    m_states.clear();
    for (const BoardRecord& board : m_bench.panelResults.boards()) {
        if (board.image.number && m_bench.document.job()->image(*board.image.number) != nullptr) {
            m_states[*board.image.number] = {titleOf(board.status), colourOf(board.status), iconOf(board.status)};
        }
    }
    m_serial->setText(m_states.empty()
                          ? Tr::tr("Open a serial in Repair to see its panel's results here.")
                          : Tr::tr("Results are those of the panel of %1.").arg(m_bench.panelResults.serial()));
    m_imageList->setColumnHidden(StateColumn, m_states.empty());
    m_imageList->viewport()->update();
    showMarks();
}

void PanelWorkspace::showMarks() {
    std::vector<Annotation> marks;
    const auto add = [&marks](const std::vector<Annotation>& more) {
        marks.insert(marks.end(), more.begin(), more.end());
    };
    // While something is lit, that is what the user is looking at.
    if (m_active && m_layout && m_bench.selection.highlights().empty()) {
        const Job& job = *m_bench.document.job();
        for (const auto& [number, state] : m_states) {
            const Box whole = edgeBoxOf(job, *job.image(number));
            const Box box = whole.grown(-std::min(whole.width(), whole.height()) / 7);
            add({{Annotation::Kind::Path,
                  {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}, box.min},
                  {},
                  state.colour},
                 {Annotation::Kind::Pointer, {box.min}, state.text, state.colour.lighter(125)}});
        }
        add(m_dimensions->isChecked() ? dimensionsOf(*m_layout, m_bench.display.unit()) : std::vector<Annotation>());
        add(m_landmarks->isChecked() ? landmarksOf(*m_layout) : std::vector<Annotation>());
    }
    m_bench.canvas.setAnnotations(id(), std::move(marks));
}

QVariant PanelWorkspace::imageCell(int row, int column, int role) const {
    const Image& image = *m_images.at(row);
    const auto state = m_states.find(image.number);
    if (role == Qt::DecorationRole && column == StateColumn && state != m_states.end()) {
        return state->second.icon;
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    const QString degrees = QStringLiteral("%1°").arg(image.placement.rotation.degrees());
    const DisplayUnit unit = m_bench.display.unit();
    return QStringList{
        QString::number(image.number), image.placement.mirrored ? Tr::tr("mirror, %1").arg(degrees) : degrees,
        formatNumber(image.placement.offset.x, unit) + ", " + formatNumber(image.placement.offset.y, unit),
        state != m_states.end() ? state->second.text : QString(), m_bench.document.job()->boardOf(image).name}
        .at(column);
}

} // namespace coppertrace
