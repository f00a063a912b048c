#pragma once

#include "core/formats/gerber/gerber_image.h"

#include <QImage>

namespace coppertrace {

// One Gerber file as it is written: white where it is dark, on black. The picture shows exactly `area`, which must not
// be empty. Anything thinner than `minPixels` is drawn that wide.
[[nodiscard]] QImage paintFilm(const gerber::Image& film, const Box& area, QSize size, double minPixels = 0);

} // namespace coppertrace
