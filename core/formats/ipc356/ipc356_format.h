#pragma once

#include "core/formats/format.h"

namespace coppertrace {

// IPC-D-356 and IPC-D-356A.
class Ipc356Format : public Format {
public:
    [[nodiscard]] bool handles(FileFormat format) const override;
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] std::vector<Exporter> exporters() const override;
    [[nodiscard]] Job read(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
