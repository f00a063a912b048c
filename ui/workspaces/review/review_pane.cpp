#include "ui/workspaces/review/review_pane.h"

#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/selection.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollBar>

namespace coppertrace {

ReviewPane::ReviewPane(const Workbench& bench, const QString& id)
    : m_bench(bench),
      m_column(new QVBoxLayout(this)),
      m_icon(new QLabel),
      m_headline(plainLabel()),
      m_progress(new QProgressBar),
      m_button(new QPushButton) {
    setObjectName(id);
    m_column->setContentsMargins(0, 8, 0, 6);
    m_column->setSpacing(6);
    m_headline->setObjectName(id + "Headline");
    m_headline->setStyleSheet(QStringLiteral("font-weight: bold; font-size: %1pt;").arg(font().pointSizeF() * 1.1));
    m_headline->setMinimumHeight(m_button->sizeHint().height());
    m_progress->setFixedWidth(130);
    m_button->setObjectName(id + "Cancel");

    connect(m_button, &QPushButton::clicked, this, &ReviewPane::onButton);
    connect(&m_work, &BackgroundTask::progressed, m_progress, &QProgressBar::setValue);
    connect(&m_work, &BackgroundTask::runningChanged, m_progress, &QWidget::setVisible);
    connect(&m_work, &BackgroundTask::failed, this, [this](const QString& message) {
        m_stopped = true;
        showHeadline(iconOf(Severity::Error), message, Tr::tr("Try Again"));
    });
    connect(&bench.document, &Document::aboutToChange, this, [this] {
        stopWork();
        showHeadline({}, {}, {});
        forget();
    });
    connect(&bench.document, &Document::changed, this, [this] {
        if (m_active) {
            resume();
        }
    });
    connect(&bench.selection, &Selection::changed, this, [this] {
        if (m_active && !m_lighting) {
            m_list->markRow(-1);
            followSelection();
        }
    });
}

void ReviewPane::setActive(bool active) {
    if (std::exchange(m_active, active) == active) {
        return;
    }
    if (active) {
        resume();
    } else {
        m_bench.canvas.setAnnotations(objectName(), {});
        m_bench.canvas.setOverlay({});
    }
}

void ReviewPane::step(int by) {
    const int count = m_list->model()->rowCount();
    if (count > 0) {
        // A row that is no longer marked still says how far the user had come.
        const int from = m_list->currentIndex().row();
        const int row = m_list->ownerRow(m_list->model()->index(from < 0 ? 0 : std::clamp(from + by, 0, count - 1), 0));
        m_list->markRow(row);
        showRow(row);
    }
}

QHBoxLayout* ReviewPane::addRow(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 0);
    m_column->addLayout(row);
    for (QWidget* widget : widgets) {
        widget != nullptr ? row->addWidget(widget) : row->addStretch();
    }
    return row;
}

void ReviewPane::addHeadline() {
    addRow({m_icon, m_headline, m_progress, m_button})->setStretchFactor(m_headline, 1);
    m_progress->hide();
    m_button->hide();
}

void ReviewPane::addList(const QString& accessibleName, const QStringList& headings, const RowModel::Cell& cell) {
    m_list = new RowList(accessibleName, headings, cell);
    m_list->setObjectName(objectName() + "List");
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionsMovable(false);
    m_column->addWidget(m_list, 1);
    connect(m_list, &RowList::chosen, this, [this](int row) { showRow(row); });
}

int ReviewPane::currentRow() const {
    return m_list->markedRow();
}

std::vector<int> ReviewPane::markedRows() const {
    return m_list->markedRows();
}

void ReviewPane::setRows(std::size_t count, int current, bool sameRows) {
    const int reached = m_list->currentIndex().row();
    const int scrolled = m_list->verticalScrollBar()->value();
    m_list->setRowCount(static_cast<qsizetype>(count));
    m_list->doItemsLayout();
    if (current < 0 && sameRows) {
        m_list->selectionModel()->setCurrentIndex(m_list->model()->index(reached, 0), QItemSelectionModel::NoUpdate);
    }
    m_list->verticalScrollBar()->setValue(current >= 0 || sameRows ? scrolled : 0);
    if (current >= 0) {
        m_list->markRow(current);
    }
}

BackgroundTask& ReviewPane::work(const QString& doing) {
    m_stopped = false;
    m_progress->setValue(0);
    showHeadline({}, doing, Tr::tr("Cancel"));
    return m_work;
}

void ReviewPane::stopWork() {
    m_work.cancel();
    m_stopped = false;
}

void ReviewPane::setHeadline(const QIcon& icon, const QString& text) {
    if (!isWorking() && !m_stopped) {
        showHeadline(icon, text, {});
    }
}

void ReviewPane::showHeadline(const QIcon& icon, const QString& text, const QString& button) {
    m_icon->setPixmap(icon.pixmap(18));
    m_icon->setVisible(!icon.isNull());
    m_headline->setText(text);
    m_button->setText(button);
    m_button->setVisible(!button.isEmpty());
}

void ReviewPane::onButton() {
    if (!isWorking()) {
        m_stopped = false;
        return resume();
    }
    m_work.cancel();
    m_stopped = true;
    showHeadline(iconOf(Severity::Note), Tr::tr("Cancelled."), Tr::tr("Start Again"));
    onCancelled();
}

void ReviewPane::light(std::vector<Highlight> highlights) {
    const auto focus = highlights.empty() ? std::nullopt : std::optional(highlights.front().boardItem);
    m_lighting = true;
    m_bench.selection.light(std::move(highlights), focus);
    m_lighting = false;
}

void ReviewPane::annotate(std::vector<Annotation> annotations) {
    if (m_active) {
        m_bench.canvas.setAnnotations(objectName(), std::move(annotations));
    }
}

void ReviewPane::lookAt(const Box& box, Length least, std::optional<LayerNumber> layer) {
    if (layer && !m_bench.canvas.isSideBySide()) {
        m_bench.canvas.setSide(*layer <= layer->reversed(job()->layerCount()) ? Side::Top : Side::Bottom);
    }
    m_bench.canvas.showArea(box, least);
}

} // namespace coppertrace
