#include "ui/render/reports/fault_sheet.h"

#include "core/base/tr.h"
#include "core/model/naming.h"
#include "core/repair/station/defect_causes.h"
#include "core/repair/station/probe_plan.h"
#include "ui/render/paint/fault_view.h"
#include "ui/render/reports/paper_picture.h"

#include <set>

namespace coppertrace {
namespace {

constexpr int closeUpsAcross = 4;
constexpr std::size_t maxSuspectsShown = 8;
constexpr double minLikelihoodShown = 0.02; // beyond the first two
constexpr std::size_t suspectsShownForBranch = 3;

QString tickBoxes(const QStringList& choices) {
    QStringList boxes;
    for (QString choice : choices) {
        boxes << QStringLiteral("☐\u00a0") + choice.replace(u' ', QChar::Nbsp);
    }
    return boxes.join("     ");
}

class FaultSheet {
public:
    FaultSheet(Report& report, const ReportRequest& request, const WorkedFault& fault, const Diagnosis& diagnosis,
               const SearchOptions& options)
        : m_report(report),
          m_request(request),
          m_job(*request.job),
          m_fault(fault),
          m_diagnosis(diagnosis),
          m_state(options.state),
          m_words(m_job, fault, m_diagnosis, request.unit),
          m_found(fault.verdict ? fault.verdict->decision.place : std::nullopt),
          m_view(m_words.view(0, true, m_found)),
          m_plan(fault.isOpen() ? planProbes(m_job, fault, diagnosis, options) : ProbePlan()) {
        if (m_diagnosis.opens && !m_plan.steps.empty()) {
            m_diagnosis.opens->suspects = m_plan.suspects;
        }
        chooseSuspects();
        letterProbes();
    }

    void write() {
        addReading();
        if (m_fault.placed.isPlaced() || (m_fault.image.shown != nullptr && !m_view.lit.empty())) {
            addOverview();
            addProbes();
            addPlan();
            addCloseUps();
        }
        addVerdict();
    }

private:
    struct LetteredPoint {
        PointId point;
        QString remark;
    };

    [[nodiscard]] const Image& image() const { return *m_job.image(m_fault.placed.image); }

    // Every way through the plan must end at a suspect that is pictured.
    void chooseSuspects() {
        for (std::size_t rank = 0; rank < suspectsShownForBranch; ++rank) {
            for (const ProbePlan::Step& step : m_plan.steps) {
                for (const ProbePlan::Branch* branch : {&step.reaches, &step.misses}) {
                    if (rank < branch->suspects.size() && (rank == 0 || m_shown.size() % closeUpsAcross != 0)) {
                        m_shown.insert(branch->suspects[rank]);
                    }
                }
            }
        }
        const std::size_t wanted = m_fault.isOpen() ? maxSuspectsShown : 2;
        for (std::size_t index = 0; index < m_diagnosis.suspectCount() && m_shown.size() < wanted; ++index) {
            if (index < 2 || outlineOf(m_diagnosis, index).likelihood >= minLikelihoodShown) {
                m_shown.insert(index);
            }
        }
    }

    void letterProbes() {
        const auto add = [this](const Probe& probe) {
            if (std::ranges::count(m_probes, probe.point, &LetteredPoint::point) == 0) {
                m_probes.push_back({probe.point, probe.isWithinReach() ? QString() : titleOf(probe.exposure)});
            }
        };
        if (m_diagnosis.shorts) {
            std::ranges::for_each(m_diagnosis.shorts->probes, add);
        } else if (m_diagnosis.opens) {
            add({m_diagnosis.from});
            add({m_diagnosis.to});
        } else if (constexpr std::size_t maxPins = 6; m_fault.placed.points.size() <= maxPins) {
            for (const PointId point : m_fault.placed.points) {
                add({point});
            }
        }
        for (const ProbePlan::Step& step : m_plan.steps) {
            add(step.probe);
        }
    }

    [[nodiscard]] QString letterOf(PointId point) const {
        const auto index = std::ranges::find(m_probes, point, &LetteredPoint::point) - m_probes.begin();
        return QString(index / 26 + 1, QChar(static_cast<char16_t>(u'A' + index % 26)));
    }

    void addReading() {
        Report::Grid facts = Report::Grid::facts();
        facts.addFact(Tr::tr("Reading", "the measured value"), readingOf(m_fault.report));
        facts.addFact(Tr::tr("Tester's words"), m_fault.report.detail);
        QStringList measured;
        for (const LoggedAnswer& answer : m_fault.answers) {
            if (answer.point) {
                measured << (answer.reaches ? Tr::tr("%1: continuity") : Tr::tr("%1: none"))
                                .arg(m_words.pointName(answer.point));
            }
        }
        facts.addFact(Tr::tr("Measured so far"), measured.join("; "));
        QStringList notes = m_diagnosis.notes;
        if (m_diagnosis.opens && m_diagnosis.opens->status == OpenStatus::Narrowing) {
            notes.removeAll(m_diagnosis.opens->message);
        }
        facts.addFact(m_fault.placed.isPlaced() ? Tr::tr("Remarks") : Tr::tr("Not placed"), notes.join(u' '));
        if (!facts.rows.isEmpty()) {
            m_report.add(facts);
        }
    }

    void addOverview() {
        PaperPicture picture{.image = image().number,
                             .area = boundsOf(m_job, image()),
                             .side = m_view.side.value_or(Side::Top),
                             .lit = m_view.lit,
                             .unit = m_request.unit,
                             .hasKey = true};
        if (m_found) {
            picture.marks.push_back(foundMark(*m_found));
        }
        for (const LetteredPoint& probe : m_probes) {
            picture.marks.push_back(m_words.pointer(probe.point, letterOf(probe.point), {}, false));
        }
        for (const std::size_t suspect : m_shown) {
            picture.marks.push_back(ringOf(suspect));
            picture.marks.back().kind = Annotation::Kind::Pointer;
        }
        const QString caption =
            Tr::tr("Letters are probe points, and numbers are suspects. A white tag is on the other side.");
        const bool isTurned =
            m_job.imageCount() > 1 && (image().placement.mirrored || image().placement.rotation != Angle());
        m_report.addFigures(
            {figureOf(m_request.job, picture,
                      isTurned ? caption + u' ' + Tr::tr("The board is shown as it lies on the panel.") : caption)},
            290);
    }

    [[nodiscard]] Annotation ringOf(std::size_t suspect) const {
        const SuspectOutline outline = outlineOf(m_diagnosis, suspect);
        return {.places = m_words.onPanel({outline.position}),
                .text = QString::number(suspect + 1),
                .side = m_words.nearerSide(outline.span)};
    }

    [[nodiscard]] Annotation foundMark(const ConfirmedPlace& place) const {
        return {.places = m_words.onPanel({place.position}),
                .text = m_words.foundTitle(place),
                .side = m_words.nearerSide({place.layer, place.layer})};
    }

    void addProbes() {
        Report::Grid grid{{{Tr::tr("Probe", "heading: which probe of the meter"), 0.55},
                           {Tr::tr("Point"), 1.3},
                           {Tr::tr("Side"), 1.4},
                           {Tr::tr("Place"), 1.9},
                           {m_diagnosis.opens ? QString() : Tr::tr("Net"), 2.4}}};
        const Board& board = m_job.boardOf(image());
        for (const LetteredPoint& probe : m_probes) {
            const TestPoint point = placedPoint(m_job, image(), probe.point);
            const std::optional<Side> side = sideOf(m_job, {image().number, probe.point});
            const QString where = side ? titleOf(*side) : titleOf(point.access);
            grid.rows.append({letterOf(probe.point), m_words.pointName(probe.point),
                              probe.remark.isEmpty() ? where : QString(where + ", " + probe.remark),
                              formatPoint(point.position, m_request.unit),
                              point.net && !m_diagnosis.opens ? board.nets[point.net].name : QString()});
        }
        if (grid.rows.isEmpty()) {
            return;
        }
        m_report.add(grid);
        if (m_fault.isOpen() && m_diagnosis.opens) {
            m_report.add(Report::Paragraph{Tr::tr("After the repair, the meter must show continuity from A to B.")});
        } else if (m_fault.isOpen() && m_diagnosis.shorts) {
            m_report.add(Report::Paragraph{Tr::tr("Measure between the probe points before and after the repair.")});
        }
    }

    [[nodiscard]] QString wordsFor(const ProbePlan::Branch& branch) const {
        if (branch.step) {
            return Tr::tr("Go to step %1").arg(*branch.step + 1);
        }
        QStringList numbers;
        for (const std::size_t suspect : branch.suspects) {
            if (m_shown.contains(suspect)) {
                numbers << QString::number(suspect + 1);
            }
        }
        if (numbers.isEmpty()) {
            return branch.bracket
                       ? Tr::tr("It is between %1 and %2")
                             .arg(m_words.pointName(branch.bracket->reached), m_words.pointName(branch.bracket->missed))
                       : Tr::tr("No single break explains this");
        }
        const qsizetype others = std::ssize(branch.suspects) - numbers.size();
        const QString words = Tr::tr("Look at suspect(s) %1", nullptr, numbers.size()).arg(numbers.join(", "));
        return others == 0 ? words : Tr::tr("%1; %n more not shown", nullptr, others).arg(words);
    }

    void addPlan() {
        Report::Grid grid{{{Tr::tr("Step"), 0.55},
                           {Tr::tr("Measure"), 1.3},
                           {Tr::tr("Continuity"), 2.85},
                           {Tr::tr("No continuity"), 2.85}}};
        for (const ProbePlan::Step& step : m_plan.steps) {
            grid.rows.append({QString::number(grid.rows.size() + 1), Tr::tr("A to %1").arg(letterOf(step.probe.point)),
                              wordsFor(step.reaches), wordsFor(step.misses)});
        }
        if (!grid.rows.isEmpty()) {
            m_report.add(grid);
        }
    }

    [[nodiscard]] PaperPicture closeUp(LayerSpan span, const Annotation& mark) const {
        const Side side = m_words.nearerSide(span).value_or(m_view.side.value_or(Side::Top));
        const LayerNumber facing = placedSide(image(), side) == Side::Top ? span.first : span.last;
        const Box area = Box::spanning(mark.places.front(), mark.places.front()).grown(2.5_mm);
        return {image().number, area, side, placedLayer(m_job, image(), facing), m_view.lit, {mark}, m_request.unit};
    }

    [[nodiscard]] Report::Figure suspectFigure(std::size_t suspect) const {
        const SuspectOutline outline = outlineOf(m_diagnosis, suspect);
        PaperPicture picture = closeUp(outline.span, ringOf(suspect));
        (m_diagnosis.opens ? picture.track : picture.gap) = m_words.onPanel(outline.path);
        // A short is likeliest at its narrowest place, but a break may be anywhere along its track.
        for (const Point place : picture.track) {
            picture.area.include(place);
        }
        QStringList lines{
            Tr::tr("Suspect %1 · %2 · %3")
                .arg(QString::number(suspect + 1), m_words.suspectShare(suspect), titleOf(outline.access)),
            m_words.suspectTitle(suspect), formatPoint(image().placement.apply(outline.position), m_request.unit),
            m_diagnosis.historyOf(suspect)};
        if (m_diagnosis.shorts && m_fault.placed.nets.size() > 2) {
            const auto& between = m_diagnosis.shorts->suspects[suspect].between;
            const Board& board = m_job.boardOf(image());
            lines << labelOf(board, between[0]) + " – " + labelOf(board, between[1]);
        }
        lines.removeAll(QString());
        return figureOf(m_request.job, picture, lines.join(u'\n'));
    }

    // A point with no name can only be found by its surroundings.
    void addProbeCloseUps(std::vector<Report::Figure>& figures) const {
        for (const LetteredPoint& probe : m_probes) {
            const TestPoint& point = m_job.boardOf(image()).points[probe.point];
            if (m_fault.isOpen() && (point.via || point.name().isEmpty())) {
                const QString letter = letterOf(probe.point);
                PaperPicture picture = closeUp(point.span, m_words.pointer(probe.point, letter, {}, false));
                picture.area = picture.area.grown(2_mm);
                figures.push_back(figureOf(m_request.job, picture, Tr::tr("Probe point %1").arg(letter)));
            }
        }
    }

    void addCloseUps() {
        std::vector<Report::Figure> figures;
        if (m_found) {
            figures.push_back(figureOf(m_request.job, closeUp({m_found->layer, m_found->layer}, foundMark(*m_found)),
                                       m_words.placeTitle(*m_found)));
        }
        for (const std::size_t suspect : m_shown) {
            figures.push_back(suspectFigure(suspect));
        }
        if (const std::optional<ConfirmedPlace>& own = m_diagnosis.ownPlace; figures.empty() && own) {
            PaperPicture picture = closeUp({own->layer, own->layer}, {.places = m_words.onPanel({own->position})});
            picture.area.include(m_view.area);
            figures.push_back(figureOf(m_request.job, picture, m_words.placeTitle(*own)));
        }
        addProbeCloseUps(figures);
        m_report.addFigures(figures, 130, closeUpsAcross);
        if (const auto rest = static_cast<qsizetype>(m_diagnosis.suspectCount() - m_shown.size());
            rest > 0 && m_fault.isOpen()) {
            m_report.add(Report::Paragraph{Tr::tr("Not shown: %n more suspect(s).", nullptr, rest)});
        }
    }

    void addVerdict() {
        if (const std::optional<Verdict>& verdict = m_fault.verdict) {
            const Decision& decision = verdict->decision;
            Report::Grid facts = Report::Grid::facts();
            QStringList words{titleOf(decision.outcome), titleOfCause(decision.cause), verdict->stamp.author.name,
                              reportTime(verdict->stamp.time)};
            words.removeAll(QString());
            facts.addFact(Tr::tr("Verdict"), words.join(" · "));
            facts.addFact(Tr::tr("Found at"), m_found ? m_words.placeTitle(*m_found) : QString());
            facts.addFact(Tr::tr("Note"), decision.note);
            facts.addFact(Tr::tr("Photo"), verdict->hasPhoto ? Tr::tr("There is one in the repair log.") : QString());
            m_report.add(facts);
        }
        if (m_fault.isOpen()) {
            QStringList causes;
            for (const QString& cause : defectCauses(m_fault.report.kind, m_state)) {
                causes << titleOfCause(cause);
            }
            Report::Grid form = Report::Grid::facts();
            form.forWriting = true;
            form.addFact(Tr::tr("Verdict"), tickBoxes({titleOf(Outcome::Repaired), titleOf(Outcome::NoFaultFound),
                                                       titleOf(Outcome::Scrap), titleOf(Outcome::Deferred)}));
            form.addFact(Tr::tr("Cause"), tickBoxes(causes));
            form.rows << QStringList{Tr::tr("Place and note")} << QStringList{Tr::tr("Name and date")};
            m_report.add(form);
        }
    }

    Report& m_report;
    const ReportRequest& m_request;
    const Job& m_job;
    const WorkedFault& m_fault;
    Diagnosis m_diagnosis;
    BoardState m_state;
    FaultPresenter m_words;
    std::optional<ConfirmedPlace> m_found;
    FaultView m_view;
    ProbePlan m_plan;
    std::set<std::size_t> m_shown;
    std::vector<LetteredPoint> m_probes;
};

} // namespace

void addFaultSheet(Report& report, const ReportRequest& request, const WorkedFault& fault, const Diagnosis& diagnosis,
                   const SearchOptions& options) {
    FaultSheet(report, request, fault, diagnosis, options).write();
}

} // namespace coppertrace
