#pragma once

#include <QString>

#include <span>
#include <string_view>

namespace coppertrace::testing {

// One parser, as the fuzzer and the tests that replay its findings call it.
struct FuzzTarget {
    std::string_view name; // also of its folders under seeds/ and findings/
    // Throws an Error for a refusal, and a std::logic_error for a result that breaks the model's rules.
    void (*read)(const QByteArray& bytes);
};

[[nodiscard]] std::span<const FuzzTarget> fuzzTargets();

// Of something in tests/fuzz, such as "seeds/ntd".
[[nodiscard]] QString fuzzPath(const QString& relative);

} // namespace coppertrace::testing
