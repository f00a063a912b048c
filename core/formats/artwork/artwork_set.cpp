#include "core/formats/artwork/artwork_set.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/formats/gerber/gerber_reader.h"

#include <algorithm>
#include <atomic>

namespace coppertrace::artwork {
namespace {

std::vector<Diagnostic> readArtworkFile(std::span<const Input> inputs, ArtworkFile& file, const Progress& progress) {
    try {
        if (file.entry.role == fab::Role::Drill) {
            file.drills = fab::readDrillFile(inputs, file.entry);
            return file.drills->diagnostics;
        }
        file.image = gerber::readImage(inputs[file.entry.input].bytes, file.entry.name, progress);
        return file.image->diagnostics;
    } catch (const Error& error) {
        file.entry.doubtful = true;
        file.entry.reason += u' ' + Tr::tr("The file cannot be read.");
        return {{Severity::Warning, {}, Tr::tr("This file is left out. %1").arg(error.message())}};
    }
}

} // namespace

const ArtworkFile* ArtworkSet::copper(LayerNumber layer) const {
    const auto found = std::ranges::find_if(files, [layer](const ArtworkFile& file) {
        return file.entry.role == fab::Role::Copper && file.entry.layer == layer && file.image;
    });
    return found != files.end() ? &*found : nullptr;
}

ArtworkFile* ArtworkSet::copper(LayerNumber layer) {
    const ArtworkFile* found = std::as_const(*this).copper(layer);
    return found != nullptr ? &files[static_cast<std::size_t>(found - files.data())] : nullptr;
}

std::vector<const gerber::Image*> ArtworkSet::outerImages() const {
    std::vector<const gerber::Image*> images;
    for (const Side side : {Side::Top, Side::Bottom}) {
        if (const ArtworkFile* file = copper(outerLayer(side, layerCount)); file != nullptr && !file->entry.negative) {
            images.push_back(&*file->image);
        }
    }
    return images;
}

ArtworkSet readArtworkSet(std::span<const Input> inputs, fab::Stack stack, std::size_t firstSource,
                          const Progress& progress) {
    ArtworkSet package{.layerCount = stack.layerCount, .doubts = std::move(stack.doubts)};
    std::vector<ArtworkFile*> used;
    package.files.reserve(stack.files.size());
    for (fab::StackFile& entry : stack.files) {
        ArtworkFile& file = package.files.emplace_back(ArtworkFile{.entry = std::move(entry)});
        if (file.entry.role != fab::Role::Unused) {
            file.source = static_cast<std::uint16_t>(firstSource + used.size());
            used.push_back(&file);
        }
    }
    // The largest first, so that no core is left with it at the end.
    std::ranges::stable_sort(used, std::greater(),
                             [&](const ArtworkFile* file) { return inputs[file->entry.input].bytes.size(); });
    std::vector<std::vector<Diagnostic>> problems(used.size());
    forEachInParallel(used.size(), progress, [&](std::size_t index, const Progress& poll) {
        problems[used[index]->source - firstSource] = readArtworkFile(inputs, *used[index], poll);
    });
    for (std::size_t index = 0; index < problems.size(); ++index) {
        for (Diagnostic& problem : problems[index]) {
            problem.source.file = static_cast<std::uint16_t>(firstSource + index);
            package.diagnostics.push_back(std::move(problem));
        }
    }
    return package;
}

void shift(excellon::DrillFile& drills, Point offset) {
    for (excellon::Hole& hole : drills.holes) {
        hole.shape = hole.shape.placed({.offset = offset});
    }
}

void shift(ArtworkSet& package, Point offset) {
    if (offset == Point()) {
        return;
    }
    const Placement placement{.offset = offset};
    inParallel(package.files.size(), [&](std::size_t index) {
        ArtworkFile& file = package.files[index];
        if (file.drills) {
            shift(*file.drills, offset);
        }
        if (!file.image) {
            return;
        }
        for (gerber::Object& object : file.image->objects) {
            object.centre = object.centre + offset;
        }
        for (std::vector<Shape>* shapes :
             std::array<std::vector<Shape>*, 2>{&file.image->shapes, &file.image->penPaths}) {
            for (Shape& shape : *shapes) {
                shape = shape.placed(placement);
            }
        }
        file.image->bounds = placement.apply(file.image->bounds);
    });
}

void forEachInParallel(std::size_t count, const Progress& progress,
                       const std::function<void(std::size_t, const Progress&)>& step) {
    std::atomic<int> done = 0;
    const Progress poll([&](double /*fraction*/) {
        progress.report(done / static_cast<double>(count));
        return true;
    });
    inParallel(count, [&](std::size_t index) {
        poll.report(0);
        step(index, poll);
        ++done;
    });
}

} // namespace coppertrace::artwork
