#pragma once

#include "core/formats/format.h"

namespace coppertrace {

inline constexpr FileFormat ipc2581Format{
    .key = "ipc-2581", .title = "IPC-2581", .patterns = "*.xml *.cvg", .traits = {.hasSignature = true}};

// IPC-2581, revisions A to C. It goes by the structures present, so no exporter needs naming.
class Ipc2581Format : public SingleFileFormat {
public:
    [[nodiscard]] std::vector<FileFormat> formats() const override { return {ipc2581Format}; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] QString exporterTitle(const QString& key) const override;

private:
    [[nodiscard]] Job readFile(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
