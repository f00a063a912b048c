#include "core/base/tr.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace coppertrace {
namespace {

constexpr int unset = -1;
// More are read than shown, so that a rare word of the kind column is met too.
constexpr int maxRowsRead = 5000;
constexpr int maxRowsShown = 100;
constexpr int maxColumnsShown = 100;

template <typename Enum>
int codeOf(const std::optional<Enum>& value) {
    return value ? static_cast<int>(*value) : unset;
}

template <typename Enum>
std::optional<Enum> enumOf(int code) {
    return code == unset ? std::nullopt : std::optional(static_cast<Enum>(code));
}

using ComboItems = std::vector<std::pair<QString, int>>;

ComboItems meaningItems(const QString& none) {
    ComboItems items{{none, unset}};
    for (int code = 0; code <= static_cast<int>(RowMeaning::Skip); ++code) {
        items.emplace_back(titleOf(static_cast<RowMeaning>(code)), code);
    }
    return items;
}

class MappingDialog : public QDialog {
public:
    MappingDialog(std::shared_ptr<const Job> job, FaultFile file)
        : m_job(std::move(job)),
          m_file(std::move(file)),
          m_mapping(suggestMapping(m_file)),
          m_form(new QFormLayout),
          m_columns(new QTableWidget),
          m_words(new QTableWidget(0, 2)),
          m_result(
              new TextList(Tr::tr("Preview"), {Tr::tr("Serial"), Tr::tr("Image"), Tr::tr("Kind"), Tr::tr("Where")}, 3)),
          m_status(plainLabel()),
          m_name(new QLineEdit(QFileInfo(m_file.name).completeBaseName())),
          m_buttons(dialogButtons(*this, Tr::tr("Import"))) {
        setObjectName("mappingDialog");
        setWindowTitle(Tr::tr("Map the Columns of %1").arg(m_file.name));
        addProfileChoice();
        addLayoutFields();
        addValueFields();
        layOut();
        showMapping();
    }

    [[nodiscard]] MappingProfile profile() const { return {m_name->text().trimmed(), m_mapping}; }

    void accept() override {
        try {
            if (!profile().name.isEmpty()) {
                ProfileFolder().save(profile());
            }
            QDialog::accept();
        } catch (const Error& error) {
            m_status->setText(error.message());
        }
    }

private:
    // The change is applied later, since it rebuilds the table that the box may be in.
    QComboBox* combo(const ComboItems& items, int current, const std::function<void(int)>& choose) {
        auto* box = new QComboBox;
        for (const auto& [title, code] : items) {
            box->addItem(title, code);
        }
        box->setCurrentIndex(std::max(box->findData(current), 0));
        box->setMaxVisibleItems(24);
        connect(box, &QComboBox::activated, this, [this, box, choose] {
            choose(box->currentData().toInt());
            QTimer::singleShot(0, this, &MappingDialog::showMapping);
        });
        return box;
    }

    void addChoice(const QString& label, const ComboItems& items, const std::function<int()>& get,
                   const std::function<void(int)>& set) {
        QComboBox* box = combo(items, get(), set);
        m_form->addRow(label, box);
        m_showFields.emplace_back([box, get] { box->setCurrentIndex(std::max(box->findData(get()), 0)); });
    }

    void addSwitch(const QString& label, bool ColumnMapping::* field) {
        auto* box = new QCheckBox(label);
        connect(box, &QCheckBox::clicked, this, [this, field](bool checked) {
            m_mapping.*field = checked;
            showMapping();
        });
        m_form->addRow(box);
        m_showFields.emplace_back([this, box, field] { box->setChecked(m_mapping.*field); });
    }

    void addProfileChoice() {
        const std::vector<MappingProfile> profiles = ProfileFolder().all();
        ComboItems items{{Tr::tr("The headings"), unset}};
        for (const MappingProfile& saved : profiles) {
            items.emplace_back(saved.name, static_cast<int>(items.size()) - 1);
        }
        m_form->addRow(Tr::tr("Start &from"), combo(items, unset, [this, profiles](int index) {
                           if (index == unset) {
                               m_mapping = suggestMapping(m_file);
                           } else {
                               m_mapping = profiles.at(static_cast<std::size_t>(index)).mapping;
                               m_name->setText(profiles.at(static_cast<std::size_t>(index)).name);
                           }
                       }));
    }

    void addLayoutFields() {
        addChoice(
            Tr::tr("&Separator"),
            {{Tr::tr("Detect"), 0},
             {Tr::tr("Comma"), ','},
             {Tr::tr("Semicolon"), ';'},
             {Tr::tr("Tab", "the character"), '\t'},
             {Tr::tr("Vertical bar"), '|'},
             {Tr::tr("Blanks", "space characters"), ' '}},
            [this] { return m_mapping.delimiter.unicode(); },
            [this](int code) {
                m_mapping.delimiter = QChar(code);
                m_mapping.columns.clear();
            });
        auto* skip = new QSpinBox;
        skip->setRange(0, 999);
        connect(skip, &QSpinBox::valueChanged, this, [this](int lines) {
            if (std::exchange(m_mapping.skipLines, lines) != lines) {
                showMapping();
            }
        });
        m_form->addRow(Tr::tr("S&kip lines"), skip);
        m_showFields.emplace_back([this, skip] { skip->setValue(m_mapping.skipLines); });
        addSwitch(Tr::tr("The list has &headings"), &ColumnMapping::hasHeadings);

        auto* encoding = new QLineEdit;
        encoding->setPlaceholderText(Tr::tr("Detect"));
        connect(encoding, &QLineEdit::textEdited, this, [this](const QString& name) {
            m_mapping.encoding = name.trimmed();
            showMapping();
        });
        m_form->addRow(Tr::tr("&Encoding"), encoding);
        m_showFields.emplace_back([this, encoding] {
            if (!encoding->hasFocus()) {
                encoding->setText(m_mapping.encoding);
            }
        });
    }

    void addValueFields() {
        addChoice(
            Tr::tr("&Dates"),
            {{Tr::tr("Detect"), unset},
             {Tr::tr("Day first"), 0},
             {Tr::tr("Month first"), 1},
             {Tr::tr("Year first"), 2}},
            [this] { return codeOf(m_mapping.dateOrder); },
            [this](int code) { m_mapping.dateOrder = enumOf<DateOrder>(code); });
        addChoice(
            Tr::tr("Deci&mal mark"), {{Tr::tr("Detect"), 0}, {Tr::tr("Point"), '.'}, {Tr::tr("Comma"), ','}},
            [this] { return m_mapping.decimalMark.unicode(); },
            [this](int code) { m_mapping.decimalMark = QChar(code); });
        addChoice(
            Tr::tr("&X and Y in"), {{Tr::tr("mm"), 0}, {Tr::tr("inch"), 1}, {Tr::tr("mil"), 2}, {Tr::tr("µm"), 3}},
            [this] { return static_cast<int>(m_mapping.unit); },
            [this](int code) { m_mapping.unit = static_cast<CoordinateUnit>(code); });
        addChoice(
            Tr::tr("With &no kind"), meaningItems(Tr::tr("Not set")), [this] { return codeOf(m_mapping.defaultKind); },
            [this](int code) { m_mapping.defaultKind = enumOf<RowMeaning>(code); });
        addSwitch(Tr::tr("The boards are &assembled"), &ColumnMapping::inCircuit);
    }

    void layOut() {
        const int em = fontMetrics().height();
        resize(em * 86, em * 42);
        m_columns->setObjectName("mappingColumns");
        m_words->setObjectName("kindWords");
        m_result->setObjectName("mappingPreview");
        m_status->setObjectName("mappingStatus");
        m_name->setObjectName("profileName");
        m_name->setPlaceholderText(Tr::tr("Do not save"));
        for (QTableWidget* table : {m_columns, m_words}) {
            table->setEditTriggers(QAbstractItemView::NoEditTriggers);
            table->setSelectionMode(QAbstractItemView::NoSelection);
            table->verticalHeader()->hide();
            table->verticalHeader()->setDefaultSectionSize(em + 10);
        }
        m_columns->horizontalHeader()->setDefaultSectionSize(em * 8);
        m_words->setHorizontalHeaderLabels({Tr::tr("The word"), Tr::tr("Means", "verb: the word means")});
        m_words->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_words->setFixedWidth(em * 17);

        auto* left = new QVBoxLayout;
        left->addLayout(m_form);
        left->addWidget(m_words, 1);
        auto* right = new QVBoxLayout;
        right->addWidget(hintLabel(Tr::tr("Say what each column holds.")));
        right->addWidget(m_columns, 1);
        right->addWidget(m_status);
        right->addWidget(m_result, 1);
        auto* label = new QLabel(Tr::tr("Save as the &profile"));
        label->setBuddy(m_name);
        auto* last = new QHBoxLayout;
        last->addWidget(label);
        last->addWidget(m_name, 1);
        last->addStretch(1);
        last->addWidget(m_buttons);
        auto* grid = new QGridLayout(this);
        grid->setSpacing(10);
        grid->addLayout(left, 0, 0);
        grid->addLayout(right, 0, 1);
        grid->addLayout(last, 1, 0, 1, 2);
        grid->setColumnStretch(1, 1);
    }

    void showMapping() {
        for (const std::function<void()>& show : m_showFields) {
            show();
        }
        const ListPreview preview = previewList(m_file, m_mapping, maxRowsRead);
        showColumns(preview);
        showWords(preview);
        showResult(preview);
    }

    void showColumns(const ListPreview& preview) {
        ComboItems fields{{Tr::tr("Not used"), unset}};
        for (const ListField field : listFields()) {
            fields.emplace_back(titleOf(field), static_cast<int>(field));
        }
        const int count = std::min(static_cast<int>(preview.headings.size()), maxColumnsShown);
        m_columns->setColumnCount(count);
        const int rows = std::min(static_cast<int>(preview.rows.size()), maxRowsShown);
        m_columns->setRowCount(rows + 1);
        m_columns->setHorizontalHeaderLabels(preview.headings);
        for (int column = 0; column < count; ++column) {
            const auto mapped =
                std::ranges::find(preview.columns, column, [](const auto& each) { return each.second; });
            const int field = mapped == preview.columns.end() ? unset : static_cast<int>(mapped->first);
            // A column beyond the headings has only its number.
            const QString heading = preview.headings[column];
            const bool named = m_mapping.hasHeadings && heading != QString::number(column + 1);
            const ListColumn source{named ? heading : QString(), column};
            const auto choose = [this, source, found = preview.columns](int code) {
                std::erase_if(m_mapping.columns, [&](const auto& each) {
                    return !found.contains(each.first) || found.at(each.first) == source.position;
                });
                if (code != unset) {
                    m_mapping.columns[static_cast<ListField>(code)] = source;
                }
            };
            placeCombo(*m_columns, 0, column, combo(fields, field, choose), heading);
            for (int row = 0; row < rows; ++row) {
                m_columns->setItem(row + 1, column, new QTableWidgetItem(preview.rows[row].value(column)));
            }
        }
    }

    void showWords(const ListPreview& preview) {
        m_words->setRowCount(std::min(static_cast<int>(preview.kindWords.size()), maxRowsShown));
        setEmptyHint(*m_words, Tr::tr("The words of the kind column appear here."));
        for (int row = 0; row < m_words->rowCount(); ++row) {
            const QString word = preview.kindWords[row];
            const auto choose = [this, word](int code) {
                m_mapping.kindWords.erase(word);
                if (code != unset) {
                    m_mapping.kindWords[word] = static_cast<RowMeaning>(code);
                }
            };
            m_words->setItem(row, 0, new QTableWidgetItem(word));
            placeCombo(*m_words, row, 1,
                       combo(meaningItems(Tr::tr("Unknown")), codeOf(m_mapping.meaningOf(word)), choose), word);
        }
    }

    static void placeCombo(QTableWidget& table, int row, int column, QComboBox* box, const QString& name) {
        const QWidget* old = table.cellWidget(row, column);
        const bool hadFocus = old != nullptr && old->hasFocus();
        box->setAccessibleName(name);
        table.setCellWidget(row, column, box);
        if (hadFocus) {
            box->setFocus();
        }
    }

    void showResult(const ListPreview& preview) {
        std::vector<TextList::Row> rows;
        qsizetype faults = 0;
        qsizetype unplaced = 0;
        for (const TestedBoard& board : preview.list.boards) {
            if (std::ssize(rows) >= maxRowsShown) {
                break;
            }
            const ImageChoice image = chooseImage(*m_job, board, {});
            const QString number = image.number ? QString::number(*image.number) : QString();
            const std::vector<PlacedFault> placed = placeFaults(*m_job, board, image);
            if (board.passed()) {
                rows.push_back({{board.serial, number, titleOf(BoardStatus::Passed)}, iconOf(BoardStatus::Passed)});
            }
            for (std::size_t index = 0; index < placed.size(); ++index, ++faults) {
                const bool good = placed[index].isPlaced();
                unplaced += good ? 0 : 1;
                rows.push_back(
                    {{board.serial, number, titleOf(board.faults[index].kind),
                      good ? subjectOf(*m_job, board.faults[index], placed[index]) : placed[index].problems.join(u' ')},
                     good ? iconOf(Outcome::Repaired) : iconOf(Severity::Warning)});
            }
        }
        m_result->setRows(std::move(rows));
        setEmptyHint(*m_result, Tr::tr("The faults appear here as they will be imported."));
        QString status =
            Tr::tr("The first rows give %n fault(s), %1 of them not placed on this board.", nullptr, faults)
                .arg(unplaced);
        if (!preview.list.diagnostics.empty()) {
            const Diagnostic& first = preview.list.diagnostics.front();
            status += u' ' + Tr::tr("Line %1: %2").arg(QString::number(first.source.line), first.message);
        }
        m_status->setText(preview.problem.isEmpty() ? status : preview.problem);
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(preview.problem.isEmpty());
    }

    std::shared_ptr<const Job> m_job;
    FaultFile m_file;
    ColumnMapping m_mapping;
    std::vector<std::function<void()>> m_showFields;
    QFormLayout* m_form;
    QTableWidget* m_columns;
    QTableWidget* m_words;
    TextList* m_result;
    QLabel* m_status;
    QLineEdit* m_name;
    QDialogButtonBox* m_buttons;
};

} // namespace

void askForMapping(RepairSession& session, const FaultFile& file, std::function<void(const MappingProfile&)> onMapped) {
    auto* dialog = new MappingDialog(session.bench().document.job(), file);
    QObject::connect(dialog, &QDialog::accepted, &session,
                     [dialog, onMapped = std::move(onMapped)] { onMapped(dialog->profile()); });
    session.present(dialog);
}

} // namespace coppertrace
