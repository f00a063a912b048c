#include "core/formats/fab/layer_names.h"

#include <QRegularExpression>

namespace coppertrace::fab {
namespace {

struct NameRule {
    QRegularExpression pattern; // its one capture, if it has any, is a layer's number
    Role role;
    std::optional<Depth> depth;
    int outlineRank = 0;
};

NameRule nameRule(const char* pattern, Role role, std::optional<Depth> depth = {}, int outlineRank = 0) {
    return {QRegularExpression(QString::fromLatin1(pattern)), role, depth, outlineRank};
}

std::optional<int> numberMatching(const QRegularExpression& pattern, const QString& words) {
    std::optional<int> last;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(words)) {
        last = match.captured(match.lastCapturedIndex()).toInt();
    }
    return last;
}

// Protel and Altium, then OrCAD Layout, then EAGLE. The first rule that fits counts.
Meaning meaningOfExtension(const QString& extension) {
    static const std::array rules{
        nameRule("^(?:gtl|top|cmp)$", Role::Copper, Depth::Top),
        nameRule("^(?:gbl|bot|sol)$", Role::Copper, Depth::Bottom),
        nameRule(R"(^(?:g|gp|gl|in|ly|l)(\d\d?)l?$)", Role::Copper, Depth::Inner),
        nameRule("^(?:gnd|pwr)$", Role::Copper, Depth::Inner),
        nameRule("^(?:gts|smt|stc|tsm)$", Role::Mask, Depth::Top),
        nameRule("^(?:gbs|smb|sts|bsm)$", Role::Mask, Depth::Bottom),
        nameRule("^(?:gto|sst|plc|tsk)$", Role::Silk, Depth::Top),
        nameRule("^(?:gbo|ssb|pls|bsk)$", Role::Silk, Depth::Bottom),
        nameRule("^(?:gko|gml|oln|out|dim|mil|bor)$", Role::Outline, {}, 2),
        nameRule("^gm1?$", Role::Outline, {}, 1),
        nameRule(R"(^(?:g[tb][pa]|gp[tb]|g[dgm]\d+|sp[tb]|as[tb]|drd|fab|cr[cs]|[tb]sp|apr|apr_lib)$)", Role::Unused),
    };
    for (const NameRule& rule : rules) {
        if (const QRegularExpressionMatch match = rule.pattern.match(extension); match.hasMatch()) {
            Meaning meaning{
                .evidence = Evidence::Name, .role = rule.role, .depth = rule.depth, .outlineRank = rule.outlineRank};
            if (match.lastCapturedIndex() > 0) {
                meaning.innerNumber = match.captured(1).toInt();
            }
            meaning.isCountedApart = rule.role == Role::Copper && extension.startsWith(u"gp");
            meaning.hintsNegative = meaning.isCountedApart || extension == u"gnd" || extension == u"pwr";
            return meaning;
        }
    }
    return {};
}

// PADS: "art003" and "pgp002" are layers 3 and 2, and "sm001021" is the mask of layer 1.
Meaning meaningOfPadsName(const QString& stem) {
    static const QRegularExpression pattern(R"(^(art|pgp|sm|sst|ssb|smd|dd|adt|adb)(\d{2,6})$)");
    const QRegularExpressionMatch match = pattern.match(stem.toLower());
    if (!match.hasMatch()) {
        return {};
    }
    const QString kind = match.captured(1);
    const QString digits = match.captured(2);
    const int layer = digits.left(digits.size() % 3 == 0 ? 3 : 2).toInt();
    Meaning meaning{.evidence = Evidence::Name};
    if (kind == u"art" || kind == u"pgp") {
        meaning.role = Role::Copper;
        meaning.number = layer;
        meaning.hintsNegative = kind == u"pgp";
    } else if (kind == u"sm" || kind.startsWith(u"ss")) {
        meaning.role = kind == u"sm" ? Role::Mask : Role::Silk;
        meaning.depth = kind == u"sst" || (kind == u"sm" && layer == 1) ? Depth::Top : Depth::Bottom;
    }
    return meaning;
}

std::optional<Depth> sideInWords(const QString& words, bool isCopper) {
    static const QRegularExpression top(R"(\b(?:top|front|primary|prm|pri\b|comp(?:onent)?\b|cmp\b)|top\b)");
    static const QRegularExpression bottom(R"(\b(?:bot|btm|back\b|back(?:mask|silk)|secondary|sec\b)|bottom|bot\b)");
    static const QRegularExpression briefTop(R"(\b(?:f|t|a|smt|smc|sst|ssc|tslk|tsk|tsm|tmask|tsilk)\b)");
    static const QRegularExpression briefBottom(R"(\b(?:b|smb|sms|ssb|sss|bslk|bsk|bsm|bmask|bsilk)\b)");
    static const QRegularExpression kicadCopper(R"(\b([fb]) cu\b)");
    static const QRegularExpression solderSide(R"(\b(?:solder|sol|sold)(?: side)?$)");
    if (const QRegularExpressionMatch match = kicadCopper.match(words); match.hasMatch()) {
        return match.captured(1) == u"f" ? Depth::Top : Depth::Bottom;
    }
    // Where both occur, the later is the layer's and the earlier is the design's.
    const QString plain = QString(words).replace("stop", "mask");
    qsizetype topAt = plain.lastIndexOf(top);
    qsizetype bottomAt = plain.lastIndexOf(bottom);
    if (topAt == bottomAt) {
        topAt = isCopper ? -1 : plain.lastIndexOf(briefTop);
        bottomAt = plain.lastIndexOf(isCopper ? solderSide : briefBottom);
    }
    return topAt == bottomAt ? std::nullopt : std::optional(topAt > bottomAt ? Depth::Top : Depth::Bottom);
}

Meaning meaningOfCopperWords(const QString& words) {
    static const QRegularExpression absolute(
        R"(\b(?:l|ly|lyr|lay|layer|etchlayer|art|copper|cu|conductive|conductor|cond|route) (\d{1,3})\b|^(\d\d?)\b)");
    static const QRegularExpression inner(R"(\b(?:in|inr|int|inner|internal|intern|mid|group|sig|signal|)"
                                          R"((?:inner|mid|internal|signal) ?(?:layer|plane|copper)) (\d\d?)\b)");
    static const QRegularExpression plane(R"(\b(?:gnd|ground|pwr|power|vcc|vdd|plane|inner|intern|internal|signal)\b)");
    static const QRegularExpression copper(R"(copper|\bcu\b|\betch)");
    static const QRegularExpression negative(R"(\bneg(?:ative)?\b|internal plane)");
    static const QRegularExpression lastNumber(R"((\d\d?)$)");
    Meaning meaning{.evidence = Evidence::Name, .role = Role::Copper, .depth = sideInWords(words, true)};
    meaning.innerNumber = meaning.depth ? std::nullopt : numberMatching(inner, words);
    const bool namesLayer = !meaning.innerNumber || words.contains(QRegularExpression(R"(\b(?:l|lyr) \d)"));
    meaning.number = namesLayer ? numberMatching(absolute, words) : std::nullopt;
    meaning.hintsNegative = words.contains(negative);
    meaning.isCountedApart = words.contains(u"internal plane");
    if (!meaning.depth && !meaning.number && (meaning.innerNumber || words.contains(plane))) {
        meaning.depth = Depth::Inner;
        if (words.contains(u"intern copper")) { // pcb-rnd ends a name with the number of its group
            meaning.innerNumber = numberMatching(lastNumber, words);
        }
    }
    return meaning.depth || meaning.number || words.contains(copper) ? meaning : Meaning();
}

} // namespace

QString wordsOf(const QString& name) {
    static const QRegularExpression boundary(R"([^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L}))");
    return name.split(boundary, Qt::SkipEmptyParts).join(u' ').toLower();
}

Meaning meaningOfLayerName(const QString& name) {
    static const std::array rules{
        nameRule(
            R"(paste|cream|stencil|metal ?mask|glue|adhes|assem|\bass?y\b|\basm\b|\bas[tb]\b|\bsp[tbcs]\b|\bfab)"
            R"(|drawing|\bdwgs?\b|\bmap\b|guide|courtyard|crt ?yd|designator|dimensions|\bnotes?\b|document)"
            R"(|comment|\bcmts\b|\beco \d|\buser\b|margin|\bpads\b|pad master|\bpos\b|\b3 d\b|peel|carbon|coating)"
            R"(|\bv ?(?:cut|score)|stiffener|coverlay|back ?drill|drill legend|title|stack ?up|\bvias?\b|\bkeep ?out (?:top|bot))",
            Role::Unused),
        nameRule(R"(mask|resist\b|stop\b|\bmsk\b|\bsm[tbcs]?\b|\b[tb]sm\b|\b(?:top|bottom) solder\b)", Role::Mask),
        nameRule(R"(silk|legend|overlay|\b[tb]?slk\b|\bss[tbcs]?\b|\b[tb]sk\b|\bsymbol\b|\bposi\b|\bident\b)",
                 Role::Silk),
        nameRule(R"(outline|edge|profile|contour|boundary|border|board shape|^board$|^dimension$)", Role::Outline, {},
                 3),
        nameRule(R"(keep ?out|\bmill|\brout(?:e|ing)?$)", Role::Outline, {}, 2),
        nameRule(R"(\bmech(?:anical)?(?: 1)?$)", Role::Outline, {}, 1),
        nameRule(R"(\bmech|drill|\bdrl\b|\bholes?\b|\bn?pth\b|\bslots?\b)", Role::Unused),
    };
    const QString words = wordsOf(name);
    for (const NameRule& rule : rules) {
        if (words.contains(rule.pattern)) {
            return {.evidence = Evidence::Name,
                    .role = rule.role,
                    .depth = sideInWords(words, false),
                    .outlineRank = rule.outlineRank};
        }
    }
    return meaningOfCopperWords(words);
}

Meaning meaningOfFileName(const QString& name) {
    static const QRegularExpression plainExtension("^(?:gbr|ger|gb|gbx|grb|gerber|art|pho|phot|gdo|txt|spl)$");
    const qsizetype dot = name.lastIndexOf(u'.');
    const QString extension = dot < 0 ? QString() : name.mid(dot + 1).toLower();
    const QString stem = name.left(dot);
    if (const Meaning pads = meaningOfPadsName(stem); pads.evidence != Evidence::None) {
        return pads;
    }
    const Meaning byExtension = meaningOfExtension(extension);
    if (byExtension.evidence == Evidence::None) {
        return meaningOfLayerName(extension.contains(plainExtension) ? stem : name);
    }
    // A mechanical layer holds whatever its name says.
    const Meaning byStem = meaningOfLayerName(stem);
    return extension.startsWith(u"gm") && byStem.role == Role::Outline ? byStem : byExtension;
}

QStringList withoutDesignName(const QStringList& names) {
    QStringList bases;
    for (const QString& name : names) {
        bases << baseName(name);
    }
    QStringList shortNames;
    for (const QString& base : bases) {
        // The longest start that ends between two words and that most files have. It is no design's name if it is only
        // the first word of some layers' names.
        qsizetype length = 0;
        for (qsizetype end = 1; end <= base.lastIndexOf(u'.') + 1 && bases.size() > 1; ++end) {
            if (base[end - 1].isLetterOrNumber()) {
                continue;
            }
            const QStringView start = QStringView(base).first(end);
            const auto sharers =
                std::ranges::count_if(bases, [&](const QString& other) { return other.startsWith(start); });
            if (sharers * 4 <= bases.size() * 3) {
                break;
            }
            length = base[end - 1] == u'.' ? end - 1 : end;
        }
        const bool keepsMeaning = meaningOfFileName(base.mid(length)).evidence != Evidence::None;
        static const QRegularExpression layerWord(R"((?:layer|lyr|copper|inner|art|\bl)[\W_]$)",
                                                  QRegularExpression::CaseInsensitiveOption);
        shortNames << (keepsMeaning || !base.left(length).contains(layerWord) ? base.mid(length) : base);
    }
    return shortNames;
}

} // namespace coppertrace::fab
