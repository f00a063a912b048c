#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/open.h"
#include "core/model/lookup.h"

#include <QCommandLineParser>
#include <QJsonDocument>
#include <QTextStream>

namespace coppertrace::cli {
namespace {

std::vector<fab::LayerChoice> layerChoicesOf(const Invocation& call) {
    std::vector<fab::LayerChoice> choices;
    const auto choiceFor = [&choices](const QString& file) -> fab::LayerChoice& {
        const auto known = std::ranges::find(choices, file, &fab::LayerChoice::file);
        return known != choices.end() ? *known : choices.emplace_back(fab::LayerChoice{.file = file});
    };
    constexpr int maxLayers = 99;
    for (const QString& value : call.values("layer")) {
        const int layer = value.section(u'=', -1).toInt();
        if (!value.contains(u'=') || layer < 1 || layer > maxLayers) {
            throw Error(Tr::tr("--layer takes a file and a layer number, such as inner.gbr=2, not \"%1\".").arg(value));
        }
        choiceFor(value.section(u'=', 0, -2)).layer = LayerNumber{layer};
    }
    for (const bool negative : {true, false}) {
        for (const QString& file : call.values(negative ? "negative" : "positive")) {
            if (std::exchange(choiceFor(file).negative, negative) == !negative) {
                throw Error(Tr::tr("%1 cannot be both negative and positive.").arg(file));
            }
        }
    }
    return choices;
}

} // namespace

Invocation::Invocation(const QCommandLineParser& parser, QTextStream& out, QTextStream& messages)
    : m_parser(parser), m_out(out), m_messages(messages) {}

bool Invocation::has(const QString& option) const {
    return m_parser.isSet(option);
}

QString Invocation::value(const QString& option) const {
    return m_parser.value(option);
}

QString Invocation::requiredValue(const QString& option) const {
    if (!has(option)) {
        throw Error(Tr::tr("The option %1 is needed.").arg((option.size() == 1 ? "-" : "--") + option));
    }
    return value(option);
}

QStringList Invocation::values(const QString& option) const {
    return m_parser.values(option);
}

std::optional<Length> Invocation::millimetres(const QString& option) const {
    constexpr double longest = 10'000;
    if (!has(option)) {
        return std::nullopt;
    }
    bool isNumber = false;
    const double number = value(option).toDouble(&isNumber);
    if (!isNumber || !(number >= 0 && number <= longest)) {
        throw Error(Tr::tr("--%1 takes millimetres, such as 0.5, not \"%2\".").arg(option, value(option)));
    }
    return Length::fromMillimetres(number);
}

std::optional<qsizetype> Invocation::choice(const QString& option, const QStringList& allowed) const {
    if (!has(option)) {
        return std::nullopt;
    }
    const qsizetype position = allowed.indexOf(value(option).toLower());
    if (position < 0) {
        throw Error(Tr::tr("--%1 takes one of %2, not \"%3\".").arg(option, allowed.join(u", "), value(option)));
    }
    return position;
}

QStringList Invocation::files() const {
    return m_parser.positionalArguments();
}

OpenOptions Invocation::openOptions() const {
    OpenOptions options{.exporter = value("exporter"), .encoding = value("encoding"), .members = values("member")};
    options.withoutArtwork = has("no-artwork");
    options.layerChoices = layerChoicesOf(*this);
    QStringList formatKeys;
    for (const FileFormat& format : allFileFormats()) {
        formatKeys.append(keyOf(format));
    }
    if (const auto format = choice("format", formatKeys)) {
        options.format = allFileFormats().at(*format);
    }
    if (const auto units = choice("units", {"inch", "mm"})) {
        options.units = *units == 0 ? FileUnits::Inch : FileUnits::Millimetre;
    }
    if (const auto counts = choice("repeat-counts", {"total", "extra"})) {
        options.repeatCounts = *counts == 0 ? RepeatCounts::Total : RepeatCounts::Extra;
    }
    return options;
}

Job Invocation::openJobQuietly() const {
    const OpenOptions options = openOptions();
    Job job = coppertrace::openJob(files().mid(0, 1) + values("with"), options);
    // A netlist opens even where its artwork is refused, but a script must not miss that its options had no effect.
    if (!options.layerChoices.empty() && !job.artwork) {
        QStringList lines{Tr::tr("--layer, --negative and --positive need artwork, and none was read.")};
        for (const Diagnostic& diagnostic : job.diagnostics) {
            if (diagnostic.severity != Severity::Note && diagnostic.source == SourceLine()) {
                lines << diagnostic.message;
            }
        }
        throw Error(lines.join(u' '));
    }
    return job;
}

Job Invocation::openJob() const {
    Job job = openJobQuietly();
    reportProblems(job);
    return job;
}

Job Invocation::openOtherJob(const QString& path) const {
    Job job = coppertrace::openJob({path});
    reportProblems(job);
    return job;
}

void Invocation::reportProblems(const Job& job) const {
    constexpr qsizetype maxTold = 10;
    qsizetype count = 0;
    for (const Diagnostic& diagnostic : job.diagnostics) {
        if (diagnostic.severity != Severity::Note && ++count <= maxTold) {
            showMessage(toText(job, diagnostic));
        }
    }
    if (count > maxTold) {
        showMessage(Tr::tr("And %n more problem(s); the info command lists them all.", nullptr, count - maxTold));
    }
}

const Image& Invocation::image(const Job& job) const {
    if (!has("image")) {
        return job.primaryImage();
    }
    bool isNumber = false;
    const int number = value("image").toInt(&isNumber);
    if (!isNumber) {
        throw Error(Tr::tr("--image takes a number, not \"%1\".").arg(value("image")));
    }
    return resolveImage(job, number);
}

bool Invocation::wantsJson() const {
    return has("json");
}

void Invocation::print(const QJsonObject& object) const {
    m_out << QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)) << '\n';
}

void Invocation::printTable(const QList<QStringList>& rows) const {
    for (const QString& line : alignedLines(rows)) {
        printLine(line);
    }
}

void Invocation::printLine(const QString& line) const {
    m_out << line << '\n';
}

void Invocation::showMessage(const QString& message) const {
    m_messages << message << Qt::endl;
}

} // namespace coppertrace::cli
