#include "ui/shell/open_dialogs.h"

#include "core/base/tr.h"
#include "core/formats/open.h"
#include "core/input/text_decoding.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace coppertrace {
namespace {

QDialog* openDialog(QWidget& parent, const QString& title, const QString& explanation, QWidget* content) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setMinimumWidth(dialog->fontMetrics().height() * 30);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->setSpacing(12);
    column->addWidget(plainLabel(explanation));
    column->addWidget(content, 1);
    column->addWidget(buttons);
    dialog->open();
    return dialog;
}

// The first entry leaves it to detection, and the others follow the enumeration.
template <typename Enum>
QComboBox* overrideBox(const QStringList& titles, std::optional<Enum> current, const QString& detected = {}) {
    auto* box = new QComboBox;
    box->addItem(detected.isEmpty() || current ? Tr::tr("Detect") : Tr::tr("Detect (%1)").arg(detected));
    box->addItems(titles);
    box->setCurrentIndex(current ? static_cast<int>(*current) + 1 : 0);
    return box;
}

template <typename Enum>
std::optional<Enum> overrideIn(const QComboBox& box) {
    return box.currentIndex() > 0 ? std::optional(static_cast<Enum>(box.currentIndex() - 1)) : std::nullopt;
}

std::optional<FileFormat> formatIn(const QComboBox& box) {
    const std::optional<std::size_t> index = overrideIn<std::size_t>(box);
    return index ? std::optional(allFileFormats().at(*index)) : std::nullopt;
}

void offerExporters(QComboBox& box, const FileFormat& format, const QString& current, const QString& detected) {
    box.clear();
    box.addItem(detected.isEmpty() || !current.isEmpty() ? Tr::tr("Detect") : Tr::tr("Detect (%1)").arg(detected));
    for (const Exporter& exporter : exportersOf(format)) {
        box.addItem(exporter.title, exporter.key);
    }
    box.setCurrentIndex(std::max(box.findData(current), 0));
    box.setEnabled(box.count() > 1);
}

} // namespace

void askHowToRead(QWidget& parent, Document& document, const Document::Request& request) {
    const OpenOptions& options = request.options;
    const Job* job = request.paths == document.request().paths ? document.job().get() : nullptr;
    const SourceFile source = job != nullptr ? job->sources.front() : SourceFile{.format = allFileFormats().front()};
    const QStringList countTitles{Tr::tr("the total"), Tr::tr("beyond the first")};
    const bool hasCounts = job != nullptr && job->repeatCounts;

    QStringList formatTitles;
    for (const FileFormat& known : allFileFormats()) {
        formatTitles << titleOf(known);
    }
    QComboBox* format =
        overrideBox<int>(formatTitles, {}, job != nullptr && !options.format ? titleOf(source.format) : QString());
    if (options.format) {
        format->setCurrentText(titleOf(*options.format));
    }
    QComboBox* units = overrideBox({Tr::tr("inch"), Tr::tr("mm")}, options.units);
    QComboBox* counts = overrideBox(countTitles, options.repeatCounts,
                                    hasCounts ? countTitles.at(static_cast<int>(*job->repeatCounts)) : QString());
    counts->setEnabled(job == nullptr || hasCounts);
    auto* exporter = new QComboBox;
    exporter->setObjectName("exporter");
    const auto fillExporters = [=] {
        offerExporters(*exporter, formatIn(*format).value_or(source.format), options.exporter,
                       job != nullptr ? exporterTitle(source) : QString());
    };
    fillExporters();
    QObject::connect(format, &QComboBox::currentIndexChanged, exporter, fillExporters);
    auto* encoding = new QComboBox;
    encoding->addItems(QStringList{Tr::tr("Detect")} + commonEncodings());
    encoding->setCurrentText(options.encoding);

    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins({});
    form->addRow(Tr::tr("&Format"), format);
    form->addRow(Tr::tr("&Exporter"), exporter);
    form->addRow(Tr::tr("&Units"), units);
    form->addRow(Tr::tr("E&ncoding"), encoding);
    form->addRow(Tr::tr("&Repeat counts"), counts);
    const QString explanation =
        Tr::tr("How to read %1. The exporter decides what the file means by solder mask, pad rotation and drill size.");
    QDialog* dialog =
        openDialog(parent, Tr::tr("Read As"), explanation.arg(QFileInfo(request.paths.front()).fileName()), fields);
    QObject::connect(dialog, &QDialog::accepted, &document, [=, &document] {
        document.open(request.paths, {.format = formatIn(*format),
                                      .exporter = exporter->currentData().toString(),
                                      .units = overrideIn<FileUnits>(*units),
                                      .encoding = encoding->currentIndex() > 0 ? encoding->currentText() : QString(),
                                      .repeatCounts = overrideIn<RepeatCounts>(*counts),
                                      .members = request.options.members,
                                      .withoutArtwork = request.options.withoutArtwork,
                                      .layerChoices = request.options.layerChoices});
    });
}

void askWhichMembers(QWidget& parent, Document& document, const Document::Request& request,
                     const std::vector<ArchiveMember>& members) {
    auto* list = new QTreeWidget;
    list->setObjectName("members");
    makeFlatList(*list, Tr::tr("Netlists"));
    list->setHeaderLabels({Tr::tr("Name"), Tr::tr("Format"), Tr::tr("Size")});
    list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list->setTextElideMode(Qt::ElideLeft);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const ArchiveMember& member : members) {
        new QTreeWidgetItem(list, {member.name, titleOf(member.format), QLocale().formattedDataSize(member.size)});
    }
    list->setCurrentItem(list->topLevelItem(0));

    const QString explanation =
        Tr::tr("%1 holds several netlists. Choose one, or several of the same board to merge them.");
    QDialog* dialog = openDialog(parent, Tr::tr("Choose a Netlist"),
                                 explanation.arg(QFileInfo(request.paths.front()).fileName()), list);
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, &document, [request, list, &document] {
        OpenOptions options = request.options;
        for (const QTreeWidgetItem* item : list->selectedItems()) {
            options.members.append(item->text(0));
        }
        document.open(request.paths, options);
    });
}

} // namespace coppertrace
