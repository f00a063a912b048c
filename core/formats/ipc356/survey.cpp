#include "core/formats/ipc356/survey.h"

#include "core/base/tr.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ipc356/record_reader.h"
#include "core/formats/ipc356/stackup_comments.h"
#include "core/formats/ipc356/test_records.h"

#include <bitset>

namespace coppertrace::ipc356 {
namespace {

// "CUST 1" and "cust1" are the same, as are "IPC D 356A" and "IPC-D-356A".
QString squeezed(std::string_view value) {
    return toQString(value).toUpper().remove(' ').remove('\t').remove('-');
}

class Surveyor {
public:
    explicit Surveyor(RecordProblems& problems) : m_problems(problems) {}

    void see(const Record& record) {
        if (record.kind == RecordKind::Comment) {
            m_signature.seeComment(record.value);
            m_stackup.see(record.value);
            seeAliasComment(record.value);
            m_usesRevisionA |= startsWithAnyCase(record.value, "IPC-D-356A");
        } else if (record.kind == RecordKind::Parameter && !record.key.empty()) {
            seeParameter(record);
        } else if (record.kind == RecordKind::Data) {
            seeData(record);
        }
    }

    Survey finish(const OpenOptions& options) {
        m_survey.writer = options.exporter.isEmpty() ? m_signature.writer() : writerNamed(options.exporter);
        const bool revisionA = m_usesRevisionA || m_version.contains("356A") || m_version.contains("356B");
        m_survey.format = options.format.value_or(revisionA ? ipc356AFormat : ipc356Format);
        // An NNAME parameter for the same key wins.
        for (const auto& [key, longName] : m_commentedAliases) {
            std::ignore = m_survey.aliases.define(key, longName, primaryImage);
        }
        for (const auto& [written, image] : m_prefixedNames) {
            m_survey.aliases.noteUse(written, image);
        }
        resolveUnit(options);
        resolveLayers();
        m_survey.features += m_survey.points + m_holes * (m_survey.layers.size() - 1);
        return std::move(m_survey);
    }

private:
    void seeParameter(const Record& record) {
        const std::uint32_t line = record.line.number;
        if (startsWithAnyCase(record.key, "NNAME")) {
            defineAlias(record);
            return;
        }
        m_signature.seeParameter(record.key, record.value);
        const QString key = toQString(record.key).toUpper();
        if (key == "IMAGE" && !isOlderImageParameter(record.value)) {
            m_image = imageNumberOf(record.value).value_or(m_survey.points == 0 ? primaryImage : panelImage);
            return;
        }
        if (key == "UNITS" && !m_units) {
            m_units = record;
        } else if (key == "UNITS" && squeezed(record.value) != squeezed(m_units->value)) {
            m_problems.warn(line, Tr::tr("A second UNITS parameter differs from the first, which is the one used."));
        } else if (key == "VER") {
            m_version = squeezed(record.value);
        } else if (key == "SCALE") {
            m_problems.note(line, Tr::tr("SCALE has no defined format, so the coordinates are not scaled."));
        } else if (key == "FORM" && startsWithAnyCase(record.value, "V")) {
            m_problems.warn(line, Tr::tr("The file declares variable-length records. They are read as fixed ones."));
        }
        if (!key.startsWith("REMOVED_CONDUCTORS")) {
            m_survey.properties.push_back({toQString(record.key), toQString(record.value)});
        }
    }

    // CAMCAD writes "CAD Netname : LONG_NAME --- IPC Netname : NNAME0001", and often no other table.
    void seeAliasComment(std::string_view text) {
        const std::size_t colon = text.find(':');
        const std::size_t dashes =
            startsWithAnyCase(text, "CAD Netname") ? text.rfind("--- IPC Netname") : std::string_view::npos;
        const std::size_t keyColon = text.find(':', dashes);
        if (keyColon == std::string_view::npos || colon > dashes) {
            return;
        }
        const std::string_view longName = trimmed(text.substr(colon + 1, dashes - colon - 1));
        std::string_view key = trimmed(text.substr(keyColon + 1));
        const bool renames = key != longName;
        key.remove_prefix(startsWithAnyCase(key, "NNAME") ? std::string_view("NNAME").size() : 0);
        if (renames && !key.empty() && !longName.empty()) {
            m_commentedAliases.emplace_back(key, longName);
        }
    }

    void defineAlias(const Record& record) {
        std::string_view longName = record.value;
        std::string_view key = record.key.substr(std::string_view("NNAME").size());
        key = key.empty() ? takeWord(longName) : key;
        if (longName.empty()) {
            m_problems.skipped(record.line, causeOf(Fault::Name));
        } else if (!m_survey.aliases.define(key, longName, m_image)) {
            m_problems.skipped(record.line, Tr::tr("This alias already stands for another net."));
        }
    }

    void seeData(const Record& record) {
        const int operation = record.operation;
        const std::string_view text = record.line.text;
        if (isPointOperation(operation)) {
            const auto parsed = parsePointRecord(text, inchUnit);
            if (const auto* point = std::get_if<PointRecord>(&parsed)) {
                seePoint(*point);
            }
        } else if (operation == 378 || operation == 78) {
            seeConductor(text, operation == 378);
        } else if (operation == 370 || operation == 380 || operation == 70 || operation == 80) {
            const auto parsed = parsePassive(text, inchUnit);
            if (const auto* passive = std::get_if<PassiveRecord>(&parsed)) {
                m_layersUsed.set(passive->access).set(passive->part.layer.value_or(LayerNumber()).value);
            }
        } else if (operation == 390 || operation == 90) {
            const auto named = splitAtLayerField(text, 'L');
            m_layersUsed.set(named ? named->layer : 0);
        } else if (operation == 309) {
            m_survey.steppedImages.insert(m_image);
        }
        constexpr std::array addedInRevisionA{17, 27, 99, 307, 309, 370, 378, 379, 380, 389, 390};
        m_usesRevisionA |= std::ranges::binary_search(addedInRevisionA, operation);
    }

    void seePoint(const PointRecord& point) {
        m_signature.seePoint(point);
        m_layersUsed.set(point.access.value_or(0)).set(point.span ? point.span->last.value : 0);
        ++m_survey.points;
        m_holes += point.drill ? 1 : 0;
        if (startsWithAnyCase(point.net, "NNAME")) {
            m_prefixedNames.emplace(point.net, m_image);
        }
    }

    void seeConductor(std::string_view text, bool isFirst) {
        std::string_view fields = text.substr(3);
        if (const auto named = isFirst ? splitAtLayerField(text, 'L') : std::nullopt) {
            m_layersUsed.set(named->layer);
            fields = named->fields.rest();
        }
        std::size_t items = 0;
        char before = ' ';
        for (const char c : fields) {
            items += asciiUpper(c) == 'X' || (asciiUpper(c) == 'Y' && !isDigit(before)) ? 1 : 0;
            before = c;
        }
        // The pen and the first point end no segment.
        m_survey.features += isFirst ? std::max<std::size_t>(items, 3) - 2 : items;
    }

    void resolveUnit(const OpenOptions& options) {
        const QString units = m_units ? squeezed(m_units->value) : QString();
        if (options.units) {
            m_survey.unit = *options.units == FileUnits::Inch ? inchUnit : metricUnit;
        } else if (!m_units) {
            m_problems.warn(0, Tr::tr("There is no UNITS parameter, so inches are assumed. If the board is 2.54 times "
                                      "too large, choose millimetres (--units mm)."));
        } else if (units == "SI" || units == "CUST1" || units == "MM" || units == "METRIC") {
            m_survey.unit = metricUnit;
        } else if (units == "CUST2") {
            m_problems.warn(m_units->line.number,
                            Tr::tr("UNITS CUST 2 means radians, for which the rotation field has "
                                   "no scale. Pad rotations are read as degrees and may be wrong."));
        } else if (units != "CUST" && units != "CUST0") {
            m_problems.warn(m_units->line.number,
                            Tr::tr("The units \"%1\" are not known, so inches are assumed. If the board is 2.54 times "
                                   "too large, choose millimetres (--units mm).")
                                .arg(excerptForMessage(m_units->value)));
        }
    }

    void resolveLayers() {
        const bool bottomIsCoded = codesTheBottom(m_survey.writer) && m_layersUsed.test(codedBottom);
        m_layersUsed.set(codedBottom, m_layersUsed.test(codedBottom) && !bottomIsCoded);
        std::size_t highest = m_layersUsed.size() - 1;
        while (highest > 0 && !m_layersUsed.test(highest)) {
            --highest;
        }
        highest = std::max<std::size_t>(highest + (bottomIsCoded ? 1 : 0), 2);
        m_survey.layers = m_stackup.layers();
        if (m_survey.layers.size() >= highest) {
            return;
        }
        if (m_survey.layers.size() > 1) {
            m_problems.warn(0, Tr::tr("The comments list %1 layers, but the records use layer %2, which is taken as "
                                      "the bottom.")
                                   .arg(m_survey.layers.size())
                                   .arg(highest));
        }
        m_survey.layers.assign(highest, {});
    }

    RecordProblems& m_problems;
    Survey m_survey;
    Signature m_signature;
    StackupComments m_stackup;
    std::optional<Record> m_units;
    QString m_version;
    std::set<std::pair<std::string_view, int>> m_prefixedNames;
    std::vector<std::pair<std::string_view, std::string_view>> m_commentedAliases;
    std::bitset<100> m_layersUsed;
    std::size_t m_holes = 0;
    int m_image = primaryImage;
    bool m_usesRevisionA = false;
};

} // namespace

Survey surveyFile(std::string_view text, const OpenOptions& options, RecordProblems& problems,
                  const Progress& progress) {
    Surveyor surveyor(problems);
    RecordReader records(text);
    for (auto record = records.next(); record && !isEndOfJob(*record); record = records.next()) {
        surveyor.see(*record);
        records.reportTo(progress);
    }
    return surveyor.finish(options);
}

} // namespace coppertrace::ipc356
