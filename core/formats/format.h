#pragma once

#include "core/base/progress.h"
#include "core/model/job.h"

#include <QByteArray>
#include <QStringList>

namespace coppertrace {

// The bytes of one file or archive member.
struct Input {
    QString path; // empty where it is not on disk
    QString name;
    QByteArray bytes;
};

enum class FileUnits : std::uint8_t { Inch, Millimetre };

// What the user puts in place of what would be detected.
struct OpenOptions {
    std::optional<FileFormat> format;
    QString exporter;
    std::optional<FileUnits> units;
    QString encoding;
    std::optional<RepeatCounts> repeatCounts;
    QStringList members; // which netlists to take from an archive that holds several
};

struct Exporter {
    QString key; // lower case, as --exporter takes it
    QString title;
};

// A reader. Adding one to the table in open.cpp is all that a new format needs.
class Format {
public:
    virtual ~Format() = default;

    [[nodiscard]] virtual bool handles(FileFormat format) const = 0;
    // By content alone, and quickly.
    [[nodiscard]] virtual bool recognises(QByteArrayView bytes) const = 0;
    // Those whose habits change how a file is read.
    [[nodiscard]] virtual std::vector<Exporter> exporters() const { return {}; }
    // Reports bad records in Job::diagnostics, and throws an Error only where nothing can be read. Takes the
    // input so that it can parse in place. The job has one source and at least one image.
    [[nodiscard]] virtual Job read(Input input, const OpenOptions& options, const Progress& progress) const = 0;
};

} // namespace coppertrace
