#include "core/formats/gerber/gerber_reader.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/interpreter.h"

namespace coppertrace::gerber {

bool isGerber(QByteArrayView bytes) {
    // A read-me may quote a command, but only after more prose than this.
    constexpr std::size_t maxStrayBytes = 100;
    constexpr int enoughOperations = 20;
    static constexpr std::array<std::string_view, 10> signs{"FSL",  "FST", "FSA", "FSD",   "MOIN",
                                                            "MOMM", "ADD", "TF.", "IPPOS", "IPNEG"};
    WordReader words(viewOf(bytes).substr(0, 65'536));
    std::size_t strayBytes = 0;
    std::uint32_t commentLine = 0;
    int operations = 0;
    while (const std::optional<Word> word = words.next()) {
        if (word->comment()) {
            commentLine = word->line;
        } else if (word->isExtended()) {
            if (std::ranges::any_of(signs, [&](std::string_view sign) { return word->text.starts_with(sign); })) {
                return true;
            }
        } else if (const std::optional<Codes> codes = splitCodes(word->text)) {
            // RS-274D has nothing but these. It is recognised so that the user is told why it cannot be read.
            operations += codes->hasCoordinates() && !codes->d.empty() ? 1 : 0;
        } else if (word->line != commentLine) {
            strayBytes += word->text.size();
        }
        if (strayBytes > maxStrayBytes) {
            return false;
        }
    }
    return operations >= enoughOperations;
}

Image readImage(QByteArrayView bytes, const QString& fileName, const Progress& progress, const Limits& limits) {
    constexpr std::size_t wordsPerReport = 8192;
    constexpr double parsingShare = 0.9;
    WordReader words(viewOf(bytes));
    Interpreter interpreter(limits);
    std::uint32_t line = 1;
    try {
        for (std::size_t count = 0; !interpreter.hasEnded(); ++count) {
            const std::optional<Word> word = words.next();
            if (!word) {
                break;
            }
            if (count % wordsPerReport == 0) {
                const double unread = static_cast<double>(words.rest().size()) / static_cast<double>(bytes.size());
                progress.report(parsingShare * (1 - unread));
            }
            line = word->line;
            interpreter.run(*word);
        }
        return interpreter.finish(words.rest(), progress.part(parsingShare, 1));
    } catch (const FatalProblem& problem) {
        throw Error(Tr::tr("%1, line %2: %3").arg(fileName, QString::number(line), problem.cause));
    }
}

} // namespace coppertrace::gerber
