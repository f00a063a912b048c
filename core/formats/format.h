#pragma once

#include "core/base/progress.h"
#include "core/formats/fab/layer_choice.h"
#include "core/formats/file_set.h"
#include "core/model/job.h"

#include <QByteArray>
#include <QStringList>

namespace coppertrace {

enum class FileUnits : std::uint8_t { Inch, Millimetre };

// What the user puts in place of what would be detected.
struct OpenOptions {
    std::optional<FileFormat> format;
    QString exporter;
    std::optional<FileUnits> units;
    QString encoding;
    std::optional<RepeatCounts> repeatCounts;
    QStringList members; // which netlists to take from an archive or folder that holds several
    bool withoutArtwork = false;
    std::vector<fab::LayerChoice> layerChoices;
};

struct Exporter {
    QString key; // lower case, as --exporter takes it
    QString title;
};

// A reader. Adding one to the table in format_table.cpp is all that a new format needs.
class Format {
public:
    virtual ~Format() = default;

    // One descriptor, or one for each revision. A file counts as the first until it has been read.
    [[nodiscard]] virtual std::vector<FileFormat> formats() const = 0;
    // By content alone, and quickly. Of a large file it may get only the first 256 KiB.
    [[nodiscard]] virtual bool recognises(QByteArrayView bytes) const = 0;
    // Whether a file that no reader recognises helps to read this format's files, as a drill report does.
    [[nodiscard]] virtual bool recognisesAuxiliary(const QString& /*name*/, QByteArrayView /*start*/) const {
        return false;
    }
    // Those whose quirks change how a file is read.
    [[nodiscard]] virtual std::vector<Exporter> exporters() const { return {}; }
    [[nodiscard]] virtual QString exporterTitle(const QString& key) const;

    // Makes a job of one file or, for artwork, of all of its files. Reports bad records in Job::diagnostics, and
    // throws an Error only where nothing can be read. The job has at least one source and one image.
    [[nodiscard]] virtual Job read(FileSet files, const OpenOptions& options, const Progress& progress) const = 0;
    // Adds the files to a job whose derived data is not yet built. Throws an Error, and leaves the job as it was,
    // where they do not belong to it.
    virtual void addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const = 0;
    // Whether the job lacks what this format gives, so that a file found beside it is added unasked.
    [[nodiscard]] virtual bool complements(const Job& /*job*/) const { return false; }
};

// A format whose every file is a job of its own. As a companion, that job is merged into the first.
class SingleFileFormat : public Format {
public:
    [[nodiscard]] Job read(FileSet files, const OpenOptions& options, const Progress& progress) const final;
    void addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const override;

private:
    // Takes the input so that it can parse in place.
    [[nodiscard]] virtual Job readFile(Input input, const OpenOptions& options, const Progress& progress) const = 0;
};

} // namespace coppertrace
