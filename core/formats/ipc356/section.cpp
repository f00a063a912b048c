#include "core/formats/ipc356/section.h"

#include "core/base/memory_hints.h"
#include "core/base/tr.h"
#include "core/formats/ipc356/test_records.h"
#include "core/model/part_grouping.h"

namespace coppertrace::ipc356 {
namespace {

std::optional<OutlineKind> outlineKindNamed(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, OutlineKind>, 4> kinds{
        {{"BOARD_EDGE", OutlineKind::BoardEdge},
         {"PANEL_EDGE", OutlineKind::PanelEdge},
         {"SCORE_LINE", OutlineKind::ScoreLine},
         {"OTHER_FAB", OutlineKind::OtherFabrication}}};
    for (const auto& [word, kind] : kinds) {
        if (equalsAnyCase(name, word)) {
            return kind;
        }
    }
    return std::nullopt;
}

// LibrePCB makes each name unique with a number in braces, which nobody would type.
void aliasNamesWithoutSuffix(Board& board) {
    for (Net& net : board.nets) {
        if (const qsizetype brace = net.name.lastIndexOf('{'); brace > 0 && net.name.endsWith('}')) {
            net.aliases.push_back(net.name.left(brace));
        }
    }
}

} // namespace

Section::Section(const Survey& survey, int image, RecordProblems& problems)
    : m_survey(survey), m_problems(problems), m_nets(survey.aliases, image), m_paths(m_board, survey.unit) {
    m_board.layerCount = survey.layerCount();
    if (image == primaryImage) {
        reserveOnLargePages(m_board.points, survey.points);
        reserveOnLargePages(m_board.features, survey.features);
    }
}

bool Section::read(const Record& record) {
    const int operation = record.operation;
    if (m_open == Open::Passive && operation != 70 && operation != 80) {
        interrupt();
    }
    if (isPointOperation(operation)) {
        readPoint(record);
    } else if (operation == 378) {
        readConductor(record);
    } else if (operation == 78 || operation == 89) {
        readMoreCoordinates(operation == 78 ? Open::Conductor : Open::Outline, record);
    } else if (operation == 99) {
        readAssignment(record);
    } else if (operation == 88) {
        readMaskClearance(record);
    } else if (operation == 389) {
        readOutline(record);
    } else if (operation == 370 || operation == 380 || operation == 70 || operation == 80) {
        readPassive(record);
    } else if (operation == 390 || operation == 90) {
        readMarker(record);
    } else {
        return false;
    }
    return true;
}

void Section::interrupt() {
    if (m_open == Open::Passive) {
        m_problems.warn(m_board.embeddedParts.back().source.line,
                        Tr::tr("This part has no second terminal, so it is left out."));
        m_board.embeddedParts.pop_back();
    }
    m_open = Open::Nothing;
}

Board Section::finish() {
    interrupt();
    m_points.finish();
    groupPointsIntoParts(m_board);
    if (m_survey.writer == Writer::LibrePcb) {
        aliasNamesWithoutSuffix(m_board);
    }
    return std::move(m_board);
}

template <typename Result>
Result* Section::accepted(Parsed<Result>& parsed, const Record& record) {
    if (const Fault* fault = std::get_if<Fault>(&parsed)) {
        m_problems.skipped(record.line, causeOf(*fault));
        if (record.operation >= 300) {
            interrupt();
        }
    }
    return std::get_if<Result>(&parsed);
}

bool Section::continues(Open kind, const Record& record) {
    if (m_open != kind) {
        m_problems.skipped(record.line, Tr::tr("It continues a record that is missing or was skipped."));
    }
    return m_open == kind;
}

bool Section::isNetOfLastPoint(std::string_view written) {
    const NetId net = m_points.last().net;
    return written.empty() || (NetNames::meansNoNet(written) ? !net : net && m_nets.find(written) == net);
}

void Section::readPoint(const Record& record) {
    auto parsed = parsePointRecord(record.line.text, m_survey.unit);
    PointRecord* point = accepted(parsed, record);
    if (point == nullptr) {
        return;
    }
    const std::uint32_t line = record.line.number;
    correctQuirks(m_survey.writer, m_board.layerCount, *point);
    if (!point->unreadTail.empty()) {
        m_problems.warn(line, Tr::tr("The text \"%1\" at the end of the record is not understood, and is ignored.")
                                  .arg(excerptForMessage(point->unreadTail)));
    }
    if (point->drill && !point->span && point->access.value_or(0) > 0 && m_board.layerCount > 2) {
        m_problems.note(line, Tr::tr("A hole that is reached from one side only has no span in this file. It may be "
                                     "blind, so its copper on other layers is assumed."));
    }
    if (point->isContinuation() && m_open == Open::Point && isNetOfLastPoint(point->net)) {
        m_points.continueWith(*point, line);
    } else if (!point->isContinuation() || !point->net.empty() || continues(Open::Point, record)) {
        m_points.start(*point, m_nets.intern(point->net, m_board), line);
        m_open = Open::Point;
    }
}

void Section::readAssignment(const Record& record) {
    auto parsed = parseAssignment(record.line.text, m_survey.unit);
    AssignmentRecord* read = accepted(parsed, record);
    if (read == nullptr || !continues(Open::Point, record)) {
        return;
    }
    if (!isNetOfLastPoint(read->net)) {
        m_problems.skipped(record.line, Tr::tr("Its net is not that of the point before it."));
        return;
    }
    read->assignment.source = {record.line.number};
    m_points.last().assignments.push_back(read->assignment);
}

void Section::readMaskClearance(const Record& record) {
    auto parsed = parsePointRecord(record.line.text, m_survey.unit);
    if (PointRecord* read = accepted(parsed, record); read != nullptr && continues(Open::Point, record)) {
        correctQuirks(m_survey.writer, m_board.layerCount, *read);
        m_points.addMaskClearance(*read);
    }
}

void Section::readConductor(const Record& record) {
    m_open = Open::Nothing;
    const auto named = splitAtLayerField(record.line.text, 'L');
    if (!named || named->layer == 0) {
        m_problems.skipped(record.line, causeOf(Fault::Layer));
        return;
    }
    const bool isCodedBottom = codesTheBottom(m_survey.writer) && named->layer == codedBottom;
    const LayerNumber layer{isCodedBottom ? m_board.layerCount : named->layer};
    if (m_paths.startConductor(named->fields, m_nets.intern(named->name, m_board), layer, record.line.number)) {
        m_open = Open::Conductor;
    } else {
        m_problems.skipped(record.line, causeOf(Fault::Path));
    }
}

void Section::readOutline(const Record& record) {
    m_open = Open::Nothing;
    std::string_view rest = record.line.text.substr(3);
    const std::string_view name = takeWord(rest);
    const auto kind = outlineKindNamed(name);
    FieldCursor fields(rest);
    std::ignore = fields.layer('L'); // the columns should be blank, but some writers fill them as for a conductor
    if (!m_paths.startOutline(fields, kind.value_or(OutlineKind::OtherFabrication), record.line.number)) {
        m_problems.skipped(record.line, causeOf(Fault::Path));
        return;
    }
    m_open = Open::Outline;
    if (!kind) {
        m_problems.note(
            record.line.number,
            Tr::tr("The outline type \"%1\" is not known, and is shown as OTHER_FAB.").arg(excerptForMessage(name)));
    }
}

void Section::readMoreCoordinates(Open kind, const Record& record) {
    if (continues(kind, record) && !m_paths.carryOn(FieldCursor(record.line.text.substr(3)), record.line.number)) {
        m_problems.skipped(record.line, causeOf(Fault::Path));
        m_open = Open::Nothing;
    }
}

void Section::readPassive(const Record& record) {
    auto parsed = parsePassive(record.line.text, m_survey.unit);
    PassiveRecord* read = accepted(parsed, record);
    const bool isFirst = record.operation >= 300;
    if (read == nullptr || (!isFirst && !continues(Open::Passive, record))) {
        return;
    }
    if (isFirst) {
        read->part.source = {record.line.number};
        m_board.embeddedParts.push_back(read->part);
    }
    EmbeddedPart& part = m_board.embeddedParts.back();
    part.terminals[isFirst ? 0 : 1] = {m_nets.intern(read->net, m_board), read->position,
                                       accessOfCode(read->access, m_board.layerCount)};
    part.body = read->part.body;
    part.layer = read->part.layer;
    m_open = isFirst ? Open::Passive : Open::Nothing;
}

void Section::readMarker(const Record& record) {
    auto parsed = parseMarker(record.line.text, m_survey.unit);
    Marker* marker = accepted(parsed, record);
    if (marker == nullptr) {
        return;
    }
    // The standard gives the impedance reference both operation codes, so its name decides.
    const bool isNamedReference = marker->type == "IMPED_TEST_REF" || marker->type == "HYPOT_REF";
    if (record.operation == 390 && !(isNamedReference && m_open == Open::Marker)) {
        marker->source = {record.line.number};
        m_board.markers.push_back(*marker);
        m_open = Open::Marker;
    } else if (continues(Open::Marker, record)) {
        m_board.markers.back().references.push_back(marker->site);
    }
}

} // namespace coppertrace::ipc356
