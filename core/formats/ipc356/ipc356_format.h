#pragma once

#include "core/formats/format.h"

namespace coppertrace {

inline constexpr FileFormat ipc356Format{.key = "ipc-d-356",
                                         .title = "IPC-D-356",
                                         .patterns = "*.ipc *.d356 *.356 *.net",
                                         .traits = {.cutsNames = true, .cutsNetNames = true, .takesCompanions = true}};
inline constexpr FileFormat ipc356AFormat{.key = "ipc-d-356a",
                                          .title = "IPC-D-356A",
                                          .patterns = ipc356Format.patterns,
                                          .traits = {.cutsNames = true, .takesCompanions = true}};

// IPC-D-356 and IPC-D-356A.
class Ipc356Format : public SingleFileFormat {
public:
    [[nodiscard]] std::vector<FileFormat> formats() const override { return {ipc356Format, ipc356AFormat}; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] std::vector<Exporter> exporters() const override;

private:
    [[nodiscard]] Job readFile(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
