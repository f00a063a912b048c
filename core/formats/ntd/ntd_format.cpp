#include "core/formats/ntd/ntd_format.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/common/text_job.h"
#include "core/formats/ntd/ntd_layers.h"

#include <unordered_map>

namespace coppertrace {
namespace {

enum class NtdType : std::uint8_t { Comment, Units, Sorted, Layer, Signal, Extension, Unknown };

// One line. A spreadsheet that saves the file again adds quotes and empty cells, and may change the separator.
class NtdRecord {
public:
    explicit NtdRecord(std::string_view line) {
        const std::size_t first = line.find_first_of(",;\t");
        m_separator = first == std::string_view::npos ? ',' : line[first];
        m_type = unquoted(line.substr(0, first));
        m_rest = first == std::string_view::npos ? std::string_view() : line.substr(first + 1);
        while (!m_rest.empty() && (m_rest.back() == m_separator || isBlank(m_rest.back()) || endsInEmptyQuotes())) {
            m_rest.remove_suffix(m_rest.back() == '"' ? 2 : 1);
        }
    }

    [[nodiscard]] bool isEmpty() const { return m_type.empty() && m_rest.empty(); }

    [[nodiscard]] NtdType type() const {
        constexpr std::array<std::string_view, 6> words{"Comment", "Units", "Sorted", "Layer", "Signal", "Extension"};
        constexpr std::array<std::string_view, 6> letters{"C", "Units", "Sorted", "L", "S", "E"};
        for (std::size_t i = 0; i < words.size(); ++i) {
            if (equalsAnyCase(m_type, letters[i]) || equalsAnyCase(m_type, words[i])) {
                return static_cast<NtdType>(i);
            }
        }
        return NtdType::Unknown;
    }

    // Fields come off the right, since a net's name may hold the separator.
    std::string_view takeLast() {
        const std::size_t split = m_rest.rfind(m_separator);
        const std::string_view field = m_rest.substr(split + 1);
        m_rest = m_rest.substr(0, split == std::string_view::npos ? 0 : split);
        return unquoted(field);
    }

    [[nodiscard]] std::string_view rest() const { return unquoted(m_rest); }

private:
    [[nodiscard]] bool endsInEmptyQuotes() const {
        return m_rest.size() > 2 && m_rest.ends_with("\"\"") && m_rest[m_rest.size() - 3] == m_separator;
    }

    static std::string_view unquoted(std::string_view field) {
        field = trimmed(field);
        const bool quoted = field.size() >= 2 && field.front() == '"' && field.back() == '"';
        return quoted ? trimmed(field.substr(1, field.size() - 2)) : field;
    }

    std::string_view m_type;
    std::string_view m_rest;
    char m_separator = ',';
};

constexpr Length englishUnit = Length::fromNanometres(2540);
constexpr Length ntdMetricUnit = Length::fromMicrometres(1);

std::optional<Length> unitNamed(std::string_view name) {
    const QString words = toQString(name).simplified().toLower();
    if (words == "english mils") {
        return englishUnit * 10;
    }
    return words == "english"  ? std::optional(englishUnit)
           : words == "metric" ? std::optional(ntdMetricUnit)
                               : std::nullopt;
}

class NtdReader {
public:
    NtdReader(std::string_view text, const QString& name, const OpenOptions& options) : m_text(text) {
        resolveUnit(name, options);
    }

    Job read(const Progress& progress) {
        LineReader lines(m_text);
        while (const auto line = lines.next()) {
            readLine(*line);
            if (line->number % 8192 == 1) {
                progress.report(lines.fractionRead());
            }
        }
        ntd::Layers::Stack stack = m_layers.stack();
        for (Feature& track : m_board.features) {
            track.layer = stack.numbers[track.layer.index()];
        }
        m_job.layers = std::move(stack.layers);
        m_board.layerCount = m_job.layerCount();
        m_job.images = {{1, m_job.boards.add(std::move(m_board)), {}}};
        return std::move(m_job);
    }

    RecordProblems& problems() { return m_problems; }

private:
    void resolveUnit(const QString& name, const OpenOptions& options) {
        LineReader lines(m_text);
        auto line = lines.next();
        while (line && NtdRecord(line->text).type() != NtdType::Units) {
            line = lines.next();
        }
        const std::string_view units = line ? NtdRecord(line->text).rest() : std::string_view();
        m_statedUnit = unitNamed(units);
        if (options.units) {
            const bool isMils = m_statedUnit > englishUnit;
            m_unit = *options.units == FileUnits::Millimetre ? ntdMetricUnit : englishUnit * (isMils ? 10 : 1);
        } else if (m_statedUnit) {
            m_unit = *m_statedUnit;
        } else if (line) {
            throw Error(Tr::tr("%1, line %2: the units \"%3\" are not known. Choose inches or millimetres (--units).")
                            .arg(name, QString::number(line->number), excerptForMessage(units)));
        } else {
            m_problems.warn(0, Tr::tr("There is no Units record, so steps of 0.0001 inch are assumed."));
        }
    }

    void readLine(const Line& line) {
        NtdRecord record(line.text);
        const NtdType type = record.type();
        if (type == NtdType::Signal || type == NtdType::Extension) {
            readTrack(record, type == NtdType::Signal, line);
        } else if (type == NtdType::Layer) {
            readLayer(record, line);
        } else if (type == NtdType::Units && unitNamed(record.rest()) != m_statedUnit) {
            m_problems.skipped(line, Tr::tr("A file can have only one kind of units."));
        } else if (type == NtdType::Units || type == NtdType::Sorted) {
            m_job.properties.push_back({type == NtdType::Units ? "Units" : "Sorted", toQString(record.rest())});
        } else if (type == NtdType::Unknown && !record.isEmpty()) {
            m_end.reset();
            if (m_job.properties.empty() && m_board.features.empty()) {
                m_problems.note(line.number, Tr::tr("The text above the first record is ignored."));
            } else {
                m_problems.skipped(line, Tr::tr("The record type is not known."));
            }
        }
    }

    void readLayer(NtdRecord record, const Line& line) {
        const std::string_view type = record.takeLast();
        const auto index = record.rest().empty() ? std::nullopt : m_layers.indexOf(record.rest());
        if (!index || !m_layers.declare(*index, type)) {
            m_problems.skipped(line, Tr::tr("It needs a layer and one of the types Component, Solder, Signal, Plane, "
                                            "Power and Ground."));
        }
    }

    std::optional<Length> takeLength(NtdRecord& record) const {
        constexpr std::int64_t largest = 9'999'999;
        const auto value = parseInteger(record.takeLast());
        return value && *value >= -largest && *value <= largest ? std::optional(m_unit * *value) : std::nullopt;
    }

    std::optional<Point> takePoint(NtdRecord& record) const {
        const auto y = takeLength(record);
        const auto x = takeLength(record);
        return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
    }

    void readTrack(NtdRecord record, bool isSignal, const Line& line) {
        const auto width = takeLength(record);
        const std::string_view layerKey = record.takeLast();
        const auto end = takePoint(record);
        const auto start = isSignal ? takePoint(record) : m_end;
        const std::string_view name = record.rest();
        m_end.reset();
        if (!width || *width < Length() || !end || layerKey.empty() || (isSignal && !start)) {
            m_problems.skipped(line, Tr::tr("A coordinate, the layer or the width is missing or not a whole number."));
        } else if (!start || (!isSignal && !name.empty() && name != m_name)) {
            m_problems.skipped(line, Tr::tr("It continues a record that is missing or was skipped."));
        } else if (const auto layer = m_layers.indexOf(layerKey)) {
            m_name = isSignal ? name : m_name;
            m_end = end;
            m_board.features.push_back({.shape = Shape::line(*start, *end, *width),
                                        .layer = {static_cast<int>(*layer) + 1}, // until the stack is known
                                        .net = netNamed(m_name),
                                        .source = {line.number}});
        } else {
            m_problems.skipped(line, Tr::tr("There are more than %1 layers.").arg(ntd::Layers::most));
        }
    }

    NetId netNamed(std::string_view name) {
        if (name.empty() || equalsAnyCase(name, "N/C")) {
            return {};
        }
        NetId& net = m_nets[name];
        net = net ? net : m_board.nets.add({.name = toQString(name)});
        return net;
    }

    std::string_view m_text;
    RecordProblems m_problems;
    Job m_job;
    Board m_board;
    ntd::Layers m_layers;
    std::unordered_map<std::string_view, NetId> m_nets;
    std::optional<Length> m_statedUnit;
    Length m_unit = englishUnit;
    std::string_view m_name;
    std::optional<Point> m_end; // where an Extension would start
};

} // namespace

// An NTD states its own units, which an override of the netlist's must not touch.
void NtdFormat::addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const {
    OpenOptions ownUnits = options;
    ownUnits.units.reset();
    SingleFileFormat::addTo(job, std::move(files), ownUnits, progress);
}

bool NtdFormat::complements(const Job& job) const {
    return job.sources.front().format.traits.takesCompanions &&
           std::ranges::count(job.boardOf(job.primaryImage()).features, FeatureKind::Track, &Feature::kind) == 0;
}

bool NtdFormat::recognises(QByteArrayView bytes) const {
    const QByteArray sample = textSample(bytes, recognitionSample);
    if (looksBinary(sample)) {
        return false;
    }
    LineReader lines(viewOf(sample));
    while (const auto line = lines.next()) {
        NtdRecord record(line->text);
        if (record.type() == NtdType::Units && unitNamed(record.rest())) {
            return true;
        }
        if (record.type() == NtdType::Signal && parseInteger(record.takeLast()) && !record.takeLast().empty() &&
            parseInteger(record.takeLast()) && parseInteger(record.takeLast())) {
            return true;
        }
    }
    return false;
}

Job NtdFormat::readFile(Input input, const OpenOptions& options, const Progress& progress) const {
    const DecodedText text = decodeText(std::move(input.bytes), options.encoding);
    NtdReader reader(text.view(), input.name, options);
    Job job = reader.read(progress);
    if (job.boards.front().features.empty()) {
        throw Error(Tr::tr("%1 has no NTD Signal record that can be read. %2")
                        .arg(input.name, reader.problems().firstCause())
                        .trimmed());
    }
    finishTextJob(job, {input.path, input.name, ntdFormat, "generic"}, text, reader.problems());
    return job;
}

} // namespace coppertrace
