#pragma once

#include "core/formats/format.h"

namespace coppertrace {

// The Soviet exchange format R 50-64-88, in its element-wise description.
class R506488Format : public Format {
public:
    [[nodiscard]] bool handles(FileFormat format) const override { return format == FileFormat::R506488; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] Job read(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
