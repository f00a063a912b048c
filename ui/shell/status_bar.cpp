#include "ui/shell/status_bar.h"

#include "core/analysis/problems.h"
#include "core/base/tr.h"
#include "core/formats/open.h"
#include "core/model/naming.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

#include <algorithm>

namespace coppertrace {
namespace {

QToolButton* statusButton(const CommandTable& commands, const QString& id, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(id + "Button");
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setToolTip(tip);
    button->hide();
    QObject::connect(button, &QToolButton::clicked, button, [&commands, id] { commands.action(id)->trigger(); });
    return button;
}

} // namespace

StatusBar::StatusBar(const Workbench& bench)
    : m_bench(bench),
      m_place(plainLabel()),
      m_image(plainLabel()),
      m_boardItem(plainLabel()),
      m_problems(statusButton(bench.commands, "showProblems", Tr::tr("List what is wrong with the file"))),
      m_format(statusButton(bench.commands, "readAs", Tr::tr("How the file was read. Click to override it."))) {
    setSizeGripEnabled(false);
    m_place->setMinimumWidth(fontMetrics().horizontalAdvance("x -0000.000   y -0000.000 mm"));
    m_boardItem->setObjectName("underPointer");
    m_boardItem->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    for (QLabel* label : {m_place, m_image, m_boardItem}) {
        label->setWordWrap(false);
        addWidget(label, label == m_boardItem ? 1 : 0);
    }

    auto* units = new QComboBox;
    units->setObjectName("unit");
    units->setAccessibleName(Tr::tr("Unit"));
    nameKeys(*units, {Qt::Key_U});
    units->setFocusPolicy(Qt::TabFocus);
    units->addItems({Tr::tr("mm"), Tr::tr("inch"), Tr::tr("mil")});
    const auto showUnit = [units, this] { units->setCurrentIndex(static_cast<int>(m_bench.display.unit())); };
    showUnit();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_problems, m_format, units}) {
        addPermanentWidget(widget);
    }

    connect(units, &QComboBox::activated, this,
            [this](int index) { m_bench.display.setUnit(static_cast<DisplayUnit>(index)); });
    connect(&bench.display, &DisplayOptions::unitChanged, this, showUnit);
    connect(&bench.canvas, &Canvas::pointerMoved, this, &StatusBar::showPointer);
    connect(&bench.document, &Document::changed, this, &StatusBar::showJob);
}

void StatusBar::showPointer(std::optional<Point> place, std::optional<BoardItem> boardItem) {
    QString where;
    QString image;
    if (place) {
        const Job& job = *m_bench.document.job();
        const DisplayUnit unit = m_bench.display.unit();
        where = Tr::tr("x %1   y %2").arg(formatNumber(place->x, unit), formatLength(place->y, unit));
        const Image* under = boardItem ? job.image(boardItem->image) : imageAt(job, *place);
        if (under != nullptr && job.images.size() > 1) {
            image = under->number == 0 ? Tr::tr("panel")
                                       : Tr::tr("image %1 of %2").arg(under->number).arg(job.imageCount());
        }
    }
    m_place->setText(where);
    m_image->setText(image);
    m_boardItem->setText(boardItem ? summaryOf(*m_bench.document.job(), *boardItem) : QString());
}

void StatusBar::showJob() {
    const Job& job = *m_bench.document.job();
    showPointer({}, {});

    QStringList formats;
    for (const SourceFile& source : job.sources) {
        formats << titleOf(source.format);
    }
    formats.removeDuplicates();
    m_format->setText(plainMenuText(formats.join(u" + ") + QStringLiteral(" · ") + exporterTitle(job.sources.front())));
    m_format->setVisible(m_bench.document.hasFiles());

    const std::vector<Problem> problems = problemsOf(job);
    m_problems->setVisible(!problems.empty());
    if (!problems.empty()) {
        const auto grave =
            std::ranges::count_if(problems, [](const Problem& one) { return one.first.severity != Severity::Note; });
        m_problems->setIcon(iconOf(problems.front().first.severity));
        m_problems->setText(grave > 0 ? Tr::tr("%n problem(s)", nullptr, grave)
                                      : Tr::tr("%n note(s)", nullptr, std::ssize(problems)));
    }
}

} // namespace coppertrace
