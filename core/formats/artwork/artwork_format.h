#pragma once

#include "core/formats/format.h"

namespace coppertrace {

inline constexpr FileFormat gerberFormat{
    .key = "gerber",
    .title = "Gerber",
    .patterns = "*.gbr *.ger *.art *.pho *.gtl *.gbl *.gts *.gbs *.gto *.gbo *.gko *.gm1 *.g? *.gp? *.drl *.xln",
    .role = FormatRole::Artwork,
};

// A board's Gerber and drill files, read together. They give a netlist its copper, or make a job by themselves.
// Artwork that does not fit the netlist is no Error: Job::artwork and a warning say how much of it fits.
class ArtworkFormat final : public Format {
public:
    [[nodiscard]] std::vector<FileFormat> formats() const override { return {gerberFormat}; }
    [[nodiscard]] bool recognises(QByteArrayView bytes) const override;
    [[nodiscard]] bool recognisesAuxiliary(const QString& name, QByteArrayView start) const override;
    [[nodiscard]] Job read(FileSet files, const OpenOptions& options, const Progress& progress) const override;
    void addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const override;
    [[nodiscard]] bool complements(const Job& job) const override;
};

} // namespace coppertrace
