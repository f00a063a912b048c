#pragma once

#include "core/formats/format.h"

namespace coppertrace {

inline constexpr FileFormat r506488Format{.key = "r-50-64-88", .title = "R 50-64-88", .traits = {.hasSignature = true}};

// The Soviet exchange format R 50-64-88, in its element-wise description.
class R506488Format : public SingleFileFormat {
public:
    [[nodiscard]] std::vector<FileFormat> formats() const override { return {r506488Format}; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;

private:
    [[nodiscard]] Job readFile(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
