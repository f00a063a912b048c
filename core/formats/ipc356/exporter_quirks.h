#pragma once

#include "core/formats/format.h"
#include "core/formats/ipc356/point_record.h"

namespace coppertrace::ipc356 {

enum class Writer : std::uint8_t { Generic, Allegro, Altium, KiCad, Geda, LibrePcb, Proteus, Eagle, Camcad, Fritzing };

// The first comment of the files that we write.
inline constexpr std::string_view ownSignature = "Written by coppertrace";

[[nodiscard]] std::vector<Exporter> knownExporters();
[[nodiscard]] QString keyOf(Writer writer);
// Throws an Error that lists the known names.
[[nodiscard]] Writer writerNamed(const QString& key);

// The signs that identify an exporter. A product's name in some comment is not one.
class Signature {
public:
    void seeComment(std::string_view text);
    void seeParameter(std::string_view key, std::string_view value);
    void seePoint(const PointRecord& record);

    [[nodiscard]] Writer writer() const;

private:
    void claim(bool condition, Writer writer);

    std::optional<Writer> m_named;
    int m_comments = 0;
    bool m_opensLikeLibrePcb = false;
    bool m_hasStackup = false;
    bool m_hasAltiumHeader = false;
    bool m_hasJob = false;
    bool m_endsWithDim = false;
    bool m_maskInColumn72 = false;
};

// Rewrites a record as the standard would have it: mask sense, rotation sense, drill unit and bottom layer.
void correctQuirks(Writer writer, int layerCount, PointRecord& record);

// Some exporters call the bottom layer 16, however many there are.
inline constexpr int codedBottom = 16;
[[nodiscard]] constexpr bool codesTheBottom(Writer writer) {
    return writer == Writer::Proteus || writer == Writer::Fritzing;
}

} // namespace coppertrace::ipc356
