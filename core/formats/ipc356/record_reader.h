#pragma once

#include "core/base/progress.h"
#include "core/formats/ipc356/fields.h"

namespace coppertrace::ipc356 {

enum class RecordKind : std::uint8_t { Comment, Parameter, Data, Unknown };

struct Record {
    RecordKind kind = RecordKind::Unknown;
    Line line;
    int operation = -1;
    std::string_view key;   // of a parameter
    std::string_view value; // of a parameter, or a comment's text
};

// Sorts the lines of a file into comments, parameters and data, and passes over the blank ones.
class RecordReader {
public:
    explicit RecordReader(std::string_view text) : m_lines(text, recordLength) {}

    [[nodiscard]] std::optional<Record> next();
    // Now and then, so that it can be called for every record.
    void reportTo(const Progress& progress) {
        if (m_reports++ % 8192 == 0) {
            progress.report(m_lines.fractionRead());
        }
    }

private:
    LineReader m_lines;
    std::size_t m_reports = 0;
};

[[nodiscard]] inline bool isEndOfJob(const Record& record) {
    return record.operation == 999;
}

inline constexpr int panelImage = 0;
inline constexpr int primaryImage = 1;

// The number of an IMAGE parameter's value.
[[nodiscard]] std::optional<int> imageNumberOf(std::string_view value);
// In the header of the IPC-D-350 series, "IMAGE NCON POS" describes the artwork and starts no image.
[[nodiscard]] bool isOlderImageParameter(std::string_view value);

} // namespace coppertrace::ipc356
