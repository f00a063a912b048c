#include "core/repair/station/probe_plan.h"

#include <algorithm>

namespace coppertrace {
namespace {

constexpr std::size_t maxMeasurements = 3;

// The suspects of a search, as its answers cut them up. An answer only takes suspects away, or shortens them.
class SuspectPieces {
public:
    explicit SuspectPieces(const std::vector<OpenSuspect>& wholes) : m_wholes(wholes) {}

    void add(const OpenSuspect& left) {
        const auto remoteness = [&left](const OpenSuspect& whole) {
            const std::optional<Length> away = whole.distanceTo({left.span.first, left.position});
            return std::tuple(whole.kind != left.kind, !away, away.value_or(Length()), whole.span != left.span);
        };
        const auto whole = std::ranges::min_element(m_wholes, {}, remoteness);
        if (whole != m_wholes.end() && !numberOf(left)) {
            Piece piece{left, whole - m_wholes.begin()};
            const double part = whole->length.isZero() ? 1 : left.length.real() / whole->length.real();
            piece.suspect.likelihood = whole->likelihood * std::min(part, 1.0);
            m_pieces.push_back(std::move(piece));
        }
    }

    // The likeliest first. Numbers hold from here on.
    [[nodiscard]] std::vector<OpenSuspect> ranked() {
        for (std::ptrdiff_t whole = 0; whole < std::ssize(m_wholes); ++whole) {
            if (std::ranges::count(m_pieces, whole, &Piece::whole) == 0) {
                m_pieces.push_back({m_wholes[whole], whole});
            }
        }
        std::ranges::stable_sort(m_pieces, {},
                                 [](const Piece& piece) { return std::pair(-piece.suspect.likelihood, piece.whole); });
        std::vector<OpenSuspect> suspects;
        std::ranges::transform(m_pieces, std::back_inserter(suspects), &Piece::suspect);
        return suspects;
    }

    [[nodiscard]] std::optional<std::size_t> numberOf(const OpenSuspect& left) const {
        const auto found = std::ranges::find_if(m_pieces, [&left](const Piece& piece) {
            const OpenSuspect& own = piece.suspect;
            return own.kind == left.kind && own.span == left.span && own.path == left.path;
        });
        return found == m_pieces.end() ? std::nullopt : std::optional<std::size_t>(found - m_pieces.begin());
    }

private:
    struct Piece {
        OpenSuspect suspect;
        std::ptrdiff_t whole = 0;
    };

    const std::vector<OpenSuspect>& m_wholes;
    std::vector<Piece> m_pieces;
};

struct Ending {
    std::size_t step = 0;
    bool reaches = false;
    std::vector<OpenSuspect> left;
};

} // namespace

QString probeLetter(std::size_t index) {
    QString letters;
    for (++index; index > 0; index = (index - 1) / 26) {
        letters.prepend(QChar(static_cast<char16_t>(u'A' + (index - 1) % 26)));
    }
    return letters;
}

QString letterAfter(std::span<const ProbeAnswer> answers) {
    constexpr std::size_t namesOfTwoLetters = 700;
    std::size_t node = 0;
    for (const ProbeAnswer& answer : answers) {
        node = (2 * node + (answer.reaches ? 1 : 2)) % namesOfTwoLetters;
    }
    return probeLetter(node + 2);
}

ProbePlan planProbes(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis,
                     const SearchOptions& options) {
    if (!diagnosis.opens || !diagnosis.opens->nextProbe) {
        return {};
    }
    ProbePlan plan{{{*diagnosis.opens->nextProbe, diagnosis.probes.back().letter}}};
    SuspectPieces pieces(diagnosis.opens->suspects);
    std::vector<Ending> endings;
    std::vector<WorkedFault> before{fault}; // each step
    for (std::size_t step = 0; step < plan.steps.size(); ++step) {
        for (const bool reaches : {true, false}) {
            WorkedFault answered = before[step];
            answered.answers.push_back(
                {.point = plan.steps[step].probe.point, .reaches = reaches != diagnosis.opens->anchoredOnTo});
            const Diagnosis next = diagnose(job, answered, options);
            const OpenSearch search = next.opens.value_or(OpenSearch());
            ProbePlan::Branch branch;
            if (search.nextProbe && answered.answers.size() < fault.answers.size() + maxMeasurements) {
                branch.step = plan.steps.size();
                plan.steps.push_back({*search.nextProbe, next.probes.back().letter});
                before.push_back(std::move(answered));
            } else {
                std::ranges::for_each(search.suspects, [&pieces](const OpenSuspect& left) { pieces.add(left); });
                endings.push_back({step, reaches, search.suspects});
                branch.bracket = search.bracket;
            }
            (reaches ? plan.steps[step].reaches : plan.steps[step].misses) = std::move(branch);
        }
    }
    plan.suspects = pieces.ranked();
    for (const auto& [step, reaches, suspects] : endings) {
        for (const OpenSuspect& left : suspects) {
            if (const std::optional<std::size_t> number = pieces.numberOf(left)) {
                (reaches ? plan.steps[step].reaches : plan.steps[step].misses).suspects.push_back(*number);
            }
        }
    }
    return plan;
}

} // namespace coppertrace
