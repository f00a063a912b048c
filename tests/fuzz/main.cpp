// libFuzzer's entry points. COPPERTRACE_FUZZ_TARGET names the parser.

#include "core/base/error.h"
#include "tests/fuzz/targets.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace {

using coppertrace::testing::FuzzTarget;
using coppertrace::testing::fuzzTargets;

const FuzzTarget& chosenTarget() {
    const char* name = std::getenv("COPPERTRACE_FUZZ_TARGET");
    const auto found = std::ranges::find(fuzzTargets(), name != nullptr ? name : "", &FuzzTarget::name);
    if (found == fuzzTargets().end()) {
        std::fputs("Set COPPERTRACE_FUZZ_TARGET to the name of a folder in tests/fuzz/seeds.\n", stderr);
        std::_Exit(2);
    }
    return *found;
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const FuzzTarget& target = chosenTarget();
    try {
        target.read(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    } catch (const coppertrace::Error& refusal) {
        if (refusal.message().isEmpty()) {
            std::abort();
        }
    }
    return 0;
}
