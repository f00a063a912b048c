#pragma once

#include "core/formats/format.h"

namespace coppertrace {

// IPC-2581, revisions A to C. It goes by the structures present, so no exporter needs naming.
class Ipc2581Format : public Format {
public:
    [[nodiscard]] static QString titleOfExporter(const QString& key);

    [[nodiscard]] bool handles(FileFormat format) const override { return format == FileFormat::Ipc2581; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] Job read(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
