#include "core/analysis/resistance/copper_stack.h"

namespace coppertrace {
namespace {

constexpr Length usualBoardThickness = 1.6_mm;

// Exporters write zero, or the wrong unit, where the designer gave no stack.
bool isBetween(std::optional<Length> value, Length least, Length most) {
    return value && *value >= least && *value <= most;
}

} // namespace

CopperStack copperStackOf(const Job& job, Length setting) {
    CopperStack stack;
    bool hasSpacing = true;
    for (const CopperLayer& layer : job.layers) {
        stack.thickness.push_back(isBetween(layer.thickness, 0.005_mm, 0.5_mm) ? *layer.thickness : setting);
        if (&layer != &job.layers.back()) {
            hasSpacing = hasSpacing && isBetween(layer.dielectricBelow, 0.01_mm, 10_mm);
            stack.spacing.push_back(layer.dielectricBelow.value_or(Length()) + stack.thickness.back());
        }
    }
    if (!hasSpacing) {
        stack.spacing.clear();
    }
    return stack;
}

Length thicknessOf(const CopperStack& stack, LayerNumber layer) {
    return layer.index() < stack.thickness.size() ? stack.thickness[layer.index()] : usualCopperThickness;
}

Length spacingBelow(const CopperStack& stack, LayerNumber layer, int layerCount) {
    return layer.index() < stack.spacing.size() ? stack.spacing[layer.index()]
                                                : usualBoardThickness / std::max(layerCount - 1, 1);
}

} // namespace coppertrace
