#include "ui/render/reports/fault_sheet.h"

#include "core/analysis/meter/reading_text.h"
#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "core/repair/station/defect_causes.h"
#include "core/repair/station/probe_plan.h"
#include "ui/render/reports/fault_figures.h"

#include <set>

namespace coppertrace {
namespace {

constexpr int closeUpsAcross = 4;
constexpr std::size_t maxCloseUps = 4;
constexpr double minLikelihoodShown = 0.02; // beyond the first
constexpr std::size_t suspectsShownForBranch = 3;
constexpr std::size_t maxPartsListed = 24;

QString tickBoxes(const QStringList& choices) {
    QStringList boxes;
    for (QString choice : choices) {
        boxes << QStringLiteral("☐\u00a0") + choice.replace(u' ', QChar::Nbsp);
    }
    return boxes.join("     ");
}

// A plan's steps cut the suspect tracks into pieces, and it is those that the ticket numbers.
Diagnosis withPlannedSuspects(Diagnosis diagnosis, const ProbePlan& plan) {
    if (!plan.steps.empty()) {
        diagnosis.opens->suspects = plan.suspects;
        diagnosis.openLooks = {};
    }
    return diagnosis;
}

class FaultSheet {
public:
    FaultSheet(Report& report, const ReportRequest& request, const WorkedFault& fault, const Diagnosis& diagnosis,
               const SearchOptions& options)
        : m_report(report),
          m_request(request),
          m_fault(fault),
          m_plan(fault.isOpen() ? planProbes(*request.job, fault, diagnosis, options) : ProbePlan()),
          m_diagnosis(withPlannedSuspects(diagnosis, m_plan)),
          m_words(*request.job, fault, m_diagnosis, request.unit),
          m_figures(request, m_words),
          m_found(fault.verdict ? fault.verdict->decision.place : std::nullopt),
          m_probes(diagnosis.probes) {
        m_plan.steps.empty() ? chooseLooks() : choosePlannedSuspects();
        for (const ProbePlan::Step& step : m_plan.steps) {
            if (std::ranges::count(m_probes, step.letter, &LetteredProbe::letter) == 0) {
                m_probes.push_back({step.letter, step.probe});
            }
        }
    }

    void write() {
        addFacts();
        const PlacedFault& placed = m_fault.placed;
        if (placed.isPlaced() || (m_fault.image.shown != nullptr && !(placed.nets.empty() && placed.parts.empty()))) {
            m_report.addFigures({m_figures.overview(m_probes, m_shown, m_found)}, 225);
            addProbes();
            addPlan();
            addReadings();
            addCloseUps();
            addParts();
        }
        addVerdict();
    }

private:
    void chooseLooks() {
        const std::span<const Look> looks = m_diagnosis.looks();
        const std::size_t wanted = m_fault.isOpen() ? maxCloseUps : 2;
        for (std::size_t index = 0; index < std::min(looks.size(), wanted); ++index) {
            if (index == 0 || looks[index].likelihood >= minLikelihoodShown || looks.front().likelihood < 0.2) {
                m_shown.push_back({FaultFocus::Kind::Look, index});
            }
        }
    }

    // Every way through the plan must end at a suspect that is pictured.
    void choosePlannedSuspects() {
        std::set<std::size_t> chosen;
        for (std::size_t rank = 0; rank < suspectsShownForBranch; ++rank) {
            for (const ProbePlan::Step& step : m_plan.steps) {
                for (const ProbePlan::Branch* branch : {&step.reaches, &step.misses}) {
                    if (rank < branch->suspects.size() &&
                        (rank == 0 || chosen.size() < maxCloseUps || chosen.size() % closeUpsAcross != 0)) {
                        chosen.insert(branch->suspects[rank]);
                    }
                }
            }
        }
        for (const std::size_t suspect : chosen) {
            m_shown.push_back({FaultFocus::Kind::Suspect, suspect});
        }
    }

    void addFacts() {
        Report::Grid facts = Report::Grid::facts();
        facts.addFact(Tr::tr("Reading", "the measured value"), readingOf(m_fault.report));
        facts.addFact(Tr::tr("Tester's words"), m_fault.report.detail);
        facts.addFact(Tr::tr("What to do"), m_fault.isOpen() ? m_diagnosis.advice : QString());
        if (m_diagnosis.shorts || m_diagnosis.opens) {
            facts.addFact(Tr::tr("Searched as"),
                          m_diagnosis.state == BoardState::Bare ? Tr::tr("Bare board") : Tr::tr("Assembled board"));
        }
        QStringList ruledOut;
        for (const InspectedLook& look : m_diagnosis.ruledOut) {
            ruledOut << Tr::tr("Look %1", "a place to look at, by its number").arg(ruledOut.size() + 1) + ": " +
                            m_words.placeTitle({look.layer, look.centre});
        }
        facts.addFact(Tr::tr("Not here"), ruledOut.join(u'\n'));
        QStringList notes = m_diagnosis.notes;
        if (!m_shown.empty() && m_fault.isOpen() && m_plan.steps.empty()) {
            const QString caution = m_words.cautionAt(m_shown.front());
            notes << (caution.isEmpty() ? caution : m_words.titleAt(m_shown.front()) + ": " + caution);
        }
        facts.addFact(m_fault.placed.isPlaced() ? Tr::tr("Remarks") : Tr::tr("Not placed"),
                      readableName(notes.join(u' ').trimmed()));
        if (!facts.rows.isEmpty()) {
            m_report.add(facts);
        }
    }

    void addProbes() {
        const bool hasAnswers = m_diagnosis.opens.has_value();
        Report::Grid grid{{{Tr::tr("Probe", "heading: which probe of the meter"), 0.55},
                           {Tr::tr("Point"), 2.6},
                           {Tr::tr("Where"), 2.9},
                           {hasAnswers ? Tr::tr("Measured from A") : Tr::tr("Place"), 1.6}}};
        for (const auto& [letter, probe, reaches] : m_probes) {
            const Point position = m_words.onPanel({m_words.board().points[probe.point].position}).front();
            const QString answer = !reaches ? QString() : *reaches ? Tr::tr("Continuity") : Tr::tr("No continuity");
            grid.rows.append({letter, m_words.probeName(probe), m_words.probeDetail(probe),
                              hasAnswers ? answer : formatPoint(position, m_request.unit)});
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
            if (std::ranges::count(m_shown, suspect, &FaultFocus::index) > 0) {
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
            grid.rows.append({QString::number(grid.rows.size() + 1), Tr::tr("A to %1").arg(step.letter),
                              wordsFor(step.reaches), wordsFor(step.misses)});
        }
        if (!grid.rows.isEmpty()) {
            m_report.add(grid);
        }
    }

    void addReadings() {
        if (!m_diagnosis.meterSetup || m_diagnosis.meterSetup->readings.empty()) {
            return;
        }
        const std::optional<MeterAdvice>& advice = m_diagnosis.shorts->meter;
        Report::Grid grid{{{Tr::tr("Meter", "heading: what was measured"), 1.3},
                           {QStringLiteral("+"), 2.3},
                           {QStringLiteral("−"), 2.3},
                           {Tr::tr("Reading", "the measured value"), 1.7}}};
        const std::array kinds{Tr::tr("Resistance"), Tr::tr("Current fed"), Tr::tr("Voltage")};
        for (const MeterReading& reading : m_diagnosis.meterSetup->readings) {
            const QString value = readingText(reading.value, reading.kind);
            const bool disagrees = advice && advice->disagreeing == static_cast<std::size_t>(grid.rows.size());
            grid.rows.append({kinds.at(static_cast<std::size_t>(reading.kind)), m_words.pointName(reading.a),
                              m_words.pointName(reading.b),
                              disagrees ? Tr::tr("%1 (does not fit)").arg(value) : value});
        }
        m_report.add(grid);
    }

    void addCloseUps() {
        std::vector<Report::Figure> figures;
        if (m_found) {
            figures.push_back(m_figures.closeUp(*m_found));
        }
        for (const FaultFocus focus : m_shown) {
            figures.push_back(m_figures.closeUp(focus));
        }
        if (figures.empty() && m_diagnosis.ownPlace) {
            figures.push_back(m_figures.ownCloseUp(*m_diagnosis.ownPlace));
        }
        // A point with no name is easiest to find from a picture.
        for (const LetteredProbe& probe : m_probes) {
            if (const TestPoint& point = m_words.board().points[probe.probe.point];
                m_fault.isOpen() && (point.via || !point.part)) {
                figures.push_back(m_figures.closeUp(probe));
            }
        }
        m_report.addFigures(figures, 135, closeUpsAcross);
        double shown = 0;
        for (const FaultFocus focus : m_shown) {
            shown += m_diagnosis.likelihoodOf(focus);
        }
        if (!m_shown.empty() && shown < 0.95 && m_fault.isOpen()) {
            m_report.add(Report::Paragraph{
                Tr::tr("The chance that the defect is in none of these places is %1.").arg(likelihoodText(1 - shown))});
        }
    }

    void addParts() {
        const std::span<const SuspectPart> parts = m_diagnosis.parts();
        Report::Grid grid{{{Tr::tr("Good", "heading: a part was found to be good"), 0.55},
                           {Tr::tr("Part"), 1.3},
                           {Tr::tr("Value"), 3},
                           {Tr::tr("Side"), 1.6},
                           {Tr::tr("Chance"), 1, true}}};
        for (std::size_t index = 0; index < parts.size() && m_fault.isOpen(); ++index) {
            const Part& part = m_words.board().parts[parts[index].part];
            if (index < maxPartsListed || parts[index].cleared) {
                grid.rows.append({parts[index].cleared ? QStringLiteral("☑") : QStringLiteral("☐"), part.ref,
                                  part.value.isEmpty() ? part.partNumber : part.value,
                                  m_words.layersTitle(m_words.spanAt({FaultFocus::Kind::Part, index})),
                                  parts[index].cleared ? QString() : likelihoodText(parts[index].likelihood)});
            }
        }
        if (!grid.rows.isEmpty()) {
            m_report.add(grid);
            if (const qsizetype rest = std::ssize(parts) - grid.rows.size(); rest > 0) {
                m_report.add(Report::Paragraph{Tr::tr("Not shown: %n more part(s).", nullptr, rest)});
            }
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
            for (const QString& cause : defectCauses(m_fault.report.kind, m_diagnosis.state)) {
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
    const WorkedFault& m_fault;
    ProbePlan m_plan;
    Diagnosis m_diagnosis;
    FaultPresenter m_words;
    FaultFigures m_figures;
    std::optional<ConfirmedPlace> m_found;
    std::vector<LetteredProbe> m_probes;
    std::vector<FaultFocus> m_shown;
};

} // namespace

void addFaultSheet(Report& report, const ReportRequest& request, const WorkedFault& fault, const Diagnosis& diagnosis,
                   const SearchOptions& options) {
    FaultSheet(report, request, fault, diagnosis, options).write();
}

} // namespace coppertrace
