#pragma once

#include "core/formats/format.h"

namespace coppertrace {

inline constexpr FileFormat ntdFormat{.key = "ntd", .title = "NTD", .patterns = "*.ntd", .role = FormatRole::Tracks};

// Netlist Trace Data: the tracks that go with an IPC-D-356 netlist. Alone it has nets and tracks, and no points.
class NtdFormat : public SingleFileFormat {
public:
    [[nodiscard]] std::vector<FileFormat> formats() const override { return {ntdFormat}; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    void addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const override;
    [[nodiscard]] bool complements(const Job& job) const override;

private:
    [[nodiscard]] Job readFile(Input input, const OpenOptions& options, const Progress& progress) const override;
};

} // namespace coppertrace
