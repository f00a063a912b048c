#pragma once

#include "core/formats/gerber/gerber_reader.h"

#include <exception>

namespace coppertrace::gerber {

// Scales about the origin, and then places.
struct Transform {
    Placement placement;
    double scale = 1;

    [[nodiscard]] Point apply(Point point) const;
    [[nodiscard]] Shape apply(const Shape& shape) const;
    [[nodiscard]] Transform then(const Transform& outer) const;
};

// Ends the reading, where any other problem only skips a command.
struct FatalProblem : std::exception {
    explicit FatalProblem(QString text) : cause(std::move(text)) {}

    QString cause;
};

// Collects objects, and keeps blocks and repeats as references until the end, so that a file that would be too large is
// refused before anything is copied. Throws FatalProblem where a limit is passed.
class ImageBuilder {
public:
    // One use of a block: a flash of a block aperture, or a step and repeat.
    struct Use {
        std::size_t block = 0;
        Transform transform;
        bool flipsPolarity = false;
        Id<Attributes> attributes; // for objects that name no net themselves
        std::int64_t columns = 1;
        std::int64_t rows = 1;
        Point step;
    };

    explicit ImageBuilder(const Limits& limits);

    // These three add an object. Its shapes come first, and an object with none is left out.
    void addShape(Shape shape);
    [[nodiscard]] Id<Shape> addPenPath(Shape path) { return m_penPaths.add(std::move(path)); }
    void addObject(Object object);

    void openBlock();
    [[nodiscard]] std::size_t closeBlock();
    void use(const Use& use);

    // No block may be open.
    [[nodiscard]] Image finish(Angle rotation, Table<Attributes> attributes, const Progress& progress);

private:
    // Of a block as it would be written out.
    struct Size {
        double shapes = 0;
        double vertices = 0;
        double reach = 0; // in nanometres from the origin
        std::size_t nesting = 0;
    };
    struct Block {
        std::vector<Object> objects;
        std::vector<Shape> shapes;
        std::vector<std::pair<std::size_t, Use>> uses; // each after so many objects
        Size size;
    };

    void requireWithinLimits(const Size& size) const;
    void writeOut(const Use& use, Image& image, const Progress& progress) const;
    void copyObject(const Block& block, Object object, const Use& use, Image& image) const;

    Limits m_limits;
    std::vector<Block> m_open; // the file itself first
    std::vector<Block> m_closed;
    Table<Shape> m_penPaths;
    Size m_held; // of what all the blocks hold themselves
    std::uint32_t m_pendingShapes = 0;
};

} // namespace coppertrace::gerber
