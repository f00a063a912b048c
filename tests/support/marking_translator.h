#pragma once

#include <QCoreApplication>
#include <QTranslator>

namespace coppertrace::testing {

// While it lives, all that goes through Tr::tr comes back with a mark in front.
class MarkingTranslator : public QTranslator {
public:
    static constexpr const char* mark = "{tr}";

    MarkingTranslator() { QCoreApplication::installTranslator(this); }

    [[nodiscard]] bool isEmpty() const override { return false; }
    [[nodiscard]] QString translate(const char* context, const char* text, const char* /*disambiguation*/,
                                    int /*count*/) const override {
        return qstrcmp(context, "Tr") == 0 ? mark + QString::fromUtf8(text) : QString();
    }
};

} // namespace coppertrace::testing
