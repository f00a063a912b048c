#pragma once

#include "core/formats/format.h"

namespace coppertrace {

// Netlist Trace Data: the tracks that go with an IPC-D-356 netlist. Alone it has nets and tracks, and no points.
class NtdFormat : public Format {
public:
    [[nodiscard]] bool handles(FileFormat format) const override;
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] Job read(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
