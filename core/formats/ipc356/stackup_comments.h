#pragma once

#include "core/model/layer.h"

#include <string_view>
#include <vector>

namespace coppertrace::ipc356 {

// The words before the layer count in the files that we write.
inline constexpr std::string_view layerCountComment = "Copper layers:";

// No record gives the layers of a board, but Allegro, Altium and we list them in comments.
class StackupComments {
public:
    void see(std::string_view comment);
    // Empty where no comment says.
    [[nodiscard]] std::vector<CopperLayer> layers() const;

private:
    enum class List : std::uint8_t { None, Names, Table };

    void readTableRow(std::string_view row);

    List m_list = List::None;
    std::vector<CopperLayer> m_listed;
    std::size_t m_count = 0;
};

} // namespace coppertrace::ipc356
