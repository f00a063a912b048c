#include "ui/workbench/selection.h"

#include "ui/workbench/document.h"

#include <algorithm>

namespace coppertrace {

Selection::Selection(const Document& document) : m_document(document) {
    connect(&document, &Document::aboutToChange, this, [this] {
        clear();
        m_image.reset();
    });
}

const Image& Selection::image() const {
    const Job& job = *m_document.job();
    return m_image ? *job.image(*m_image) : job.primaryImage();
}

void Selection::select(const BoardItem& boardItem) {
    light({boardItem});
}

void Selection::toggle(const BoardItem& boardItem) {
    const Job& job = *m_document.job();
    std::vector<Highlight> lit = m_highlights;
    const BoardItem whole = wholeOf(job, boardItem);
    if (std::erase_if(lit, [&whole](const Highlight& one) { return one.boardItem == whole; }) > 0) {
        const std::optional<BoardItem> focus = lit.empty() ? std::nullopt : std::optional(lit.back().boardItem);
        return light(std::move(lit), focus);
    }
    int unused = 0;
    while (unused < std::ssize(lit) && std::ranges::count(lit, litColour(unused), &Highlight::colour) > 0) {
        ++unused;
    }
    lit.push_back(Highlight::of(job, boardItem, litColour(unused)));
    light(std::move(lit), boardItem);
}

void Selection::light(const std::vector<BoardItem>& boardItems) {
    std::vector<Highlight> lit;
    lit.reserve(boardItems.size());
    for (const BoardItem& boardItem : boardItems) {
        lit.push_back(Highlight::of(*m_document.job(), boardItem, litColour(static_cast<int>(lit.size()))));
    }
    light(std::move(lit), boardItems.empty() ? std::nullopt : std::optional(boardItems.front()));
}

void Selection::light(std::vector<Highlight> highlights, const std::optional<BoardItem>& focus) {
    m_highlights = std::move(highlights);
    m_focus = focus;
    if (m_focus) {
        setImage(m_focus->image);
    }
    emit changed();
}

void Selection::setImage(int number) {
    if (m_document.job()->image(number) != nullptr && number != image().number) {
        m_image = number;
        emit imageChanged();
    }
}

void Selection::clear() {
    light({}, std::nullopt);
}

} // namespace coppertrace
