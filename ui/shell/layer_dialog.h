#pragma once

#include "core/formats/fab/stack_editor.h"
#include "ui/shell/layer_thumbnails.h"
#include "ui/workbench/document.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QLabel;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace coppertrace {

// Shows what each Gerber and drill file of the open job was taken for and why, and lets the user correct it.
// Accepting it remembers the choices and, where they changed, reads the job again. It deletes itself on closing.
class LayerDialog : public QDialog {
    Q_OBJECT

public:
    LayerDialog(QWidget& parent, Document& document);

    void accept() override;

private:
    [[nodiscard]] QLayout* buildControls();
    void loadFiles();
    void edit(const std::function<void(const QString& name)>& change);
    void showStack(const QString& nameToSelect);
    void fillRow(QTreeWidgetItem& row, const fab::StackFile& file) const;
    void showCurrentFile();
    [[nodiscard]] QString currentName() const;

    Document& m_document;
    std::optional<fab::StackEditor> m_editor; // once the files have been read
    BackgroundTask m_loading;
    LayerThumbnails m_thumbnails;

    QLabel* m_summary;
    QTreeWidget* m_list;
    QLabel* m_preview;
    QLabel* m_details;
    QComboBox* m_role;
    QCheckBox* m_negative;
    QPushButton* m_up;
    QPushButton* m_down;
    QDialogButtonBox* m_buttons;
};

} // namespace coppertrace
