#include "core/formats/fab/reports.h"

#include "core/formats/fab/file_guess.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace coppertrace::fab {
namespace {

enum class ReportKind : std::uint8_t {
    None,
    JobFile,
    LayerPairs,
    Extensions,
    AltiumDrills,
    AllegroParameters,
    AllegroRouteLog,
    PadsDrills
};

ReportKind kindOfReport(const QString& name, QByteArrayView bytes) {
    const QByteArrayView start = bytes.first(std::min<qsizetype>(bytes.size(), 1024));
    static constexpr auto signs = std::to_array<std::pair<const char*, ReportKind>>({
        {"Layer Pairs Export File", ReportKind::LayerPairs},
        {"File Extension Report", ReportKind::Extensions},
        {"NCDrill File Report", ReportKind::AltiumDrills},
        {"INTEGER-PLACES", ReportKind::AllegroParameters},
        {"NC DRILL Log", ReportKind::AllegroParameters},
        {"NC ROUTE Log", ReportKind::AllegroRouteLog},
        {"Drill Sizes Report", ReportKind::PadsDrills},
    });
    for (const auto& [sign, kind] : signs) {
        if (start.contains(QByteArrayView(sign))) {
            return kind;
        }
    }
    return name.endsWith(u".gbrjob", Qt::CaseInsensitive) ? ReportKind::JobFile : ReportKind::None;
}

QString textOfReport(const Input& file) {
    constexpr qsizetype longestReport = 1 << 20;
    return QString::fromUtf8(file.bytes.left(longestReport)).remove(u'\r');
}

QRegularExpression linePattern(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::MultilineOption);
}

void readJobFile(const QByteArray& bytes, Reports& reports) {
    const QJsonObject job = QJsonDocument::fromJson(bytes).object();
    reports.layerCount = job[u"GeneralSpecs"][u"LayerNumber"].toInt();
    const QJsonArray entries = job[u"FilesAttributes"].toArray();
    for (const QJsonValue entry : entries) {
        reports.jobEntries.insert(baseName(entry[u"Path"].toString()).toLower(),
                                  {entry[u"FileFunction"].toString().split(u','), entry[u"FilePolarity"].toString()});
    }
}

void readLayerPairs(const QString& text, Reports& reports) {
    for (const auto& match : linePattern(R"(DrillFile=([^|\n]*)\|DrillLayers=([^|\s]+))").globalMatch(text)) {
        const QStringList extensions = match.captured(2).toLower().split(u',');
        reports.drillEnds.insert(match.captured(1).toLower(), {extensions.first(), extensions.last()});
        if (extensions.size() > reports.copperExtensions.size()) {
            reports.copperExtensions = extensions;
        }
    }
}

// "Layer Pair : L2 to L7", and then a line for each of its files.
void readAltiumDrills(const QString& text, Reports& reports) {
    std::pair<QString, QString> ends;
    const auto pattern = linePattern(R"(^(?:ASCII .*File *: *(.*\S)|[\w ]+: *(.+) to (.*\S)) *$)");
    for (const auto& match : pattern.globalMatch(text)) {
        if (match.capturedLength(1) == 0) {
            ends = {match.captured(2), match.captured(3)};
        } else if (const QString name = match.captured(1).toLower(); !reports.drillEnds.contains(name)) {
            reports.drillEnds.insert(name, ends);
        }
    }
}

void readAllegroParameters(const QString& text, excellon::DrillHints& hints) {
    const auto valueOf = [&](const char* key) {
        return linePattern(QStringLiteral(R"(^\s*%1[ \t]+(\S+))").arg(QLatin1String(key))).match(text).captured(1);
    };
    QString format = valueOf("FORMAT");
    if (format.isEmpty()) {
        format = valueOf("INTEGER-PLACES") + u'.' + valueOf("DECIMAL-PLACES");
    }
    if (format.size() == 3 && format[0].isDigit() && format[2].isDigit()) {
        hints.wholeDigits = format[0].digitValue();
        hints.decimalDigits = format[2].digitValue();
        hints.metric = valueOf("OUTPUT-UNITS") == u"METRIC";
        hints.countsFromLeft = valueOf("SUPPRESS-LEAD-ZEROES") != u"YES";
    }
}

// These reports do not name their unit, but the sizes show it.
void addReportedTools(const std::map<int, std::pair<double, excellon::Plating>>& tools, excellon::DrillHints& hints) {
    const bool inMils = std::ranges::any_of(tools, [](const auto& tool) { return tool.second.first > 6.5; });
    const bool inInches = std::ranges::all_of(tools, [](const auto& tool) { return tool.second.first < 0.2; });
    for (const auto& [number, tool] : tools) {
        hints.tools[number] = {Length::fromMillimetres(tool.first * (inMils     ? 0.0254
                                                                     : inInches ? 25.4
                                                                                : 1)),
                               tool.second};
    }
}

} // namespace

bool isReport(const QString& name, QByteArrayView start) {
    return kindOfReport(name, start) != ReportKind::None;
}

Reports readReports(std::span<const Input> files) {
    Reports reports;
    for (const Input& file : files) {
        const ReportKind kind = kindOfReport(file.name, file.bytes);
        if (kind == ReportKind::JobFile) {
            readJobFile(file.bytes, reports);
        } else if (kind == ReportKind::LayerPairs) {
            readLayerPairs(textOfReport(file), reports);
        } else if (kind == ReportKind::AltiumDrills) {
            readAltiumDrills(textOfReport(file), reports);
        } else if (kind == ReportKind::Extensions) {
            const QString text = textOfReport(file);
            for (const auto& match : linePattern(R"(^\.(\w+) +(.*\S))").globalMatch(text)) {
                reports.layerNames.insert(match.captured(1).toLower(), match.captured(2));
            }
        }
    }
    return reports;
}

excellon::DrillHints drillHintsFor(const Input& drillFile, std::span<const Input> files) {
    using excellon::Plating;
    const auto stemOf = [](const QString& name) { return name.left(name.lastIndexOf(u'.')).toLower(); };
    const bool isRouteFile = drillFile.name.endsWith(u".rou", Qt::CaseInsensitive);
    excellon::DrillHints hints;
    std::map<int, std::pair<double, Plating>> tools;
    for (const Input& file : files) {
        const ReportKind kind = kindOfReport(file.name, file.bytes);
        const QString text = kind == ReportKind::None ? QString() : textOfReport(file);
        if (kind == ReportKind::AllegroParameters) {
            readAllegroParameters(text, hints);
        } else if (kind == ReportKind::AllegroRouteLog && isRouteFile) {
            readAllegroParameters(text, hints);
            for (const auto& match : linePattern(R"(^ *(\d{1,4}\.\d+) +T(\d+) *$)").globalMatch(text)) {
                tools[match.captured(2).toInt()] = {match.captured(1).toDouble(), Plating::Unstated};
            }
        } else if (kind == ReportKind::PadsDrills && stemOf(file.name) == stemOf(drillFile.name)) {
            for (const auto& match : linePattern(R"(^ *(\d+) +(\d{0,4}(?:\.\d+)?) +([x-]) )").globalMatch(text)) {
                tools[match.captured(1).toInt()] = {match.captured(2).toDouble(),
                                                    match.captured(3) == u"x" ? Plating::Plated : Plating::Unplated};
            }
        }
    }
    addReportedTools(tools, hints);
    return hints;
}

} // namespace coppertrace::fab
