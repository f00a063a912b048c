#include "core/formats/ipc356/job_builder.h"

#include "core/base/tr.h"
#include "core/formats/ipc356/test_records.h"

namespace coppertrace::ipc356 {
namespace {

bool holdsNothing(const Board& board) {
    return board.points.empty() && board.features.empty() && board.outlines.empty() && board.markers.empty() &&
           board.embeddedParts.empty();
}

} // namespace

JobBuilder::JobBuilder(const Survey& survey, RecordProblems& problems) : m_survey(survey), m_problems(problems) {
    m_current = &m_sections.try_emplace(primaryImage, survey, primaryImage, problems).first->second;
}

// A stepped image has nothing of its own, so what follows its 309 lies on the panel.
Section& JobBuilder::section() {
    if (m_current == nullptr) {
        const int owner = m_image != primaryImage && m_survey.steppedImages.contains(m_image) ? panelImage : m_image;
        m_current = &m_sections.try_emplace(owner, m_survey, owner, m_problems).first->second;
    }
    return *m_current;
}

void JobBuilder::read(const Record& record) {
    if (record.kind == RecordKind::Parameter) {
        readParameter(record);
    } else if (record.kind == RecordKind::Data) {
        m_hasBegun = true;
        readData(record);
    } else if (record.kind == RecordKind::Unknown && !m_hasBegun) {
        m_problems.note(record.line.number, Tr::tr("The text above the first record is ignored."));
    } else if (record.kind == RecordKind::Unknown) {
        m_problems.skipped(record.line, Tr::tr("It starts with neither C, P nor an operation code."));
        section().interrupt();
        m_inAdjacency = false;
    }
}

void JobBuilder::readParameter(const Record& record) {
    if (equalsAnyCase(record.key, "IMAGE") && !isOlderImageParameter(record.value)) {
        section().interrupt();
        m_current = nullptr;
        // Records that follow others may be another board, whose nets must not be joined to the first one's.
        m_image = imageNumberOf(record.value).value_or(m_hasBegun ? panelImage : primaryImage);
        if (!imageNumberOf(record.value)) {
            const QString message = m_hasBegun ? Tr::tr("The image \"%1\" is not PRIMARY, PANEL or a number from 1 to "
                                                        "9999. Its records are shown as the panel's own.")
                                               : Tr::tr("The image \"%1\" is not PRIMARY, PANEL or a number from 1 to "
                                                        "9999. It is read as the primary image.");
            m_problems.warn(record.line.number, message.arg(excerptForMessage(record.value)));
        }
    } else if (constexpr std::string_view key = "REMOVED_CONDUCTORS"; startsWithAnyCase(record.key, key)) {
        FieldCursor fields(trimmed(record.line.text.substr(1)).substr(key.size()));
        const int layer = fields.layer('L').value_or(0);
        if (layer == 0) {
            m_problems.skipped(record.line, causeOf(Fault::Layer));
        } else {
            m_removed.push_back({m_image, record.line, trimmed(fields.rest()), {layer}});
        }
    }
}

void JobBuilder::readData(const Record& record) {
    m_inAdjacency = m_inAdjacency && record.operation == 79;
    if (section().read(record)) {
        return;
    }
    section().interrupt();
    if (record.operation == 309) {
        readStep(record);
    } else if (record.operation == 379 || record.operation == 79) {
        readAdjacency(record);
    } else {
        m_problems.skipped(record.line,
                           Tr::tr("The operation code %1 is not known.").arg(toQString(record.line.text.substr(0, 3))));
    }
}

void JobBuilder::readStep(const Record& record) {
    const auto parsed = parseStep(record.line.text, m_survey.unit);
    const auto* step = std::get_if<StepRecord>(&parsed);
    const int image = m_image;
    if (step == nullptr) {
        m_problems.skipped(record.line, causeOf(std::get<Fault>(parsed)));
    } else if (image <= primaryImage || !m_steps.try_emplace(image, step->placement).second) {
        m_problems.skipped(record.line, Tr::tr("Each 309 needs an IMAGE parameter of its own, numbered from 2."));
    } else if (step->rounded) {
        m_problems.note(record.line.number, Tr::tr("An image's rotation is rounded to the nearest right angle."));
    }
}

void JobBuilder::readAdjacency(const Record& record) {
    if (record.operation == 379) {
        m_adjacency.push_back({m_image, record.line.number, {}});
        m_inAdjacency = true;
    } else if (!m_inAdjacency) {
        m_problems.skipped(record.line, Tr::tr("It continues a record that is missing or was skipped."));
        return;
    }
    for (std::string_view rest = record.line.text.substr(3); !rest.empty();) {
        m_adjacency.back().names.push_back(takeWord(rest));
    }
}

// The standard puts the primary image's list under PANEL in one place and under PRIMARY in another.
void JobBuilder::resolveAdjacency(const NetList& list) {
    const std::string_view first = list.names.empty() ? std::string_view() : list.names.front();
    const auto own = m_sections.find(list.image);
    Section& owner = own != m_sections.end() && own->second.findNet(first) &&
                             (list.names.size() < 2 || own->second.findNet(list.names[1]))
                         ? own->second
                         : m_sections.at(primaryImage);
    auto& declared = owner.board().declaredAdjacency;
    if (!declared) {
        declared.emplace();
    }
    const NetId net = owner.findNet(first);
    QStringList unknown;
    for (const std::string_view name : list.names) {
        const NetId other = owner.findNet(name);
        if (net && other && other != net) {
            declared->push_back(NetPair::of(net, other));
        } else if (!other && !NetNames::meansNoNet(name)) {
            unknown.append(excerptForMessage(name));
        }
    }
    if (!unknown.isEmpty()) {
        m_problems.warn(list.line, Tr::tr("The adjacency list names nets that have no point or conductor: %1.")
                                       .arg(unknown.mid(0, 10).join(", ")));
    }
}

void JobBuilder::resolveRemovedConductors(const RemovedConductors& removed) {
    const auto own = m_sections.find(removed.image);
    Section& owner = own != m_sections.end() ? own->second : m_sections.at(primaryImage);
    if (const NetId net = owner.findNet(removed.net)) {
        owner.board().nets[net].removedConductors.push_back(removed.layer);
    } else {
        m_problems.skipped(removed.line, Tr::tr("It names a net that has no point or conductor."));
    }
}

void JobBuilder::checkAssignedImages(const Job& job) {
    for (const TestPoint& point : job.boardOf(job.primaryImage()).points) {
        for (const TesterAssignment& assignment : point.assignments) {
            if (job.image(assignment.image) == nullptr) {
                m_problems.warn(assignment.source.line,
                                Tr::tr("This tester assignment is for image %1, which the file does not place.")
                                    .arg(assignment.image));
            }
        }
    }
}

Job JobBuilder::finish() {
    for (const NetList& list : m_adjacency) {
        resolveAdjacency(list);
    }
    for (const RemovedConductors& removed : m_removed) {
        resolveRemovedConductors(removed);
    }
    Job job;
    const auto addBoard = [&job](int image, Board board) {
        if (auto& declared = board.declaredAdjacency) {
            std::ranges::sort(*declared);
            declared->erase(std::ranges::unique(*declared).begin(), declared->end());
        }
        // The panel's own tester assignments carry no image number.
        for (TestPoint& point : board.points) {
            for (TesterAssignment& assignment : point.assignments) {
                assignment.image = image == primaryImage ? assignment.image : image;
            }
        }
        job.images.push_back({image, job.boards.add(std::move(board)), {}});
    };
    if (Board primary = m_sections.at(primaryImage).finish(); !holdsNothing(primary)) {
        addBoard(primaryImage, std::move(primary));
        for (const auto& [image, placement] : m_steps) {
            job.images.push_back({image, job.images.front().board, placement});
        }
    }
    for (auto& [image, other] : m_sections) {
        if (Board board = image == primaryImage ? Board() : other.finish(); !holdsNothing(board)) {
            addBoard(image, std::move(board));
        }
    }
    std::ranges::sort(job.images, {}, &Image::number);
    if (job.images.size() == 1) {
        job.images.front().number = primaryImage;
    }
    if (!job.images.empty()) {
        checkAssignedImages(job);
    }
    return job;
}

} // namespace coppertrace::ipc356
