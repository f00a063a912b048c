#pragma once

#include "core/model/layer.h"

#include <QColor>

#include <vector>

namespace coppertrace {

struct Job;

// The colours of everything but copper. The default is for the dark theme.
struct Inks {
    QColor background{0x0d, 0x10, 0x14};
    QColor panel{0x15, 0x1b, 0x1f};
    QColor board{0x17, 0x25, 0x24};
    QColor edge{0xb8, 0xc2, 0xc9};
    QColor score{0xe6, 0xc3, 0x5c};
    QColor marking{0xc5, 0xa3, 0xf0};
    QColor part{0x8f, 0x9f, 0xab};
    QColor silkscreen{0xe4, 0xe8, 0xea};
    QColor mask{0xd9, 0x8c, 0xe8};
    QColor text{0xf2, 0xf5, 0xf7};
    QColor plate{0x1c, 0x22, 0x2a}; // behind text that floats over the board

    [[nodiscard]] static Inks light();
    // On white, for printing and for pictures in documents.
    [[nodiscard]] static Inks paper();

    [[nodiscard]] bool isLight() const { return background.lightness() > 127; }
    // Marks and lit nets have colours for a dark board. This gives the one to use on this background.
    [[nodiscard]] QColor legible(const QColor& colour) const;

    bool operator==(const Inks&) const = default;
};

// What is drawn of a job, and in which colours.
struct Appearance {
    struct Layer {
        QColor colour;
        bool visible = true;

        bool operator==(const Layer&) const = default;
    };

    std::vector<Layer> layers; // the panel's, from the top
    bool parts = true;
    bool labels = true;
    bool markings = true;
    bool maskOpenings = false;
    bool silkscreen = false;
    bool assembly = false;
    Inks inks;

    [[nodiscard]] static Appearance of(const Job& job);
    [[nodiscard]] std::vector<bool> visibleLayers() const;
    [[nodiscard]] bool namesParts() const { return labels && parts; }

    bool operator==(const Appearance&) const = default;
};

// For the first, second and further lit nets. They differ in lightness too, for colour-blind eyes.
[[nodiscard]] QColor litColour(int index);
[[nodiscard]] QColor sideColour(Side side);

// Near black or white, whichever reads better on the plate.
[[nodiscard]] QColor textOn(const QColor& plate);
[[nodiscard]] QColor withOpacity(QColor colour, double opacity);
[[nodiscard]] QColor blended(const QColor& from, const QColor& to, double fraction);

} // namespace coppertrace
