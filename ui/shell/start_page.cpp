#include "ui/shell/start_page.h"

#include "core/base/tr.h"
#include "core/formats/format_table.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"

#include <QAction>
#include <QDir>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace coppertrace {
namespace {

QLayout* startHeading() {
    auto* logo = new QLabel;
    logo->setPixmap(namedIcon("coppertrace").pixmap(72));
    QLabel* name = plainLabel(QStringLiteral("coppertrace"));
    name->setStyleSheet("font-size: 24pt; font-weight: bold;");
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(hintLabel(Tr::tr("Netlist viewer and repair station for printed circuit boards")));
    auto* heading = new QHBoxLayout;
    heading->setSpacing(16);
    heading->addWidget(logo);
    heading->addLayout(words, 1);
    return heading;
}

QPushButton* startButton(QAction& action, const QString& text) {
    auto* button = new QPushButton(action.icon(), text);
    button->setObjectName(action.objectName() + "Button");
    button->setToolTip(action.toolTip());
    button->setIconSize({22, 22});
    button->setMinimumHeight(48);
    button->setAutoDefault(true);
    QObject::connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    return button;
}

RowList* recentList(Document& document) {
    const QList<QStringList> recent = settings::recentFiles();
    const auto cell = [recent](int row, int column, int role) -> QVariant {
        const QFileInfo file(recent[row].front());
        if (role == Qt::DisplayRole) {
            return column == 0 ? file.fileName() : QDir::toNativeSeparators(file.path());
        }
        return role == Qt::DecorationRole && column == 0 ? namedIcon("file") : QVariant();
    };
    auto* list = new RowList(Tr::tr("Recent files"), {{}, {}}, cell);
    list->setObjectName("recentFiles");
    list->setRowCount(recent.size());
    list->setHeaderHidden(true);
    list->setTextElideMode(Qt::ElideMiddle);
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    list->setFixedHeight(list->fontMetrics().height() * 13);
    setEmptyHint(*list, Tr::tr("Boards that you open will be listed here."));
    // Not RowList::chosen, or the arrow keys would open every file that they pass.
    for (const auto signal : {&RowList::clicked, &RowList::activated}) {
        QObject::connect(list, signal, &document,
                         [recent, &document](const QModelIndex& index) { document.open(recent[index.row()]); });
    }
    return list;
}

} // namespace

StartPage::StartPage(const Workbench& bench) {
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(12);
    QPushButton* open = startButton(*bench.commands.action("open"), Tr::tr("Open a board…"));
    buttons->addWidget(open);
    buttons->addWidget(startButton(*bench.commands.action("openFolder"), Tr::tr("Open a folder…")));
    buttons->addWidget(startButton(*bench.commands.action("openDemo"), Tr::tr("Try the demo")));
    setFocusProxy(open);

    auto* card = new QWidget;
    card->setFixedWidth(fontMetrics().height() * 38);
    auto* column = new QVBoxLayout(card);
    column->setSpacing(10);
    column->addLayout(startHeading());
    column->addSpacing(16);
    column->addLayout(buttons);
    column->addWidget(
        hintLabel(Tr::tr("Or drop files, a folder or a zip here. It reads %1.").arg(listOfFormatTitles())));
    column->addSpacing(16);
    QLabel* recent = plainLabel(Tr::tr("Recent files"));
    recent->setStyleSheet("font-weight: bold;");
    column->addWidget(recent);
    column->addWidget(recentList(bench.document));

    (new QVBoxLayout(this))->addWidget(card, 0, Qt::AlignCenter);
}

} // namespace coppertrace
