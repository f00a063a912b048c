#include "core/statistics/flags.h"

#include "core/base/tr.h"
#include "core/model/point_map.h"
#include "core/store/database.h"
#include "core/store/tallies.h"

#include <cmath>
#include <set>

namespace coppertrace {

namespace {

// For each of the four tests, so that a lot of random faults is flagged at most 4 times in 100.
constexpr double flagLevel = 0.01;
constexpr qint64 fewestBoards = 3;
constexpr int maxCandidates = 50;

// How often chance alone gives one thing, and among how many such things the worst was picked.
struct Odds {
    qint64 trials = 0;
    double probability = 1;
    double candidates = 1;

    [[nodiscard]] double chanceOf(qint64 hits) const {
        return std::min(1.0, chanceOfAtLeast(hits, trials, probability) * candidates);
    }
    [[nodiscard]] bool flags(qint64 hits) const { return hits >= fewestBoards && chanceOf(hits) < flagLevel; }
    [[nodiscard]] Flag flag(FlagKind kind, qint64 hits, FaultFilter filter) const {
        return {.kind = kind,
                .boards = hits,
                .among = trials,
                .expected = double(trials) * probability,
                .chance = chanceOf(hits),
                .filter = std::move(filter)};
    }
};

QString expectedText(const Flag& flag) {
    return flag.expected < 0.95
               ? Tr::tr("If faults were random, you would expect less than one board.")
               : Tr::tr("If faults were random, you would expect about %n board(s).", nullptr, qRound(flag.expected));
}

using CountsByImage = std::map<std::optional<int>, qint64>;

class FlagSearch {
public:
    FlagSearch(const RepairLog& log, const LoggedJob& job, const DateRange& dates, const DesignTally& tally)
        : m_log(log), m_job(job), m_dates(dates), m_tally(tally), m_design(job, tally.design) {
        const auto& points = board().derived<PointMap>();
        for (const NetId net : board().nets.ids()) {
            m_netCount += points.ofNet(net).size() > 1 ? 1 : 0;
            m_pointCount += double(points.ofNet(net).size());
        }
        m_netCount = std::max(m_netCount, 1.0);
        m_pointCount = std::max(m_pointCount, 1.0);
    }

    void findRepeatedFaults(const Progress& progress);
    void findRepeatedPlaces();
    void findFailingImages();
    [[nodiscard]] std::vector<Flag> take() { return std::move(m_flags); }

private:
    [[nodiscard]] const Board& board() const { return m_design.board(); }
    [[nodiscard]] FaultFilter all() const { return {.dates = m_dates, .design = m_tally.design}; }
    [[nodiscard]] Odds oddsOf(FaultKind kind, const QString& subject) const;
    [[nodiscard]] Odds oddsOnImage(Odds odds, int image, qint64 ownOnImage, qint64 own) const;
    [[nodiscard]] CountsByImage countBoards(const FaultFilter& filter) const;
    void weighFault(FaultKind kind, const QString& subject, const CountsByImage& faults);
    [[nodiscard]] bool isFlagged(const ConfirmedFault& fault) const;
    void weighPlace(const ConfirmedPlace& place, const std::vector<const ConfirmedFault*>& faults, qint64 among);

    const RepairLog& m_log;
    const LoggedJob& m_job;
    DateRange m_dates;
    const DesignTally& m_tally;
    DesignNets m_design;
    double m_netCount = 0;
    double m_pointCount = 0;
    std::vector<Flag> m_flags;
};

// A large net is expected to fail more often. A pair of nets fails no more often than the smaller of them.
Odds FlagSearch::oddsOf(FaultKind kind, const QString& subject) const {
    const bool ofPart = kind == FaultKind::Component && !board().parts.empty();
    const double choices = ofPart ? double(board().parts.size()) : m_netCount;
    // A part, or a name that is not on the board, is no likelier for being paired with a large net.
    const std::vector<NetId> nets = m_design.netsOf(subject);
    double share = std::ssize(nets) == subject.count('\t') + 1 ? 1 : 0;
    for (const NetId net : nets) {
        share = std::min(share, double(board().derived<PointMap>().ofNet(net).size()) / m_pointCount);
    }
    const auto ofKind = m_tally.faultsByKind.find(kind);
    return {ofKind == m_tally.faultsByKind.end() ? 0 : ofKind->second, std::max(1 / choices, share),
            choices * double(m_tally.faultsByKind.size())};
}

// An image that has more than its share of other faults is expected to have more of this one.
Odds FlagSearch::oddsOnImage(Odds odds, int image, qint64 ownOnImage, qint64 own) const {
    qint64 others = -own;
    for (const auto& [number, tally] : m_tally.images) {
        others += tally.faults;
    }
    const auto count = double(m_tally.images.size());
    const auto found = m_tally.images.find(image);
    const qint64 othersOnImage = found == m_tally.images.end() ? 0 : found->second.faults - ownOnImage;
    const double share = double(othersOnImage + 1) / (double(std::max<qint64>(others, 0)) + count);
    odds.probability *= std::clamp(share, 1 / count, 1.0);
    odds.candidates *= count;
    return odds;
}

CountsByImage FlagSearch::countBoards(const FaultFilter& filter) const {
    CountsByImage counts;
    for (const SqlRow& row : m_log.database().rows(
             "SELECT image, COUNT(DISTINCT board_id) FROM faults WHERE job_id = ? AND subject_key = ? AND kind = ? "
             "AND tested_at BETWEEN ? AND ? GROUP BY image",
             {m_tally.design.value, *filter.subject, keyOf(*filter.kind), m_dates.firstMoment(),
              m_dates.lastMoment()})) {
        counts[intOfSql(row[0])] = row[1].toLongLong();
    }
    return counts;
}

void FlagSearch::weighFault(FaultKind kind, const QString& subject, const CountsByImage& faults) {
    FaultFilter filter = all();
    filter.kind = kind;
    filter.subject = subject;
    const Odds anywhere = oddsOf(kind, subject);
    Flag flag;
    qint64 total = 0;
    // Faults are quick to count, and are never fewer than boards. A board that fails again counts once.
    for (const bool boards : {false, true}) {
        const CountsByImage counts = boards ? countBoards(filter) : faults;
        total = 0;
        std::pair<qint64, int> worst;
        for (const auto& [image, count] : counts) {
            total += count;
            worst = image ? std::max(worst, {count, *image}) : worst;
        }
        const bool onPanel = m_tally.images.size() > 1;
        const Odds onImage = onPanel ? oddsOnImage(anywhere, worst.second, worst.first, total) : anywhere;
        const bool everywhere = anywhere.flags(total);
        if (onPanel && onImage.flags(worst.first) &&
            (!everywhere || onImage.chanceOf(worst.first) <= anywhere.chanceOf(total)) &&
            (!everywhere || worst.first * 2 > total)) {
            flag = onImage.flag(FlagKind::RepeatedFault, worst.first, filter);
            flag.filter.image = worst.second;
        } else if (everywhere) {
            flag = anywhere.flag(FlagKind::RepeatedFault, total, filter);
        } else {
            return;
        }
    }
    const std::vector<ListedFault> latest = listFaults(m_log, m_job, flag.filter, 1);
    if (latest.empty()) {
        return;
    }
    const QString name = titleOf(kind) + ' ' + latest.front().title;
    if (flag.filter.image) {
        flag.title = Tr::tr("%1 repeats on image %2").arg(name, QString::number(*flag.filter.image));
        flag.evidence =
            Tr::tr("%n board(s) had this fault on image %1, and %2 on all other images.", nullptr, int(flag.boards))
                .arg(*flag.filter.image)
                .arg(total - flag.boards);
    } else {
        flag.title = Tr::tr("%1 repeats").arg(name);
        flag.evidence = Tr::tr("%n board(s) had this same fault.", nullptr, int(flag.boards));
    }
    flag.evidence += ' ' + expectedText(flag);
    m_flags.push_back(std::move(flag));
}

void FlagSearch::findRepeatedFaults(const Progress& progress) {
    Database& database = m_log.database();
    const TallyCounts subjects =
        readTally(database, Tally::FaultsBySubject, m_tally.design, m_dates.firstMoment(), m_dates.lastMoment());
    std::vector<std::pair<TallyCounts::key_type, qint64>> candidates(subjects.begin(), subjects.end());
    std::erase_if(candidates,
                  [](const auto& each) { return each.second < fewestBoards || each.first.first.isEmpty(); });
    std::ranges::stable_sort(candidates, std::greater(), [](const auto& each) { return each.second; });
    candidates.resize(std::min<std::size_t>(candidates.size(), maxCandidates));
    if (candidates.empty()) {
        return;
    }
    QVariantList values{m_tally.design.value, m_dates.firstMoment(), m_dates.lastMoment()};
    for (const auto& [keys, count] : candidates) {
        values << keys.first;
    }
    std::map<TallyCounts::key_type, CountsByImage> byImage;
    for (const SqlRow& row :
         database.rows("SELECT subject_key, kind, image, COUNT(*) FROM faults WHERE job_id = ? "
                       "AND tested_at BETWEEN ? AND ? AND subject_key IN (" +
                           placeholders(std::ssize(candidates)) + ") GROUP BY subject_key, kind, image",
                       values)) {
        byImage[{row[0].toString(), row[1].toString()}][intOfSql(row[2])] = row[3].toLongLong();
    }
    for (const auto& [keys, count] : candidates) {
        progress.report(0.8);
        weighFault(faultKindOfKey(keys.second).value_or(FaultKind::Other), keys.first, byImage[keys]);
    }
}

bool FlagSearch::isFlagged(const ConfirmedFault& fault) const {
    return std::ranges::any_of(m_flags, [&fault](const Flag& flag) {
        return flag.filter.subject == fault.subject && flag.filter.kind == fault.kind;
    });
}

void FlagSearch::weighPlace(const ConfirmedPlace& place, const std::vector<const ConfirmedFault*>& faults,
                            qint64 among) {
    std::set<BoardKey> boards;
    std::set<BoardKey> notYetFlagged;
    for (const ConfirmedFault* fault : faults) {
        boards.insert(fault->board);
        if (!isFlagged(*fault)) {
            notYetFlagged.insert(fault->board);
        }
    }
    // Where points are dense, so are faults.
    double points = 0;
    board().derived<PointMap>().visit(Box::around(place.position, samePlaceReach * 2), [&](PointId) { ++points; });
    const Odds odds{among, std::max(1 / m_netCount, points / m_pointCount), m_netCount};
    if (!odds.flags(std::ssize(notYetFlagged))) {
        return;
    }
    Flag flag = odds.flag(FlagKind::RepeatedPlace, std::ssize(boards), all());
    flag.filter.around = place;
    const Point onPanel = m_design.image().placement.apply(place.position);
    flag.title = Tr::tr("Faults repeat at %1, %2 mm on layer %3")
                     .arg(onPanel.x.millimetres(), 0, 'f', 1)
                     .arg(onPanel.y.millimetres(), 0, 'f', 1)
                     .arg(placedLayer(*m_job.job, m_design.image(), place.layer).value);
    flag.evidence = Tr::tr("%n board(s) had a defect within 1 mm of this place.", nullptr, int(flag.boards)) + ' ' +
                    expectedText(flag);
    m_flags.push_back(std::move(flag));
}

void FlagSearch::findRepeatedPlaces() {
    const std::vector<ConfirmedFault> faults = confirmedFaults(m_log, m_job, m_tally.design, m_dates);
    using Cell = std::tuple<int, qint64, qint64>;
    const auto cellOf = [](const ConfirmedPlace& place, int across, int up) {
        return Cell(place.layer.value, std::llround(place.position.x.real() / samePlaceReach.real()) + across,
                    std::llround(place.position.y.real() / samePlaceReach.real()) + up);
    };
    std::map<Cell, std::vector<const ConfirmedFault*>> cells;
    qint64 among = 0;
    for (const ConfirmedFault& fault : faults) {
        // Rough places coincide whenever their suspect does.
        if (!fault.place.isRough()) {
            cells[cellOf(fault.place, 0, 0)].push_back(&fault);
            ++among;
        }
    }
    // One fault of each cell stands for it as a centre.
    std::vector<std::pair<ConfirmedPlace, std::vector<const ConfirmedFault*>>> clusters;
    for (const auto& [cell, members] : cells) {
        auto& [centre, within] = clusters.emplace_back(members.front()->place, std::vector<const ConfirmedFault*>());
        for (int neighbour = 0; neighbour < 9; ++neighbour) {
            const auto found = cells.find(cellOf(centre, neighbour % 3 - 1, neighbour / 3 - 1));
            for (std::size_t index = 0; found != cells.end() && index < found->second.size(); ++index) {
                if (distance(found->second[index]->place.position, centre.position) <= samePlaceReach) {
                    within.push_back(found->second[index]);
                }
            }
        }
    }
    std::ranges::stable_sort(clusters, std::greater(), [](const auto& cluster) { return cluster.second.size(); });
    clusters.resize(std::min<std::size_t>(clusters.size(), maxCandidates));
    for (const auto& cluster : clusters) {
        const bool overlaps = std::ranges::any_of(m_flags, [&cluster](const Flag& flag) {
            return flag.filter.around && flag.filter.around->layer == cluster.first.layer &&
                   distance(flag.filter.around->position, cluster.first.position) <= samePlaceReach * 2;
        });
        if (!overlaps) {
            weighPlace(cluster.first, cluster.second, among);
        }
    }
}

void FlagSearch::findFailingImages() {
    ImageTally total;
    for (const auto& [number, image] : m_tally.images) {
        total.withPasses += image.withPasses;
        total.failedOtherDays += image.failedOtherDays;
    }
    const auto count = double(m_tally.images.size());
    for (const auto& [number, image] : m_tally.images) {
        const double tested = double(image.withPasses.boards) / double(std::max<qint64>(total.withPasses.boards, 1));
        const double expected =
            double(total.failed() - total.failedOtherDays) * tested + double(total.failedOtherDays) / count;
        const Odds odds{total.failed(), expected / double(std::max<qint64>(total.failed(), 1)), count};
        if (!odds.flags(image.failed())) {
            continue;
        }
        Flag flag = odds.flag(FlagKind::FailingImage, image.failed(), all());
        flag.filter.image = number;
        flag.title = Tr::tr("Image %1 fails more often than the others").arg(number);
        flag.evidence =
            total.failedOtherDays == 0
                ? Tr::tr("%1 of %2 boards failed on this image, and %3 of %4 on the other images.")
                      .arg(image.failed())
                      .arg(image.withPasses.boards)
                      .arg(total.failed() - image.failed())
                      .arg(total.withPasses.boards - image.withPasses.boards)
                : Tr::tr("%1 of the %2 failed boards are from this image. Some lists have no passes, so this "
                         "assumes that all images were tested equally often.")
                      .arg(image.failed())
                      .arg(total.failed());
        flag.evidence += ' ' + expectedText(flag);
        m_flags.push_back(std::move(flag));
    }
}

} // namespace

std::vector<Flag> repeatFlagsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates,
                                const DesignTally& tally, const Progress& progress) {
    FlagSearch search(log, job, dates, tally);
    search.findRepeatedFaults(progress);
    search.findRepeatedPlaces();
    return search.take();
}

std::vector<Flag> imageFlagsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates,
                               const DesignTally& tally) {
    FlagSearch search(log, job, dates, tally);
    search.findFailingImages();
    return search.take();
}

double chanceOfAtLeast(qint64 hits, qint64 trials, double probability) {
    if (double(hits) <= double(trials) * probability) {
        return 1;
    }
    if (hits > trials || probability <= 0) {
        return 0;
    }
    double logTerm = double(hits) * std::log(probability) + double(trials - hits) * std::log1p(-probability);
    for (qint64 step = 1; step <= std::min(hits, trials - hits); ++step) {
        logTerm += std::log(double(trials - step + 1) / double(step));
    }
    // Beyond the mean, each term is smaller than the last.
    double term = std::exp(logTerm);
    double sum = 0;
    for (qint64 count = hits; count <= trials && term > sum * 1e-12; ++count) {
        sum += term;
        term *= double(trials - count) / double(count + 1) * probability / (1 - probability);
    }
    return std::min(sum, 1.0);
}

} // namespace coppertrace
