#pragma once

#include "core/geometry/shape.h"
#include "core/model/ids.h"
#include "core/model/layer.h"

namespace coppertrace {

enum class FeatureKind : std::uint8_t {
    Pad,
    Track,
    Pour,   // also lettering and other free shapes on copper
    Barrel, // the wall of a plated hole, on a layer where it has no pad; only in a CopperMap
};

enum class Certainty : std::uint8_t {
    Stated,   // the file gives this very shape
    Bounding, // the file gives a rectangle that may stand for a round, oval or rounded pad
    Assumed,  // ours: a pad with no size, an inner-layer annulus. Never proves a fault
};

// One piece of copper on one layer.
struct Feature {
    Shape shape;
    LayerNumber layer;
    FeatureKind kind = FeatureKind::Track;
    Certainty certainty = Certainty::Stated;
    bool netInferred = false; // the net is our deduction, not the file's word
    NetId net;                // none for isolated pads and for artwork
    PointId point;            // for pads and barrels
    Id<Shape> penPath;        // for a track drawn with a pen that is not round; see Board::centreline
    SourceLine source;
};

enum class ArtworkKind : std::uint8_t { MaskOpening, Silkscreen, Assembly };

// A shape on a layer that is not copper. A segment or arc of no width is a hairline.
struct Artwork {
    Shape shape;
    ArtworkKind kind = ArtworkKind::Silkscreen;
    Side side = Side::Top;
};

// A layer as the file draws it, where copper is absent. A CopperMap holds the copper that results.
struct NegativePlane {
    struct Step {
        Shape shape;
        bool restoresCopper = false;
    };

    LayerNumber layer;
    std::vector<Ring> extent;    // the copper before the first step
    std::vector<Step> steps;     // in file order
    std::vector<Point> thermals; // holes marked as joined, whatever the shapes say
    SourceLine source;
};

} // namespace coppertrace
