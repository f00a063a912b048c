#include "core/store/board_rules.h"

#include "core/base/enum_keys.h"
#include "core/testers/fault.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <map>
#include <set>

namespace coppertrace {

namespace {

using Results = std::vector<const TestResult*>;

constexpr EnumKeys<Outcome, 4> outcomeKeys{{"repaired", "no-fault-found", "scrap", "deferred"}};
constexpr EnumKeys<BoardStatus, 5> statusKeys{{"passed", "failed", "repaired", "scrapped", "awaiting-retest"}};
constexpr EnumKeys<TimeKind, 3> timeKindKeys{{"exact", "date", "file"}};
constexpr EnumKeys<SerialKind, 3> serialKindKeys{{"unknown", "board", "none"}};

constexpr qint64 millisecondsInDay = 86'400'000;
constexpr qint64 longestGapWithinTest = 120'000;

// A result that names no image, but whose faults lie on several, is one result for each of them.
std::vector<TestResult> splitByImage(std::vector<TestResult> results) {
    std::vector<TestResult> parts;
    for (TestResult& result : results) {
        if (result.image || result.faults.empty()) {
            parts.push_back(std::move(result));
            continue;
        }
        std::map<std::optional<int>, std::vector<ResultFault>> byImage;
        for (ResultFault& fault : std::exchange(result.faults, {})) {
            byImage[fault.ownImage].push_back(std::move(fault));
        }
        for (auto& [image, faults] : byImage) {
            TestResult& part = parts.emplace_back(result);
            part.image = image;
            part.job = image ? faults.front().job : result.job;
            part.faults = std::move(faults);
        }
    }
    return parts;
}

// A board goes by the id of its first result. Parts of one result share that, so they go by their first fault's.
BoardKey boardKeyOf(const Results& own) {
    constexpr qint64 firstPartKey = qint64(1) << 48;
    const TestResult& first = *std::ranges::min(own, {}, &TestResult::key);
    const bool mayBePart = !first.faults.empty() && first.faults.front().ownImage;
    return {mayBePart ? firstPartKey + first.faults.front().key.value : first.key.value};
}

// By time, and by the order of import where times are equal. A result with only a date comes after all that was
// imported for that day before it. A failure whose faults were all withdrawn is left out.
Results inTestOrder(const std::vector<TestResult>& results) {
    std::multimap<qint64, const TestResult*> byTime;
    std::set<qint64> clockTimes;
    for (const TestResult& result : results) {
        if (!result.passed && result.faults.empty()) {
            continue;
        }
        qint64 time = result.testedAt;
        if (result.timeKind != TimeKind::DateOnly) {
            clockTimes.insert(time);
        } else if (const auto next = clockTimes.lower_bound(time + millisecondsInDay); next != clockTimes.begin()) {
            time = std::max(time, *std::prev(next));
        }
        byTime.emplace(time, &result);
    }
    Results ordered;
    for (const auto& [time, result] : byTime) {
        ordered.push_back(result);
    }
    return ordered;
}

// Whether the serial is one board's, whichever nest of the fixture it was tested in.
bool namesOneBoard(const Results& results) {
    // A list may name the lot in place of the panel. Two images in one run of the tester give that away.
    std::map<QString, const TestResult*> latestOnPanel;
    for (const TestResult* result : results) {
        const TestResult* before = result->image ? std::exchange(latestOnPanel[result->panelKey], result) : nullptr;
        if (before != nullptr && before->image != result->image &&
            std::abs(result->testedAt - before->testedAt) <= longestGapWithinTest &&
            (result->timeKind == TimeKind::Exact || result->list == before->list)) {
            return false;
        }
    }
    return std::ranges::count(results, SerialKind::Board, &TestResult::serialKind) > 0;
}

// The image that a result names. On a single board's netlist every result has image 1 without having said so.
std::optional<int> namedImage(const TestResult& result) {
    return result.layout.isEmpty() && !result.listedImage && !result.testerBoard ? std::nullopt : result.image;
}

// A board that was cut from its panel is number 1 to the tester, wherever it was before.
bool wasRetestedAlone(const Results& results) {
    std::set<int> onPanel;
    for (const TestResult* result : results) {
        if (const std::optional<int> image = namedImage(*result); image && !result->layout.isEmpty()) {
            onPanel.insert(*image);
        } else if (image && image != 1) {
            return false;
        }
    }
    return onPanel.size() == 1;
}

// The results of one design, divided among its boards. A pass of the whole panel is added by withPanelPasses.
std::vector<Results> divideAmongBoards(const Results& results) {
    std::map<std::optional<int>, Results> byImage;
    for (const TestResult* result : results) {
        byImage[namedImage(*result)].push_back(result);
    }
    if (byImage.size() - byImage.count(std::nullopt) <= 1 || namesOneBoard(results) || wasRetestedAlone(results)) {
        return {results};
    }
    std::erase_if(byImage[std::nullopt], [](const TestResult* result) { return result->passed; });
    std::vector<Results> boards;
    for (auto& [image, own] : byImage) {
        if (!own.empty()) {
            boards.push_back(std::move(own));
        }
    }
    return boards;
}

// A pass that names no image is a test of every board that goes by its serial, on a panel of several designs too. It
// does not clear a failure of the very same moment.
Results withPanelPasses(const Results& own, const Results& all) {
    const std::set<const TestResult*> members(own.begin(), own.end());
    std::set<qint64> failureTimes;
    std::set<QString> layouts;
    for (const TestResult* result : own) {
        layouts.insert(result->layout);
        if (!result->passed && result->timeKind == TimeKind::Exact && namedImage(*result)) {
            failureTimes.insert(result->testedAt);
        }
    }
    Results merged;
    for (const TestResult* result : all) {
        const bool isPanelPass = result->passed && !namedImage(*result) && result->serialKind != SerialKind::None;
        const bool sharesPanel = result->job == own.front()->job ||
                                 (!result->layout.isEmpty() && result->layout != unknownLayout &&
                                  result->serialKind != SerialKind::Board && layouts.contains(result->layout));
        if (isPanelPass ? sharesPanel && !failureTimes.contains(result->testedAt) : members.contains(result)) {
            merged.push_back(result);
        }
    }
    return merged;
}

// Equal for two reports of one defect, whatever was measured and whichever end is named first.
QByteArray defectOf(const ResultFault& fault) {
    ReportedFault report = faultFromStoredForm(QJsonDocument::fromJson(fault.report.toUtf8()).object());
    report.value.reset();
    std::ranges::sort(report.ends, {},
                      [](const FaultEnd& end) { return std::pair(end.net.toCaseFolded(), end.point.toCaseFolded()); });
    return fingerprintOf(report);
}

// Some testers stamp each row with its own time. Rows in quick succession are one test until a defect comes again.
bool continuesTest(const BoardHistory::Test& test, const TestResult& next) {
    const TestResult& last = *test.back();
    const auto isTimedRow = [](const TestResult& result) {
        return !result.passed && !result.wholeTest && result.timeKind == TimeKind::Exact;
    };
    if (!isTimedRow(last) || !isTimedRow(next) || next.testedAt - last.testedAt > longestGapWithinTest ||
        next.panelKey != last.panelKey || (next.image && last.image && next.image != last.image)) {
        return false;
    }
    std::set<QByteArray> defects;
    for (const ResultFault& fault : next.faults) {
        defects.insert(defectOf(fault));
    }
    return std::ranges::none_of(test, [&defects](const TestResult* result) {
        return std::ranges::any_of(result->faults,
                                   [&defects](const ResultFault& fault) { return defects.contains(defectOf(fault)); });
    });
}

// The faults of the latest test, and those of earlier tests since the last pass that still need a verdict or got one
// only after the latest test. A defect that a later test reports again is listed once, as that test's.
void fillWorkList(BoardHistory& board) {
    const bool hasEarlierFailure = board.tests.size() > 1 && !board.tests[board.tests.size() - 2].front()->passed;
    std::set<QByteArray> laterDefects;
    for (auto test = board.tests.rbegin(); test != board.tests.rend() && !test->front()->passed; ++test) {
        std::vector<FaultKey> listed;
        std::set<QByteArray> defects;
        for (const TestResult* result : *test) {
            for (const ResultFault& fault : result->faults) {
                const QByteArray defect = hasEarlierFailure ? defectOf(fault) : QByteArray();
                defects.insert(defect);
                const bool isCurrent = fault.isOpen() || fault.verdictRevision > board.latest().revision;
                if (test == board.tests.rbegin() || (isCurrent && !laterDefects.contains(defect))) {
                    listed.push_back(fault.key);
                    board.openFaults += fault.isOpen() ? 1 : 0;
                }
            }
        }
        laterDefects.merge(defects);
        board.workList.insert(board.workList.end(), listed.begin(), listed.end());
    }
}

// The first test's. Only where that names none does a later one's count, unless the board had moved to another panel.
const TestResult* imageSourceOf(const Results& own) {
    const auto named = std::ranges::find_if(own, [&own](const TestResult* result) {
        return namedImage(*result) &&
               (result->serialKind != SerialKind::Board || result->panelKey == own.front()->panelKey);
    });
    return named == own.end() ? own.front() : *named;
}

BoardHistory historyOf(const Results& own, const Results& withPasses) {
    BoardHistory board{.key = boardKeyOf(own), .job = own.front()->job, .imageSource = imageSourceOf(own)};
    bool scrapped = false;
    for (const TestResult* result : withPasses) {
        if (board.tests.empty() || !continuesTest(board.tests.back(), *result)) {
            board.tests.emplace_back();
        }
        board.tests.back().push_back(result);
        for (const ResultFault& fault : result->faults) {
            board.repairs += fault.outcome == Outcome::Repaired ? 1 : 0;
            scrapped = scrapped || fault.outcome == Outcome::Scrap;
        }
    }
    fillWorkList(board);
    if (scrapped) {
        board.status = BoardStatus::Scrapped;
    } else if (board.latest().passed) {
        board.status = board.repairs > 0 ? BoardStatus::Repaired : BoardStatus::Passed;
    } else {
        board.status = board.openFaults > 0 ? BoardStatus::Failed : BoardStatus::AwaitingRetest;
    }
    return board;
}

} // namespace

std::vector<BoardHistory> boardHistories(std::vector<TestResult> results) {
    const auto parts = std::make_shared<const std::vector<TestResult>>(splitByImage(std::move(results)));
    const Results ordered = inTestOrder(*parts);
    std::vector<BoardHistory> boards;
    std::map<JobKey, Results> byDesign;
    for (const TestResult* result : ordered) {
        if (result->serialKind == SerialKind::None) {
            boards.push_back(historyOf({result}, {result}));
        } else {
            byDesign[result->job].push_back(result);
        }
    }
    for (const auto& [design, ofDesign] : byDesign) {
        for (const Results& own : divideAmongBoards(ofDesign)) {
            boards.push_back(historyOf(own, withPanelPasses(own, ordered)));
        }
    }
    for (BoardHistory& board : boards) {
        board.results = parts;
    }
    return boards;
}

QString keyOf(Outcome outcome) {
    return outcomeKeys[outcome];
}

QString keyOf(BoardStatus status) {
    return statusKeys[status];
}

QString keyOf(TimeKind kind) {
    return timeKindKeys[kind];
}

QString keyOf(SerialKind kind) {
    return serialKindKeys[kind];
}

std::optional<Outcome> outcomeOfKey(const QString& key) {
    return outcomeKeys.find(key);
}

TimeKind timeKindOfKey(const QString& key) {
    return timeKindKeys.find(key).value_or(TimeKind::Exact);
}

SerialKind serialKindOfKey(const QString& key) {
    return serialKindKeys.find(key).value_or(SerialKind::Unknown);
}

} // namespace coppertrace
