#include "ui/workspaces/panel/panel_workspace.h"

#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/render/drawing/dimension_painter.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/facts/facts.h"
#include "ui/workbench/panel_results.h"
#include "ui/workbench/selection.h"
#include "ui/workbench/status_style.h"
#include "ui/workspaces/panel/drawing_dialog.h"
#include "ui/workspaces/panel/feature_lists.h"
#include "ui/workspaces/panel/symbol_legend.h"

#include <QAction>
#include <QCheckBox>
#include <QDockWidget>
#include <QHeaderView>
#include <QLabel>
#include <QMainWindow>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace coppertrace {
namespace {

// The canvas has the side's badge above the drawing and the scale bar below it.
constexpr double roomForBadges = 16;

enum ImageColumn : std::uint8_t { NumberColumn, TurnColumn, OffsetColumn, StateColumn, BoardColumn };

} // namespace

PanelWorkspace::PanelWorkspace(const Workbench& bench)
    : m_bench(bench),
      m_figures(new QLabel),
      m_serial(hintLabel()),
      m_dimensions(new QCheckBox(Tr::tr("Dimensions"))),
      m_landmarks(new QCheckBox(Tr::tr("Rails and tooling"))),
      m_legend(new SymbolLegend),
      m_imageList(new RowList(Tr::tr("Images"),
                              {Tr::tr("No."), Tr::tr("Turn", "heading: rotation and mirror"), Tr::tr("Offset"),
                               Tr::tr("Result"), Tr::tr("Board")},
                              std::bind_front(&PanelWorkspace::imageCell, this))),
      m_holes(new HoleList(bench)),
      m_tests(new TestList(bench)),
      m_dock(makeDock("panelDock", title(), buildPane())) {
    connect(&bench.document, &Document::aboutToChange, this, [this] {
        m_drawing.reset();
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
        connect(box, &QCheckBox::toggled, this, &PanelWorkspace::showDrawing);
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
    m_imageList->makeSortable();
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
    top->addWidget(m_legend);
    QAction* exportDrawing = m_bench.commands.add({.id = "exportDrawing",
                                                   .text = Tr::tr("Export the Panel &Drawing…"),
                                                   .menu = Menu::File,
                                                   .section = 2,
                                                   .icon = "picture",

                                                   .workspace = QStringLiteral("panel")},
                                                  [this] { showDrawingDialog(m_bench); });
    exportDrawing->setIconText(Tr::tr("Drawing…"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(labelledButton(m_bench.commands.action("fitBoard")));
    buttons->addWidget(labelledButton(exportDrawing));
    buttons->addStretch();
    top->addLayout(buttons);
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
    showDrawing();
}

void PanelWorkspace::refill() {
    if (!m_bench.document.job() || !(m_active || m_dock->isVisible())) {
        return;
    }
    const Job& job = *m_bench.document.job();
    if (!m_drawing) {
        m_drawing = std::make_shared<const PanelDrawing>(PanelDrawing::of(job));
        m_legend->setEntries(legendOf(m_drawing->layout));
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
    FactGroup figures;
    for (const QStringList& figure : figuresOf(m_drawing->layout, m_bench.display.unit())) {
        figures.add(figure.front(), figure.back());
    }
    m_figures->setText(factsHtml({figures}, m_figures->palette()));
    showStates();
    showDrawing();
}

void PanelWorkspace::showStates() {
    if (!m_drawing) {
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
    if (m_active && m_drawing && m_bench.selection.highlights().empty()) {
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
    }
    m_bench.canvas.setAnnotations(id(), std::move(marks));
}

void PanelWorkspace::showDrawing() {
    const bool isShown = m_active && m_drawing;
    const PanelDrawing::Options options{m_bench.display.unit(), m_dimensions->isChecked(), m_landmarks->isChecked()};
    m_legend->setVisible(options.landmarks);
    m_bench.canvas.setFitMargin(isShown && options.dimensions ? dimensionMargin + roomForBadges : 0);
    if (!isShown) {
        return m_bench.canvas.setDrawing({});
    }
    m_bench.canvas.setDrawing([drawing = m_drawing, options](QPainter& painter, const Frame& frame, const Inks& inks) {
        drawing->paint(painter, frame, inks, options);
    });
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
    const DisplayUnit unit = m_bench.display.unit();
    return QStringList{
        QString::number(image.number), turnOf(image),
        formatNumber(image.placement.offset.x, unit) + ", " + formatNumber(image.placement.offset.y, unit),
        state != m_states.end() ? state->second.text : QString(), m_bench.document.job()->boardOf(image).name}
        .at(column);
}

} // namespace coppertrace
