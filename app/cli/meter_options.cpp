#include "app/cli/meter_options.h"

#include "app/cli/output.h"
#include "app/cli/search_output.h"
#include "core/analysis/meter/reading_text.h"
#include "core/analysis/resistance/copper_stack.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"

namespace coppertrace::cli {
namespace {

// A pin's name may fit pads of several nets, and a place may have a point on each side.
PointId meteredPointOf(const Job& job, const Image& image, std::span<const NetOrPad> nets, const QString& name) {
    const Board& board = job.boardOf(image);
    std::vector<PointOnPanel> places;
    if (const auto coordinate = name.startsWith(u'@') ? parseCoordinate(name) : std::nullopt) {
        places = pointsNearest(job, *coordinate);
    }
    for (const PointId point : board.derived<NameIndex>().pins(name)) {
        places.push_back({image.number, point});
    }
    if (places.empty()) {
        places = resolvePoints(job, image, {name});
    }
    std::erase_if(places, [&](PointOnPanel place) {
        return place.image != image.number || std::ranges::count(nets, NetOrPad::of(board, place.point)) == 0;
    });
    if (places.empty()) {
        throw Error(Tr::tr("\"%1\" is on none of the shorted nets of image %2.").arg(name).arg(image.number));
    }
    // Pads of one name that lie apart have different resistances to the short.
    const TestPoint& first = board.points[places.front().point];
    if (std::ranges::any_of(places, [&](PointOnPanel place) {
            const TestPoint& other = board.points[place.point];
            return other.net != first.net || distance(other.position, first.position) > 10_mm;
        })) {
        throw Error(Tr::tr("\"%1\" fits several points. Name one by its place, as @x,y,layer.").arg(name));
    }
    return places.front().point;
}

// A script may pass any number, and a person what the meter shows.
std::optional<double> readingValueOf(const QString& text, ReadingKind kind) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (isNumber && kind == ReadingKind::Resistance && number >= overRangeOhms) {
        return overRangeOhms;
    }
    // Noise can take a dead short's reading a little below zero.
    if (isNumber && kind == ReadingKind::Resistance && number > -0.01) {
        return std::max(number, 0.0);
    }
    return parseReading(text, kind);
}

QJsonValue probePairJson(const Job& job, const Image& image, const std::optional<ProbePair>& pair) {
    return pair ? QJsonObject{{"a", probeJson(job, image, pair->a)}, {"b", probeJson(job, image, pair->b)}}
                : QJsonValue();
}

QJsonValue numberOrNull(std::optional<double> value) {
    return value ? QJsonValue(*value) : QJsonValue();
}

} // namespace

QList<QCommandLineOption> meterOptions() {
    return {{"meter", Tr::tr("Which kind of reading to ask for: ohms (the default) or volts."), "KIND"},
            {"resolution", Tr::tr("The meter's resolution: 0.001 ohm or 0.00001 volt by default."), "X"},
            {"reading", Tr::tr("A four-wire resistance between two points. Repeatable."), "\"P Q OHMS\""},
            {"drive", Tr::tr("A current that goes in at P and out at Q, through the short."), "\"P Q AMPS\""},
            {"voltage", Tr::tr("P against Q while that current flows, with its sign. Repeatable."), "\"P Q VOLTS\""},
            {"thickness", Tr::tr("The copper's thickness where the file gives none: 0.035 by default."), "MM"}};
}

MeterSetup meterSetupOf(const Invocation& call, const Job& job, const Image& image, std::span<const NetOrPad> nets) {
    const Length thickness = call.millimetres("thickness").value_or(usualCopperThickness);
    if (thickness < 0.001_mm || thickness > 1_mm) {
        throw Error(Tr::tr("--thickness takes millimetres, from 0.001 to 1."));
    }
    const bool wantsVolts = call.choice("meter", {"ohms", "volts"}).value_or(call.has("drive") ? 1 : 0) == 1;
    MeterSetup setup{.mode = wantsVolts ? MeterMode::Volts : MeterMode::Ohms, .stack = copperStackOf(job, thickness)};
    if (call.has("resolution")) {
        setup.resolution =
            parseReading(call.value("resolution"), wantsVolts ? ReadingKind::Voltage : ReadingKind::Resistance);
        if (!(setup.resolution > 0.0 && setup.resolution < overRangeOhms)) {
            throw Error(
                Tr::tr("--resolution takes ohms or volts above zero, not \"%1\".").arg(call.value("resolution")));
        }
    }
    if (call.values("drive").size() > 1) {
        throw Error(Tr::tr("Give --drive once. All voltages are taken under that one current."));
    }
    for (const auto& [option, kind] :
         {std::pair("reading", ReadingKind::Resistance), std::pair("drive", ReadingKind::Drive),
          std::pair("voltage", ReadingKind::Voltage)}) {
        for (const QString& text : call.values(option)) {
            const QStringList words = text.simplified().split(u' ');
            const auto value = words.size() < 3 ? std::nullopt : readingValueOf(words.mid(2).join(u' '), kind);
            if (!value) {
                throw Error(Tr::tr("--%1 takes two points and a value, such as \"U1-3 C2-1 41.2m\", not \"%2\".")
                                .arg(QLatin1String(option), text));
            }
            setup.readings.push_back(
                {kind, meteredPointOf(job, image, nets, words[0]), meteredPointOf(job, image, nets, words[1]), *value});
        }
    }
    return setup;
}

void addMeterJson(const Job& job, const Image& image, const MeterSetup& setup, const MeterAdvice& advice,
                  QJsonObject& object) {
    QJsonValue drive;
    if (advice.drive) {
        QJsonObject points = probePairJson(job, image, advice.drive->points).toObject();
        points.insert("safe_amps", advice.drive->safeAmps);
        points.insert("voltage_limit", numberOrNull(advice.drive->voltageLimit));
        drive = points;
    }
    QJsonValue disagreeing;
    if (advice.disagreeing) {
        const MeterReading& reading = setup.readings[*advice.disagreeing];
        disagreeing = QJsonObject{
            {"a", pointJson(job, image, reading.a)}, {"b", pointJson(job, image, reading.b)}, {"value", reading.value}};
    }
    object.insert("status", keyOf(advice.status));
    object.insert("message", advice.message);
    object.insert("next_reading", probePairJson(job, image, advice.next));
    object.insert("drive", drive);
    object.insert("disagreeing", disagreeing);
    object.insert("too_coarse", advice.tooCoarse);
    object.insert("bridge_ohms", numberOrNull(advice.bridgeOhms));
    object.insert("warnings", QJsonArray::fromStringList(advice.warnings));
}

void printMeterAdvice(const Invocation& call, const Job& job, const Image& image, const MeterAdvice& advice) {
    call.printLine();
    if (advice.drive && !advice.drive->running) {
        call.printLine(Tr::tr("Feed %1 in at %2 and out at %3, and give that as --drive.")
                           .arg(readingText(advice.drive->suggestedAmps, ReadingKind::Drive),
                                probeText(job, image, advice.drive->points.a),
                                probeText(job, image, advice.drive->points.b)));
    }
    for (const QString& warning : advice.warnings) {
        call.printLine(warning);
    }
    call.printLine(advice.message);
    if (advice.next) {
        call.printLine(Tr::tr("Next reading: %1 against %2")
                           .arg(probeText(job, image, advice.next->a), probeText(job, image, advice.next->b)));
    }
}

} // namespace coppertrace::cli
