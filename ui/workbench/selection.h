#pragma once

#include "ui/render/paint/highlight.h"

#include <QObject>

namespace coppertrace {

class Document;

// What is lit, and the one thing that the inspector tells of. All workspaces share it.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document);

    [[nodiscard]] const std::optional<BoardItem>& focus() const { return m_focus; }
    [[nodiscard]] const std::vector<Highlight>& highlights() const { return m_highlights; }
    // The image that lists and searches work in: the last one used. Needs an open job.
    [[nodiscard]] const Image& image() const;

    // Lights its net alone.
    void select(const BoardItem& boardItem);
    // Adds its net in another colour, or puts it out where it is lit.
    void toggle(const BoardItem& boardItem);
    // Each in the next colour, with the first in focus.
    void light(const std::vector<BoardItem>& boardItems);
    void light(std::vector<Highlight> highlights, const std::optional<BoardItem>& focus);
    void setImage(int number);
    void clear();

signals:
    void changed();
    void imageChanged();

private:
    const Document& m_document;
    std::optional<BoardItem> m_focus;
    std::vector<Highlight> m_highlights;
    std::optional<int> m_image;
};

} // namespace coppertrace
