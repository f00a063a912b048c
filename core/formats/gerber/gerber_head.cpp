#include "core/formats/gerber/gerber_head.h"

#include "core/formats/gerber/attributes.h"
#include "core/formats/gerber/word_reader.h"
#include "core/input/lines.h"

namespace coppertrace::gerber {

Head readHead(QByteArrayView bytes) {
    constexpr qsizetype headSize = 65'536;
    constexpr int enoughDrawn = 20;
    Head head;
    WordReader words(viewOf(bytes).substr(0, headSize));
    int drawn = 0;
    for (std::optional<Word> word = words.next(); word && drawn < enoughDrawn; word = words.next()) {
        const std::optional<std::string_view> comment = word->comment();
        if (const auto attribute = comment ? attributeInComment(*comment) : parseAttribute(word->text)) {
            if (attribute->kind == 'F') {
                head.attributes.insert(toQString(attribute->name), attribute->fields());
            } else if (attribute->kind == 'A' && attribute->name == ".AperFunction") {
                head.apertureFunctions << attribute->fields().value(0);
            }
        } else if (comment) {
            head.comments << toQString(*comment).simplified();
        } else if (!word->isExtended()) {
            const std::int64_t code = parseInteger(splitCodes(word->text).value_or(Codes()).d).value_or(0);
            drawn += code == 1 || code == 3 ? 1 : 0;
        } else if (word->text.starts_with("IP")) {
            head.inverted = containsAnyCase(word->text, "NEG");
        } else if (word->text.starts_with("LN") && head.layerName.isEmpty()) {
            head.layerName = toQString(trimmed(word->text.substr(2)));
        } else if (word->text.starts_with("IN")) {
            head.imageName = toQString(trimmed(word->text.substr(2)));
        }
    }
    head.apertureFunctions.removeDuplicates();
    head.drawsNothing = drawn == 0 && bytes.size() <= headSize;
    return head;
}

} // namespace coppertrace::gerber
