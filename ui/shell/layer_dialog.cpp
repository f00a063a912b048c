#include "ui/shell/layer_dialog.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/artwork/artwork_report.h"
#include "core/formats/open.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/remembered_layers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QTreeWidget>

namespace coppertrace {
namespace {

enum LayerColumn : std::uint8_t { UseColumn, FileColumn, ReasonColumn };

constexpr QSize listPictureSize(64, 48);
constexpr QSize previewSize(384, 288);

struct FileUse {
    fab::Role role;
    std::optional<Side> side;
    QString title;
};

std::vector<FileUse> fileUses() {
    using enum fab::Role;
    return {{Copper, {}, Tr::tr("Copper")},
            {Mask, Side::Top, Tr::tr("Top solder mask")},
            {Mask, Side::Bottom, Tr::tr("Bottom solder mask")},
            {Silk, Side::Top, Tr::tr("Top silkscreen")},
            {Silk, Side::Bottom, Tr::tr("Bottom silkscreen")},
            {Outline, {}, Tr::tr("Board outline")},
            {Drill, {}, Tr::tr("Holes")},
            {Unused, {}, Tr::tr("Not used")}};
}

QString titleOfUse(const fab::StackFile& file, int layerCount) {
    if (file.layer) {
        const int number = file.layer->value;
        const QString title = number == 1            ? Tr::tr("Copper %1, top")
                              : number == layerCount ? Tr::tr("Copper %1, bottom")
                                                     : Tr::tr("Copper %1");
        return file.negative ? Tr::tr("%1, negative").arg(title.arg(number)) : title.arg(number);
    }
    if (file.role == fab::Role::Drill && file.span) {
        return Tr::tr("Holes, layers %1 to %2").arg(file.span->first.value).arg(file.span->last.value);
    }
    const std::vector<FileUse> uses = fileUses();
    return std::ranges::find_if(uses,
                                [&](const FileUse& use) { return use.role == file.role && use.side == file.side; })
        ->title;
}

QPixmap scaledPicture(const QImage& picture, QSize size, qreal pixelRatio) {
    QPixmap pixmap =
        QPixmap::fromImage(picture.scaled(size * pixelRatio, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    pixmap.setDevicePixelRatio(pixelRatio);
    return pixmap;
}

} // namespace

LayerDialog::LayerDialog(QWidget& parent, Document& document)
    : QDialog(&parent),
      m_document(document),
      m_summary(plainLabel(Tr::tr("Reading the files…"))),
      m_list(new QTreeWidget),
      m_preview(new QLabel),
      m_details(plainLabel()),
      m_role(new QComboBox),
      m_negative(new QCheckBox(Tr::tr("&Negative: the file draws the gaps"))),
      m_up(new QPushButton(Tr::tr("Move &up"))),
      m_down(new QPushButton(Tr::tr("Move &down"))),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setObjectName("layerDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Gerber Layers"));
    m_summary->setObjectName("summary");
    m_list->setObjectName("artworkFiles");
    makeFlatList(*m_list, Tr::tr("Gerber and drill files"));
    m_list->setHeaderLabels({Tr::tr("Taken as"), Tr::tr("File"), Tr::tr("Why")});
    m_list->setIconSize(listPictureSize);
    m_list->setWordWrap(true);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    QPushButton* reset = m_buttons->addButton(Tr::tr("Detect &again"), QDialogButtonBox::ResetRole);
    reset->setObjectName("detectAgain");
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(false);

    auto* middle = new QHBoxLayout;
    middle->setSpacing(12);
    middle->addWidget(m_list, 1);
    middle->addLayout(buildControls());
    auto* column = new QVBoxLayout(this);
    column->setSpacing(12);
    column->addWidget(m_summary);
    column->addLayout(middle, 1);
    column->addWidget(m_buttons);
    resize(QSize(1240, 820).boundedTo(screen()->availableSize() * 0.9));

    connect(m_buttons, &QDialogButtonBox::accepted, this, &LayerDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(reset, &QPushButton::clicked, this,
            [this] { edit([this](const QString&) { m_editor->forgetChoices(); }); });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &LayerDialog::showCurrentFile);
    connect(&m_thumbnails, &LayerThumbnails::painted, this, [this](const QString& name) {
        const std::vector<fab::StackFile>& files = m_editor->stack().files;
        const auto file = std::ranges::find(files, name, &fab::StackFile::name);
        fillRow(*m_list->topLevelItem(static_cast<int>(file - files.begin())), *file);
        if (name == currentName()) {
            showCurrentFile();
        }
    });
    connect(&document, &Document::aboutToChange, this, &QDialog::reject);
    showCurrentFile();
    loadFiles();
}

QLayout* LayerDialog::buildControls() {
    m_preview->setObjectName("preview");
    m_preview->setFixedSize(previewSize);
    m_details->setFixedWidth(previewSize.width());
    m_details->setAlignment(Qt::AlignTop);
    m_role->setObjectName("role");
    m_negative->setObjectName("negative");
    m_up->setObjectName("moveUp");
    m_down->setObjectName("moveDown");
    auto* moves = new QHBoxLayout;
    for (const auto& [button, step] : {std::pair(m_up, -1), std::pair(m_down, 1)}) {
        button->setAutoDefault(false);
        moves->addWidget(button);
        connect(button, &QPushButton::clicked, this,
                [this, by = step] { edit([&](const QString& name) { m_editor->move(name, by); }); });
    }
    connect(m_negative, &QCheckBox::clicked, this,
            [this](bool negative) { edit([&](const QString& name) { m_editor->setNegative(name, negative); }); });
    connect(m_role, &QComboBox::activated, this, [this] {
        const FileUse use = fileUses().at(m_role->currentData().toUInt());
        edit([&](const QString& name) { m_editor->setRole(name, use.role, use.side); });
    });
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Take as"), m_role);
    auto* controls = new QVBoxLayout;
    controls->setSpacing(8);
    controls->addWidget(m_preview);
    controls->addLayout(form);
    controls->addWidget(m_negative);
    controls->addLayout(moves);
    controls->addWidget(m_details, 1);
    return controls;
}

void LayerDialog::loadFiles() {
    const auto read = [request = m_document.request(), choices = m_document.layerChoices(),
                       report = m_document.job()->artwork](const Progress& progress) {
        const ChosenFiles found = findFiles(request.paths, request.options, progress);
        OpenOptions netlistAlone = request.options;
        netlistAlone.withoutArtwork = true;
        std::vector<Diagnostic> alreadyReported;
        return fab::StackEditor(readEntries(found.artwork, alreadyReported, progress),
                                found.netlists.empty() ? std::vector<CopperLayer>()
                                                       : openJob(request.paths, netlistAlone, progress).layers,
                                choices, report->stack);
    };
    connect(&m_loading, &BackgroundTask::failed, m_summary, &QLabel::setText);
    m_loading.start(read, [this](fab::StackEditor editor) {
        const std::vector<fab::StackFile>& files = m_editor.emplace(std::move(editor)).stack().files;
        const auto doubtful = std::ranges::find(files, true, &fab::StackFile::doubtful);
        showStack(doubtful == files.end() ? QString() : doubtful->name);
        m_list->resizeColumnToContents(FileColumn);
        m_list->setColumnWidth(FileColumn, std::min(m_list->columnWidth(FileColumn) + 12, m_list->width() * 2 / 5));
        m_list->setFocus();
        m_thumbnails.start(m_editor->files(), m_editor->stack());
    });
}

QString LayerDialog::currentName() const {
    return m_list->currentItem() != nullptr ? m_list->currentItem()->data(FileColumn, Qt::UserRole).toString()
                                            : QString();
}

void LayerDialog::edit(const std::function<void(const QString&)>& change) {
    const QString name = currentName();
    if (name.isEmpty()) {
        return;
    }
    const fab::StackEditor before = *m_editor;
    try {
        change(name);
        showStack(name);
    } catch (const Error& error) {
        m_editor = before;
        showStack(name);
        m_summary->setText(error.message());
    }
}

void LayerDialog::fillRow(QTreeWidgetItem& row, const fab::StackFile& file) const {
    const QString reason = (file.reason + u' ' + m_thumbnails.problem(file.name)).trimmed();
    QIcon thumbnail;
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Selected}) {
        thumbnail.addPixmap(scaledPicture(m_thumbnails.picture(file), listPictureSize, devicePixelRatioF()), mode);
    }
    row.setIcon(UseColumn, thumbnail);
    row.setText(UseColumn, titleOfUse(file, m_editor->stack().layerCount));
    row.setText(FileColumn, file.name.section(u'/', -1));
    row.setData(FileColumn, Qt::UserRole, file.name);
    row.setToolTip(FileColumn, plainToolTip(file.name));
    row.setText(ReasonColumn, reason);
    row.setData(ReasonColumn, Qt::DecorationRole, file.doubtful ? iconOf(Severity::Warning).pixmap(18) : QVariant());
    row.setToolTip(ReasonColumn, plainToolTip(reason));
    row.setSizeHint(ReasonColumn, listPictureSize + QSize(0, 6));
}

void LayerDialog::showStack(const QString& nameToSelect) {
    const fab::Stack& stack = m_editor->stack();
    const int scrolled = m_list->verticalScrollBar()->value();
    m_list->clear();
    QTreeWidgetItem* current = nullptr;
    for (const fab::StackFile& file : stack.files) {
        auto* row = new QTreeWidgetItem(m_list);
        fillRow(*row, file);
        current = current == nullptr || file.name == nameToSelect ? row : current;
    }
    m_list->resizeColumnToContents(UseColumn);
    m_list->setColumnWidth(UseColumn, m_list->columnWidth(UseColumn) + 12);
    m_list->verticalScrollBar()->setValue(scrolled);
    m_list->setCurrentItem(current);
    const QString advice =
        Tr::tr("Check that the copper layers run from top to bottom, and that each picture shows the "
               "copper. Your choices are remembered for this job.");
    m_summary->setText((stack.doubts.mid(0, 4) << advice).join(u'\n'));
    m_buttons->button(QDialogButtonBox::Ok)
        ->setEnabled(std::ranges::count(stack.files, fab::Role::Copper, &fab::StackFile::role) > 0);
}

void LayerDialog::showCurrentFile() {
    const QString name = currentName();
    const fab::StackFile* file = name.isEmpty() ? nullptr : &m_editor->file(name);
    m_role->setEnabled(file != nullptr);
    m_negative->setEnabled(file != nullptr && (file->role == fab::Role::Copper || file->role == fab::Role::Mask));
    m_up->setEnabled(file != nullptr && m_editor->canMove(name, -1));
    m_down->setEnabled(file != nullptr && m_editor->canMove(name, 1));
    if (file == nullptr) {
        return;
    }
    m_negative->setChecked(file->negative);
    m_preview->setPixmap(scaledPicture(m_thumbnails.picture(*file), previewSize, devicePixelRatioF()));
    m_details->setText(name + u'\n' + m_list->currentItem()->text(ReasonColumn));
    m_role->clear();
    const std::vector<FileUse> uses = fileUses();
    for (uint index = 0; index < uses.size(); ++index) {
        const FileUse& use = uses[index];
        if (file->content == fab::Content::Gerber || use.role == fab::Role::Drill || use.role == fab::Role::Unused) {
            m_role->addItem(use.title, index);
        }
        if (use.role == file->role && use.side == file->side) {
            m_role->setCurrentIndex(m_role->count() - 1);
        }
    }
}

void LayerDialog::accept() {
    Document::Request request = m_document.request();
    rememberLayers(request.paths, m_editor->choices());
    QDialog::accept();
    if (m_editor->choices() != m_document.layerChoices()) {
        request.options.layerChoices.clear();
        m_document.open(request.paths, request.options);
    }
}

} // namespace coppertrace
