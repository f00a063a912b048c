#include "core/analysis/problems.h"
#include "core/base/csv.h"
#include "core/base/tr.h"
#include "core/model/naming.h"
#include "core/review/pair_table.h"
#include "ui/render/reports/paper_charts.h"
#include "ui/render/reports/paper_picture.h"
#include "ui/render/reports/reports.h"

namespace coppertrace {
namespace {

// Whatever a reviewer marked is listed beyond these.
constexpr qsizetype maxUnmarkedRows = 200;
constexpr qsizetype narrowestListed = 15;
constexpr std::size_t maxFindingsPictured = 6;

struct Review {
    std::vector<PairTable> designs;
    CheckReport checks;
    Marks waivers;

    [[nodiscard]] const ReviewMark* waiverOf(const Finding& finding) const {
        return waivers.find(finding.image, markKeyOfFinding(finding));
    }
};

Review reviewOf(RepairLog* log, const ReportRequest& request, const Progress& progress) {
    const Job& job = *request.job;
    const auto marksOf = [&](ReviewKind kind) {
        return log != nullptr ? readMarks(*log, request.job, kind) : Marks{request.job};
    };
    Review review{.checks = checkJob(job, request.checks, progress.part(0, 0.5)),
                  .waivers = marksOf(ReviewKind::CheckFinding)};
    const auto marks = std::make_shared<const Marks>(marksOf(ReviewKind::AdjacencyPair));
    for (const Image& image : job.images) {
        const bool isNew = std::ranges::none_of(review.designs,
                                                [&](const PairTable& done) { return done.image.board == image.board; });
        const bool hasNets = image.number != 0 || job.boardOf(image).nets.size() > 1;
        if (request.checks.image ? image.number == request.checks.image : isNew && hasNets) {
            const Adjacency adjacency = computeAdjacency(job.boardOf(image), request.adjacency, progress.part(0.5, 1));
            review.designs.push_back(
                listPairs(request.job, image, adjacency, marks, {request.adjacency.distance, request.unit}));
        }
    }
    std::ranges::stable_partition(review.designs, [](const PairTable& table) { return table.image.number != 0; });
    return review;
}

QString markText(const ReviewMark* mark) {
    if (mark == nullptr) {
        return {};
    }
    const QString text =
        Tr::tr("%1 by %2, %3").arg(titleOf(mark->state), mark->stamp.author.name, reportTime(mark->stamp.time));
    return mark->note.isEmpty() ? text : QString(text + u'\n' + mark->note);
}

qsizetype countMarks(const Marks& marks) {
    qsizetype count = 0;
    for (const auto& [design, ofDesign] : marks.byDesign) {
        count += std::ssize(ofDesign);
    }
    return count;
}

void addStanding(Report& report, const Review& review, bool hasLog) {
    qsizetype missing = 0;
    qsizetype flagged = 0;
    qsizetype matched = 0;
    for (const PairTable& table : review.designs) {
        for (const PairRow& row : table.rows) {
            missing += row.status == PairStatus::Missing && row.mark == nullptr ? 1 : 0;
            flagged += row.mark != nullptr && row.mark->state == ReviewState::Flagged ? 1 : 0;
            matched += row.mark != nullptr ? 1 : 0;
        }
    }
    qsizetype findings = 0;
    for (const Finding& finding : review.checks.findings) {
        findings += finding.severity != Severity::Note && review.waiverOf(finding) == nullptr ? 1 : 0;
    }
    report.add(Report::Heading{Tr::tr("Open items")});
    report.add(
        Report::Grid{{{Tr::tr("Item"), 8}, {Tr::tr("Count"), 1, true}},
                     {{Tr::tr("Errors and warnings with no waiver"), QString::number(findings)},
                      {Tr::tr("Near pairs missing from the file's list, not reviewed"), QString::number(missing)},
                      {Tr::tr("Pairs flagged by a reviewer"), QString::number(flagged)}}});
    if (!hasLog) {
        report.add(Report::Paragraph{Tr::tr("No repair log was read, so no marks or waivers are shown."), true});
    }
    if (const qsizetype others = review.designs.empty() ? 0 : countMarks(*review.designs.front().marks) - matched;
        others > 0) {
        report.add(Report::Paragraph{
            Tr::tr("The log also has %n mark(s) on pairs that these settings do not list.", nullptr, others), true});
    }
}

void addUnlisted(Report& report, qsizetype count) {
    if (count > 0) {
        report.add(Report::Paragraph{Tr::tr("Not listed: %n more. The CSV has them all.", nullptr, count), true});
    }
}

Report::Figure findingFigure(const ReportRequest& request, const Finding& finding, const QString& number) {
    PaperPicture picture{.image = finding.image,
                         .area = Box::spanning(finding.position, finding.position).grown(3_mm),
                         .side = finding.layer == LayerNumber{request.job->layerCount()} ? Side::Bottom : Side::Top,
                         .layer = finding.layer,
                         .marks = {{.places = {finding.position}, .text = number}},
                         .unit = request.unit};
    for (const NetId net : finding.nets) {
        picture.lit.push_back({finding.image, net});
    }
    return figureOf(request.job, picture, Tr::tr("Finding %1: %2").arg(number, titleOf(finding.kind)));
}

void addChecks(Report& report, const ReportRequest& request, const Review& review) {
    report.add(Report::Heading{Tr::tr("Checks")});
    report.add(Report::Paragraph{(QStringList(summaryOf(review.checks)) + review.checks.notices).join(u' ')});
    Report::Grid grid{{{Tr::tr("No."), 0.45},
                       {Tr::tr("Severity"), 0.85},
                       {Tr::tr("Finding"), 3.4},
                       {Tr::tr("Where"), 1.9},
                       {Tr::tr("Waiver"), 2.2}}};
    std::vector<Report::Figure> figures;
    qsizetype unwaived = 0;
    for (const Finding& finding : review.checks.findings) {
        const ReviewMark* waiver = review.waiverOf(finding);
        if (waiver == nullptr && ++unwaived > maxUnmarkedRows) {
            continue;
        }
        QStringList where;
        if (finding.layer) {
            where << titleOf(LayerSpan{*finding.layer, *finding.layer});
        }
        if (request.job->imageCount() > 1) {
            where << Tr::tr("image %1").arg(finding.image);
        }
        const QString number = QString::number(grid.rows.size() + 1);
        grid.rows.append({number, titleOf(finding.severity), finding.message,
                          formatPoint(finding.position, request.unit) + u'\n' + where.join(" · "), markText(waiver)});
        if (waiver == nullptr && finding.severity != Severity::Note && figures.size() < maxFindingsPictured) {
            figures.push_back(findingFigure(request, finding, number));
        }
    }
    if (!grid.rows.isEmpty()) {
        report.add(grid);
    }
    addUnlisted(report, unwaived - maxUnmarkedRows);
    report.addFigures(figures, 140, 3);
}

void addPairs(Report& report, const PairTable& table, const QString& title, qsizetype most,
              const std::function<bool(const PairRow&)>& isListed) {
    const DisplayUnit unit = table.query.unit;
    Report::Grid grid{{{Tr::tr("Net"), 2.9},
                       {Tr::tr("Neighbour"), 2.9},
                       {Tr::tr("Gap, %1").arg(symbolOf(unit)), 1, true},
                       {Tr::tr("Where"), 2.55},
                       {Tr::tr("Status"), 1.25}}};
    qsizetype count = 0;
    for (const PairRow& row : table.rows) {
        if (!isListed(row) || ++count > most) {
            continue;
        }
        QStringList cells{row.nameOfA, row.nameOfB, {}, {}, Tr::tr("declared, far")};
        if (row.near) {
            cells[2] = gapText(*row.near, unit);
            cells[3] = layersText(*table.job, table.image, *row.near) + " · " +
                       formatPoint(table.image.placement.apply(row.near->gap.middle()), unit);
            cells[4] = titleOf(row.status);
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
        addUnlisted(report, count - most);
    }
}

void addAdjacency(Report& report, const PairTable& table, bool namesImage) {
    const QString heading = table.image.number == 0 ? Tr::tr("Adjacency of the panel's own nets")
                                                    : Tr::tr("Adjacency of image %1").arg(table.image.number);
    report.add(Report::Heading{namesImage ? heading : Tr::tr("Adjacency")});
    report.add(Report::Paragraph{(QStringList(summaryOf(table.audit)) + table.audit.notices).join(u' ')});
    std::vector<PaperBar> bars;
    for (const GapBars::Bar& bar : table.histogram.bars) {
        const double from = table.histogram.width.real() * static_cast<double>(bars.size());
        bars.push_back({QString::number(from / sizeOf(table.query.unit).real()),
                        static_cast<double>(bar.missing + bar.others), static_cast<double>(bar.missing)});
    }
    if (!table.audit.pairs.empty()) {
        const AxisTitles axes{Tr::tr("Gap from, %1").arg(symbolOf(table.query.unit)), Tr::tr("Pairs")};
        const QString caption = table.audit.hasList ? Tr::tr("Black is missing from the file's list.") : QString();
        report.addFigures({columnFigure(bars, axes, caption)}, 160);
    }
    for (const auto& [state, title] :
         {std::pair(ReviewState::Flagged, Tr::tr("Flagged")), std::pair(ReviewState::Accepted, Tr::tr("Accepted"))}) {
        addPairs(report, table, title, std::ssize(table.rows),
                 [wanted = state](const PairRow& row) { return row.mark != nullptr && row.mark->state == wanted; });
    }
    addPairs(report, table, Tr::tr("Missing from the file's list, not reviewed"), maxUnmarkedRows,
             [](const PairRow& row) { return row.mark == nullptr && row.status == PairStatus::Missing; });
    addPairs(report, table, Tr::tr("Other near pairs, the narrowest first"), narrowestListed,
             [](const PairRow& row) { return row.mark == nullptr && row.near && row.status != PairStatus::Missing; });
    addPairs(report, table, Tr::tr("Declared but far"), narrowestListed,
             [](const PairRow& row) { return row.mark == nullptr && !row.near; });
}

void endQaRow(CsvWriter& csv, const ReviewMark* found) {
    const ReviewMark mark = found != nullptr ? *found : ReviewMark();
    csv.text(found != nullptr ? keyOf(mark.state) : QString()).text(mark.note).text(mark.stamp.author.name);
    csv.text(csvTime(mark.stamp.time)).endRow();
}

QByteArray qaCsv(const Job& job, const Review& review) {
    CsvWriter csv;
    csv.textRow({"record", "status", "kind", "image", "net_a", "net_b", "gap", "layer", "x", "y", "message", "review",
                 "note", "reviewer", "time"});
    for (const Finding& finding : review.checks.findings) {
        const Board& board = job.boardOf(*job.image(finding.image));
        csv.text("finding").text(keyOf(finding.severity)).text(keyOf(finding.kind)).number(finding.image);
        for (std::size_t index = 0; index < 2; ++index) {
            csv.text(index < finding.nets.size() ? board.nets[finding.nets[index]].name : QString());
        }
        csv.text({}).text(finding.layer ? QString::number(finding.layer->value) : QString());
        csv.number(finding.position.x.millimetres(), 4).number(finding.position.y.millimetres(), 4);
        endQaRow(csv.text(finding.message), review.waiverOf(finding));
    }
    for (const PairTable& table : review.designs) {
        for (const PairRow& row : table.rows) {
            csv.text("pair").text(statusKeyOf(row)).text(row.near && row.near->crossesLayers() ? "overlap" : "");
            csv.number(table.image.number).text(row.nameOfA).text(row.nameOfB);
            if (const std::optional<NearPair>& pair = row.near) {
                const Point middle = table.image.placement.apply(pair->gap.middle());
                csv.number(pair->gap.width.millimetres(), 4).number(placedLayer(job, table.image, pair->layer).value);
                csv.number(middle.x.millimetres(), 4).number(middle.y.millimetres(), 4);
                csv.text(pair->certainty == Certainty::Stated ? QString() : Tr::tr("The gap is an estimate."));
            } else {
                csv.text({}).text({}).text({}).text({}).text({});
            }
            endQaRow(csv, row.mark);
        }
    }
    return csv.bytes();
}

Report::Grid qaFacts(const ReportRequest& request) {
    Report::Grid facts = factsOfJob(*request.job);
    QStringList near{formatLength(request.adjacency.distance, request.unit)};
    for (const auto& [wanted, text] : {std::pair(request.adjacency.acrossLayers, Tr::tr("across layers too")),
                                       std::pair(request.adjacency.isolatedPads, Tr::tr("with isolated pads")),
                                       std::pair(request.adjacency.guessedPads, Tr::tr("with pads of guessed size"))}) {
        if (wanted) {
            near << text;
        }
    }
    facts.addFact(Tr::tr("Nets within"), near.join(", "));
    facts.addFact(Tr::tr("Least gap"), formatLength(request.checks.minimumGap, request.unit));
    facts.addFact(Tr::tr("Only image"), request.checks.image ? QString::number(*request.checks.image) : QString());
    QStringList problems;
    for (const Problem& problem : problemsOf(*request.job)) {
        if (problem.first.severity != Severity::Note) {
            problems << problem.first.message;
        }
    }
    facts.addFact(Tr::tr("Problems in reading"), problems.join(u'\n'));
    return facts;
}

} // namespace

Report qaReport(RepairLog* log, const ReportRequest& request, const Progress& progress) {
    const Review review = reviewOf(log, request, progress);
    Report report = blankReport(Tr::tr("Adjacency and check report"), request);
    report.add(qaFacts(request));
    addStanding(report, review, log != nullptr);
    report.add(Report::Heading{Tr::tr("Sign-off")});
    report.add(Report::Grid{
        {{Tr::tr("Role"), 1}, {Tr::tr("Name", "of a person"), 2}, {Tr::tr("Date"), 1}, {Tr::tr("Signature"), 2}},
        {{Tr::tr("Reviewed by")}, {Tr::tr("Approved by")}},
        true});
    addChecks(report, request, review);
    for (const PairTable& table : review.designs) {
        addAdjacency(report, table, request.job->imageCount() > 1);
    }
    report.csv = qaCsv(*request.job, review);
    return report;
}

} // namespace coppertrace
