#include "ui/render/reports/review_sections.h"

#include "core/analysis/compare/change_wording.h"
#include "core/analysis/panel_layout.h"
#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "core/model/naming.h"
#include "ui/render/reports/paper_charts.h"
#include "ui/render/reports/paper_picture.h"

namespace coppertrace {
namespace {

constexpr qsizetype narrowestListed = 15;
constexpr std::size_t maxFindingsPictured = 12;
constexpr qsizetype maxChangesPictured = 40;
constexpr double closeUpHeight = 150;

QString markText(const ReviewMark* mark) {
    if (mark == nullptr) {
        return {};
    }
    const QString text =
        Tr::tr("%1 by %2, %3").arg(titleOf(mark->state), mark->stamp.author.name, reportTime(mark->stamp.time));
    return mark->note.isEmpty() ? text : QString(text + u'\n' + mark->note);
}

Side sideFacing(const Job& job, std::optional<LayerNumber> layer) {
    return layer == LayerNumber{job.layerCount()} ? Side::Bottom : Side::Top;
}

Report::Figure findingFigure(const std::shared_ptr<const Job>& job, const Finding& finding, const QString& label,
                             DisplayUnit unit) {
    PaperPicture picture{.image = finding.image,
                         .area = Box::around(finding.position, 3_mm),
                         .side = sideFacing(*job, finding.layer),
                         .layer = finding.layer,
                         .marks = {{.places = {finding.position}, .text = label}},
                         .unit = unit};
    for (const NetId net : finding.nets) {
        picture.lit.push_back({finding.image, net});
    }
    return figureOf(job, picture, QStringLiteral("%1: %2").arg(label, finding.message));
}

Report::Figure pairFigure(const PairTable& table, const PairRow& row) {
    const Image& image = table.image;
    const DisplayUnit unit = table.query.unit;
    const std::optional<NearPair> pair =
        row.near ? row.near : closestApproach(table.board(), NetPair::of(row.a.net, row.b.net));
    const auto itemOf = [&image](NetOrPad end) {
        return end.net ? BoardItem{image.number, end.net} : BoardItem{image.number, end.point};
    };
    PaperPicture picture{.image = image.number,
                         .area = edgeBoxOf(*table.job, image),
                         .lit = {itemOf(row.a), itemOf(row.b)},
                         .unit = unit};
    QString caption = QStringLiteral("%1 – %2").arg(readableName(row.nameOfA), readableName(row.nameOfB));
    if (pair) {
        const std::vector ends{image.placement.apply(pair->gap.onFirst), image.placement.apply(pair->gap.onSecond)};
        picture.area = Box::spanning(ends[0], ends[1]).grown(1.2_mm);
        picture.layer = placedLayer(*table.job, image, pair->layer);
        picture.side = sideFacing(*table.job, picture.layer);
        picture.marks = {{.kind = Annotation::Kind::Dimension, .places = ends, .text = gapText(*pair, unit)}};
        caption += QStringLiteral(" · ") + layersText(*table.job, image, *pair);
    }
    return figureOf(table.job, picture,
                    row.mark->note.isEmpty() ? caption : QString(caption + u'\n' + row.mark->note.left(200)));
}

void addPairs(Report& report, const PairTable& table, const QString& title, qsizetype maxRows,
              const std::function<bool(const PairRow&)>& isListed) {
    const DisplayUnit unit = table.query.unit;
    Report::Grid grid{{{Tr::tr("Net"), 2.9},
                       {Tr::tr("Neighbour"), 2.9},
                       {Tr::tr("Gap, %1").arg(symbolOf(unit)), 1.3, true},
                       {Tr::tr("Where"), 2.55},
                       {Tr::tr("Status"), 1.9}}};
    qsizetype count = 0;
    for (const PairRow& row : table.rows) {
        if (!isListed(row) || ++count > maxRows) {
            continue;
        }
        QStringList cells{readableName(row.nameOfA), readableName(row.nameOfB), {}, {}, statusTitleOf(row)};
        if (row.near) {
            cells[2] = gapText(*row.near, unit);
            cells[3] = layersText(*table.job, table.image, *row.near) + " · " +
                       formatPoint(table.image.placement.apply(row.near->gap.middle()), unit);
        }
        if (row.mark != nullptr) {
            cells[4] += " · " + markText(row.mark);
            grid.columns[0].share = grid.columns[1].share = 1.6;
            grid.columns[4].share = 3.85;
        }
        grid.rows.append(cells);
    }
    if (count > 0) {
        report.add(Report::Heading{QStringLiteral("%1 (%2)").arg(title, QString::number(count)), true});
        report.add(grid);
        addUnlisted(report, count - maxRows);
    }
}

void addGapChart(Report& report, const PairTable& table) {
    std::vector<PaperBar> bars;
    for (const GapBars::Bar& bar : table.histogram.bars) {
        const double from = table.histogram.width.real() * static_cast<double>(bars.size());
        bars.push_back({QString::number(from / sizeOf(table.query.unit).real()), static_cast<double>(bar.total()),
                        static_cast<double>(bar.total() - bar.others)});
    }
    const AxisTitles axes{Tr::tr("Gap from, %1").arg(symbolOf(table.query.unit)), Tr::tr("Pairs")};
    const QString caption =
        table.audit.missingCount > 0 ? Tr::tr("The black pairs are missing from the file's list.") : QString();
    report.addFigures({columnFigure(bars, axes, caption)}, 150);
}

Report::Figure changeFigure(const std::shared_ptr<const Job>& job, int image, Point place,
                            std::optional<PointOnPanel> point, Side side, const QString& label, DisplayUnit unit,
                            const QString& caption) {
    PaperPicture picture{.image = point ? point->image : image,
                         .area = Box::around(place, 3_mm),
                         .side = side,
                         .marks = {{.places = {place}, .text = label}},
                         .unit = unit};
    if (point) {
        picture.lit.push_back(wholeOf(*job, {point->image, point->point}));
    }
    return figureOf(job, picture, caption);
}

} // namespace

void addSectionHeading(Report& report, const QString& title) {
    report.add(Report::Heading{.text = title, .mayBreak = true});
}

void addUnlisted(Report& report, qsizetype count) {
    if (count > 0) {
        report.add(Report::Paragraph{Tr::tr("Not listed: %n more. The CSV has them all.", nullptr, count), true});
    }
}

void addSignOff(Report& report, const QString& covered, const QString& notCovered) {
    report.add(Report::Heading{Tr::tr("Sign-off")});
    Report::Grid scope = Report::Grid::facts();
    scope.addFact(Tr::tr("This covers"), covered);
    scope.addFact(Tr::tr("It does not cover"), notCovered);
    report.add(scope);
    report.add(Report::Grid{
        {{Tr::tr("Role"), 1}, {Tr::tr("Name", "of a person"), 2}, {Tr::tr("Date"), 1}, {Tr::tr("Signature"), 2}},
        {{Tr::tr("Reviewed by")}, {Tr::tr("Approved by")}},
        true});
}

QString findingLabel(qsizetype index) {
    return Tr::tr("F%1", "the number of a finding").arg(index + 1);
}

QString changeLabel(qsizetype index) {
    return Tr::tr("No. %1", "of a change").arg(index + 1);
}

void addChecks(Report& report, const ReviewSummary& review, DisplayUnit unit) {
    const std::shared_ptr<const Job>& job = review.waivers.job;
    addSectionHeading(report, Tr::tr("Checks"));
    report.add(Report::Paragraph{(QStringList(summaryOf(review.checks)) + review.checks.notices).join(u' ')});
    Report::Grid grid{{{Tr::tr("No."), 0.55},
                       {Tr::tr("Severity"), 0.95},
                       {Tr::tr("Finding"), 3.6},
                       {Tr::tr("Where"), 1.9},
                       {Tr::tr("Waiver"), 1.8}}};
    std::vector<Report::Figure> figures;
    qsizetype unwaived = 0;
    for (qsizetype index = 0; index < std::ssize(review.checks.findings); ++index) {
        const Finding& finding = review.checks.findings[index];
        const ReviewMark* waiver = review.waiverOf(finding);
        if (waiver == nullptr && ++unwaived > maxUnmarkedRows) {
            continue;
        }
        QStringList where;
        if (finding.layer) {
            where << titleOf(LayerSpan{*finding.layer, *finding.layer});
        }
        if (job->imageCount() > 1) {
            where << Tr::tr("image %1").arg(finding.image);
        }
        grid.rows.append({findingLabel(index), titleOf(finding.severity), finding.message,
                          formatPoint(finding.position, unit) + u'\n' + where.join(" · "), markText(waiver)});
        if (waiver == nullptr && finding.severity != Severity::Note && figures.size() < maxFindingsPictured) {
            figures.push_back(findingFigure(job, finding, findingLabel(index), unit));
        }
    }
    if (std::ranges::all_of(grid.rows, [](const QStringList& row) { return row.back().isEmpty(); })) {
        grid.columns[2].share += grid.columns.back().share;
        grid.columns.pop_back();
        std::ranges::for_each(grid.rows, [](QStringList& row) { row.removeLast(); });
    }
    if (!grid.rows.isEmpty()) {
        report.add(grid);
    }
    addUnlisted(report, unwaived - maxUnmarkedRows);
    report.addFigures(figures, closeUpHeight, 3);
}

void addArtwork(Report& report, const std::shared_ptr<const Job>& job, const ArtworkResult& result, DisplayUnit unit) {
    if (result.disagreements.empty()) {
        return;
    }
    addSectionHeading(report, Tr::tr("Netlist against artwork"));
    const Image& image = job->primaryImage();
    Report::Grid grid{{{Tr::tr("No."), 0.55}, {Tr::tr("Difference"), 8.25}}};
    std::vector<Report::Figure> figures;
    for (qsizetype index = 0; index < std::min<qsizetype>(std::ssize(result.disagreements), maxUnmarkedRows); ++index) {
        const NetDisagreement& difference = result.disagreements[index];
        const QString label = Tr::tr("A%1", "the number of a difference from the artwork").arg(index + 1);
        Finding place{.message = describe(job->boardOf(image), difference),
                      .nets = {difference.net},
                      .position = image.placement.apply(difference.position),
                      .layer = placedLayer(*job, image, difference.layer),
                      .image = image.number};
        if (difference.other) {
            place.nets.push_back(difference.other);
        }
        grid.rows.append({label, place.message});
        if (figures.size() < maxFindingsPictured) {
            figures.push_back(findingFigure(job, place, label, unit));
        }
    }
    report.add(grid);
    addUnlisted(report, std::ssize(result.disagreements) - maxUnmarkedRows);
    report.addFigures(figures, closeUpHeight, 3);
}

void addAdjacency(Report& report, const PairTable& table) {
    const QString ofImage = table.image.number == 0 ? Tr::tr("Adjacency of the panel's own nets")
                                                    : Tr::tr("Adjacency of image %1").arg(table.image.number);
    addSectionHeading(report, table.job->imageCount() > 1 ? ofImage : Tr::tr("Adjacency"));
    report.add(Report::Paragraph{verdictOf(table), true});
    report.add(Report::Paragraph{(QStringList(detailOf(table)) + table.audit.notices).join(u' ')});
    if (!table.audit.pairs.empty()) {
        addGapChart(report, table);
    }
    const auto isFlagged = [](const PairRow& row) { return row.state() == ReviewState::Flagged; };
    addPairs(report, table, Tr::tr("Flagged"), std::ssize(table.rows), isFlagged);
    std::vector<Report::Figure> figures;
    for (const PairRow& row : table.rows) {
        if (isFlagged(row)) {
            figures.push_back(pairFigure(table, row));
        }
    }
    report.addFigures(figures, closeUpHeight, 3);
    addPairs(report, table, Tr::tr("Accepted"), std::ssize(table.rows),
             [](const PairRow& row) { return row.state() == ReviewState::Accepted; });
    addPairs(report, table, Tr::tr("Missing from the file's list, not reviewed"), maxUnmarkedRows,
             [](const PairRow& row) { return row.mark == nullptr && row.status == PairStatus::Missing; });
    addPairs(report, table, Tr::tr("Other near pairs, the narrowest first"), narrowestListed,
             [](const PairRow& row) { return row.mark == nullptr && row.near && row.status != PairStatus::Missing; });
    addPairs(report, table, Tr::tr("Declared but far"), narrowestListed,
             [](const PairRow& row) { return row.mark == nullptr && !row.near; });
    if (std::ranges::any_of(table.rows, [](const PairRow& row) { return row.near && row.near->between; })) {
        report.add(Report::Paragraph{Tr::tr("A pair is shielded where copper of a third net lies in its gap.")});
    }
}

std::array<Report::Figure, 2> beforeAndAfter(const ComparedJobs& compared, const DesignChange& change,
                                             DisplayUnit unit) {
    const Comparison& comparison = compared.comparison;
    const Side side = compared.sideOf(change).value_or(Side::Top);
    const auto labelOf = [&change](const QString& state) {
        return change.pins.isEmpty() ? state : QStringLiteral("%1: %2").arg(change.pins.front(), state);
    };
    return {changeFigure(compared.first, comparison.firstImages.back(), change.position, change.inFirst, side,
                         labelOf(stateBefore(change)), unit, Tr::tr("Before")),
            changeFigure(compared.second, comparison.secondImages.back(),
                         comparison.alignment.placement.apply(change.positionAfter), change.inSecond,
                         comparison.alignment.swapsSides ? opposite(side) : side, labelOf(stateAfter(change)), unit,
                         Tr::tr("After"))};
}

void addChanges(Report& report, const ComparedJobs& compared, DisplayUnit unit) {
    const std::vector<DesignChange>& changes = compared.comparison.changes;
    if (changes.empty()) {
        return;
    }
    addSectionHeading(report, Tr::tr("Changes"));
    Report::Grid grid{{{Tr::tr("No."), 0.5},
                       {Tr::tr("Change", "noun"), 3.6},
                       {Tr::tr("Before"), 1.7},
                       {Tr::tr("After"), 1.7},
                       {Tr::tr("Where"), 1.9}}};
    for (qsizetype index = 0; index < std::min<qsizetype>(std::ssize(changes), maxUnmarkedRows); ++index) {
        const DesignChange& change = changes[index];
        grid.rows.append({QString::number(index + 1), describe(change, unit), stateBefore(change), stateAfter(change),
                          formatPoint(change.position, unit)});
    }
    report.add(grid);
    addUnlisted(report, std::ssize(changes) - maxUnmarkedRows);

    const qsizetype pictured = std::ranges::count_if(
        changes, [](const DesignChange& change) { return change.kind != DesignChangeKind::Renamed; });
    for (qsizetype index = 0; index < std::min(pictured, maxChangesPictured); ++index) {
        const auto [before, after] = beforeAndAfter(compared, changes[index], unit);
        report.add(
            Report::Heading{QStringLiteral("%1: %2").arg(changeLabel(index), describe(changes[index], unit)), true});
        report.addFigures({before, after}, closeUpHeight, 2);
    }
    if (pictured > maxChangesPictured) {
        report.add(
            Report::Paragraph{Tr::tr("Only the first %1 changes have a close-up.").arg(maxChangesPictured), true});
    }
}

Report::Figure overviewFigure(const std::shared_ptr<const Job>& job, int image,
                              const std::vector<std::pair<Point, QString>>& places, DisplayUnit unit,
                              const QString& caption) {
    constexpr std::size_t maxLabelled = 12;
    constexpr std::size_t maxRinged = 100;
    PaperPicture picture{.image = image, .area = edgeBoxOf(*job, *job->image(image)), .unit = unit};
    for (const auto& [place, label] : std::span(places).first(std::min(places.size(), maxRinged))) {
        picture.marks.push_back({.kind = Annotation::Kind::Pointer,
                                 .places = {place},
                                 .text = picture.marks.size() < maxLabelled ? label : QString()});
    }
    return figureOf(job, picture, caption);
}

} // namespace coppertrace
