#include "core/formats/fab/gerber_meaning.h"

#include "core/base/tr.h"
#include "core/formats/excellon/drill_survey.h"
#include "core/formats/fab/layer_names.h"
#include "core/formats/gerber/gerber_head.h"

#include <QRegularExpression>

namespace coppertrace::fab {
namespace {

// What follows a label, in each comment that starts with it.
QStringList commentValues(const gerber::Head& head, QStringView label) {
    QStringList values;
    for (const QString& comment : head.comments) {
        if (comment.startsWith(label, Qt::CaseInsensitive)) {
            values << comment.mid(label.size()).trimmed();
        }
    }
    return values;
}

Meaning meaningOfFunction(const QStringList& function, const gerber::Head& head) {
    const QString kind = function.value(0).toLower();
    // "Other" and "Drawing" are what some exporters write for any layer that they have no word for.
    if (kind.isEmpty() || kind == u"other" || kind == u"drawing") {
        return {};
    }
    Meaning meaning{.evidence = Evidence::Attribute};
    for (const QString& field : function.mid(1)) {
        if (field.startsWith(u"top", Qt::CaseInsensitive) || field.startsWith(u"bot", Qt::CaseInsensitive)) {
            meaning.depth = field.startsWith(u't', Qt::CaseInsensitive) ? Depth::Top : Depth::Bottom;
        } else if (field.compare(u"inr", Qt::CaseInsensitive) == 0) {
            meaning.depth = Depth::Inner;
        }
    }
    const bool isDrill = kind == u"plated" || kind == u"nonplated" || kind == u"mixedplating";
    if (kind == u"copper") {
        meaning.role = Role::Copper;
        if (const int number = function.value(1).mid(1).toInt(); number > 0) {
            meaning.number = number;
        }
    } else if (kind == u"soldermask" || kind == u"legend") {
        meaning.role = kind == u"legend" ? Role::Silk : Role::Mask;
    } else if (kind == u"profile" || (isDrill && head.apertureFunctions == QStringList{"Profile"})) {
        meaning.role = Role::Outline;
        meaning.outlineRank = 4;
    } else if (isDrill) {
        meaning.role = Role::Drill;
    }
    return meaning;
}

// Allegro lists what it put on a film, as "CLASS/SUBCLASS".
Meaning meaningOfAllegroFilm(const QStringList& layers, const Meaning& byName) {
    const auto listed = [&](const char* pattern) {
        return layers.filter(QRegularExpression(QLatin1String(pattern), QRegularExpression::CaseInsensitiveOption));
    };
    const QStringList copper = listed("^(?:ETCH|CONDUCTOR)/");
    const QStringList masks = listed("^PIN/SOLDERMASK_");
    const QStringList silk = listed("/(?:SILKSCREEN|AUTOSILK)_");
    const bool isDrawing =
        !listed("^(?:REF DES|PACKAGE GEOMETRY)/ASSEMBLY_|/NCLEGEND|/NCDRILL_|^PIN/PASTEMASK_").isEmpty();
    Meaning meaning{.evidence = Evidence::Comment};
    QString deciding;
    if (copper.size() == 1 && (byName.role == Role::Copper || (!isDrawing && masks.isEmpty() && silk.isEmpty()))) {
        deciding = copper.first();
        const QString name = deciding.section(u'/', 1);
        const Meaning byLayerName = meaningOfLayerName(name);
        meaning = byName.role == Role::Copper && (byName.number || !byLayerName.number) ? byName : byLayerName;
        meaning.evidence = Evidence::Comment;
        meaning.role = Role::Copper;
        meaning.layerName = name;
        if (name == u"TOP" || name == u"BOTTOM") {
            meaning.depth = name == u"TOP" ? Depth::Top : Depth::Bottom;
        }
    } else if (isDrawing || (byName.evidence != Evidence::None && byName.role != Role::Copper)) {
        return isDrawing && byName.role == Role::Copper
                   ? Meaning{.evidence = Evidence::Comment, .reason = Tr::tr("Its comments show that it is a drawing.")}
                   : Meaning();
    } else if (!masks.isEmpty() || !silk.isEmpty()) {
        deciding = (silk.isEmpty() ? masks : silk).first();
        meaning.role = silk.isEmpty() ? Role::Mask : Role::Silk;
        meaning.depth = deciding.endsWith(u"TOP") ? Depth::Top : Depth::Bottom;
    } else if (const QStringList outline = listed("^BOARD GEOMETRY/(?:DESIGN_)?OUTLINE$");
               !outline.isEmpty() && layers.size() <= 2) {
        deciding = outline.first();
        meaning.role = Role::Outline;
        meaning.outlineRank = 3;
    } else {
        return {};
    }
    meaning.reason = Tr::tr("A comment in it says \"%1\".").arg(deciding);
    return meaning;
}

Meaning meaningOfComments(const gerber::Head& head, const Meaning& byName) {
    if (const int order = commentValues(head, u"Layer_Physical_Order=").value(0).toInt();
        order > 0 && (byName.role == Role::Copper || byName.evidence == Evidence::None)) {
        Meaning meaning = byName;
        meaning.evidence = Evidence::Comment;
        meaning.role = Role::Copper;
        meaning.number = order;
        meaning.reason = Tr::tr("A comment in it says \"%1\".").arg("Layer_Physical_Order=" + QString::number(order));
        return meaning;
    }
    const QStringList layers = commentValues(head, u"Layer:");
    if (layers.value(0).contains(u'/')) {
        return meaningOfAllegroFilm(layers, byName);
    }
    // EasyEDA, DipTrace and EAGLE name the layer inside the file, which helps once the file has been renamed.
    for (const QString& name : {layers.value(0), head.layerName, head.imageName}) {
        Meaning meaning = byName.evidence == Evidence::None ? meaningOfLayerName(name) : Meaning();
        if (meaning.evidence != Evidence::None) {
            meaning.reason = Tr::tr("The file calls its layer \"%1\".").arg(name);
            return meaning;
        }
    }
    return {};
}

void addAltiumReports(Meaning& meaning, const QString& extension, const Reports& reports) {
    const QString name = reports.layerNames.value(extension);
    if (meaning.role == Role::Copper) {
        meaning.layerName = meaning.layerName.isEmpty() ? name : meaning.layerName;
        const qsizetype index = reports.copperExtensions.indexOf(extension);
        if (meaning.evidence == Evidence::Name && index >= 0 && reports.copperExtensions.last() == u"gbl") {
            meaning.evidence = Evidence::Comment;
            meaning.number = static_cast<int>(index) + 1;
            meaning.reason = Tr::tr("The report of layer pairs lists it as layer %1.").arg(index + 1);
        }
    } else if (extension.startsWith(u"gm") && meaning.evidence == Evidence::Name && !name.isEmpty()) {
        const Meaning described = meaningOfLayerName(name);
        meaning.role = described.role == Role::Outline ? Role::Outline : Role::Unused;
        meaning.outlineRank = described.outlineRank;
        meaning.reason = Tr::tr("The report of extensions calls it \"%1\".").arg(name);
    }
}

void addNetlistLayer(FileGuess& guess, std::span<const CopperLayer> netlistLayers) {
    Meaning& meaning = guess.meaning;
    const bool isCopper = meaning.role == Role::Copper;
    if ((!isCopper && meaning.evidence != Evidence::None) || meaning.evidence == Evidence::Attribute) {
        return;
    }
    const QString name =
        meaning.layerName.isEmpty() ? guess.shortName.left(guess.shortName.lastIndexOf(u'.')) : meaning.layerName;
    if (const std::optional<int> number = layerNamed(name, netlistLayers)) {
        const QString reason = Tr::tr("The netlist lists \"%1\" as layer %2.").arg(name, QString::number(*number));
        meaning.reason = meaning.evidence == Evidence::Comment ? meaning.reason + u' ' + reason : reason;
        meaning.evidence = Evidence::Comment;
        meaning.role = Role::Copper;
        meaning.number = number;
        meaning.depth = number == 1 ? Depth::Top : number == std::ssize(netlistLayers) ? Depth::Bottom : Depth::Inner;
        meaning.hintsNegative = meaning.hintsNegative || netlistLayers[*number - 1].negative;
    }
}

void guessPolarity(FileGuess& guess, const gerber::Head& head, const QString& inJobFile) {
    const QString attribute = head.attributes.value(".FilePolarity").value(0, inJobFile);
    const QString stated = attribute.isEmpty() ? commentValues(head, u"Mode:").value(0) : attribute;
    const bool statedNegative = stated.startsWith(u"neg", Qt::CaseInsensitive);
    StackFile& file = guess.file;
    if (statedNegative || head.inverted || stated.startsWith(u"pos", Qt::CaseInsensitive)) {
        file.negative = statedNegative || head.inverted;
        // With both marks, one may repeat the other or undo it. Some exporters call every file positive.
        const bool isUnclear = file.negative ? head.inverted && !stated.isEmpty() : guess.meaning.hintsNegative;
        file.polarity = isUnclear ? PolaritySource::Hinted : PolaritySource::Stated;
    } else if (guess.meaning.hintsNegative) {
        file.negative = true;
        file.polarity = PolaritySource::Hinted;
    }
}

} // namespace

std::optional<int> layerNamed(const QString& name, std::span<const CopperLayer> layers) {
    const auto keyOfName = [](const QString& text) { return wordsOf(text).remove(u' '); };
    const QString wanted = keyOfName(name);
    const auto isWanted = [&](const CopperLayer& layer) {
        constexpr qsizetype widthInTable = 12; // a name this long may have been cut to fit Allegro's table
        return layer.name.size() >= widthInTable ? wanted.startsWith(keyOfName(layer.name))
                                                 : wanted == keyOfName(layer.name);
    };
    if (wanted.isEmpty() || std::ranges::count_if(layers, isWanted) != 1) {
        return std::nullopt;
    }
    return static_cast<int>(std::ranges::find_if(layers, isWanted) - layers.begin()) + 1;
}

void guessGerberFile(FileGuess& guess, QByteArrayView bytes, const Reports& reports,
                     std::span<const CopperLayer> netlistLayers) {
    const gerber::Head head = gerber::readHead(bytes);
    const QString name = baseName(guess.file.name).toLower();
    const Reports::JobEntry inJobFile = reports.jobEntries.value(name);
    guess.drawsNothing = head.drawsNothing;
    guess.isMirrored = commentValues(head, u"Mirror:").value(0).startsWith(u"yes", Qt::CaseInsensitive);
    guess.byName = meaningOfFileName(guess.shortName);
    guess.byName.reason = guess.byName.evidence == Evidence::None ? Tr::tr("Nothing says what this file is.")
                          : guess.byName.role == Role::Unused
                              ? Tr::tr("By its name, it is a drawing or a layer that is not needed.")
                              : Tr::tr("Its name says so.");

    const bool statesFunction = head.attributes.contains(".FileFunction");
    const QStringList function = head.attributes.value(".FileFunction", inJobFile.function);
    Meaning& meaning = guess.meaning = meaningOfFunction(function, head);
    if (meaning.evidence != Evidence::None) {
        meaning.reason = (statesFunction ? Tr::tr("Its attribute says \"%1\".") : Tr::tr("The job file says \"%1\"."))
                             .arg(function.join(u','));
        meaning.depth = meaning.depth || meaning.role != guess.byName.role ? meaning.depth : guess.byName.depth;
        meaning.hintsNegative = guess.byName.hintsNegative;
    } else if (meaning = meaningOfComments(head, guess.byName); meaning.evidence == Evidence::None) {
        meaning = guess.byName;
        if (statesFunction && (meaning.role == Role::Copper || meaning.evidence == Evidence::None)) {
            meaning = {.evidence = Evidence::Attribute,
                       .reason = Tr::tr("Its attribute says \"%1\".").arg(function.join(u','))};
        }
    }
    if (meaning.role == Role::Drill) {
        guess.file.plating = excellon::platingOfFunction(function);
        guess.file.span = excellon::spanOfFunction(function);
    }
    addAltiumReports(meaning, name.section(u'.', -1), reports);
    addNetlistLayer(guess, netlistLayers);
    guessPolarity(guess, head, inJobFile.polarity);
}

} // namespace coppertrace::fab
