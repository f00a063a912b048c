#include "core/formats/ipc356/stackup_comments.h"

#include "core/input/lines.h"

namespace coppertrace::ipc356 {

void StackupComments::see(std::string_view comment) {
    constexpr std::int64_t maxLayers = 99;
    if (startsWithAnyCase(comment, "Number of etch Layers:") || startsWithAnyCase(comment, layerCountComment)) {
        const auto count = parseInteger(trimmed(comment.substr(comment.find(':') + 1))).value_or(0);
        m_count = count > 0 && count <= maxLayers ? static_cast<std::size_t>(count) : 0;
    } else if (m_listed.empty() && containsAnyCase(comment, "- Layer Stackup -")) {
        m_list = List::Names;
    } else if (m_listed.empty() && equalsAnyCase(comment, "BOARD LAYER INFORMATION")) {
        m_list = List::Table;
    } else if (m_list == List::Table) {
        readTableRow(comment);
    } else if (m_list == List::Names && !comment.empty()) {
        if (comment.starts_with("---") || std::ssize(m_listed) == maxLayers) {
            m_list = List::None;
        } else {
            m_listed.push_back({.name = toQString(comment)});
        }
    }
}

// A name, a material, a type, a film type and the layer's number.
void StackupComments::readTableRow(std::string_view row) {
    const std::size_t lastBlank = row.find_last_of(" \t");
    if (containsAnyCase(row, "INFORMATION") || m_listed.size() >= m_count) {
        m_list = List::None;
    } else if (parseInteger(row.substr(lastBlank + 1)) == std::ssize(m_listed) + 1) {
        // A name may hold single blanks, and fills at most its column.
        constexpr std::size_t nameColumns = 14;
        const std::size_t nameEnd = row.find("  ");
        const QString name = toQString(nameEnd < nameColumns ? row.substr(0, nameEnd) : takeWord(row));
        row.remove_prefix(nameEnd < nameColumns ? nameEnd : 0);
        m_listed.push_back({.name = name,
                            .role = containsAnyCase(row, "PLANE") ? LayerRole::Plane : LayerRole::Signal,
                            .negative = containsAnyCase(row, " NEG ")});
    }
}

std::vector<CopperLayer> StackupComments::layers() const {
    return m_count == 0 || m_count == m_listed.size() ? m_listed : std::vector<CopperLayer>(m_count);
}

} // namespace coppertrace::ipc356
